//! The controls' clock: one byte, in ticks of 4 ms.
//!
//! It comes round after a second, which is longer than any time that they measure. On AVR it saves
//! 12 to 52 bytes in each control, against 16 bits of milliseconds.

/// How long a level must last to count. It is over 8 ms, and contacts bounce for up to 5.
pub(super) const SETTLE: u8 = ticks(12);

/// A tick that is long past for a clock that starts at 0, so that the first level counts at once.
pub(super) const LONG_AGO: u8 = 0x80;

/// The tick in which a time lies, or the ticks that it lasts.
pub(super) const fn ticks(ms: u32) -> u8 {
    (ms as u16 / 4) as u8
}
