//! Glyph art, images, fonts and character ROM tables for `lcd-runtime`.
//!
//! This crate is internal: its interface may change in any release. Depend on `lcd-runtime`.

mod cell;
pub mod font;
pub mod rom;

pub use cell::{Baseline, CELL_WIDTH, Cell, CellSize};
