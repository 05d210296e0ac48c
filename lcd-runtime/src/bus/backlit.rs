//! A backlight on a pin of its own.
//!
//! Forced inlining here saves about 100 bytes on a Cortex-M0.

use core::fmt;

use embedded_hal::digital::{OutputPin, PinState};

use super::flavours::*;
use super::levels::*;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Controllers, Transfer, Width};
use super::turns::{OneStep, Routine, Turn};
use crate::colour::Colour;

/// Any bus, with a pin that switches the backlight. The backlight starts on.
#[derive(Debug)]
pub struct Backlit<B, P> {
    bus: B,
    pin: P,
    on: bool,
    active_low: bool,
}

/// Why a [`Backlit`] bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BacklitError<B, P> {
    /// The bus inside failed, with this error.
    Bus(B),
    /// The backlight's pin failed, with this error.
    Pin(P),
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for BacklitError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {error:?}"),
            Self::Pin(error) => write!(f, "the backlight's pin failed: {error:?}"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for BacklitError<B, P> {}

impl<B, P: OutputPin> Backlit<B, P> {
    /// Adds a pin that lights the backlight when it is high.
    pub const fn new(bus: B, pin: P) -> Self {
        Self {
            bus,
            pin,
            on: true,
            active_low: false,
        }
    }

    /// Says that the pin lights the backlight when it is low.
    #[must_use]
    pub const fn active_low(mut self) -> Self {
        self.active_low = true;
        self
    }

    /// Gives the bus and the pin back.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }

    fn drive<E>(&mut self) -> Result<(), BacklitError<E, P::Error>> {
        let level = PinState::from(self.on != self.active_low);
        self.pin.set_state(level).map_err(BacklitError::Pin)
    }
}

#[both_flavours]
impl<B: AsyncBus, P: OutputPin> AsyncBus for Backlit<B, P> {
    type Error = BacklitError<B::Error, P::Error>;
    const WIDTH: Width = B::WIDTH;
    const CONTROLLERS: u8 = B::CONTROLLERS;
    const KIND: BusKind = B::KIND;

    #[inline(always)]
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.bus
            .write(transfer, delay)
            .await
            .map_err(BacklitError::Bus)
    }

    async fn flush(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        self.bus.flush(delay).await.map_err(BacklitError::Bus)
    }

    async fn prepare(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        self.drive()?;
        self.bus.prepare(delay).await.map_err(BacklitError::Bus)
    }

    async fn configure(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.bus
            .configure(function_set, delay)
            .await
            .map_err(BacklitError::Bus)
    }

    async fn set_backlight(
        &mut self,
        on: bool,
        _: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.on = on;
        self.drive()
    }

    fn select(&mut self, controllers: Controllers) {
        self.bus.select(controllers);
    }

    #[inline(always)]
    fn set_rows(&mut self, rows: u8) {
        self.bus.set_rows(rows);
    }

    #[inline(always)]
    async fn write_step(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        let sent = self.bus.write_step(transfer, delay).await;
        sent.map_err(BacklitError::Bus)
    }

    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        match routine {
            Routine::Backlight(on) if turn.is_due() => {
                return AsyncBus::set_backlight(self, on, delay).await;
            }
            Routine::Prepare if turn.is_due() => self.drive()?,
            _ => {}
        }
        let sent = self.bus.run_step(routine, turn, delay).await;
        sent.map_err(BacklitError::Bus)
    }
}

#[both_flavours]
#[diagnostic::do_not_recommend]
impl<B: AsyncContrastBus, P: OutputPin> AsyncContrastBus for Backlit<B, P> {
    fn keep_contrast(&mut self, contrast: u8) {
        self.bus.keep_contrast(contrast);
    }

    fn has_contrast(&self, contrast: u8) -> bool {
        self.bus.has_contrast(contrast)
    }

    async fn send_contrast(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        let sent = self.bus.send_contrast(function_set, delay).await;
        sent.map_err(BacklitError::Bus)
    }
}

#[both_flavours]
#[diagnostic::do_not_recommend]
impl<B: AsyncColourBus, P: OutputPin> AsyncColourBus for Backlit<B, P> {
    fn keep_colour(&mut self, colour: Colour) {
        self.bus.keep_colour(colour);
    }

    fn has_colour(&self, colour: Colour) -> bool {
        self.bus.has_colour(colour)
    }

    async fn send_colour(&mut self) -> Result<(), Self::Error> {
        self.bus.send_colour().await.map_err(BacklitError::Bus)
    }
}

#[both_flavours]
#[diagnostic::do_not_recommend]
impl<B: AsyncReadBus, P: OutputPin> AsyncReadBus for Backlit<B, P> {
    async fn read_address(&mut self, delay: &mut impl AsyncDelayNs) -> Result<u8, Self::Error> {
        self.bus
            .read_address(delay)
            .await
            .map_err(BacklitError::Bus)
    }

    async fn read_data(
        &mut self,
        busy_us: u32,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<u8, Self::Error> {
        self.bus
            .read_data(busy_us, delay)
            .await
            .map_err(BacklitError::Bus)
    }
}
