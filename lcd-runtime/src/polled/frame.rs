//! What the display is to hold, and what is still to be sent for that. It does no I/O.

use core::convert::Infallible;
use core::mem::{replace, take};

use embedded_hal::delay::DelayNs;

use crate::bus::{Bus, Transfer, Width};
use crate::bytes::Bytes;
use crate::display::Display;
use crate::encoding::CGRAM_BYTES;
use crate::pen::lower_cgram;
use crate::shadow::{Buffering, UNKNOWN_ROW};

// The marks of the group `CHORES`.
pub(super) const BACKLIGHT: u8 = 0x01;
/// The contrast or the colour.
pub(super) const LEVELS: u8 = 0x02;
pub(super) const CONTROL: u8 = 0x04;
/// The address counter has left the cursor's cell.
pub(super) const CURSOR: u8 = 0x08;
/// With this value, a frame that is all blanks has no glyph, empty cells and a reset to do.
pub(super) const RESET: u8 = b' ';
const _: () = assert!(UNKNOWN_ROW == b' ');

/// Groups of eight marks, and then the bytes that the display `D` is to hold, in the order of a
/// buffered driver's copy. Each byte has a mark, which says that it is still to be sent.
#[derive(Debug)]
pub(super) struct Frame<D: Display>(D::Frame);

impl<D: Display> Frame<D> {
    const BYTES: usize =
        lower_cgram::<D>() + (D::PROFILE.controllers as usize - 1) * CGRAM_BYTES as usize;
    /// The last group, whose marks are for all that is not a byte.
    pub(super) const CHORES: u8 = Self::BYTES.div_ceil(8) as u8;

    #[inline(always)]
    pub(super) fn new() -> Self {
        Self(D::Frame::blank())
    }

    /// The groups and the bytes.
    #[inline(always)]
    fn parts(&mut self) -> (&mut [u8], &mut [u8]) {
        let all = self
            .0
            .bytes()
            .get_mut(..usize::from(Self::CHORES) + 1 + Self::BYTES);
        let parts = all.and_then(|all| all.split_at_mut_checked(usize::from(Self::CHORES) + 1));
        parts.unwrap_or_default()
    }

    #[inline(always)]
    pub(super) fn byte(&mut self, index: usize) -> u8 {
        self.parts().1.get(index).copied().unwrap_or(b' ')
    }

    #[inline(always)]
    pub(super) fn mark(&mut self, chore: u8) {
        if let Some(chores) = self.parts().0.last_mut() {
            *chores |= chore;
        }
    }

    /// Marks every cell, and the glyphs that were ever drawn but no others.
    #[inline(always)]
    pub(super) fn mark_every_byte(&mut self) {
        let (groups, bytes) = self.parts();
        let is_unknown = |index: usize| bytes.get(index) == Some(&UNKNOWN_ROW);
        for group in 0..Self::CHORES {
            let (start, mut marks) = (usize::from(group) * 8, 0xFF);
            // In a second CGRAM, a group may have rows of two slots.
            let is_second = D::PROFILE.controllers > 1 && start >= lower_cgram::<D>();
            if (group < CGRAM_BYTES / 8 || is_second && is_unknown(start + 7)) && is_unknown(start)
            {
                marks = 0;
            } else if Self::BYTES % 8 != 0 && group == Self::CHORES - 1 {
                marks = (1 << (Self::BYTES % 8)) - 1;
            }
            if let Some(group) = groups.get_mut(usize::from(group)) {
                *group = marks;
            }
        }
    }

    /// Removes the marks of the first group after `last` that has any, and gives it with them. The
    /// groups are a ring, so none can starve another.
    #[inline(always)]
    pub(super) fn take_after(&mut self, last: u8) -> Option<(u8, u8)> {
        let (groups, mut group) = (self.parts().0, last);
        loop {
            group = group.wrapping_add(1);
            if group > Self::CHORES {
                group = 0;
            }
            let marks = take(groups.get_mut(usize::from(group))?);
            if marks != 0 {
                return Some((group, marks));
            } else if group == last {
                return None;
            }
        }
    }
}

/// With this for its copy, an `Lcd` draws into the frame and sends no byte of it.
impl<D: Display> Buffering for &mut Frame<D> {
    const COMPARES: bool = true;
    const SENDS: bool = false;

    #[inline(always)]
    fn replace(&mut self, index: usize, byte: u8) -> bool {
        let (groups, bytes) = self.parts();
        if bytes
            .get_mut(index)
            .is_some_and(|known| replace(known, byte) != byte)
        {
            if let Some(marks) = groups.get_mut(index / 8) {
                *marks |= 1 << (index % 8);
            }
        }
        false
    }

    #[inline(always)]
    fn held(&mut self) -> &[u8] {
        self.parts().1
    }
}

/// The bus and the delay of that `Lcd`.
#[derive(Debug)]
pub(super) struct Nowhere;

impl Bus for Nowhere {
    type Error = Infallible;
    const WIDTH: Width = Width::Eight;

    #[inline(always)]
    fn write(&mut self, _: Transfer, _: &mut impl DelayNs) -> Result<(), Infallible> {
        Ok(())
    }
}

impl DelayNs for Nowhere {
    #[inline(always)]
    fn delay_ns(&mut self, _: u32) {}
}
