//! Shows a canvas as a screen whose one field is every cell.

use super::cell::Cell;
use super::grid::Canvas;
use crate::bytes::Grid;
use crate::display::Display;
use crate::encoding::FIRST_ROM_CODE;
use crate::field::text::letters::Bank;
use crate::field::text::slots::codes_per_slot;
use crate::field::{Letters, letters, record, reorder, reorder_with_letters};
use crate::flash::Flash;
use crate::program::Program;
use crate::screen::{Context, Screen};

impl<D: Display> Screen<D> for Canvas<D> {
    type Fields = D::CanvasFields;
    const DRAWS_LETTERS: bool = D::HAS_LETTERS;

    fn render(&self, _: Context, fields: &mut [u8]) -> Program<'static> {
        let cells = self.cells.pairs();
        if !D::HAS_LETTERS {
            for (code, cell) in fields.iter_mut().zip(cells) {
                *code = Cell(*cell).code();
            }
            for_each_text::<D>(cells, fields, |text| {
                reorder(text, text.len(), D::TEXT.bidi_classes);
            });
        } else if D::PROFILE.tall {
            render_with_letters::<D, 11>(cells, fields);
        } else {
            render_with_letters::<D, 8>(cells, fields);
        }
        Program::new(D::TEXT.canvas_program, Flash::NONE)
    }
}

#[inline(always)]
fn render_with_letters<D: Display, const ROWS: u8>(cells: &[[u8; 2]], fields: &mut [u8]) {
    let mut usable = D::TEXT.usable_codes;
    for cell in cells.iter().copied().map(Cell) {
        // Most controllers repeat the slots from code 8.
        if cell.bank().is_none() && cell.code() < FIRST_ROM_CODE {
            usable &= !(1 << (cell.code() & (8 - codes_per_slot(ROWS))));
        }
    }
    let (fields, mut letters) = letters::<ROWS>(fields, D::TEXT.letters, usable);
    for (code, cell) in fields.iter_mut().zip(cells) {
        *code = code_of::<D, ROWS>(Cell(*cell), &mut letters);
    }
    for_each_text::<D>(cells, fields, |text| {
        reorder_with_letters(text, text.len(), D::TEXT.bidi_classes, &mut letters);
    });
}

#[inline(always)]
fn code_of<D: Display, const ROWS: u8>(cell: Cell, letters: &mut Letters<'_, ROWS>) -> u8 {
    let Some(index) = cell.bank() else {
        return cell.code();
    };
    let (mut banks, mut bank) = (D::TEXT.letters, None);
    for _ in 0..index + 1 {
        bank = Bank::take(&mut banks);
    }
    let slot = bank.and_then(|(bank, _)| letters.claim(bank, cell.code()));
    slot.unwrap_or_else(|| {
        record(D::TEXT.stand_ins, index.into()).byte(cell.code().wrapping_sub(FIRST_ROM_CODE))
    })
}

/// Gives the codes of each text in each row, if the display may have to put them in order.
#[inline(always)]
fn for_each_text<D: Display>(
    cells: &[[u8; 2]],
    codes: &mut [u8],
    mut visit: impl FnMut(&mut [u8]),
) {
    if !D::HAS_RIGHT_TO_LEFT {
        return;
    }
    let (mut start, mut row_end) = (0, usize::from(D::COLUMNS));
    for end in 1..cells.len() + 1 {
        if end == row_end {
            row_end += usize::from(D::COLUMNS);
        } else if cells.get(end).is_some_and(|cell| Cell(*cell).continues()) {
            continue;
        }
        visit(codes.get_mut(start..end).unwrap_or_default());
        start = end;
    }
}
