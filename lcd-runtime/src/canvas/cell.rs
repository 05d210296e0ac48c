//! What a cell of a canvas holds, and which cells a character takes.

use crate::display::Display;
use crate::field::text::ascii;
use crate::field::text::character::{Character, Key};
use crate::field::text::cluster::{Cluster, Point};
use crate::field::text::letters::Bank;
use crate::field::text::map::look_up;

/// A code, or a letter that gets its slot when the canvas is shown. A blank is all zeros.
#[derive(Clone, Copy)]
pub(super) struct Cell(pub(super) [u8; 2]);

/// Set in a cell that was written as the next after the one on its left, if order matters.
const CONTINUES: u8 = 0x80;

impl Cell {
    pub(super) const BLANK: Self = Self::of_code(b' ');

    #[inline(always)]
    pub(super) const fn of_code(code: u8) -> Self {
        Self([code ^ b' ', 0])
    }

    /// The code, or the letter's number in its bank.
    #[inline(always)]
    pub(super) fn code(self) -> u8 {
        self.0[0] ^ b' '
    }

    /// The index of the letter's bank, if it is a letter.
    #[inline(always)]
    pub(super) fn bank(self) -> Option<u8> {
        (self.0[1] & !CONTINUES).checked_sub(1)
    }

    #[inline(always)]
    pub(super) fn continues(self) -> bool {
        self.0[1] & CONTINUES != 0
    }
}

/// The cells of one character.
pub(super) struct Cells {
    codes: Character,
    /// The number of the letters' bank, from 1.
    bank: u8,
    /// A bit for each cell, from the first, that is a letter.
    drawn: u8,
}

impl Cells {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self {
            codes: Character::new(),
            bank: 0,
            drawn: 0,
        }
    }

    #[inline(always)]
    pub(super) fn point<D: Display>(&mut self, point: Key) -> Point {
        match D::HAS_ONLY_ASCII {
            true => Point::ascii(point),
            false => Point::new(point, D::TEXT.charmap, &mut self.codes),
        }
    }

    /// Makes these the cells of the cluster, and gives their number.
    pub(super) fn find<D: Display>(&mut self, cluster: &Cluster) -> u8 {
        if D::HAS_ONLY_ASCII {
            (self.codes).set(ascii::code(cluster.ascii(), D::TEXT.charmap));
            return 1;
        }
        cluster.cells(D::TEXT.charmap, &mut self.codes, |found| {
            let mut banks = D::TEXT.letters;
            (self.bank, self.drawn) = (0, 0);
            while let (true, Some((bank, map))) = (D::HAS_LETTERS, Bank::take(&mut banks)) {
                self.bank = self.bank.wrapping_add(1);
                look_up(map, found);
                if found.is_some() {
                    self.drawn = bank.drawn();
                    return true;
                }
            }
            false
        });
        self.codes.width
    }

    /// Writes them to `cells`, if that has any.
    #[inline(always)]
    pub(super) fn write<D: Display>(&mut self, cells: &mut [[u8; 2]], starts_text: bool) {
        let mut continues = !starts_text;
        for (cell, code) in cells.iter_mut().zip(&self.codes.codes) {
            let Cell([code, _]) = Cell::of_code(*code);
            let is_letter = D::HAS_LETTERS && self.drawn & 1 != 0;
            let bank = if is_letter { self.bank } else { 0 };
            let mark = if D::HAS_RIGHT_TO_LEFT && continues {
                CONTINUES
            } else {
                0
            };
            *cell = [code, bank | mark];
            (continues, self.drawn) = (true, self.drawn >> 1);
        }
    }
}
