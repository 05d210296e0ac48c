//! Joins a menu and all that it opens into the one table that a navigator walks.
//!
//! A macro cannot see another block, but a constant can. So this runs while the user's crate is
//! compiled, and the firmware has the navigator's code once, however many menus open each other.
//!
//! The rows of all the menus come first, in the order in which they open each other, and then their
//! parts. If `A` has 3 rows and 1 part, and opens `B` with 2 rows and 1 part, the entries are
//! `A0 A1 A2 B0 B1 a0 b0`. Values, flags, lists and events are numbered on in the same way.
//!
//! A number has a low and a high byte, each in a column of its own, and a column that holds only
//! zeros is left out. So a feature costs a menu nothing until one of its rows has it.

use super::description::Description;
use crate::encoding::*;
use crate::field::LETTER_BYTES;

const NUMBERS: usize = MENU_NUMBERS as usize;
const COUNTS: usize = MENU_FIRST_GREATEST as usize;
/// The low bytes of these numbers stand together for each entry, so that one look-up gives them all.
pub(super) const JOINED: usize = MENU_PARENT as usize + 1;

/// What is known of the joined menus, and where things are in their table.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    facts: [usize; MENU_FACTS as usize],
    /// The bits that occur in each number: in rows, and in parts.
    pub(super) bits: [[usize; 2]; NUMBERS],
    /// Where the low and the high bytes of each number start, if the table has them.
    pub(super) columns: [[Option<usize>; 2]; NUMBERS],
    pub(super) ranges: usize,
    pub(super) extras: usize,
    pub(super) cursors: usize,
    /// The table's length.
    pub bytes: usize,
    /// How many levels can be open at once.
    pub levels: usize,
    /// Why these menus cannot be joined, if they cannot.
    pub fault: Option<&'static str>,
}

/// Where one menu's indices start among those of all.
#[derive(Clone, Copy)]
struct Start {
    counts: [usize; COUNTS],
    /// The row that opens it; nothing for the outermost.
    opener: Option<usize>,
    depth: usize,
}

const OUTERMOST: Start = Start {
    counts: [0; COUNTS],
    opener: None,
    depth: 0,
};

impl Layout {
    /// Measures the menus, whose words have at least so many bytes.
    pub const fn of(menu: &Description<'_>, word_bytes: usize) -> Self {
        let mut layout = Self {
            facts: [0; MENU_FACTS as usize],
            bits: [[0; 2]; NUMBERS],
            columns: [[None; 2]; NUMBERS],
            ranges: 0,
            extras: 0,
            cursors: 0,
            bytes: 0,
            levels: 0,
            fault: None,
        };
        let mut fact = 0;
        while fact < MENU_FACTS {
            layout.facts[fact as usize] = menu.whole(fact);
            fact += 1;
        }
        if word_bytes > layout.fact(MENU_WORD_BYTES) {
            layout.facts[MENU_WORD_BYTES as usize] = word_bytes;
        }
        layout.add(menu, OUTERMOST, &mut []);
        layout.place_columns();
        if layout.bytes > u16::MAX as usize {
            layout.fault = Some(
                "this menu and those that it opens take over 64 KiB together; open fewer from it",
            );
        } else if layout.levels > MENU_MOST_LEVELS as usize {
            layout.fault = Some(
                "this menu has over 16 levels with those that it opens; open them from higher up",
            );
        }
        layout
    }

    /// Fills the table, which is [`bytes`](Self::bytes) long.
    pub const fn write(mut self, menu: &Description<'_>, table: &mut [u8]) {
        if self.fault.is_none() {
            self.add(menu, OUTERMOST, table);
        }
    }

    /// The table as an array.
    pub const fn table<const BYTES: usize>(self, menu: &Description<'_>) -> [u8; BYTES] {
        let mut table = [0; BYTES];
        self.write(menu, &mut table);
        table
    }

    /// A fact of all the menus together.
    #[inline(always)]
    pub const fn fact(&self, fact: u8) -> usize {
        self.facts[fact as usize]
    }

    #[inline(always)]
    pub(super) const fn holds(&self, fact: u8) -> bool {
        self.fact(fact) != 0
    }

    /// Whether any entry has one of these bits in `MENU_EXTRA_BITS`.
    #[inline(always)]
    pub(super) const fn any(&self, bits: u8) -> bool {
        let [rows, parts] = self.bits[MENU_EXTRA_BITS as usize];
        (rows | parts) as u8 & bits != 0
    }

    /// Whether any edit has several parts.
    #[inline(always)]
    pub(super) const fn has_several_parts(&self) -> bool {
        self.bits[MENU_BITS as usize][1] as u8 & MENU_LEADS_ON != 0
    }

    /// Whether an edit is more than one word that is put back as it was.
    #[inline(always)]
    pub(super) const fn lists_parts(&self) -> bool {
        self.has_several_parts() || self.any(MENU_DRAFT | MENU_LIMITED)
    }

    /// Whether the marker cannot be on every row at all times.
    #[inline(always)]
    pub(super) const fn varies(&self) -> bool {
        self.holds(MENU_FLAGS) || self.holds(MENU_LISTS) || self.any(MENU_HEADING)
    }

    /// The menus' `IS_LARGE`. One that only has glyphs is 700 bytes smaller inline on AVR.
    pub const fn is_large(&self) -> bool {
        self.varies() || self.holds(MENU_HAS_PAGES)
    }

    /// The pairs of bytes in `field_bytes`.
    pub const fn field_pairs(&self) -> usize {
        self.field_bytes() / 2
    }

    /// The size of the unsigned type that tells any row, element or part.
    pub const fn place_bytes(&self) -> usize {
        if self.holds(MENU_LISTS) {
            4
        } else if self.fact(MENU_ROWS) + self.fact(MENU_PARTS) > u8::MAX as usize {
            2
        } else {
            1
        }
    }

    /// The place at which a navigator starts.
    pub const fn home(&self) -> u32 {
        (self.fact(MENU_HOME) as u32) << self.element_bits()
    }

    /// How many low bits of a place are the index into a list.
    #[inline(always)]
    pub(super) const fn element_bits(&self) -> u32 {
        u16::BITS * self.holds(MENU_LISTS) as u32
    }

    /// A `count` if the fact holds, and otherwise 0.
    pub const fn count_if(&self, count: u8, fact: u8) -> usize {
        self.fact(count) * self.holds(fact) as usize
    }

    /// How many lists a call keeps facts of.
    pub const fn known_lists(&self) -> usize {
        let keeps = self.holds(MENU_KEEPS_PICKS) || self.holds(MENU_ASKS_LISTS);
        self.fact(MENU_LISTS) * keeps as usize
    }

    /// The bytes of a draft, which a view has a copy of.
    pub const fn draft_bytes(&self) -> usize {
        self.fact(MENU_OLD_BYTES) * self.any(MENU_DRAFT) as usize
    }

    /// Whether a window or a page draws run-time letters.
    pub const fn has_letters(&self) -> bool {
        self.holds(MENU_DRAWS_LETTERS) || self.holds(MENU_PAGE_LETTERS)
    }

    /// Whether an edit ever shows the cursor.
    pub const fn has_cursor(&self) -> bool {
        self.holds(MENU_HAS_CURSOR)
    }

    /// The length of the buffer that a window or a page is drawn into.
    pub const fn field_bytes(&self) -> usize {
        let dots = self.fact(MENU_GLYPH_CODES).count_ones() as usize * self.fact(MENU_GLYPH_ROWS);
        let mut bytes = self.fact(MENU_COLUMNS) * self.fact(MENU_HEIGHT);
        if dots != 0 {
            bytes += dots + self.fact(MENU_ROW_CELLS) + dots;
        }
        if bytes < self.fact(MENU_PAGE_BYTES) {
            bytes = self.fact(MENU_PAGE_BYTES);
        }
        bytes.next_multiple_of(2) + LETTER_BYTES * self.has_letters() as usize
    }

    /// The first entry that has a number. Those before `MENU_FIRST_OF_PARTS` start with the rows.
    #[inline(always)]
    pub(super) const fn first_with(&self, number: u8) -> usize {
        self.fact(MENU_ROWS) * (number >= MENU_FIRST_OF_PARTS) as usize
    }

    const fn place_columns(&mut self) {
        let (rows, parts) = (self.fact(MENU_ROWS), self.fact(MENU_PARTS));
        let (mut end, mut column) = ((rows + parts) * JOINED, 0);
        while column < NUMBERS * 2 {
            let (number, high) = (column / 2, column % 2);
            let [in_rows, in_parts] = self.bits[number];
            let is_read =
                number != MENU_SIZE as usize || self.lists_parts() || self.holds(MENU_WIDE_VALUES);
            if number < JOINED && high == 0 {
                self.columns[number][high] = Some(number);
            } else if is_read && ((in_rows | in_parts) >> (8 * high)) as u8 != 0 {
                self.columns[number][high] = Some(end);
                let last = if in_parts == 0 && number >= MENU_FIRST_OF_ROWS as usize {
                    rows
                } else {
                    rows + parts
                };
                end += last - self.first_with(number as u8);
            }
            column += 1;
        }
        let words = 2 + self.holds(MENU_STRIDES) as usize;
        self.ranges = end;
        self.extras = self.ranges + parts * words * self.fact(MENU_WORD_BYTES);
        self.cursors = self.extras + self.fact(MENU_EXTRA_BYTES);
        self.bytes = self.cursors + parts * self.count_if(MENU_LANGUAGES, MENU_HAS_CURSOR);
    }

    /// Measures a menu and those that it opens, and writes them unless the `table` is empty.
    const fn add(&mut self, menu: &Description<'_>, start: Start, table: &mut [u8]) {
        if start.depth + menu.own(MENU_LEVELS) > self.levels {
            self.levels = start.depth + menu.own(MENU_LEVELS);
        }
        let codes = self.fact(MENU_GLYPH_CODES);
        if codes & !menu.own(MENU_FREE_CODES) != 0 || menu.own(MENU_GLYPH_CODES) & !codes != 0 {
            self.fault = Some(
                "of the menus that open each other here, one names a slot by its code and another \
                 loads a glyph into it; list that slot under `reserve` in the display",
            );
        }
        let mut index = 0;
        while index < menu.entries.len() {
            let (numbers, mut number) = (self.renumbered(menu, &start, index), 0);
            let entry = self.entry(menu, &start, index);
            while number < NUMBERS {
                if numbers[number] != 0 {
                    self.put(number, entry, numbers[number], table);
                }
                number += 1;
            }
            index += 1;
        }
        if !table.is_empty() {
            self.write_parts(menu, &start, table);
        }
        let (mut inner, mut nth, mut last) = (start, 0, menu);
        while nth < menu.openings.len() {
            let (opening, mut count) = (&menu.openings[nth], 0);
            while count < MENU_FIRST_GREATEST {
                let passed = if nth == 0 {
                    last.own(count)
                } else {
                    last.whole(count)
                };
                inner.counts[count as usize] += passed;
                count += 1;
            }
            let opener = self.entry(menu, &start, opening.row);
            (inner.opener, inner.depth) = (Some(opener), start.depth + opening.depth);
            self.put(
                MENU_LINK as usize,
                opener,
                inner.counts[MENU_ROWS as usize],
                table,
            );
            self.add(opening.menu, inner, table);
            (nth, last) = (nth + 1, opening.menu);
        }
    }

    /// The index that a menu's entry has among all.
    const fn entry(&self, menu: &Description<'_>, start: &Start, index: usize) -> usize {
        match index.checked_sub(menu.own(MENU_ROWS)) {
            None => start.counts[MENU_ROWS as usize] + index,
            Some(part) => self.fact(MENU_ROWS) + start.counts[MENU_PARTS as usize] + part,
        }
    }

    /// An entry's numbers, as they are among all the menus.
    const fn renumbered(
        &self,
        menu: &Description<'_>,
        start: &Start,
        index: usize,
    ) -> [usize; NUMBERS] {
        let (mut numbers, mut number) = ([0; NUMBERS], 0);
        while number < NUMBERS {
            numbers[number] = menu.entries[index][number] as usize;
            number += 1;
        }
        let (bits, is_part) = (
            numbers[MENU_BITS as usize] as u8,
            index >= menu.own(MENU_ROWS),
        );
        let (counts, leads_on) = (&start.counts, bits & MENU_LEADS_ON != 0);
        if is_part || bits & (MENU_EDITS | MENU_FLIPS) != 0 {
            numbers[MENU_FIELD as usize] += counts[MENU_VALUES as usize];
        } else if bits & MENU_PICKS != 0 {
            numbers[MENU_FIELD as usize] += counts[MENU_LISTS as usize];
        }
        if leads_on {
            numbers[MENU_LINK as usize] = self.entry(menu, start, numbers[MENU_LINK as usize]);
        }
        if bits & MENU_REPORTS != 0 {
            let event = if leads_on { MENU_EVENT } else { MENU_LINK };
            numbers[event as usize] += counts[MENU_EVENTS as usize];
        }
        if numbers[MENU_CONDITION as usize] != 0 {
            numbers[MENU_CONDITION as usize] += 2 * counts[MENU_FLAGS as usize];
        }
        if numbers[MENU_TITLE as usize] != 0 {
            numbers[MENU_TITLE as usize] += counts[MENU_ROWS as usize];
        }
        if is_part && bits & (MENU_LISTED | MENU_FLOAT) != 0 {
            numbers[MENU_EXTRA as usize] += counts[MENU_EXTRA_BYTES as usize];
        }
        let row = if is_part {
            numbers[MENU_PARENT as usize]
        } else {
            index
        };
        let is_top = row < menu.own(MENU_TOP_ROWS);
        numbers[MENU_PARENT as usize] = match start.opener {
            Some(opener) if is_top && !is_part => opener,
            _ => self.entry(menu, start, numbers[MENU_PARENT as usize]),
        };
        // At the very top, `then back` has only the home page to return to.
        let (number, bit) = match is_part {
            true => (MENU_EXTRA_BITS as usize, MENU_LEAVES as usize),
            false => (MENU_BITS as usize, MENU_RETURNS as usize),
        };
        if is_top
            && start.opener.is_none()
            && bits & MENU_REPORTS != 0
            && numbers[number] & bit != 0
        {
            numbers[number] &= !bit;
            if self.holds(MENU_HOME) {
                numbers[MENU_EXTRA_BITS as usize] |= MENU_CLOSES as usize;
            }
        }
        numbers
    }

    const fn put(&mut self, number: usize, entry: usize, value: usize, table: &mut [u8]) {
        self.bits[number][(entry >= self.fact(MENU_ROWS)) as usize] |= value;
        let (index, [low, high]) = (entry - self.first_with(number as u8), self.columns[number]);
        if let Some(start) = low {
            table[start + index * if number < JOINED { JOINED } else { 1 }] = value as u8;
        }
        if let Some(start) = high {
            table[start + index] = (value >> 8) as u8;
        }
    }

    /// Writes a menu's ranges, extras and cursors.
    const fn write_parts(&self, menu: &Description<'_>, start: &Start, table: &mut [u8]) {
        let (first, all) = (start.counts[MENU_PARTS as usize], self.fact(MENU_PARTS));
        let (own, size) = (menu.ranges.len(), self.fact(MENU_WORD_BYTES));
        let mut index = 0;
        while index < own * (2 + self.holds(MENU_STRIDES) as usize) * size {
            let (part, word, byte) = (index / size % own, index / size / own, index % size);
            let place = self.ranges + (word * all + first + part) * size + byte;
            table[place] = (menu.ranges[part][word] >> (8 * byte)) as u8;
            index += 1;
        }
        index = 0;
        while index < menu.extras.len() {
            table[self.extras + start.counts[MENU_EXTRA_BYTES as usize] + index] =
                menu.extras[index];
            index += 1;
        }
        index = 0;
        while index < menu.cursors.len() {
            table[self.cursors + index / own * all + first + index % own] = menu.cursors[index];
            index += 1;
        }
    }
}
