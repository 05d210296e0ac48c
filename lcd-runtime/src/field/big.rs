//! Numbers several rows high.

use super::number::OVERFLOW;
use super::table::Record;
use crate::encoding::{BIG_FIRST, BIG_LAST, BIG_SPACED_WIDTH};

/// Enlarges a rendered number to digits of `width` by `height` cells. `cells` is row after row.
///
/// The size is a constant at every call, so one arm is linked. As an argument of `draw_row` it
/// would cost about 40 to 80 bytes.
#[inline(always)]
pub fn big(cells: &mut [u8], number: &[u8], font: &Record<'_>, width: u8, height: u8) {
    match (width, height) {
        (1, _) => draw::<1, 2>(cells, number, font),
        (2, _) => draw::<2, 2>(cells, number, font),
        (_, 2) => draw::<3, 2>(cells, number, font),
        (_, 3) => draw::<3, 3>(cells, number, font),
        _ => draw::<3, 4>(cells, number, font),
    }
}

#[inline(always)]
fn draw<const WIDTH: u8, const HEIGHT: u8>(cells: &mut [u8], number: &[u8], font: &Record<'_>) {
    let row_length = cells.len() / usize::from(HEIGHT);
    for row in 0..HEIGHT {
        let start = usize::from(row) * row_length;
        let row_cells = cells.get_mut(start..start + row_length).unwrap_or_default();
        draw_row::<WIDTH, HEIGHT>(row_cells, number, font, row);
    }
}

#[inline(never)]
fn draw_row<const WIDTH: u8, const HEIGHT: u8>(
    cells: &mut [u8],
    number: &[u8],
    font: &Record<'_>,
    row: u8,
) {
    let code = |character: u8, column: u8| match character {
        b' ' => b' ',
        BIG_FIRST..=BIG_LAST => {
            font.byte(((character - BIG_FIRST) * HEIGHT + row) * WIDTH + column)
        }
        _ => OVERFLOW,
    };
    let mut cells = cells.iter_mut();
    let mut characters = number;
    while let [character, rest @ ..] = characters {
        characters = rest;
        for (column, cell) in (0..WIDTH).zip(&mut cells) {
            *cell = code(*character, column);
        }
        // The point stands in the gap between two digits. Narrow ones have a gap only for that.
        if WIDTH < BIG_SPACED_WIDTH && characters.first() != Some(&b'.') {
            continue;
        }
        if let (Some(gap), [b'.', rest @ ..]) = (cells.next(), characters) {
            // A second call of `code` would keep it from being inlined, at 80 bytes on AVR.
            *gap = font.byte(((b'.' - BIG_FIRST) * HEIGHT + row) * WIDTH);
            characters = rest;
        }
    }
}
