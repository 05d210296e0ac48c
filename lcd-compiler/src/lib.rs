//! Compiles the items of `screens!` to programs, as plain data.
//!
//! This crate is internal: its interface may change in any release. Depend on `lcd-runtime`.
//!
//! [`syntax::Block::parse`] reads tokens and [`compile`] does the rest: text encoding, layout,
//! CGRAM slots and programs. Neither stops at a mistake. Each adds it to [`Errors`] and goes on
//! with a stand-in that causes no further one.

// Each group uses only those before it.
pub mod encoding;
mod errors;
pub mod rendering;
mod table;
mod unicode;

pub mod catalogue;
mod file_system;
mod files;
pub mod syntax;

mod text;

mod display;
mod translation;

mod assets;
mod fields;

mod layout;
mod names;

mod slots;

pub mod model;

mod programs;

mod packing;

mod menu;

mod compile;

pub use assets::{GlyphRows, Handover, compile_charset, compile_glyph};
pub use compile::compile;
pub use display::{Geometry, StartUp, Timing, load_rom};
pub use errors::Errors;
pub use file_system::{Disk, FileSystem, Memory};
pub use files::Files;
pub use programs::dump_program;
pub use text::{NamedRom, encode_text};
pub use unicode::{clusters, compose};
