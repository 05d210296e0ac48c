//! Tables of labels, glyph rows and widget codes.

use crate::flash::{Flash, Reader};

/// The bytes of one entry of a table.
#[derive(Clone, Debug)]
pub struct Record<'a> {
    reader: Reader<'a>,
    left: u8,
}

/// Looks up an entry.
pub fn record(table: Flash<'_>, entry: usize) -> Record<'_> {
    let mut reader = Reader {
        flash: table,
        index: table.word(entry * 2).into(),
    };
    let left = reader.byte();
    Record { reader, left }
}

impl Record<'_> {
    /// Copies the record to the start of `cells`.
    pub fn copy_to(mut self, cells: &mut [u8]) {
        for cell in cells {
            let Some(byte) = self.next() else { return };
            *cell = byte;
        }
    }

    pub(super) fn byte(&self, index: u8) -> u8 {
        self.reader
            .flash
            .byte(self.reader.index + usize::from(index))
    }
}

impl Iterator for Record<'_> {
    type Item = u8;

    #[inline(always)]
    fn next(&mut self) -> Option<u8> {
        self.left = self.left.checked_sub(1)?;
        Some(self.reader.byte())
    }
}
