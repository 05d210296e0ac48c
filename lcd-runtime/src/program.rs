//! Decodes a screen's program into addresses and runs of bytes, without I/O.

use crate::bus::Controllers;
use crate::display::Display;
use crate::encoding::{
    END, MAX_FIELD_BYTES, RUN_BLANKS, RUN_FIELD, RUN_LENGTH_MASK, RUN_POOL, SELECT_LOWER,
    SELECT_UPPER, SET_CGRAM_ADDRESS,
};
use crate::flash::{Flash, Reader};

/// A screen's bytes, and those that it shares with the other screens of its block.
#[derive(Clone, Copy, Debug)]
pub struct Program<'a> {
    /// The screen's own bytes.
    pub code: Flash<'a>,
    /// Glyphs and text that occur more than once. If no screen has one, nothing reads it.
    pub pool: Flash<'a>,
    /// If its text is packed, the program to run. `code` then only tells it from other screens.
    pub frame: Flash<'a>,
}

impl<'a> Program<'a> {
    /// One whose text is not packed.
    #[inline(always)]
    pub const fn new(code: Flash<'a>, pool: Flash<'a>) -> Self {
        let frame = Flash::NONE;
        Self { code, pool, frame }
    }
}

/// The static of a program that refers to a pool, or to a dictionary.
///
/// The driver knows a screen by its program's address, and a linker may fold equal statics into
/// one. Equal programs with different pools are different screens, so each holds its pool's
/// address, which nothing reads. On AVR a block's programs and its pool are in one section, which
/// can only be folded whole.
#[derive(Debug)]
#[repr(C)]
pub struct Pooled<const N: usize> {
    code: [u8; N],
    #[cfg(not(target_arch = "avr"))]
    pool: PoolAddress,
}

#[cfg(not(target_arch = "avr"))]
#[derive(Clone, Copy, Debug)]
#[repr(C)]
// Some hosts cannot relocate a pointer that is not aligned.
#[cfg_attr(target_os = "none", repr(packed))]
struct PoolAddress(Option<&'static u8>);

impl<const N: usize> Pooled<N> {
    /// Ties a program to its pool.
    #[cfg_attr(target_arch = "avr", allow(unused_variables))]
    pub const fn new(code: [u8; N], pool: &'static [u8]) -> Self {
        Self {
            code,
            #[cfg(not(target_arch = "avr"))]
            pool: PoolAddress(pool.first()),
        }
    }

    /// The program.
    #[inline(always)]
    pub const fn code(&self) -> Flash<'_> {
        Flash::new(&self.code)
    }
}

pub(crate) enum Step {
    /// The next byte goes where this Set Address instruction says.
    Seek(u8),
    Select(Controllers),
    /// Bytes for consecutive addresses, which [`Steps::byte`] gives.
    Run,
}

pub(crate) struct Steps<'a> {
    code: Reader<'a>,
    pool: Flash<'a>,
    fields: &'a [u8],
    /// The operation of the current run, whose length counts down.
    op: u8,
    in_fields: u8,
    in_pool: Flash<'a>,
}

impl<'a> Steps<'a> {
    /// Passes over the fixed glyphs if they are `loaded`.
    #[inline(always)]
    pub(crate) fn new<D: Display>(
        Program {
            mut code,
            pool,
            frame,
        }: Program<'a>,
        fields: &'a [u8],
        language: u8,
        loaded: bool,
    ) -> Self {
        if frame.is_some() {
            code = frame;
        } else if D::PROFILE.languages > 1 {
            code = code.skip(code.word(usize::from(language) * 2).into());
        }
        let mut code = code.reader();
        let length = code.next();
        if loaded {
            code.pass(length.unwrap_or(0));
        }
        Self {
            code,
            pool,
            fields,
            op: 0,
            in_fields: 0,
            in_pool: Flash::NONE,
        }
    }

    #[inline(always)]
    pub(crate) fn next<D: Display>(&mut self) -> Option<Step> {
        let selects = D::PROFILE.controllers > 1;
        match self.code.next()? {
            op @ ..SET_CGRAM_ADDRESS => self.start_run(op).map(|()| Step::Run),
            END => None,
            SELECT_UPPER if selects => Some(Step::Select(Controllers::Upper)),
            SELECT_LOWER if selects => Some(Step::Select(Controllers::Lower)),
            op => Some(Step::Seek(op)),
        }
    }

    /// Passes over a run that has just started if `known` has its bytes from `start` on, and gives
    /// how many they are. On AVR that takes under half the time of giving them one by one.
    #[inline(always)]
    pub(crate) fn pass_known_run(&mut self, known: &[u8], start: usize) -> Option<u8> {
        let count = (self.op & RUN_LENGTH_MASK) + 1;
        let known = known.get(start..start + usize::from(count))?;
        let is_known = if self.op < RUN_BLANKS {
            let mut code = self.code.clone();
            are_next(known, || code.next())
                .then(|| self.code = code)
                .is_some()
        } else if self.op < RUN_FIELD {
            are_next(known, || Some(b' '))
        } else if self.is_in_pool() {
            let mut pool = self.in_pool.reader();
            are_next(known, || pool.next())
        } else {
            let start = usize::from(self.in_fields);
            let mut fields = self.fields.get(start..start + known.len())?.iter();
            are_next(known, || fields.next().copied())
        };
        is_known.then_some(count)
    }

    /// Tells whether the current run has another byte.
    #[inline(always)]
    pub(crate) fn run_goes_on(&mut self) -> bool {
        let left = self.op & RUN_LENGTH_MASK;
        self.op = self.op.wrapping_sub(1);
        left != 0
    }

    /// Whether the last byte came from the fields.
    pub(crate) fn is_in_field(&self) -> bool {
        self.op & !RUN_LENGTH_MASK == RUN_FIELD
    }

    #[inline(always)]
    fn start_run(&mut self, op: u8) -> Option<()> {
        self.op = op;
        // Blanks are read from past the end of the fields.
        self.in_fields = MAX_FIELD_BYTES;
        if op >= RUN_FIELD {
            self.in_fields = self.code.next()?;
            if self.is_in_pool() {
                let offset = u16::from_le_bytes([self.in_fields, self.code.next()?]);
                self.in_pool = self.pool.skip(offset.into());
            }
        }
        Some(())
    }

    /// A frame has no pool, and its `RUN_POOL` reads the text that is unpacked after the fields.
    #[inline(always)]
    fn is_in_pool(&self) -> bool {
        self.pool.is_some() && self.op >= RUN_POOL
    }

    #[inline(always)]
    pub(crate) fn byte(&mut self) -> Option<u8> {
        if self.op < RUN_BLANKS {
            self.code.next()
        } else if self.is_in_pool() {
            Some(self.in_pool.take())
        } else {
            let byte = self.fields.get(usize::from(self.in_fields));
            self.in_fields = self.in_fields.wrapping_add(1);
            Some(byte.copied().unwrap_or(b' '))
        }
    }
}

/// The adapters of iterators are not inlined when optimising for size, and take twice as long.
#[inline(always)]
fn are_next(bytes: &[u8], mut next: impl FnMut() -> Option<u8>) -> bool {
    for &byte in bytes {
        if next() != Some(byte) {
            return false;
        }
    }
    true
}
