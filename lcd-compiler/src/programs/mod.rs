//! Turns laid-out screens and sequences into bytes.

mod canvas;
mod codes;
mod dump;
mod letters;
mod link;
mod page;
mod row;
mod screen;
mod sequence;

pub(crate) use canvas::build_canvas;
pub use dump::dump_program;
pub(crate) use link::{frame, link, link_alone, rows_by_address};
pub(crate) use row::{PlacedRow, place_row, row_renderings};
pub(crate) use screen::build_screen;
pub(crate) use sequence::{compile_sequence, compile_set_up};
