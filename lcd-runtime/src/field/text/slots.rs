//! The slots of CGRAM that run-time letters share, which are the last bytes of the fields' buffer.
//!
//! A letter is told by its dots, so it finds its slot whoever loaded that: another field, the
//! screen's own text, or the frame before.
//!
//! Which letters are in view is known only once every field is rendered, so a screen is rendered in
//! rounds until one leaves no letter without a slot. Say that the frame before showed `ą`, and this
//! one has `ż`, `ą` and `Ж`, of which only `Ж` has no fold. There are two slots.
//!
//! | Round | `ż` | `ą` | `Ж` |
//! | --- | --- | --- | --- |
//! | `RECALLING`, if buffered | refused | keeps its slot | refused |
//! | `LOADING` | takes the free slot | keeps its slot | takes one from a letter that has a fold |
//! | `SETTLED`, if slots ran out | keeps its slot | refused, so it is `a` | keeps its slot |

use crate::bytes::fill;
use crate::encoding::{CGRAM_BYTES, LETTER_BIDI_CLASS, LETTER_ESSENTIAL, LETTER_FOLDABLE};
use crate::flash::Flash;

/// The bytes that a screen with run-time letters has at the end of its fields. A slot's are where
/// CGRAM has them: its state, and then its dots.
pub const LETTER_BYTES: usize = CGRAM_BYTES as usize;

pub(crate) type SlotBytes = [u8; LETTER_BYTES];

// The rounds keep their own state in two bytes that no slot uses: a slot takes 6 of its 8 bytes, or
// 11 of its 16 with 5x10 cells. Two further bytes would cost 16 bytes of flash on a Cortex-M0 and
// 46 on AVR.
/// Which round this is.
const ROUND: usize = 14;
/// `SHORT` once a letter of this round has been refused a slot, or has taken another's.
const SHORTAGE: usize = 15;
const _: () = assert!(ROUND > 8 + bytes_of_dots(8) as usize && ROUND > bytes_of_dots(11) as usize);

// The states of a slot, of which a letter takes the lowest. Between `ON_THE_GLASS` and `FIXED` are
// the kinds of letter.
const FREE: u8 = b' ';
/// Free, but still shown by the frame before, so that loading it would be seen.
const ON_THE_GLASS: u8 = 0x28;
/// The screen loads it, with a letter that run-time text may use too.
const FIXED: u8 = 0x40;

// The rounds. The bytes start as `FREE`, which is the usual first round and no shortage.
const RECALLING: u8 = LOADING - 1;
const LOADING: u8 = FREE;
const SETTLED: u8 = LOADING + 1;
const SHORT: u8 = 0;

/// What [`claim`] gives if it finds no slot.
pub(crate) const REFUSED: u8 = 8;

const COLUMNS_OF_DOTS: u8 = 5;

/// With 5x10 cells, bit 0 of a code selects nothing.
pub(crate) const fn codes_per_slot(rows: u8) -> u8 {
    if rows > 8 { 2 } else { 1 }
}

/// Dots are a byte for each column of eight rows, with the top row in bit 0.
pub(super) const fn bytes_of_dots(rows: u8) -> u8 {
    COLUMNS_OF_DOTS * codes_per_slot(rows)
}

pub(crate) struct Slot<'a> {
    state: &'a mut u8,
    dots: &'a mut [u8],
}

impl<'a> Slot<'a> {
    /// The slot of so many rows that `code` selects, if it selects one.
    #[inline(always)]
    pub(crate) fn of(bytes: &'a mut SlotBytes, rows: u8, code: u8) -> Option<Self> {
        if code >= 8 {
            return None;
        }
        let start = usize::from((code & (8 - codes_per_slot(rows))) << 3);
        let own = bytes.get_mut(start..start + 1 + usize::from(bytes_of_dots(rows)))?;
        let (state, dots) = own.split_first_mut()?;
        Some(Self { state, dots })
    }

    /// Whether a letter is in it that the screen does not load.
    #[inline(always)]
    pub(crate) fn must_be_loaded(&self) -> bool {
        (LETTER_FOLDABLE..FIXED).contains(self.state)
    }

    #[inline(always)]
    pub(super) fn bidi_class(&self) -> u8 {
        *self.state & LETTER_BIDI_CLASS
    }

    /// Notes the `count` rows that the screen itself loads into it.
    #[inline(always)]
    pub(super) fn fix(&mut self, bidi_class: u8, count: u8, rows: impl Iterator<Item = u8>) {
        *self.state = FIXED | bidi_class;
        self.set_rows(count, rows);
    }

    /// Gives it `count` rows that no letter can push out, and that are loaded as a letter's are.
    #[inline(always)]
    pub(crate) fn hold(&mut self, count: u8, rows: impl Iterator<Item = u8>) {
        *self.state = LETTER_ESSENTIAL;
        self.set_rows(count, rows);
    }

    /// The columns that hold the `nth` row.
    #[inline(always)]
    fn columns(&mut self, nth: u8) -> &mut [u8] {
        let count = usize::from(COLUMNS_OF_DOTS);
        let start = if self.dots.len() > count && nth >= 8 {
            count
        } else {
            0
        };
        self.dots.get_mut(start..start + count).unwrap_or_default()
    }

    /// Removes the `nth` row, after all those above it.
    #[inline(always)]
    pub(crate) fn take_row(&mut self, nth: u8) -> u8 {
        let mut row = 0;
        for column in self.columns(nth) {
            row = row << 1 | *column & 1;
            *column >>= 1;
        }
        row
    }

    /// Missing rows are blank.
    #[inline(always)]
    fn set_rows(&mut self, count: u8, mut rows: impl Iterator<Item = u8>) {
        for nth in 0..8 * codes_per_slot(count) {
            let mut row = if nth < count {
                rows.next().unwrap_or(0)
            } else {
                0
            };
            for column in self.columns(nth) {
                *column = *column >> 1 | row << 3 & 0x80;
                row <<= 1;
            }
        }
    }
}

/// Parts the slots from the rest of the fields' buffer, if it `has_letters`.
#[inline(always)]
pub(crate) fn split_letters(
    fields: &mut [u8],
    has_letters: bool,
) -> (&mut [u8], Option<&mut SlotBytes>) {
    if !has_letters {
        return (fields, None);
    }
    match fields.split_last_chunk_mut() {
        Some((fields, letters)) => (fields, Some(letters)),
        None => (&mut [], None),
    }
}

/// Calls `render` with the fields until its letters have their slots, which have so many `rows`.
/// `held` is empty, or a copy of CGRAM and then of the cells.
#[inline(always)]
pub fn render_in_rounds<T>(
    fields: &mut [u8],
    rows: u8,
    held: &[u8],
    mut render: impl FnMut(&mut [u8]) -> T,
) -> T {
    if let Some(bytes) = fields.last_chunk_mut() {
        fill(bytes, FREE);
        if !held.is_empty() {
            recall(bytes, rows, held);
        }
    }
    loop {
        let result = render(fields);
        let Some(bytes) = fields.last_chunk_mut::<LETTER_BYTES>() else {
            return result;
        };
        if bytes[SHORTAGE] != SHORT || are_settled(bytes) {
            return result;
        }
        (bytes[ROUND], bytes[SHORTAGE]) = (bytes[ROUND].wrapping_add(1), FREE);
    }
}

fn recall(bytes: &mut SlotBytes, rows: u8, held: &[u8]) {
    bytes[ROUND] = RECALLING;
    let mut code = 0;
    while let Some(mut slot) = Slot::of(bytes, rows, code) {
        let known = held.get(usize::from(code) * 8..).unwrap_or_default();
        slot.set_rows(rows, known.iter().copied());
        for cell in held.get(CGRAM_BYTES.into()..).unwrap_or_default() {
            if *cell == code {
                *slot.state = ON_THE_GLASS;
            }
        }
        code += codes_per_slot(rows);
    }
}

/// After the rounds, gives each row that is to be loaded, after the code of its slot.
pub fn for_each_letter_row(bytes: &mut SlotBytes, rows: u8, mut visit: impl FnMut(u8, u8)) {
    let mut code = 0;
    while let Some(mut slot) = Slot::of(bytes, rows, code) {
        if slot.must_be_loaded() {
            (0..rows).for_each(|nth| visit(code, slot.take_row(nth)));
        }
        code += codes_per_slot(rows);
    }
}

/// Whether no letter gains or loses a slot any more.
#[inline(always)]
pub(super) fn are_settled(bytes: &SlotBytes) -> bool {
    bytes[ROUND] == SETTLED
}

/// The code of the slot with these dots, among those that have a bit in `usable`. While loading,
/// it takes a free one if need be, or else that of a letter of a lower rank than `kind`.
#[inline(never)]
pub(super) fn claim<const ROWS: u8>(
    bytes: &mut SlotBytes,
    mut dots: Flash<'_>,
    kind: u8,
    mut usable: u8,
) -> u8 {
    // A rank, with a code in place of the bidi class. The slot that has the dots is of rank 0.
    let limit = match bytes[ROUND] {
        LOADING => kind & !LETTER_BIDI_CLASS,
        _ => FREE,
    };
    let (mut lowest, mut code) = (limit, 0);
    while let Some(slot) = Slot::of(bytes, ROWS, code) {
        if usable & 1 != 0 {
            let (mut wanted, state, mut difference) = (dots, *slot.state, 0);
            for column in slot.dots {
                difference |= *column ^ wanted.take();
            }
            let rank = if difference == 0 {
                0
            } else {
                state & !LETTER_BIDI_CLASS
            };
            lowest = lowest.min(rank | code);
        }
        (code, usable) = (code + codes_per_slot(ROWS), usable >> codes_per_slot(ROWS));
    }
    if lowest >= limit.min(LETTER_FOLDABLE) {
        bytes[SHORTAGE] = SHORT;
    }
    let code = lowest & LETTER_BIDI_CLASS;
    let Some(slot) = Slot::of(bytes, ROWS, code).filter(|_| lowest != limit) else {
        return REFUSED;
    };
    *slot.state = kind.max(*slot.state);
    for column in slot.dots {
        *column = dots.take();
    }
    code
}
