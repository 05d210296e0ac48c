//! Puts rows and markers into the cells of a window.

use super::declared::{Current, Line, Menu};
use super::edit;
use super::shape::Look;
use super::slots::{SLOT_CODES, Slots};
use super::unsigned::Unsigned;
use super::value::NO_NAME;
use crate::encoding::*;
use crate::field::packed::unpack_line;
use crate::field::text::slots::{Slot, SlotBytes};
use crate::field::{blank, copy_record, record};
use crate::screen::Context;

/// The window while it is drawn.
pub(super) struct Grid<'a, M: Menu<V>, V> {
    pub(super) menu: Current<'a, M, V>,
    /// Any row of the level.
    pub(super) level_row: usize,
    context: Context,
    /// That of the row that is being drawn, if it has one.
    draft: &'a [u8],
    /// Blank at first.
    pub(super) fields: &'a mut [u8],
    /// How many slots have their glyph.
    taken: u8,
    /// Nothing until the rows are drawn again with run-time letters, and then the slots of those.
    letters: Option<&'a mut [u8]>,
}

impl<'a, M: Menu<V>, V> Grid<'a, M, V> {
    #[inline(always)]
    pub(super) fn new(
        menu: Current<'a, M, V>,
        level_row: usize,
        context: Context,
        fields: &'a mut [u8],
    ) -> Self {
        Self {
            menu,
            level_row,
            context: Context { step: 0, ..context },
            draft: &[],
            fields,
            taken: 0,
            letters: None,
        }
    }

    #[inline(always)]
    pub(super) fn look(&self) -> Look<'a> {
        M::look(self.menu.values, self.level_row)
    }

    /// Sets what only the selected row has, for the rows that are drawn next.
    #[inline(always)]
    pub(super) fn select(&mut self, step: u32, draft: &'a [u8]) {
        self.context.step = step;
        if self.menu.shape().any(MENU_DRAFT) {
            self.draft = draft;
        }
    }

    /// Once the window's own glyphs have their slots, leaves the others to run-time letters. Tells
    /// whether the rows are to be drawn again.
    #[inline(always)]
    pub(super) fn offer_slots(&mut self, letters: &'a mut SlotBytes) -> bool {
        let shape = self.menu.shape();
        let (cells, rows) = (
            shape.fact(MENU_COLUMNS) * shape.fact(MENU_HEIGHT),
            shape.small(MENU_GLYPH_ROWS),
        );
        let mut dots = self.fields.get(cells..).unwrap_or_default().iter().copied();
        for nth in 0..self.taken {
            if let Some(mut slot) = Slot::of(letters, rows, shape.slot_code(nth)) {
                slot.hold(rows, &mut dots);
            }
        }
        // A glyph that gave way could not be told from a letter, and would have left it no slot.
        let is_full = self.look().table(MENU_STAND_INS).is_some() && self.taken == shape.slots();
        self.letters = Some(if is_full { &mut [] } else { letters });
        !is_full || shape.holds(MENU_ASKS_LISTS)
    }

    /// Draws one of the four markers in the cell at `start`.
    #[inline(always)]
    pub(super) fn mark(&mut self, marker: u8, start: usize) {
        let (shape, look) = (self.menu.shape(), self.look());
        // An array would take RAM on AVR.
        let code = match marker {
            MENU_MARKER => look.fact(MENU_MARKER_CODES + MENU_MARKER),
            MENU_ARROW_UP => look.fact(MENU_MARKER_CODES + MENU_ARROW_UP),
            MENU_ARROW_DOWN => look.fact(MENU_MARKER_CODES + MENU_ARROW_DOWN),
            _ => look.fact(MENU_MARKER_CODES + MENU_EDIT_MARKER),
        } as u8;
        if look.fact(MENU_GLYPH_CODES) != 0 && code < SLOT_CODES {
            let row = shape.rows() + usize::from(marker);
            self.put_apart(Line { row, element: 0 }, start, look.width());
        } else if let Some(cell) = self.fields.get_mut(start) {
            *cell = code;
        }
    }

    /// The same, unless a heading has that cell.
    #[inline(always)]
    pub(super) fn mark_if_free(&mut self, marker: u8, start: usize) {
        if !self.menu.shape().any(MENU_HEADING) || self.fields.get(start) == Some(&b' ') {
            self.mark(marker, start);
        }
    }

    /// Draws a row of so many cells, from the one at `start`.
    #[inline(always)]
    pub(super) fn put(&mut self, line: Line, start: usize, width: u8) {
        let (menu, look) = (self.menu, self.look());
        if menu.shape().holds(MENU_GLYPH_CODES) {
            self.put_apart(line, start, width);
        } else if let Some(cells) = self.fields.get_mut(start..start + usize::from(width)) {
            let entry = self
                .context
                .entry(look.fact(MENU_LINES), line.row - look.first_row);
            copy_text(&look, self.context, entry, cells);
            render(menu, line, self.draft, self.context, cells, &mut []);
        }
    }

    /// Renders it apart from the window, and then copies it there with the window's codes.
    fn put_apart(&mut self, mut line: Line, start: usize, width: u8) -> Option<()> {
        let (shape, look) = (self.menu.shape(), self.look());
        let (rows, draws_letters) = (
            shape.small(MENU_GLYPH_ROWS),
            shape.holds(MENU_DRAWS_LETTERS),
        );
        let cells = shape.fact(MENU_COLUMNS) * shape.fact(MENU_HEIGHT);
        let (cells, rest) = self.fields.split_at_mut_checked(cells)?;
        let (dots, apart) = rest.split_at_mut_checked((shape.slots() * rows).into())?;
        // The markers follow the rows of all menus, and in a menu's texts its own rows.
        let (own, count) = match line.row.checked_sub(shape.rows()) {
            Some(marker) => (look.fact(MENU_ROWS) + marker, 1),
            None => (line.row - look.first_row, width),
        };
        let entry = self.context.entry(look.fact(MENU_LINES), own);
        // With its length known, rendering checks no bounds.
        let apart = apart.get_mut(..usize::from(width) + dots.len())?;
        blank(apart.get_mut(..width.into())?);
        copy_text(&look, self.context, entry, apart);
        if look.table(MENU_GLYPH_LISTS).is_some() {
            load_glyphs(&look, rows, entry, apart.get_mut(width.into()..)?);
        }
        // The rows will be drawn again, and a `List` is asked for its name only then.
        if draws_letters && shape.holds(MENU_ASKS_LISTS) && self.letters.is_none() {
            line.element = NO_NAME;
        }
        let letters = self.letters.as_deref_mut().unwrap_or_default();
        let has_letters = draws_letters && !letters.is_empty();
        render(self.menu, line, self.draft, self.context, apart, letters);

        let (codes, row_dots) = apart.split_at_checked(width.into())?;
        let mut slots = Slots {
            dots,
            taken: &mut self.taken,
            stand_ins: look.table(MENU_STAND_INS),
        };
        for (index, &code) in (start..start + usize::from(count)).zip(codes) {
            if !has_letters {
                let code = match code {
                    SLOT_CODES.. => code,
                    _ => slots.code(shape, code, row_dots, cells),
                };
                *cells.get_mut(index)? = code;
            } else if shape.nth_slot(*cells.get(index)?).is_none() {
                *cells.get_mut(index)? = code;
            }
        }
        Some(())
    }
}

/// Inline, the reads of all fields would be hoisted out of the loop over the rows.
#[inline(never)]
fn render<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    line: Line,
    draft: &[u8],
    context: Context,
    fields: &mut [u8],
    letters: &mut [u8],
) {
    let (shape, mut word) = (menu.shape(), M::Word::ZERO);
    if shape.holds(MENU_SHARES_CODE) && (!shape.holds(MENU_GLYPH_CODES) || line.row < shape.rows())
    {
        let entry = shape.entry(line.row);
        if shape.any(MENU_DRAFT) && !draft.is_empty() {
            word = edit::load(shape, entry.link, draft);
        } else if entry.is(MENU_EDITS | MENU_FLIPS) {
            word = menu.get(entry.field);
        }
    }
    M::render(
        menu.values,
        menu.lists(),
        line,
        word,
        draft,
        context,
        fields,
        letters,
    );
}

/// Copies a line's own text into blank cells. If it is packed, the dots of its glyphs follow.
#[inline(always)]
fn copy_text(look: &Look<'_>, context: Context, entry: usize, cells: &mut [u8]) {
    let (texts, dictionary) = (look.table(MENU_TEXTS), look.table(MENU_DICTIONARY));
    match dictionary.is_some() {
        true => unpack_line(dictionary, context.language, texts, entry, cells),
        false => copy_record(texts, entry, cells),
    }
}

/// Copies the dots of the glyphs in a row's own text.
#[inline(always)]
fn load_glyphs(look: &Look<'_>, rows: u8, entry: usize, dots: &mut [u8]) {
    let (mut offsets, mut dots) = (record(look.table(MENU_GLYPH_LISTS), entry), dots.iter_mut());
    while let (Some(low), Some(high)) = (offsets.next(), offsets.next()) {
        let mut glyph = look
            .table(MENU_GLYPHS)
            .skip(u16::from_le_bytes([low, high]).into());
        for row in dots.by_ref().take(rows.into()) {
            *row = glyph.take();
        }
    }
}
