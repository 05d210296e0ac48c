//! Glyph art, images, fonts and character ROM tables for `lcd-runtime`.
//!
//! This crate is internal: its interface may change in any release. Depend on `lcd-runtime`.

mod art;
mod bdf;
mod cell;
mod choose;
mod code;
mod config;
mod dots;
mod edit;
mod eight_by_eight;
mod entry;
mod error;
pub mod export;
pub mod file;
pub mod font;
mod format;
mod icons;
mod number;
pub mod option_text;
mod options;
mod picture;
#[cfg(feature = "image")]
mod raster;
pub mod rom;
mod source;
mod suggest;
mod text_file;

pub use bdf::BdfFont;
pub use cell::{Baseline, CELL_WIDTH, Cell, CellSize};
pub use edit::Edit;
pub use eight_by_eight::{font8x8, font8x8_box};
pub use error::{Error, counted, describe};
pub use icons::{icon, icon_names};
pub use options::{Ink, Options, Selection, Size, SourceKind, Wanted};
pub use picture::Picture;
pub use source::{Reading, from_art, from_byte_list, from_bytes, kind_of, list};
pub use suggest::nearest;
pub use text_file::{Listed, Listing};
