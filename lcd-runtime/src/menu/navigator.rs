//! Where the user is in a menu, and what each input does there.
//!
//! The table is a state machine. A part of an edit is an entry as a row is, and a page is a level of
//! one row. So the state is one place, and a window for each open level. An entry's parent is where
//! `Back` goes.

use core::cell::Cell;

use super::declared::{Current, Line, Menu, Room};
use super::edit;
use super::input::{Command, Input};
use super::known::KnownLists;
use super::path::Path;
use super::rows;
use super::shape::Shape;
use super::timer::{Cause, Timed, Timer};
use super::unsigned::Unsigned;
use super::view::View;
use crate::bytes::arm;
use crate::encoding::{
    MENU_CLOSED, MENU_CLOSES, MENU_EVENT, MENU_HOME, MENU_LEADS_ON, MENU_LEAVES, MENU_REPORTS,
    MENU_RETURNS,
};

/// The state of a menu of `LEVELS` levels, whose largest edit changes `OLD` bytes, and which keeps
/// the picks of `PICKS` lists.
#[derive(Clone, Copy, Debug)]
pub struct Navigator<P: Unsigned, const LEVELS: usize, const OLD: usize, const PICKS: usize, T> {
    path: Path<P, LEVELS>,
    /// During an edit, its old values or else its draft.
    old: [u8; OLD],
    picks: [[u8; 2]; PICKS],
    timer: T,
}

/// An event, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    /// The index of the variant. Those past a menu's own belong to the menus that it opens.
    pub event: usize,
    /// The index into the list, if one was picked from.
    pub element: usize,
}

const CLOSED: Report = Report {
    event: MENU_CLOSED as usize,
    element: 0,
};

impl<P: Unsigned, const LEVELS: usize, const OLD: usize, const PICKS: usize, T: Timed>
    Navigator<P, LEVELS, OLD, PICKS, T>
{
    /// On the first row, or on the home page, whose place has these bytes.
    pub const fn new(selected: P::Bytes) -> Self {
        Self {
            path: Path {
                selected,
                // Without `const`, AVR would fill these in a loop.
                tops: const { [P::ZERO_BYTES; LEVELS] },
            },
            old: const { [0; OLD] },
            picks: const { [[0; 2]; PICKS] },
            timer: T::NEW,
        }
    }

    /// The index of the selected entry. Those of parts come after all the rows.
    #[inline(always)]
    pub fn entry(&self, shape: Shape<'_>) -> usize {
        shape.line(self.path.selected()).row
    }

    /// What a call knows of the lists at its start.
    #[inline(always)]
    pub fn lists<L: KnownLists>(&self) -> Cell<L> {
        Cell::new(L::of(&self.picks))
    }

    /// Whether it has left the home page.
    #[inline(always)]
    pub fn is_open(&self, shape: Shape<'_>) -> bool {
        !shape.holds(MENU_HOME) || self.entry(shape) != shape.fact(MENU_HOME)
    }

    /// Whether the selected row is being edited.
    #[inline(always)]
    pub fn is_editing<M: Menu<V, Place = P>, V>(&self, values: &V) -> bool {
        self.edits(Current::<M, V>::new(values, &self.lists()))
    }

    fn edits<M: Menu<V, Place = P>, V>(&self, menu: Current<'_, M, V>) -> bool {
        let shape = menu.shape();
        shape.is_part(shape.line(self.settled(menu).selected()).row)
    }

    /// The path, given the values as they are now.
    #[inline(always)]
    fn settled<M: Menu<V, Place = P>, V>(&self, menu: Current<'_, M, V>) -> Path<P, LEVELS> {
        let mut path = self.path;
        if M::IS_LARGE && menu.shape().varies() {
            path.settle(menu);
        }
        path
    }

    /// What the user sees.
    #[inline(always)]
    pub fn view<'a, M: Menu<V, Place = P>, V>(&self, values: &'a V) -> View<'a, M, V> {
        let lists = self.lists();
        let path = self.settled(Current::<M, V>::new(values, &lists));
        let view = View::new(
            values,
            lists,
            path.selected(),
            path.top(),
            Room::of(&self.old),
        );
        view.scrolled(self.timer.step())
    }

    /// The first row that is `named`, from the selected one upwards through those that lead to it.
    #[inline(always)]
    pub fn row<M: Menu<V, Place = P>, V, R>(
        &self,
        values: &V,
        named: impl Fn(usize) -> Option<R>,
    ) -> Option<R> {
        let lists = self.lists();
        let menu = Current::<M, V>::new(values, &lists);
        let (shape, selected) = (menu.shape(), self.settled(menu).selected());
        let mut index = shape.line(selected).row;
        let mut counts = rows::is_selectable(menu, shape.row_of(selected));
        loop {
            match named(index) {
                Some(name) if counts => return Some(name),
                _ if shape.is_outermost(index) => return None,
                _ => (index, counts) = (shape.entry(index).parent, true),
            }
        }
    }

    /// Undoes any edit, and goes to the first row or the home page.
    #[inline(always)]
    pub fn reset<M: Menu<V, Place = P>, V>(&mut self, values: &mut V) {
        let cause = self.timer.timer().map_or(Cause::Other, Timer::wake);
        self.close::<M, V>(values, &self.lists(), cause);
    }

    #[inline(always)]
    fn close<M: Menu<V, Place = P>, V>(
        &mut self,
        values: &mut V,
        lists: &Cell<M::Lists>,
        cause: Cause,
    ) {
        let before = self.path.selected();
        self.undo::<M, V>(values, lists);
        self.leave_all(M::shape(values));
        if T::RUNS {
            self.note(Current::<M, V>::new(values, lists), before, cause);
        }
    }

    /// Undoes any edit and selects a row, unless that is hidden.
    #[inline(never)]
    pub fn go_to<M: Menu<V, Place = P>, V>(&mut self, row: usize, values: &mut V) -> bool {
        // Every list on the way is at its first name.
        let lists = &Cell::new(KnownLists::of(&[]));
        let (menu, mut index) = (Current::<M, V>::new(values, lists), row);
        loop {
            if !rows::shows(menu, menu.shape().place(index)) {
                return false;
            } else if menu.shape().is_outermost(index) {
                break;
            }
            index = menu.shape().entry(index).parent;
        }
        let before = self.path.selected();
        self.undo::<M, V>(values, &self.lists());
        self.picks = [[0; 2]; PICKS];
        let menu = Current::<M, V>::new(values, lists);
        self.path.go_to(menu, row);
        let cause = self.timer.timer().map_or(Cause::Other, Timer::wake);
        self.note(menu, before, cause);
        true
    }

    /// Acts on an input.
    #[inline(always)]
    pub fn handle<M: Menu<V, Place = P>, V>(
        &mut self,
        input: Input,
        values: &mut V,
    ) -> Option<Report> {
        match M::IS_LARGE {
            true => {
                // The application's `match` on its buttons could otherwise become a table in RAM.
                if input == Input::Select {
                    arm(0);
                }
                self.act_apart::<M, V>(Command::new(input), values)
            }
            false => self.act::<M, V>(Command::new(input), values),
        }
    }

    #[inline(never)]
    fn act_apart<M: Menu<V, Place = P>, V>(
        &mut self,
        command: Command,
        values: &mut V,
    ) -> Option<Report> {
        self.act::<M, V>(command, values)
    }

    #[inline(always)]
    fn act<M: Menu<V, Place = P>, V>(
        &mut self,
        command: Command,
        values: &mut V,
    ) -> Option<Report> {
        let lists = &self.lists();
        let has_row = !M::IS_LARGE || self.settle::<M, V>(values, lists);
        if command.count == 0 {
            return None;
        } else if let Some(timer) = self.timer.timer() {
            timer.wake();
            if timer.ignores_select() && command.is(Command::SELECT) {
                return None;
            }
        }
        if !has_row && !command.is(Command::BACK) {
            return None;
        }
        let before = self.path.selected();
        let report = self.obey::<M, V>(command, values, lists);
        if T::RUNS {
            self.note(Current::<M, V>::new(values, lists), before, Cause::User);
        }
        report
    }

    /// Follows the values. Tells whether a row is selected.
    fn settle<M: Menu<V, Place = P>, V>(&mut self, values: &mut V, lists: &Cell<M::Lists>) -> bool {
        let (shape, before) = (M::shape(values), self.path.selected());
        if !shape.varies() {
            return true;
        }
        if shape.is_part(self.entry(shape)) && !self.edits(Current::<M, V>::new(values, lists)) {
            // First, since the old values may decide which rows show, and how long a list is.
            self.obey::<M, V>(Command::new(Input::Back), values, lists);
            lists.set(self.lists().get());
        }
        let menu = Current::<M, V>::new(values, lists);
        self.path.settle(menu);
        let has_row = rows::is_selectable(menu, menu.shape().row_of(self.path.selected()));
        if let Some(timer) = self.timer.timer() {
            timer.note(self.path.selected() != before, has_row, Cause::Other);
        }
        has_row
    }

    /// Tells any timer where a move has ended, so that it does not take that for a vanished row.
    fn note<M: Menu<V, Place = P>, V>(&mut self, menu: Current<'_, M, V>, before: P, cause: Cause) {
        let shape = menu.shape();
        let is_editing = shape.is_part(self.entry(shape));
        if let Some(timer) = self.timer.timer() {
            if shape.varies() && !is_editing {
                self.path.settle(menu);
            }
            let has_row = is_editing || rows::is_selectable(menu, self.path.selected());
            timer.note(self.path.selected() != before, has_row, cause);
        }
    }

    #[inline(always)]
    fn undo<M: Menu<V, Place = P>, V>(&mut self, values: &mut V, lists: &Cell<M::Lists>) {
        let shape = M::shape(values);
        if shape.is_part(self.entry(shape)) {
            self.obey::<M, V>(Command::new(Input::Back), values, lists);
        }
    }

    #[inline(always)]
    fn leave_all(&mut self, shape: Shape<'_>) {
        self.path.select(shape.place(shape.fact(MENU_HOME)));
        self.path.set_top(P::ZERO);
    }

    fn obey<M: Menu<V, Place = P>, V>(
        &mut self,
        command: Command,
        values: &mut V,
        lists: &Cell<M::Lists>,
    ) -> Option<Report> {
        let shape = M::shape(values);
        let Line { row, element } = shape.line(self.path.selected());
        let (entry, editing) = (shape.entry(row), shape.is_part(row));
        let report = |event| Some(Report { event, element });
        let mut event = None;
        if command.is(Command::SELECT) {
            if !editing {
                edit::start::<M, V>(values, lists, row, entry, &mut self.old);
            }
            if entry.is(MENU_LEADS_ON) {
                let shape = M::shape(values);
                if let Some(list) = shape.kept_list(row) {
                    self.pick::<M, V>(lists, list, element as u16);
                }
                self.path.select(shape.place(entry.link));
                if shape.is_part(entry.link) {
                    return None;
                }
                self.path.open();
                // No event but `Closed` has the number 0.
                return report(shape.number(MENU_EVENT, row)).filter(|report| report.event != 0);
            }
            if entry.is(MENU_REPORTS)
                && (!editing || edit::keep::<M, V>(values, lists, entry, &mut self.old))
            {
                event = report(entry.link);
            }
            if M::shape(values).has(row, MENU_CLOSES) {
                self.leave_all(M::shape(values));
                return if entry.is(MENU_REPORTS) {
                    event
                } else {
                    Some(CLOSED)
                };
            } else if !entry.is(MENU_RETURNS) {
                return event;
            }
        } else if !command.is(Command::BACK) {
            match editing {
                true => edit::step::<M, V>(values, lists, row, entry, command, &mut self.old),
                false => self
                    .path
                    .advance(Current::<M, V>::new(values, lists), command),
            }
            return None;
        } else if editing {
            edit::undo::<M, V>(values, lists, entry, &mut self.old);
        }
        let menu = Current::<M, V>::new(values, lists);
        let shape = menu.shape();
        if shape.is_outermost(row) {
            let was_open = self.is_open(shape);
            if shape.holds(MENU_HOME) {
                self.leave_all(shape);
            }
            return report(CLOSED.event).filter(|_| was_open);
        }
        let leaves = shape.has(row, MENU_LEAVES) && command.is(Command::SELECT);
        let parent = if leaves {
            shape.entry(entry.parent).parent
        } else {
            entry.parent
        };
        self.path.select(rows::opener(menu, parent));
        if !editing || leaves {
            self.path.close();
        }
        event
    }

    #[inline(always)]
    fn pick<M: Menu<V>, V>(&mut self, lists: &Cell<M::Lists>, list: usize, element: u16) {
        KnownLists::all(lists).pick(list, element);
        if let Some(pick) = self.picks.get_mut(list) {
            *pick = element.to_le_bytes();
        }
    }

    /// Whether both are at the same place. What is left of closed levels and edits does not
    /// count, and nor does the time.
    pub fn is_like(&self, other: &Self, shape: Shape<'_>) -> bool {
        let mut index = self.entry(shape);
        let mut same = self.path.selected() == other.path.selected();
        if shape.is_part(index) {
            index = shape.entry(index).parent;
            let pairs = self
                .old
                .iter()
                .zip(&other.old)
                .take(edit::bytes(shape, index));
            same &= pairs.fold(true, |same, (own, other)| same & (own == other));
        }
        // The home page has no window.
        for (own, others) in self
            .path
            .tops
            .iter()
            .zip(&other.path.tops)
            .filter(|_| self.is_open(shape))
        {
            same &= P::from_bytes(*own) == P::from_bytes(*others);
            if shape.is_outermost(index) {
                break;
            }
            index = shape.entry(index).parent;
            if let Some(list) = shape.kept_list(index) {
                same &= self.picks.get(list) == other.picks.get(list);
            }
        }
        same
    }
}

impl<P: Unsigned, const LEVELS: usize, const OLD: usize, const PICKS: usize>
    Navigator<P, LEVELS, OLD, PICKS, Timer>
{
    /// Lets time pass.
    #[inline(never)]
    pub fn tick<M: Menu<V, Place = P>, V>(
        &mut self,
        now_ms: u32,
        time_out_ms: Option<u32>,
        values: &mut V,
    ) -> Option<Report> {
        let lists = &self.lists();
        self.settle::<M, V>(values, lists);
        let closes = self.timer.advance(now_ms, time_out_ms) && self.is_open(M::shape(values));
        if closes {
            self.close::<M, V>(values, lists, Cause::Other);
        }
        self.timer.start_waits();
        closes.then_some(CLOSED)
    }
}
