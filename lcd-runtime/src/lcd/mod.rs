//! The driver: the only code above the bus that does I/O.
//!
//! It is written once, as async. `both_flavours` derives the blocking twin of each `impl`.

mod control;
mod draw;
mod levels;
mod print;
mod read;
mod reset;
mod send;

use core::marker::PhantomData;

use crate::bus::flavours::*;
use crate::bus::suits;
use crate::bus::traits::*;
use crate::display::Display;
use crate::link::*;
use crate::shadow::{Buffered, Buffering, Unbuffered};
use crate::state::State;

/// Drives the display `D` over the bus `B`, waiting with the delay `T`.
///
/// Start with [`new`](Self::new), and [`show`](Self::show) or [`print`](Self::print).
///
/// # Errors
///
/// Every call that touches the bus hands back the bus's error as it is. The call after an error
/// first does what [`resync`](Self::resync) does, so the next `show` gives the exact screen.
#[derive(Debug)]
// Small cores reach only the first 32 or 64 bytes in one instruction, so the arrays come last.
#[repr(C)]
pub struct Lcd<D, B, T, M = Unbuffered> {
    pub(crate) state: State,
    pub(crate) bus: B,
    pub(crate) delay: T,
    pub(crate) shadow: M,
    pub(crate) display: PhantomData<D>,
}

/// [`Lcd`] for `embedded-hal-async`: the same calls, and the same bytes on the wire.
///
/// After one of its futures is dropped, the next call recovers as it does after an error. That
/// holds on pins, and on an I2C or SPI bus whose HAL ends a dropped transaction, as the I2C of
/// rp2040-hal and esp-hal does. The I2C of embassy-rp, embassy-nrf and embassy-stm32 (I2C v1) does
/// not, and may be left holding the bus: there, let every call finish.
#[cfg(feature = "async")]
#[derive(Debug)]
#[repr(C)]
pub struct AsyncLcd<D, B, T, M = Unbuffered> {
    state: State,
    bus: B,
    delay: T,
    shadow: M,
    display: PhantomData<D>,
}

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs> AsyncLcd<D, B, T> {
    /// Makes a driver, without any I/O. It holds a pointer and two bytes besides the bus and the
    /// delay.
    ///
    /// A bus that cannot drive the display does not build, such as one E line for a 40x4.
    pub fn new(_display: D, mut bus: B, delay: T) -> Self {
        const { suits::check::<D>(B::KIND, B::WIDTH, B::CONTROLLERS) };
        bus.set_rows(D::ROWS);
        Self {
            state: State::new(),
            bus,
            delay,
            shadow: Unbuffered,
            display: PhantomData,
        }
    }

    /// Adds a copy of the display in RAM, so that only the cells and glyph rows that changed are
    /// sent. It takes a byte for each cell, and 65 more.
    pub fn buffered(self) -> AsyncLcd<D, B, T, Buffered<D>> {
        let mut state = self.state;
        state.forget_screen();
        AsyncLcd {
            state,
            bus: self.bus,
            delay: self.delay,
            shadow: Buffered::new(),
            display: PhantomData,
        }
    }
}

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Lends the bus, as for the buttons of an [`RgbShield`](crate::bus::RgbShield).
    ///
    /// The driver does not know of anything that you send to the display through it, so call
    /// [`resync`](Self::resync) after that.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Lends the delay, for a program that has only one.
    pub fn delay_mut(&mut self) -> &mut T {
        &mut self.delay
    }

    /// Gives the bus and the delay back. The display keeps what it shows.
    pub fn release(self) -> (B, T) {
        (self.bus, self.delay)
    }
}
