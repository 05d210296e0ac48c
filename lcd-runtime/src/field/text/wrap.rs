//! Breaks text into rows at its spaces and line ends.
//!
//! A reading of the text finds where one row starts and ends, in cells from the text's start. That
//! row is then drawn as a marquee is, so nothing is stored and no word is moved.

use super::character::{Base, Character, Sink, Text};
use super::line::{draw, remainder};

/// The cells that wrapped text uses in each row. No display has more.
type RowLengths = [u8; 4];

/// The cells used in the `nth` row.
#[inline(always)]
pub fn row_length(lengths: RowLengths, nth: u8) -> usize {
    let length = lengths.get(usize::from(nth));
    length.map_or(0, |length| (*length).into())
}

/// Passes over rows until the wanted one ends. Its places are in cells from the text's start.
struct Breaks {
    columns: usize,
    wanted: usize,
    /// The number of the row that starts at `row_start`.
    row: usize,
    /// The rows so far, without blank ones at the end.
    count: usize,
    next: usize,
    row_start: usize,
    word_start: usize,
    /// The end of the last word that is complete.
    word_end: usize,
    /// The end of the last character that is no space.
    ink_end: usize,
}

struct Row {
    start: usize,
    length: u8,
    /// The rows up to it, without blank ones at the end.
    count: usize,
}

#[inline(never)]
fn find_row(text: &mut impl Text, columns: u8, wanted: usize) -> Row {
    let mut breaks = Breaks {
        columns: columns.into(),
        wanted,
        row: 0,
        count: 0,
        next: 0,
        row_start: 0,
        word_start: 0,
        word_end: 0,
        ink_end: 0,
    };
    text.read(&mut breaks);
    let length = breaks.ink_end.saturating_sub(breaks.row_start);
    Row {
        start: breaks.row_start,
        length: if breaks.row == wanted {
            length as u8
        } else {
            0
        },
        count: breaks.count,
    }
}

impl Breaks {
    /// Goes on to a row that starts at `start`, unless this one is wanted.
    #[inline(always)]
    fn next_row(&mut self, start: usize) -> bool {
        let goes_on = self.row != self.wanted;
        if goes_on {
            (self.row, self.row_start) = (self.row.wrapping_add(1), start);
        }
        goes_on
    }

    #[inline(always)]
    fn overflows(&self) -> bool {
        self.next.wrapping_sub(self.row_start) > self.columns
    }
}

impl Sink for Breaks {
    #[inline(always)]
    fn room(&self) -> u8 {
        0
    }

    #[inline(always)]
    fn put(&mut self, character: &Character, base: Base) -> bool {
        let start = self.next;
        self.next = start.wrapping_add(character.width.into());
        // No place may pass what an `isize` holds.
        if self.next > isize::MAX as usize {
            return false;
        }
        let is_blank = character.width == 1 && character.codes[0] == b' ';
        let ends_line = base.ends_line();
        if ends_line || is_blank && !base.is_no_break_space() {
            (self.word_end, self.word_start) = (self.ink_end, self.next);
            return !ends_line || self.next_row(self.next);
        }
        if self.overflows() && self.word_start > self.row_start {
            if self.word_end > self.row_start && !self.next_row(self.word_start) {
                self.ink_end = self.word_end;
                return false;
            }
            // An indent that leaves no room is dropped.
            self.row_start = self.word_start;
        }
        if self.overflows() && !self.next_row(start) {
            return false;
        }
        (self.ink_end, self.count) = (self.next, self.row.wrapping_add(1));
        true
    }
}

/// Fills the rows of `cells` from the text's row `nth`, which comes round again after `period`.
fn draw_rows(
    mut cells: &mut [u8],
    text: &mut impl Text,
    columns: u8,
    mut nth: usize,
    period: usize,
) -> RowLengths {
    let mut lengths = RowLengths::default();
    for length in &mut lengths {
        let Some((row, rest)) = cells.split_at_mut_checked(columns.into()) else {
            break;
        };
        let found = find_row(text, columns, nth);
        let used = row.get_mut(..found.length.into()).unwrap_or_default();
        draw(used, text, (found.start as isize).wrapping_neg());
        (cells, *length, nth) = (rest, found.length, nth.wrapping_add(1));
        if nth == period {
            nth = 0;
        }
    }
    lengths
}

/// Fills `cells`, which are rows of `columns`. What does not fit is left out.
pub fn wrap(cells: &mut [u8], mut text: impl Text, columns: u8) -> RowLengths {
    draw_rows(cells, &mut text, columns, 0, 0)
}

/// The same for text that has moved up by `step` rows and comes round again after a blank row. Text
/// that fits in `rows` stands still.
pub fn scroll_up(
    cells: &mut [u8],
    mut text: impl Text,
    columns: u8,
    rows: u8,
    step: u32,
) -> RowLengths {
    let count = find_row(&mut text, columns, usize::MAX).count;
    let (mut first, mut period) = (0, 0);
    if count > rows.into() {
        period = count.wrapping_add(1);
        first = remainder(step, period);
    }
    draw_rows(cells, &mut text, columns, first, period)
}
