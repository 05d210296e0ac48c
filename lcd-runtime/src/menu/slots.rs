//! Gives the glyphs of a window their slots.
//!
//! Each row is compiled as if it had all the slots to itself. So a menu may have any number of
//! glyphs, and the rows of a window share a slot wherever their dots are the same.

use super::shape::Shape;
use crate::encoding::{END, MENU_GLYPH_ROWS};
use crate::flash::Flash;

/// No higher code is given to a glyph.
pub(super) const SLOT_CODES: u8 = 8;

/// The slots of the window that is being drawn.
pub(super) struct Slots<'a> {
    /// The dots of each slot that the menu loads.
    pub(super) dots: &'a mut [u8],
    /// How many have their glyph. They are taken in order.
    pub(super) taken: &'a mut u8,
    /// The glyphs that give way when the slots are full, each with the code that then stands in.
    pub(super) stand_ins: Flash<'a>,
}

impl Slots<'_> {
    /// The code in the window for a cell of a row. If that takes the slot of a glyph which can
    /// give way, the window's `cells` that had it change.
    #[inline(always)]
    pub(super) fn code(
        &mut self,
        shape: Shape<'_>,
        code: u8,
        row_dots: &[u8],
        cells: &mut [u8],
    ) -> u8 {
        let Some(own) = shape.nth_slot(code) else {
            return code;
        };
        let wanted = glyph(shape, row_dots, own);
        let mut nth = 0;
        while nth < *self.taken && !same(glyph(shape, self.dots, nth), wanted) {
            nth += 1;
        }
        if nth < *self.taken {
            return shape.slot_code(nth);
        } else if nth < shape.slots() {
            *self.taken = nth + 1;
        } else if !self.stand_ins.is_some() {
            return b'?';
        } else if let Some(stand_in) = stand_in(self.stand_ins, wanted) {
            return stand_in;
        } else if let Some(freed) = self.free_one(shape, cells) {
            nth = freed;
        } else {
            return b'?';
        }
        let slot = self
            .dots
            .get_mut(usize::from(nth * shape.small(MENU_GLYPH_ROWS))..);
        for (row, wanted) in slot.unwrap_or_default().iter_mut().zip(wanted) {
            // A plain loop would become `memcpy`.
            core::hint::black_box(());
            *row = *wanted;
        }
        shape.slot_code(nth)
    }

    /// Empties the last slot whose glyph can give way.
    #[inline(always)]
    fn free_one(&self, shape: Shape<'_>, cells: &mut [u8]) -> Option<u8> {
        let mut nth = shape.slots();
        let stand_in = loop {
            nth = nth.checked_sub(1)?;
            if let Some(code) = stand_in(self.stand_ins, glyph(shape, self.dots, nth)) {
                break code;
            }
        };
        let code = shape.slot_code(nth);
        for cell in cells.iter_mut().filter(|cell| **cell == code) {
            *cell = stand_in;
        }
        Some(nth)
    }
}

#[inline(always)]
fn glyph<'a>(shape: Shape<'_>, dots: &'a [u8], nth: u8) -> &'a [u8] {
    let rest = dots
        .get(usize::from(nth * shape.small(MENU_GLYPH_ROWS))..)
        .unwrap_or_default();
    rest.get(..shape.small(MENU_GLYPH_ROWS).into())
        .unwrap_or_default()
}

/// `==` would link `memcmp`.
#[inline(always)]
fn same(first: &[u8], second: &[u8]) -> bool {
    first
        .iter()
        .zip(second)
        .all(|(first, second)| first == second)
}

/// The table has the rows of a glyph and then a code, for each glyph, and then `END`.
fn stand_in(mut table: Flash<'_>, glyph: &[u8]) -> Option<u8> {
    while table.byte(0) != END {
        let same = glyph
            .iter()
            .fold(true, |same, &row| same & (table.take() == row));
        let code = table.take();
        if same {
            return Some(code);
        }
    }
    None
}
