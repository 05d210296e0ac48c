//! Shares slots between the halves of a 40x4, each of which has a controller with its own CGRAM.
//!
//! A glyph keeps one code on the whole page. So one that both halves show takes its slot in both,
//! and one that only the upper half shows can share a slot with one that only the lower does.

use super::needs::{Needs, SlotContent};
use crate::layout::{Layout, Occupant};
use crate::text::Symbol;

const ROWS_IN_A_HALF: usize = 2;

/// Pairs off what is only in the upper half with what is only in the lower.
pub(super) fn pair_halves(page: &Layout, needs: &mut Needs) {
    let [upper, lower] = [0, 1].map(|half| {
        let rows = page.grid.iter().skip(half * ROWS_IN_A_HALF);
        Vec::from_iter(rows.take(ROWS_IN_A_HALF).flatten().flatten())
    });
    let only_in = |here: &[&Occupant], there: &[&Occupant]| -> Vec<SlotContent> {
        let is_in = |cells: &[&Occupant], content| cells.iter().any(|it| shows(page, it, content));
        let contents = needs.contents.iter().map(|need| need.content);
        (contents.filter(|it| is_in(here, *it) && !is_in(there, *it))).collect()
    };
    let pairs = only_in(&upper, &lower)
        .into_iter()
        .zip(only_in(&lower, &upper));
    needs.pairs = pairs.map(<[_; 2]>::from).collect();
}

fn shows(page: &Layout, cell: &Occupant, content: SlotContent) -> bool {
    let is_it = |symbol: &Symbol| {
        (symbol.glyph()).is_some_and(|glyph| SlotContent::Glyph(glyph.dots) == content)
    };
    match (cell, content) {
        (Occupant::Symbol(symbol), _) => is_it(symbol),
        (Occupant::Field { field_use, .. }, SlotContent::Glyph(_)) => {
            page.fields[*field_use].all_symbols().any(is_it)
        }
        (Occupant::Field { field_use, .. }, SlotContent::Reloaded { field_use: its, .. }) => {
            *field_use == its
        }
    }
}
