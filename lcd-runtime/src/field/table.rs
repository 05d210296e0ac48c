//! Tables of labels, glyph rows and widget codes.
//!
//! Forced inlining here saves up to 12 bytes on AVR.

use crate::flash::Flash;

/// The bytes of one entry of a table.
#[derive(Clone, Debug)]
pub struct Record<'a> {
    bytes: Flash<'a>,
    left: u8,
}

/// Looks up an entry.
pub fn record(table: Flash<'_>, entry: usize) -> Record<'_> {
    Record::find(table, entry)
}

/// [`record`] and [`Record::copy_to`] in one call, which is shorter than passing the record on.
#[inline(never)]
pub fn copy_record(table: Flash<'_>, entry: usize, cells: &mut [u8]) {
    Record::find(table, entry).copy_to(cells);
}

/// A field's bytes of the buffer. Indexing would link a panic when optimising for size.
pub fn part(fields: &mut [u8], start: usize, end: usize) -> &mut [u8] {
    fields.get_mut(start..end).unwrap_or_default()
}

/// The current language's byte, in a table that has one for each.
pub fn language_byte(table: Flash<'_>, language: u8) -> u8 {
    table.byte(language.into())
}

/// [`part`], by a table that has a start and an end byte for each language.
pub fn language_part<'a>(fields: &'a mut [u8], table: Flash<'_>, language: u8) -> &'a mut [u8] {
    let mut bounds = table.skip(usize::from(language) * 2);
    part(fields, bounds.take().into(), bounds.take().into())
}

impl<'a> Record<'a> {
    #[inline(always)]
    fn find(table: Flash<'a>, entry: usize) -> Self {
        let mut bytes = table.skip(table.skip(entry * 2).take_word().into());
        let left = bytes.take();
        Self { bytes, left }
    }

    /// The `nth` of records that follow each other with no offsets.
    #[inline(always)]
    pub(crate) fn of_chain(mut bytes: Flash<'a>, mut nth: u8) -> Self {
        loop {
            let left = bytes.take();
            if nth == 0 {
                return Self { bytes, left };
            }
            (bytes, nth) = (bytes.skip(left.into()), nth - 1);
        }
    }

    /// Copies the record to the start of `cells`.
    pub fn copy_to(mut self, cells: &mut [u8]) {
        for cell in cells {
            let Some(byte) = self.next() else { return };
            *cell = byte;
        }
    }

    /// The first byte, or 0.
    pub fn first(mut self) -> usize {
        self.next().unwrap_or(0).into()
    }

    pub(crate) fn byte(&self, index: u8) -> u8 {
        self.bytes.byte(index.into())
    }
}

impl Iterator for Record<'_> {
    type Item = u8;

    #[inline(always)]
    fn next(&mut self) -> Option<u8> {
        self.left = self.left.checked_sub(1)?;
        Some(self.bytes.take())
    }
}
