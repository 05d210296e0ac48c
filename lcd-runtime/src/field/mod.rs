//! Renders the values of fields into cells, without I/O.
//!
//! Generated code calls one function for each thing that a field asks for, so the rest is never
//! linked. A number writes all its cells; anything else needs them [`blank`] first.

mod align;
mod bar;
mod bidi;
mod big;
mod charmap;
mod float;
mod integer;
mod table;
mod text;

pub use align::{Align, align_number, align_text, pad_with_zeros};
pub use bar::{bar, scale, scale_float};
pub use bidi::reorder;
pub use big::big;
pub use charmap::characters;
pub use float::float;
pub use integer::{Integer, Radix, decimal, radix};
pub use table::{Choice, Record, part, record};
pub use text::{codes, scroll, write_text};

/// What fills a field whose number does not fit.
const OVERFLOW: u8 = b'#';

/// Fills `cells` with spaces.
pub fn blank(cells: &mut [u8]) {
    crate::bytes::fill(cells, b' ');
}

/// The cell before a number's first digit; a blank takes no room.
#[inline(always)]
fn sign_cell(negative: bool, plus: bool) -> u8 {
    match (negative, plus) {
        (true, _) => b'-',
        (false, true) => b'+',
        (false, false) => b' ',
    }
}
