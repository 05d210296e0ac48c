//! What a declared menu offers the navigator.

use core::cell::Cell;

use super::description::Description;
use super::known::{KnownLists, Lists};
use super::link::Layout;
use super::shape::{Look, Shape};
use super::unsigned::Unsigned;
use crate::flash::Flash;
use crate::program::Program;
use crate::screen::Context;

/// A menu's constants and events, which a menu that opens it builds on.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu",
    note = "`open` takes the name of a `menu`, and then its values, as in `open Network(self.net)`"
)]
pub trait Declared {
    /// What the compiler made of it. rustc quotes this name if menus open each other in a circle.
    const A_MENU_MUST_NOT_OPEN_ITSELF: &'static Description<'static>;
    /// That, joined with the menus that it opens.
    const LAYOUT: Layout = Layout::of(Self::A_MENU_MUST_NOT_OPEN_ITSELF, 1);
    /// The enum of its events.
    type Event;

    /// The table of those.
    fn table() -> Shape<'static>;

    /// The constants of the menu that has this row.
    fn look_of(row: usize) -> Look<'static>;

    /// The event of a report.
    fn event(lists: Lists<'_>, event: usize, element: usize) -> Self::Event;
}

/// Reaches a menu's values, by numbers that the compiler gives out. Numbers past the menu's own
/// belong to the menus that it opens, to which it passes the call on with their values.
///
/// The values are a parameter, since an associated type could not be more private than the menu.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a menu over `{V}`")]
pub trait Menu<V> {
    /// Holds any value that is edited.
    type Word: Unsigned;
    /// Holds the index of any entry. With lists it is `u32`, and has an element below that.
    type Place: Unsigned;
    /// What a call knows of each list.
    type Lists: KnownLists;
    /// The bytes of a draft.
    type Draft: Room;

    /// Whether its code is kept out of the application's loop. AVR reaches only 64 bytes of a frame
    /// cheaply, so that saves the printer example 3 kB, while a small menu is smaller inline.
    const IS_LARGE: bool = true;

    /// Its table.
    fn shape(values: &V) -> Shape<'_>;

    /// The constants of the menu that has this row.
    fn look(values: &V, row: usize) -> Look<'_>;

    /// The value of a `bool` that an `if` names.
    fn flag(_: &V, _: Lists<'_>, _flag: usize) -> bool {
        true
    }

    /// The length of a list.
    fn length(_: &V, _: Lists<'_>, _list: usize) -> usize {
        0
    }

    /// The value of an edited field, or of one cell of an array.
    fn get<W: Unsigned>(_: &V, _: Lists<'_>, _value: usize) -> W {
        W::ZERO
    }

    /// Changes that value.
    fn set<W: Unsigned>(_: &mut V, _: Lists<'_>, _value: usize, _word: W) {}

    /// The words that fields limit a part to, which is counted from the first part.
    fn ends<W: Unsigned>(_: &V, _: Lists<'_>, _part: usize) -> [W; 2] {
        [W::ONE, W::ZERO]
    }

    /// Renders the fields of a row. `fields` has the row's cells, and then the dots of its slots.
    /// `letters` is the slots of run-time letters, or empty if none may be drawn. `word` is the
    /// value that the row edits first, if the menu has `MENU_SHARES_CODE`. `draft` is empty unless
    /// the row has one now.
    #[allow(
        clippy::too_many_arguments,
        reason = "those that are unused then cost no flash"
    )]
    fn render<W: Unsigned>(
        _: &V,
        _: Lists<'_>,
        _: Line,
        _word: W,
        _draft: &[u8],
        _: Context,
        _fields: &mut [u8],
        _letters: &mut [u8],
    ) {
    }

    /// Renders the page that a row is, or that stands in for it while it is edited.
    fn page(
        _: &V,
        _: Lists<'_>,
        _row: usize,
        _draft: &[u8],
        _: Context,
        _fields: &mut [u8],
    ) -> Program<'static> {
        NO_PROGRAM
    }
}

/// For a page that nothing can reach.
pub const NO_PROGRAM: Program<'static> = Program::new(Flash::NONE, Flash::NONE);

/// An array of bytes.
pub trait Room: Copy + AsRef<[u8]> {
    /// The start of these bytes, or zeros if they are too few.
    fn of(bytes: &[u8]) -> Self;
}

impl<const N: usize> Room for [u8; N] {
    #[inline(always)]
    fn of(bytes: &[u8]) -> Self {
        bytes.first_chunk().copied().unwrap_or([0; N])
    }
}

/// A row of the table, or one of the markers that follow the rows.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// Its index.
    pub row: usize,
    /// The index into its list, if it has one.
    pub element: usize,
}

/// A menu during one call.
pub(super) struct Current<'a, M: Menu<V>, V> {
    pub(super) values: &'a V,
    pub(super) lists: &'a Cell<M::Lists>,
}

impl<M: Menu<V>, V> Clone for Current<'_, M, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Menu<V>, V> Copy for Current<'_, M, V> {}

impl<'a, M: Menu<V>, V> Current<'a, M, V> {
    #[inline(always)]
    pub(super) fn new(values: &'a V, lists: &'a Cell<M::Lists>) -> Self {
        Self { values, lists }
    }

    #[inline(always)]
    pub(super) fn shape(self) -> Shape<'a> {
        M::shape(self.values)
    }

    #[inline(always)]
    pub(super) fn lists(self) -> Lists<'a> {
        KnownLists::all(self.lists)
    }

    /// Inline, the address of every field would be worked out before the application's loop.
    #[inline(never)]
    pub(super) fn get(self, value: usize) -> M::Word {
        M::get(self.values, self.lists(), value)
    }
}

/// The result of a function pointer's type. Generated code names another menu's events through
/// this, since only there may a path leave out a lifetime that it may or may not have.
pub trait Gives {
    /// That result.
    type Output;
}

impl<T> Gives for fn(&()) -> T {
    type Output = T;
}
