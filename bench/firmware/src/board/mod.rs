//! Pins of no size on real registers, a delay, a clock, and two input registers.

#![allow(unsafe_code)]

// On the host, which only lints, the Cortex-M0 stands in.
#[cfg_attr(target_arch = "avr", path = "atmega328p.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "stm32f030.rs")]
mod chip;
mod controls;
mod serial;

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use lcd_runtime::bus::Gpio4;

pub use crate::reading::Reading;
pub use chip::{micros, read, send, start};
pub use controls::Controls;
pub use serial::Serial;

/// The step of [`micros`], which is that of Arduino's.
pub const TICK_US: u32 = 4;

/// An output, by its Arduino number.
pub struct Pin<const N: u8>;

impl<const N: u8> ErrorType for Pin<N> {
    type Error = Infallible;
}

impl<const N: u8> OutputPin for Pin<N> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        chip::set_pin(N, false);
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        chip::set_pin(N, true);
        Ok(())
    }
}

/// Only images that are never run read a pin, so any value that the compiler cannot know will do.
impl<const N: u8> InputPin for Pin<N> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(read().byte & 1 != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// An output whose number is not in its type, for a driver whose pins must all be of one type.
pub struct AnyPin(u8);

impl<const N: u8> From<Pin<N>> for AnyPin {
    fn from(_: Pin<N>) -> Self {
        Self(N)
    }
}

impl ErrorType for AnyPin {
    type Error = Infallible;
}

impl OutputPin for AnyPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        chip::set_pin(self.0, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        chip::set_pin(self.0, true);
        Ok(())
    }
}

/// The display's pins, as in the Arduino tutorials.
pub struct Pins {
    /// RS.
    pub rs: Pin<12>,
    /// E.
    pub enable: Pin<11>,
    /// D4 to D7.
    pub data: (Pin<5>, Pin<4>, Pin<3>, Pin<2>),
}

/// Gives the display's pins.
pub const fn pins() -> Pins {
    Pins {
        rs: Pin,
        enable: Pin,
        data: (Pin, Pin, Pin, Pin),
    }
}

/// Gives the display's pins as a bus.
pub const fn gpio4() -> Gpio4<Pin<12>, Pin<11>, Pin<5>, Pin<4>, Pin<3>, Pin<2>> {
    let Pins { rs, enable, data } = pins();
    Gpio4::new(rs, enable, data)
}

/// One loop of a microsecond a turn. Shorter times are rounded up.
pub struct Delay;

impl DelayNs for Delay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        chip::wait_us(ns.div_ceil(1000));
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        chip::wait_us(us);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }

    async fn delay_us(&mut self, us: u32) {
        DelayNs::delay_us(self, us);
    }
}
