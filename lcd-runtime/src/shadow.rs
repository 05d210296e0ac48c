//! The optional copy of the display that tells which bytes changed. It does no I/O.

use crate::bytes::{Bytes, fill};
use crate::display::Display;
use crate::encoding::CGRAM_BYTES;
use crate::pen::lower_cgram;

/// Whether a driver keeps a copy of the display. Only [`Unbuffered`] and [`Buffered`] implement
/// this.
pub trait Buffering {
    #[doc(hidden)]
    const COMPARES: bool = false;

    /// Whether there is a display to set up. The polled driver's copy has none.
    #[doc(hidden)]
    const SENDS: bool = true;

    /// Notes that `byte` belongs at `index`, and tells whether it must be sent.
    #[doc(hidden)]
    #[inline(always)]
    fn replace(&mut self, _index: usize, _byte: u8) -> bool {
        true
    }

    /// The copy, if there is one: CGRAM, and then the cells.
    #[doc(hidden)]
    #[inline(always)]
    fn held(&mut self) -> &[u8] {
        &[]
    }

    /// Whether a byte that the copy has already need not be sent.
    #[doc(hidden)]
    #[inline(always)]
    fn is_trusted(&self) -> bool {
        Self::COMPARES
    }

    /// The display may hold anything.
    #[doc(hidden)]
    #[inline(always)]
    fn forget(&mut self) {}

    /// Every cell has been sent.
    #[doc(hidden)]
    #[inline(always)]
    fn trust(&mut self) {}
}

/// Marks a driver that keeps no copy of the display.
#[derive(Debug)]
#[non_exhaustive]
pub struct Unbuffered;

impl Buffering for Unbuffered {}

/// The copy of the display `D` that [`Lcd::buffered`](crate::Lcd::buffered) adds.
#[derive(Debug)]
pub struct Buffered<D: Display> {
    /// Any code can be in a cell, so no value of a byte could mean "unknown".
    in_doubt: bool,
    memory: D::Memory,
}

/// No glyph has this row, since rows are five bits wide.
pub(crate) const UNKNOWN_ROW: u8 = b' ';

impl<D: Display> Buffered<D> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self {
            in_doubt: true,
            memory: D::Memory::new(),
        }
    }
}

impl<D: Display> Buffering for Buffered<D> {
    const COMPARES: bool = true;

    #[inline(always)]
    fn replace(&mut self, index: usize, byte: u8) -> bool {
        let known = self.memory.bytes().get_mut(index);
        // One test for both reasons is shorter than two.
        known.is_none_or(|known| {
            (core::mem::replace(known, byte) ^ byte) | u8::from(self.in_doubt) != 0
        })
    }

    #[inline(always)]
    fn held(&mut self) -> &[u8] {
        self.memory.bytes()
    }

    #[inline(always)]
    fn is_trusted(&self) -> bool {
        !self.in_doubt
    }

    #[inline(always)]
    fn forget(&mut self) {
        // A screen sends every cell, but only the slots that it uses.
        if let Some(cgram) = self.memory.bytes().get_mut(..CGRAM_BYTES.into()) {
            fill(cgram, UNKNOWN_ROW);
        }
        if D::PROFILE.controllers > 1 {
            let cgram = self.memory.bytes().get_mut(lower_cgram::<D>()..);
            fill(cgram.unwrap_or_default(), UNKNOWN_ROW);
        }
        self.in_doubt = true;
    }

    #[inline(always)]
    fn trust(&mut self) {
        self.in_doubt = false;
    }
}
