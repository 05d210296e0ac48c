//! Draws the window of a menu, or its page.

use core::cell::Cell;
use core::fmt;

use super::declared::{Current, Line, Menu, Room};
use super::grid::Grid;
use super::known::KnownLists;
use super::rows::{self, Wanted};
use super::unsigned::Unsigned;
use crate::bytes::Bytes;
use crate::display::Display;
use crate::encoding::*;
use crate::field::blank;
use crate::field::text::slots::split_letters;
use crate::position::Position;
use crate::program::Program;
use crate::screen::{Context, Screen};

/// A menu of the display `D`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu of the display `{D}`",
    label = "not laid out for `{D}`",
    note = "declare it in the `screens!` block of `{D}`, or in a block that starts with `use path::{D};`"
)]
pub trait Shown<D> {
    /// Room for what [`View::draw`] makes.
    type Fields: Bytes;
    /// Whether any edit shows the cursor.
    const HAS_CURSOR: bool;
    /// Whether that room ends with the slots of run-time letters.
    const DRAWS_LETTERS: bool;

    /// Sends the bytes of a window.
    fn program() -> Program<'static>;
}

/// What the user sees of a menu, as a screen. A navigator's `view` makes it.
///
/// `M` is the menu, and `V` the type after its `for`, if it has one.
#[must_use = "a view shows nothing until it is given to `show`"]
pub struct View<'a, M: Menu<V>, V = M> {
    values: &'a V,
    lists: M::Lists,
    /// The selected row, or the part that is being edited.
    selected: M::Place,
    top: M::Place,
    draft: M::Draft,
    step: u32,
}

/// The window that starts with this row, or as near it as a navigator's can, with that row selected.
/// For a page's row or a part of an edit, it is what shows while that is selected.
pub fn window<'a, M: Menu<V>, V>(values: &'a V, first: Line, draft: &[u8]) -> View<'a, M, V> {
    let lists = Cell::new(KnownLists::of(&[]));
    let menu = Current::<M, V>::new(values, &lists);
    let shape = menu.shape();
    let place = M::Place::from_u32(first.element as u32) + shape.place(first.row);
    let top = rows::nearest(menu, shape.row_of(place), Wanted::Shown);
    let others = shape.other_rows(top);
    let selected = match shape.is_part(first.row) {
        true => place,
        false => rows::nearest(menu, top, Wanted::Selectable),
    };
    let top = rows::walk(menu, rows::walk(menu, top, others, true), others, false);
    View::new(values, lists, selected, top, Room::of(draft))
}

impl<'a, M: Menu<V>, V> View<'a, M, V> {
    #[inline(always)]
    pub(super) fn new(
        values: &'a V,
        lists: Cell<M::Lists>,
        selected: M::Place,
        mut top: M::Place,
        draft: M::Draft,
    ) -> Self {
        let menu = Current::<M, V>::new(values, &lists);
        let shape = menu.shape();
        // With no row to select, there may still be headings.
        if shape.any(MENU_HEADING) {
            top = rows::nearest(menu, top, Wanted::Shown);
        }
        // Drawing works on a copy of the lengths, so those that the arrows need are asked for here.
        if shape.holds(MENU_ASKS_LISTS) && shape.holds(MENU_HAS_ARROWS) {
            rows::walk(menu, top, shape.small(MENU_HEIGHT), true);
            rows::walk(menu, top, 1, false);
        }
        Self {
            values,
            lists: lists.get(),
            selected,
            top,
            draft,
            step: 0,
        }
    }

    /// This view with the `scroll` fields of the selected row, or of the page, moved left by `step`
    /// cells.
    #[inline(always)]
    pub const fn scrolled(self, step: u32) -> Self {
        Self { step, ..self }
    }

    /// Renders a page and gives its program, or else draws the window.
    #[doc(hidden)]
    pub fn draw(&self, context: Context, fields: &mut [u8]) -> Option<Program<'static>> {
        let page = self.page(context, fields);
        if page.is_none() {
            self.draw_window(context, fields);
        }
        page
    }

    /// That of the selected entry, while it has one.
    #[inline(always)]
    fn draft(&self) -> &[u8] {
        let shape = M::shape(self.values);
        let entry = shape.line(self.selected).row;
        if shape.is_part(entry) && shape.has(entry, MENU_DRAFT) {
            self.draft.as_ref()
        } else {
            &[]
        }
    }

    #[inline(always)]
    fn page(&self, context: Context, fields: &mut [u8]) -> Option<Program<'static>> {
        let (shape, lists) = (M::shape(self.values), Cell::new(self.lists));
        if !M::IS_LARGE || !shape.has(shape.line(self.selected).row, MENU_PAGE) {
            return None;
        }
        // A screen's program takes its blanks from past the most bytes that its fields can have.
        if shape.field_bytes() > MAX_FIELD_BYTES.into() {
            blank(split_letters(fields, shape.has_letters()).0);
        }
        let (row, step) = (
            shape.line(shape.row_of(self.selected)).row,
            self.step.wrapping_add(context.step),
        );
        Some(M::page(
            self.values,
            KnownLists::all(&lists),
            row,
            self.draft(),
            Context { step, ..context },
            fields,
        ))
    }

    #[inline(never)]
    fn draw_apart(&self, context: Context, fields: &mut [u8]) {
        self.draw_window(context, fields);
    }

    /// Fills `fields` with the display's cells, row by row. If the menu has glyphs, the dots of its
    /// slots follow, and then room to render one row in, and then any run-time letters.
    #[inline(always)]
    fn draw_window(&self, context: Context, fields: &mut [u8]) {
        let lists = Cell::new(self.lists);
        let menu = Current::<M, V>::new(self.values, &lists);
        let shape = menu.shape();
        let (selected, draft) = (shape.row_of(self.selected), self.draft());
        let step = self.step.wrapping_add(context.step);
        let (fields, letters) = split_letters(fields, shape.holds(MENU_DRAWS_LETTERS));
        let mut grid = Grid::new(menu, shape.line(selected).row, context, fields);
        blank(grid.fields);
        let marker = match selected == self.selected {
            true => MENU_MARKER,
            false => MENU_EDIT_MARKER,
        };
        let selection = Selection {
            place: selected,
            marker,
            step,
            draft,
        };
        let drawn = self.draw_rows(&mut grid, &selection);
        // These come last, so that the rows keep their slots while the marker moves.
        if let (true, Some(marked)) = (shape.holds(MENU_GLYPH_CODES), drawn.marked) {
            grid.mark(marker, marked.into());
        }
        if let (true, Some(last)) = (grid.look().fact(MENU_HAS_ARROWS) != 0, drawn.last) {
            self.draw_arrows(&mut grid, last);
        }
        if letters.is_some_and(|letters| grid.offer_slots(letters)) {
            self.draw_rows(&mut grid, &selection);
        }
    }

    #[inline(always)]
    fn draw_rows<'d>(
        &self,
        grid: &mut Grid<'d, M, V>,
        selection: &Selection<'d, M::Place>,
    ) -> Drawn<M::Place> {
        let (menu, shape) = (grid.menu, grid.menu.shape());
        let (columns, mut row) = (shape.small(MENU_COLUMNS), self.top);
        let mut drawn = Drawn {
            marked: None,
            last: None,
        };
        let mut start = columns * shape.title_rows(grid.level_row);
        if start != 0 {
            grid.select(0, &[]);
            let row = shape.number(MENU_TITLE, grid.level_row);
            grid.put(Line { row, element: 0 }, 0, start);
        }
        if !rows::shows(menu, row) {
            return drawn;
        }
        loop {
            grid.select(0, &[]);
            let (mut first, mut width) = (usize::from(start) + 1, grid.look().width());
            if shape.is_heading(row) {
                (first, width) = (start.into(), columns);
            } else if row == selection.place {
                drawn.marked = Some(start);
                grid.select(selection.step, selection.draft);
                if !shape.holds(MENU_GLYPH_CODES) {
                    grid.mark(selection.marker, start.into());
                }
            }
            grid.put(shape.line(row), first, width);
            (start, drawn.last) = (start + columns, Some(row));
            if start == columns * shape.small(MENU_HEIGHT) {
                return drawn;
            } else if !shape.holds(MENU_HAS_SHORT_LEVEL) && !shape.varies() {
                row = row + M::Place::ONE;
            } else if let Some(next) = rows::next(menu, row, true, Wanted::Shown) {
                row = next;
            } else {
                return drawn;
            }
        }
    }

    #[inline(always)]
    fn draw_arrows(&self, grid: &mut Grid<'_, M, V>, last: M::Place) {
        let (menu, shape) = (grid.menu, grid.menu.shape());
        let (columns, height) = (shape.fact(MENU_COLUMNS), shape.fact(MENU_HEIGHT));
        let first = usize::from(shape.title_rows(grid.level_row)) + 1;
        let has_more = rows::next(menu, last, true, Wanted::Shown).is_some();
        if has_more {
            grid.mark_if_free(MENU_ARROW_DOWN, columns * height - 1);
        }
        // One row has room for only one arrow.
        if rows::next(menu, self.top, false, Wanted::Shown).is_some()
            && !(has_more && height == first)
        {
            grid.mark_if_free(MENU_ARROW_UP, columns * first - 1);
        }
    }

    /// The cell of the part that is being edited, if the cursor marks it.
    #[doc(hidden)]
    pub fn edited_cell(&self, language: u8) -> Option<Position> {
        let lists = Cell::new(self.lists);
        let menu = Current::<M, V>::new(self.values, &lists);
        let shape = menu.shape();
        let entry = shape.line(self.selected).row;
        let part = entry
            .checked_sub(shape.rows())
            .filter(|_| shape.has_cursor())?;
        let cursors = shape.table.skip(shape.cursors);
        let cell = cursors.byte(usize::from(language) * shape.fact(MENU_PARTS) + part);
        if cell == NO_CURSOR {
            return None;
        } else if shape.has(entry, MENU_PAGE) {
            let column = cell & ((1 << MENU_CURSOR_ROW_SHIFT) - 1);
            return Some(Position::new(
                column.wrapping_sub(1),
                cell >> MENU_CURSOR_ROW_SHIFT,
            ));
        }
        let (selected, mut place) = (shape.row_of(self.selected), self.top);
        let mut row = shape.title_rows(shape.line(selected).row);
        while place < selected && row < shape.small(MENU_HEIGHT) {
            (place, row) = (rows::next(menu, place, true, Wanted::Shown)?, row + 1);
        }
        Some(Position::new(cell, row))
    }
}

/// The selected row, and how it differs from the others.
struct Selection<'a, P> {
    place: P,
    marker: u8,
    step: u32,
    draft: &'a [u8],
}

struct Drawn<P> {
    /// The cell at which the selected row starts.
    marked: Option<u8>,
    last: Option<P>,
}

impl<M: Menu<V>, V> Clone for View<'_, M, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Menu<V>, V> Copy for View<'_, M, V> {}

impl<M: Menu<V>, V> fmt::Debug for View<'_, M, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("View"))
            .field("selected", &self.selected.to_u32())
            .field("top", &self.top.to_u32())
            .field("step", &self.step)
            .finish_non_exhaustive()
    }
}

#[diagnostic::do_not_recommend]
impl<D: Display, M: Menu<V> + Shown<D>, V> Screen<D> for View<'_, M, V> {
    type Fields = M::Fields;
    const HAS_CURSOR: bool = M::HAS_CURSOR;
    const DRAWS_LETTERS: bool = M::DRAWS_LETTERS;
    // Only a page has any, and that makes a menu large.
    const MAY_FIX_GLYPHS: bool = M::IS_LARGE;

    #[inline(always)]
    fn render(&self, context: Context, fields: &mut [u8]) -> Program<'static> {
        if let Some(page) = self.page(context, fields) {
            return page;
        } else if M::IS_LARGE {
            self.draw_apart(context, fields);
        } else {
            self.draw_window(context, fields);
        }
        M::program()
    }

    #[inline(always)]
    fn cursor(&self, language: u8) -> Option<Position> {
        self.edited_cell(language)
    }
}
