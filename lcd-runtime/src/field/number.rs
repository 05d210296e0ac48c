//! What all numbers share: the sign, the marks, and what stands in a number's place.

use super::align::push;
use crate::bytes::fill;

/// What fills a field whose number does not fit.
pub(super) const OVERFLOW: u8 = b'#';

/// The cell before a number's first digit; a blank takes no room.
pub(super) fn sign_cell(negative: bool, plus: bool) -> u8 {
    match (negative, plus) {
        (true, _) => b'-',
        (false, true) => b'+',
        (false, false) => b' ',
    }
}

/// Fills the cells of a number that is `None`.
pub fn dashes(cells: &mut [u8]) {
    fill(cells, b'-');
}

/// Replaces the point of a rendered number.
pub fn decimal_mark(cells: &mut [u8], code: u8) {
    for cell in cells.iter_mut().filter(|cell| **cell == b'.') {
        *cell = code;
    }
}

/// Puts `code` between each three whole digits of a number that stands against the right edge, and
/// whose point and decimals take `right_of_units` cells.
pub fn group_digits(cells: &mut [u8], right_of_units: u8, code: u8) {
    // A length that wraps round is past the cells, which ends the loop.
    let mut length = cells.len().wrapping_sub(usize::from(right_of_units) + 3);
    while let Some(higher @ [.., b'0'..=b'9']) = cells.get_mut(..length) {
        if push(higher.iter_mut().rev(), code) != b' ' {
            return fill(cells, OVERFLOW);
        }
        length = length.wrapping_sub(4);
    }
}
