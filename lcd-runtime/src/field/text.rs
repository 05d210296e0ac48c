//! Fits text that is known only at run time into a field.

use crate::encoding::{KANA_FIRST, KANA_LAST, MARQUEE_GAP, SEMI_VOICING_MARK, VOICING_MARK};

/// The cells of one character, which are shown together or not at all.
#[derive(Clone, Copy, Debug)]
pub struct Character {
    /// The first code is in the lowest byte.
    codes: u32,
    width: u8,
}

impl Character {
    pub(super) fn new(code: u8) -> Self {
        Self {
            codes: code.into(),
            width: 1,
        }
    }

    /// Adds `next`'s cells, unless there would be more than four.
    pub(super) fn followed_by(self, next: Self) -> Option<Self> {
        (self.width + next.width <= 4).then(|| Self {
            codes: self.codes | next.codes.wrapping_shl(u32::from(self.width) * 8),
            width: self.width + next.width,
        })
    }

    /// Draws the character from the cell at `start`, if all of it is within `cells`.
    fn draw(mut self, cells: &mut [u8], start: usize) -> bool {
        let room = cells
            .get_mut(start..)
            .and_then(|rest| rest.get_mut(..self.width.into()));
        let Some(room) = room else { return false };
        for cell in room {
            *cell = self.codes as u8;
            self.codes >>= 8;
        }
        true
    }
}

#[derive(Clone, Debug)]
struct Codes<I> {
    codes: I,
    has_kana: bool,
}

/// ROM codes as characters. If the ROM `has_kana`, a voicing mark belongs to the kana before it.
#[inline]
pub fn codes(
    codes: impl Iterator<Item = u8> + Clone,
    has_kana: bool,
) -> impl Iterator<Item = Character> + Clone {
    Codes { codes, has_kana }
}

impl<I: Iterator<Item = u8> + Clone> Iterator for Codes<I> {
    type Item = Character;

    fn next(&mut self) -> Option<Character> {
        let code = self.codes.next()?;
        let is_kana = self.has_kana && (KANA_FIRST..=KANA_LAST).contains(&code);
        // `Peekable::next_if` would link a panic.
        let mut rest = self.codes.clone();
        match rest.next() {
            Some(mark @ (VOICING_MARK | SEMI_VOICING_MARK)) if is_kana => {
                self.codes = rest;
                Character::new(code).followed_by(Character::new(mark))
            }
            _ => Some(Character::new(code)),
        }
    }
}

/// Writes as many whole characters as fit, from the left edge. Gives the cells used.
pub fn write_text(cells: &mut [u8], text: impl Iterator<Item = Character>) -> usize {
    let mut used = 0;
    for character in text {
        if !character.draw(cells, used) {
            break;
        }
        used += usize::from(character.width);
    }
    used
}

/// Writes text that has moved left by `step` cells and comes round again after a gap. Text that
/// fits stands still. Gives the cells used.
pub fn scroll(cells: &mut [u8], text: impl Iterator<Item = Character> + Clone, step: u32) -> usize {
    let length = text
        .clone()
        .fold(0usize, |sum, next| sum.saturating_add(next.width.into()));
    let (offset, rounds) = if length <= cells.len() {
        (0, 1)
    } else {
        (
            remainder(step, length.saturating_add(MARQUEE_GAP.into())),
            2,
        )
    };
    // Cells that have left by the left edge wrap round to indices far past the right one.
    let mut start = offset.wrapping_neg();
    for _ in 0..rounds {
        for character in text.clone() {
            character.draw(cells, start);
            start = start.wrapping_add(character.width.into());
        }
        start = start.wrapping_add(MARQUEE_GAP.into());
    }
    length.min(cells.len())
}

/// `value % divisor`, without the library's division.
fn remainder(mut value: u32, divisor: usize) -> usize {
    let mut rest: usize = 0;
    for _ in 0..u32::BITS {
        rest = rest << 1 | usize::from(value >> 31 != 0);
        value <<= 1;
        rest = rest.checked_sub(divisor).unwrap_or(rest);
    }
    rest
}
