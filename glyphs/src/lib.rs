//! Glyph art, images, fonts and character ROM tables for `lcd-runtime`.
//!
//! This crate is internal: its interface may change in any release. Depend on `lcd-runtime`.

mod cell;
mod error;
pub mod file;
pub mod font;
pub mod rom;
mod suggest;

pub use cell::{Baseline, CELL_WIDTH, Cell, CellSize};
pub use error::Error;
pub use suggest::nearest;
