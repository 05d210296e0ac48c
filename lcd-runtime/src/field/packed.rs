//! Unpacks the text of large programs. The compiler's `encoding.rs` describes the dictionary.

use super::table::Record;
use crate::bytes::fill;
use crate::encoding::{END, MENU_CHAIN_LENGTH, OWN_FRAME};
use crate::flash::Flash;
use crate::program::Program;

/// A screen whose text is packed.
#[derive(Clone, Copy, Debug)]
pub struct Packed {
    /// A chain with a record for each language.
    pub records: Flash<'static>,
    /// That of the screen's block.
    pub dictionary: Flash<'static>,
}

impl Packed {
    /// Unpacks the text into `cells`, and gives the program that sends it from there.
    #[inline(always)]
    pub fn unpack(self, language: u8, cells: &mut [u8]) -> Program<'static> {
        Program {
            code: self.records,
            pool: Flash::NONE,
            frame: unpack_screen(self.dictionary, language, self.records, cells),
        }
    }
}

/// Gives the frame.
#[inline(never)]
fn unpack_screen<'a>(
    dictionary: Flash<'a>,
    language: u8,
    records: Flash<'_>,
    cells: &mut [u8],
) -> Flash<'a> {
    let mut record = Record::of_chain(records, language);
    let (mut rest, mut frame) = (record.clone(), 0);
    if rest.next() == Some(OWN_FRAME) {
        frame = rest.next().unwrap_or(0);
        record = rest;
    }
    fill(cells, b' ');
    unpack(dictionary, language, record, cells);
    entry(dictionary, frame.into())
}

/// Unpacks the text of one of a menu's lines, which are numbered through all languages, into blank
/// `cells`.
#[inline(never)]
pub(crate) fn unpack_line(
    dictionary: Flash<'_>,
    language: u8,
    texts: Flash<'_>,
    line: usize,
    cells: &mut [u8],
) {
    let chain = entry(texts, line / usize::from(MENU_CHAIN_LENGTH));
    let tokens = Record::of_chain(chain, line as u8 % MENU_CHAIN_LENGTH);
    unpack(dictionary, language, tokens, cells);
}

fn entry(table: Flash<'_>, number: usize) -> Flash<'_> {
    table.skip(table.skip(number * 2).take_word().into())
}

/// Writes what the `tokens` stand for into blank `cells`.
fn unpack(dictionary: Flash<'_>, language: u8, mut tokens: Record<'_>, cells: &mut [u8]) {
    let mut pairs = entry(dictionary, 1 + usize::from(language));
    let (first_glyph, first_jump, first_cell) = (pairs.take(), pairs.take(), pairs.take());
    // Indexed by token: each pair before it has taken two bytes.
    let leaves = pairs.skip(first_glyph.into());
    // The second halves of up to four pairs, the next one lowest. None of them is token 0.
    let mut waiting: u32 = 0;
    let mut next: u8 = 0;
    loop {
        let mut token = waiting as u8;
        waiting >>= 8;
        if token == 0 {
            let Some(first) = tokens.next() else { return };
            token = first;
        }
        while token < first_glyph {
            let mut pair = pairs.skip(usize::from(token) * 2);
            token = pair.take();
            waiting = waiting << 8 | u32::from(pair.take());
        }
        let value = leaves.byte(token.into());
        if token >= first_cell {
            put(cells, &mut next, value);
        } else if token >= first_jump {
            next = value;
        } else {
            let mut dots = entry(dictionary, value.into());
            loop {
                match dots.take() {
                    END => break,
                    row => put(cells, &mut next, row),
                }
            }
        }
    }
}

#[inline(always)]
fn put(cells: &mut [u8], next: &mut u8, byte: u8) {
    if let Some(cell) = cells.get_mut(usize::from(*next)) {
        *cell = byte;
    }
    *next = next.wrapping_add(1);
}
