//! Renders the values of fields into cells, without I/O.
//!
//! Generated code calls one function for each thing that a field asks for, so the rest is never
//! linked. A number writes all its cells; anything else needs them [`blank`] first.

mod align;
mod bar;
mod big;
mod float;
mod integer;
mod number;
pub(crate) mod packed;
mod table;
pub(crate) mod text;
mod value;

pub use align::{Align, align_number, align_text, pad_with_zeros};
pub use bar::{bar, scale, scale_float, scale_float_to, scale_to};
pub use big::big;
pub use float::{Float, float, float_with_unsigned_zero};
pub use integer::{Integer, Radix, decimal, quick_decimal, radix};
pub use number::{dashes, decimal_mark, group_digits};
pub use packed::Packed;
pub use table::{Record, copy_record, language_byte, language_part, part, record};
pub use text::{
    LETTER_BYTES, Letters, Mapped, Prints, Source, Text, ascii, character, characters, codes,
    for_each_letter_row, letters, printed, quick, render_in_rounds, reorder, reorder_with_letters,
    row_length, scroll, scroll_up, with_letters, wrap, write_text,
};
pub use value::{Choice, Labels, VariantField, as_display, as_number, as_str};

/// Fills `cells` with spaces.
pub fn blank(cells: &mut [u8]) {
    crate::bytes::fill(cells, b' ');
}

/// Blanks the NULs that pad a text. On the display they would show the glyph in slot 0.
pub fn blank_nuls(cells: &mut [u8]) {
    for cell in cells.iter_mut().filter(|cell| **cell == 0) {
        *cell = b' ';
    }
}
