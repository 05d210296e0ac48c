//! Decodes a screen's program into addresses and runs of bytes, without I/O.

use crate::bus::Controllers;
use crate::display::Display;
use crate::encoding::{
    END, RUN_BLANKS, RUN_FIELD, RUN_INLINE, RUN_LENGTH_MASK, RUN_POOL, SELECT_LOWER, SELECT_UPPER,
    SET_CGRAM_ADDRESS,
};
use crate::flash::{Flash, Reader};

/// A screen's bytes, and those that it shares with the other screens of its block.
#[derive(Clone, Copy, Debug)]
pub struct Program<'a> {
    /// The screen's own bytes.
    pub code: Flash<'a>,
    /// Glyphs and text that occur more than once.
    pub pool: Flash<'a>,
}

pub(crate) enum Step {
    /// The next run starts where this Set Address instruction says.
    Seek(u8),
    Select(Controllers),
    Run(Run),
}

/// Bytes for consecutive addresses.
pub(crate) struct Run {
    kind: u8,
    index: usize,
    left: u8,
}

impl Run {
    pub(crate) fn is_field(&self) -> bool {
        self.kind == RUN_FIELD
    }

    #[inline(always)]
    pub(crate) fn next(&mut self, program: Program<'_>, fields: &[u8]) -> Option<u8> {
        self.left = self.left.checked_sub(1)?;
        let index = self.index;
        self.index += 1;
        Some(match self.kind {
            RUN_INLINE => program.code.byte(index),
            RUN_POOL => program.pool.byte(index),
            // Blanks start past the end of the fields.
            _ => fields.get(index).copied().unwrap_or(b' '),
        })
    }
}

pub(crate) struct Steps<'a>(Reader<'a>);

impl<'a> Steps<'a> {
    #[inline(always)]
    pub(crate) fn new<D: Display>(program: Program<'a>, language: u8) -> Self {
        let flash = program.code;
        let index = if D::PROFILE.languages > 1 {
            flash.word(usize::from(language) * 2).into()
        } else {
            0
        };
        Self(Reader { flash, index })
    }

    #[inline(always)]
    pub(crate) fn next<D: Display>(&mut self) -> Option<Step> {
        let op = self.0.byte();
        if op >= SET_CGRAM_ADDRESS {
            return match op {
                END => None,
                SELECT_UPPER if D::PROFILE.controllers > 1 => {
                    Some(Step::Select(Controllers::Upper))
                }
                SELECT_LOWER if D::PROFILE.controllers > 1 => {
                    Some(Step::Select(Controllers::Lower))
                }
                _ => Some(Step::Seek(op)),
            };
        }
        let kind = op & !RUN_LENGTH_MASK;
        let left = (op & RUN_LENGTH_MASK) + 1;
        let index = match kind {
            RUN_INLINE => self.0.skip(left),
            RUN_BLANKS => usize::from(u8::MAX),
            RUN_FIELD => self.0.byte().into(),
            _ => self.0.word().into(),
        };
        Some(Step::Run(Run { kind, index, left }))
    }
}
