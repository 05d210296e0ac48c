//! A menu as the compiler describes it. Only constants read this, so none of it is in flash.
//!
//! The compiler's `encoding.rs` says what each fact and number is.

use crate::encoding::{MENU_FACTS, MENU_FIRST_GREATEST, MENU_FIRST_OWN, MENU_NUMBERS, MENU_WINDOW};

/// One menu, whose indices all start at 0, and the menus that it opens.
#[derive(Clone, Copy, Debug)]
pub struct Description<'a> {
    /// Its facts, such as `MENU_ROWS`.
    pub facts: [u16; MENU_FACTS as usize],
    /// The numbers of each row, and then of each part of an edit.
    pub entries: &'a [[u16; MENU_NUMBERS as usize]],
    /// The least word, the greatest and the step of each part.
    pub ranges: &'a [[u128; 3]],
    /// The lists of values and the units of floats.
    pub extras: &'a [u8],
    /// The cursor's cell for each part, language by language.
    pub cursors: &'a [u8],
    /// Each row that opens another menu.
    pub openings: &'a [Opening<'a>],
}

/// A row with `open`.
#[derive(Clone, Copy, Debug)]
pub struct Opening<'a> {
    /// Its index.
    pub row: usize,
    /// How many levels are open while it is selected.
    pub depth: usize,
    /// What it opens.
    pub menu: &'a Description<'a>,
}

impl Description<'_> {
    /// Stands in for a menu that has mistakes.
    pub const EMPTY: Self = Self {
        facts: [0; MENU_FACTS as usize],
        entries: &[],
        ranges: &[],
        extras: &[],
        cursors: &[],
        openings: &[],
    };

    /// A fact of this menu alone.
    pub const fn own(&self, fact: u8) -> usize {
        self.facts[fact as usize] as usize
    }

    /// A fact of this menu together with all that it opens: their sum, their greatest or its own.
    pub const fn whole(&self, fact: u8) -> usize {
        self.before(fact, self.openings.len())
    }

    /// The same without the `nth` opening and those after it. For a count, that is the number from
    /// which the `nth` opened menu goes on.
    pub const fn before(&self, fact: u8, nth: usize) -> usize {
        let (mut value, mut index) = (self.own(fact), 0);
        while index < nth && fact < MENU_FIRST_OWN {
            let opened = self.openings[index].menu.whole(fact);
            if fact < MENU_FIRST_GREATEST {
                value = value.saturating_add(opened);
            } else if opened > value {
                value = opened;
            }
            index += 1;
        }
        value
    }

    /// Whether a fact holds for the `nth` opened menu, or for any that it opens.
    pub const fn opened_has(&self, nth: usize, fact: u8) -> bool {
        self.openings[nth].menu.whole(fact) != 0
    }

    /// Whether the windows need the program of the `nth` opened menu, which loads the most slots.
    pub const fn takes_window_of(&self, nth: usize) -> bool {
        let most = self.whole(MENU_WINDOW);
        self.before(MENU_WINDOW, nth) < most && self.before(MENU_WINDOW, nth + 1) == most
    }
}
