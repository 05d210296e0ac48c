//! Numbers several rows high.

use super::number::OVERFLOW;
use super::table::Record;
use crate::encoding::{BIG_FIRST, BIG_LAST, BIG_SPACED_WIDTH};

/// Enlarges a rendered number to digits of `width` by `height` cells. `cells` is row after row.
#[inline(always)]
pub fn big(cells: &mut [u8], number: &[u8], font: &Record<'_>, width: u8, height: u8) {
    let row_length = cells.len().checked_div(height.into()).unwrap_or(0);
    for row in 0..height {
        let start = usize::from(row) * row_length;
        let row_cells = cells.get_mut(start..start + row_length).unwrap_or_default();
        draw_row(row_cells, number, font, row, width, height);
    }
}

#[inline(never)]
fn draw_row(cells: &mut [u8], number: &[u8], font: &Record<'_>, row: u8, width: u8, height: u8) {
    let code = |character: u8, column: u8| match character {
        b' ' => b' ',
        BIG_FIRST..=BIG_LAST => {
            font.byte(((character - BIG_FIRST) * height + row) * width + column)
        }
        _ => OVERFLOW,
    };
    let mut cells = cells.iter_mut();
    let mut characters = number;
    while let [character, rest @ ..] = characters {
        characters = rest;
        for (column, cell) in (0..width).zip(&mut cells) {
            *cell = code(*character, column);
        }
        // The point stands in the gap between two digits. Narrow ones have a gap only for that.
        if width < BIG_SPACED_WIDTH && characters.first() != Some(&b'.') {
            continue;
        }
        if let (Some(gap), [b'.', rest @ ..]) = (cells.next(), characters) {
            *gap = code(b'.', 0);
            characters = rest;
        }
    }
}
