//! The selected row, and the window of each level that is open above it.

use super::declared::{Current, Menu};
use super::input::Command;
use super::rows::{self, Wanted};
use super::unsigned::Unsigned;
use crate::encoding::MENU_GOES_ROUND;

#[derive(Clone, Copy, Debug)]
pub(super) struct Path<P: Unsigned, const LEVELS: usize> {
    /// The selected row, or the part that is being edited.
    pub(super) selected: P::Bytes,
    /// The first row of the window in each open level, the innermost first.
    pub(super) tops: [P::Bytes; LEVELS],
}

impl<P: Unsigned, const LEVELS: usize> Path<P, LEVELS> {
    #[inline(always)]
    pub(super) fn selected(&self) -> P {
        P::from_bytes(self.selected)
    }

    #[inline(always)]
    pub(super) fn select(&mut self, place: P) {
        self.selected = place.to_bytes();
    }

    #[inline(always)]
    pub(super) fn top(&self) -> P {
        self.tops.first().map_or(P::ZERO, |&top| P::from_bytes(top))
    }

    #[inline(always)]
    pub(super) fn set_top(&mut self, place: P) {
        if let Some(top) = self.tops.first_mut() {
            *top = place.to_bytes();
        }
    }

    /// Adds a level, whose window starts with the selected row.
    #[inline(always)]
    pub(super) fn open(&mut self) {
        let mut top = self.selected;
        // A loop keeps the windows out of registers. This case and its twin in `close` do the same
        // as the loops, and save a menu of two levels 64 B on a Cortex-M0 and 44 B on AVR.
        if let [inner, outer] = self.tops.as_mut_slice() {
            (*inner, *outer) = (top, *inner);
            return;
        }
        for level in &mut self.tops {
            top = core::mem::replace(level, top);
        }
    }

    #[inline(always)]
    pub(super) fn close(&mut self) {
        if let [inner, outer] = self.tops.as_mut_slice() {
            *inner = *outer;
            return;
        }
        let mut top = P::ZERO_BYTES;
        for level in self.tops.iter_mut().rev() {
            top = core::mem::replace(level, top);
        }
    }

    #[inline(always)]
    pub(super) fn advance<M: Menu<V, Place = P>, V>(
        &mut self,
        menu: Current<'_, M, V>,
        command: Command,
    ) {
        let (mut selected, mut count) = (self.selected(), command.count);
        let (shape, downwards) = (menu.shape(), command.is(Command::DOWNWARDS));
        // With the test at its end, the loop is left out where the count is always 1.
        loop {
            selected = match rows::next(menu, selected, downwards, Wanted::Selectable) {
                Some(next) => next,
                None if shape.has(shape.line(selected).row, MENU_GOES_ROUND) => {
                    rows::other_end(menu, selected, downwards)
                }
                None => break,
            };
            count -= 1;
            if count == 0 {
                break;
            }
        }
        self.select(selected);
        self.set_top(rows::follow(menu, self.top(), selected));
    }

    /// Leaves an edit or a submenu whose row has vanished, and moves to the nearest rows that show.
    pub(super) fn settle<M: Menu<V, Place = P>, V>(&mut self, menu: Current<'_, M, V>) {
        let shape = menu.shape();
        let mut index = shape.line(self.selected()).row;
        let mut inner_levels = 0;
        while !shape.is_outermost(index) {
            inner_levels += u8::from(!shape.is_part(index));
            index = shape.entry(index).parent;
            let parent = rows::opener(menu, index);
            if !rows::shows(menu, parent) {
                self.select(parent);
                (0..core::mem::take(&mut inner_levels)).for_each(|_| self.close());
            }
        }
        let mut row = shape.row_of(self.selected());
        if row == self.selected() {
            row = rows::nearest(menu, row, Wanted::Selectable);
            self.select(row);
        }
        let top = rows::nearest(menu, self.top(), Wanted::Shown);
        self.set_top(rows::follow(menu, top, row));
    }

    /// Selects a row, with the windows that the user would have after going there from the top.
    #[inline(always)]
    pub(super) fn go_to<M: Menu<V, Place = P>, V>(
        &mut self,
        menu: Current<'_, M, V>,
        mut row: usize,
    ) {
        let shape = menu.shape();
        self.select(shape.place(row));
        for top in &mut self.tops {
            let (parent, is_outermost) = (shape.entry(row).parent, shape.is_outermost(row));
            let first = if is_outermost {
                0
            } else {
                shape.entry(parent).link
            };
            *top = rows::follow(menu, shape.place(first), shape.place(row)).to_bytes();
            if is_outermost {
                return;
            }
            row = parent;
        }
    }
}
