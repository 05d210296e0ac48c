//! Reads the table of a menu, and the constants that it is drawn by.
//!
//! In generated code all that is asked of a [`Layout`] is known while compiling. Everything here is
//! forced inline so that it stays so, and the code for what a menu does not use is left out.

use core::ops::Deref;

use super::link::{JOINED, Layout};
use crate::encoding::*;
use crate::flash::Flash;

/// The table of a menu and of all that it opens.
#[derive(Clone, Copy, Debug)]
pub struct Shape<'a> {
    /// Where things are in it.
    pub layout: &'a Layout,
    /// Its bytes.
    pub table: Flash<'a>,
}

/// The numbers that every row has, and every part of an edit.
#[derive(Clone, Copy)]
pub(super) struct TableEntry {
    pub(super) bits: u8,
    /// The value that it changes or begins with, or the list that it picks from.
    pub(super) field: usize,
    /// The entry that it leads to, or else the event that it reports.
    pub(super) link: usize,
    /// The row that leads to its level or its edit.
    pub(super) parent: usize,
}

impl TableEntry {
    #[inline(always)]
    pub(super) fn is(self, bits: u8) -> bool {
        self.bits & bits != 0
    }
}

impl Deref for Shape<'_> {
    type Target = Layout;

    #[inline(always)]
    fn deref(&self) -> &Layout {
        self.layout
    }
}

impl<'a> Shape<'a> {
    #[inline(always)]
    pub(super) fn entry(self, index: usize) -> TableEntry {
        // Where the offset fits a byte, saying so saves a small menu 24 B on AVR.
        let is_narrow = usize::BITS == 16 && (self.rows() + self.fact(MENU_PARTS)) * JOINED <= 256;
        let start = if is_narrow {
            ((index * JOINED) as u8).into()
        } else {
            index * JOINED
        };
        let [bits, field, link, parent] = self.table.skip(start).first_four();
        TableEntry {
            bits: bits & (self.row_bits() | self.part_bits()),
            field: usize::from(field) | self.byte(MENU_FIELD, 1, index) << 8,
            link: usize::from(link) | self.byte(MENU_LINK, 1, index) << 8,
            parent: usize::from(parent) | self.byte(MENU_PARENT, 1, index) << 8,
        }
    }

    /// One of the numbers that are not in a [`TableEntry`].
    #[inline(always)]
    pub(super) fn number(self, number: u8, index: usize) -> usize {
        self.byte(number, 0, index) | self.byte(number, 1, index) << 8
    }

    #[inline(always)]
    fn byte(self, number: u8, nth: usize, index: usize) -> usize {
        match self.columns[usize::from(number)][nth] {
            Some(start) => self
                .table
                .skip(start)
                .byte(index - self.first_with(number))
                .into(),
            None => 0,
        }
    }

    /// Whether an entry has one of these bits in `MENU_EXTRA_BITS`.
    #[inline(always)]
    pub(super) fn has(self, index: usize, bits: u8) -> bool {
        self.any(bits) && self.number(MENU_EXTRA_BITS, index) as u8 & bits != 0
    }

    /// The `MENU_BITS` that occur in rows.
    #[inline(always)]
    pub(super) fn row_bits(self) -> u8 {
        self.bits[usize::from(MENU_BITS)][0] as u8
    }

    /// Those that occur in parts.
    #[inline(always)]
    pub(super) fn part_bits(self) -> u8 {
        self.bits[usize::from(MENU_BITS)][1] as u8
    }

    /// A fact that fits a byte.
    #[inline(always)]
    pub(super) fn small(self, fact: u8) -> u8 {
        self.fact(fact) as u8
    }

    #[inline(always)]
    pub(super) fn rows(self) -> usize {
        self.fact(MENU_ROWS)
    }

    #[inline(always)]
    pub(super) fn is_part(self, index: usize) -> bool {
        self.holds(MENU_PARTS) && index >= self.rows()
    }

    /// Whether no row leads to this one.
    #[inline(always)]
    pub(super) fn is_outermost(self, index: usize) -> bool {
        index < self.fact(MENU_TOP_ROWS)
    }

    /// How many rows of the display the title of a row's level takes.
    #[inline(always)]
    pub(super) fn title_rows(self, row: usize) -> u8 {
        match self.number(MENU_TITLE, row) {
            0 => 0,
            title => self.entry(title).field as u8,
        }
    }

    /// The values or the unit of a part.
    #[inline(always)]
    pub(super) fn extra(self, part: usize) -> Flash<'a> {
        self.table
            .skip(self.extras)
            .skip(self.number(MENU_EXTRA, part))
    }

    /// How many slots the menu loads.
    #[inline(always)]
    pub(super) fn slots(self) -> u8 {
        self.small(MENU_GLYPH_CODES).count_ones() as u8
    }

    /// The code of the `nth` of those.
    #[inline(always)]
    pub(super) fn slot_code(self, mut nth: u8) -> u8 {
        let (mut codes, mut code) = (self.small(MENU_GLYPH_CODES), 0);
        if codes & codes.wrapping_add(1) == 0 {
            return nth;
        }
        while codes != 0 && (codes & 1 == 0 || nth != 0) {
            (nth, codes, code) = (nth - (codes & 1), codes >> 1, code + 1);
        }
        code
    }

    /// Which of those a code shows, if any.
    #[inline(always)]
    pub(super) fn nth_slot(self, code: u8) -> Option<u8> {
        // An iterator's closure might stay out of line, and all the layout would be kept for it.
        let mut nth = 0;
        while nth < self.slots() {
            if self.slot_code(nth) == code {
                return Some(nth);
            }
            nth += 1;
        }
        None
    }
}

/// What one menu is drawn by, whichever menu opened it.
#[derive(Clone, Copy, Debug)]
pub struct Look<'a> {
    /// The index of its first row.
    pub first_row: usize,
    /// Its own facts.
    pub facts: [u16; MENU_FACTS as usize],
    /// Its tables, such as `MENU_TEXTS`.
    pub tables: [Flash<'a>; MENU_TABLES as usize],
}

impl<'a> Look<'a> {
    /// The same, for a menu whose rows come after so many others.
    #[inline(always)]
    pub fn after(mut self, rows: usize) -> Self {
        self.first_row += rows;
        self
    }

    #[inline(always)]
    pub(super) fn fact(&self, fact: u8) -> usize {
        self.facts[usize::from(fact)].into()
    }

    #[inline(always)]
    pub(super) fn table(&self, table: u8) -> Flash<'a> {
        self.tables[usize::from(table)]
    }

    /// The cells of a row, between the marker and any arrow.
    #[inline(always)]
    pub(super) fn width(&self) -> u8 {
        (self.fact(MENU_COLUMNS) - 1 - self.fact(MENU_HAS_ARROWS)) as u8
    }
}
