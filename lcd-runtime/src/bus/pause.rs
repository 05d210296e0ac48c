//! Waits that are long enough on the delays that HALs really have.
//!
//! embedded-hal promises that a delay is never short. These break the promise:
//!
//! | Delay | What it does | What follows |
//! | --- | --- | --- |
//! | atsamd-hal, nrf-hal | Rounds down to whole µs, and nrf-hal then hangs on 0 | No wait is under 1 µs. |
//! | arduino-hal | Rounds up to whole µs, then takes off 2 µs at 8 MHz, and up to 3 µs for each 4,096 | No wait is 2 µs or less. |
//! | embassy-time, rp2040-hal, esp-hal | Counts the edges of a tick, so n ticks may be just over n - 1 | See below. |
//!
//! A wait that counts edges ends on one, so only the first of several in a row can be short. A
//! pause between two edges of E therefore always follows another wait, and any other wait has
//! [`ONE_TICK_US`] to spare. For a data write on four lines, with arduino-hal at 8 MHz:
//!
//! ```text
//! asked   2.001    2.001   2.001    2.001   61
//! E       ______/‾‾‾‾‾‾‾‾\______/‾‾‾‾‾‾‾‾\________
//! got     1        1       1        1       59
//! ```
//!
//! The controller latches as E falls, so the 59 µs and the next byte's first two pauses make 61.

use super::flavours::*;

/// A tick of 32,768 Hz, the slowest in common use.
pub(crate) const ONE_TICK_US: u32 = 31;

/// What to ask of a delay so that `us` do pass. It is never 0.
pub(crate) const fn at_least(us: u32) -> u32 {
    us + us / 1024 + ONE_TICK_US
}

/// Marks a bus whose pulses are long enough on a delay that rounds down, skips short waits or
/// counts ticks. Every bus starts so.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct AnyDelay;

/// Marks a bus on which `exact_delay` was called.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ExactDelay;

/// [`AnyDelay`] or [`ExactDelay`].
pub trait Pace {
    const IS_EXACT: bool;
}

impl Pace for AnyDelay {
    const IS_EXACT: bool = false;
}

impl Pace for ExactDelay {
    const IS_EXACT: bool = true;
}

/// Half of the slowest E cycle, which also covers every pulse, set-up, hold and read time.
const HALF_CYCLE_NS: u32 = 600;

/// The least that arduino-hal does not skip at 8 MHz.
const UNSKIPPED_NS: u32 = 2_001;

/// Lets half a cycle of E pass.
///
/// This is the only caller of `delay_ns`, so a HAL's conversion of the time happens while
/// compiling. It is out of line on AVR, where a caller would keep the time in four registers that
/// it has to save.
#[both_flavours]
#[cfg_attr(target_arch = "avr", inline(never))]
#[cfg_attr(not(target_arch = "avr"), inline(always))]
pub(super) async fn pause_async<P: Pace>(delay: &mut impl AsyncDelayNs) {
    let ns = if P::IS_EXACT {
        HALF_CYCLE_NS
    } else {
        UNSKIPPED_NS
    };
    delay.delay_ns(ns).await;
}
