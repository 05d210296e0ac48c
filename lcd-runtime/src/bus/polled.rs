//! The parallel bus with R/W wired.

use core::fmt;

use embedded_hal::digital::{OutputPin, PinState};

use super::flavours::*;
use super::gpio::Gpio;
use super::pause::*;
use super::pins::{Enable, ReadableLines};
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Controllers, Transfer, Width};

const BUSY_FLAG: u8 = 0x80;

/// A poll takes at least 1.8 µs, so the controller gets over three times its due.
const POLLS_PER_BUSY_US: u32 = 2;

/// Some clones are said to need half an oscillator period, 2.7 µs at 190 kHz, between the flag
/// clearing and the next write. Three of the longer pauses cover that, and three exact ones and this.
const AFTER_BUSY_NS: u32 = 900;

/// A [`Gpio4`](super::Gpio4) or [`Gpio8`](super::Gpio8) with an R/W pin. It polls the busy flag
/// instead of waiting, and lets the driver read.
///
/// The data pins must be [`DataPin`](super::DataPin)s. A 5 V display drives them to 5 V.
#[derive(Debug)]
pub struct Polled<B, Rw> {
    gpio: B,
    rw: Rw,
}

/// Why a [`Polled`] bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PolledError<E> {
    /// A pin failed, with this error.
    Pin(E),
    /// The busy flag never cleared, as happens when no display answers.
    Timeout,
}

impl<E> From<E> for PolledError<E> {
    fn from(error: E) -> Self {
        Self::Pin(error)
    }
}

impl<E: fmt::Debug> fmt::Display for PolledError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pin(error) => write!(f, "a pin of the display failed: {error:?}"),
            Self::Timeout => f.write_str("the display stays busy: check its power, R/W and D7"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for PolledError<E> {}

impl<Rs, E, Data, P, Rw> Polled<Gpio<Rs, E, Data, P>, Rw> {
    /// Adds the R/W pin to a parallel bus.
    pub const fn new(gpio: Gpio<Rs, E, Data, P>, rw: Rw) -> Self {
        Self { gpio, rw }
    }

    /// Gives the bus and the pin back.
    pub fn release(self) -> (Gpio<Rs, E, Data, P>, Rw) {
        (self.gpio, self.rw)
    }
}

#[both_flavours]
impl<Rs, E, Data, P, Rw> Polled<Gpio<Rs, E, Data, P>, Rw>
where
    Rs: OutputPin,
    E: Enable<Rs::Error>,
    Data: ReadableLines<Rs::Error>,
    P: Pace,
    Rw: OutputPin<Error = Rs::Error>,
{
    async fn read_async(
        &mut self,
        rs: PinState,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<u8, Rs::Error> {
        self.gpio.data.release()?;
        self.gpio.rs.set_state(rs)?;
        self.rw.set_high()?;
        let mut byte = self.strobe_async(delay).await?;
        if Data::WIDTH == Width::Four {
            byte |= self.strobe_async(delay).await? >> 4;
        }
        pause_async::<P>(delay).await;
        self.rw.set_low()?;
        Ok(byte)
    }

    async fn strobe_async(&mut self, delay: &mut impl AsyncDelayNs) -> Result<u8, Rs::Error> {
        pause_async::<P>(delay).await;
        self.gpio.enable.set(PinState::High)?;
        pause_async::<P>(delay).await;
        let bits = self.gpio.data.sample()?;
        self.gpio.enable.set(PinState::Low)?;
        Ok(bits)
    }

    async fn poll_async(
        &mut self,
        busy_us: u32,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), PolledError<Rs::Error>> {
        for _ in 0..=busy_us.saturating_mul(POLLS_PER_BUSY_US) {
            if self.read_async(PinState::Low, delay).await? & BUSY_FLAG == 0 {
                if P::IS_EXACT {
                    delay.delay_ns(AFTER_BUSY_NS).await;
                }
                return Ok(());
            }
        }
        Err(PolledError::Timeout)
    }
}

#[both_flavours]
impl<Rs, E, Data, P, Rw> AsyncBus for Polled<Gpio<Rs, E, Data, P>, Rw>
where
    Rs: OutputPin,
    E: Enable<Rs::Error>,
    Data: ReadableLines<Rs::Error>,
    P: Pace,
    Rw: OutputPin<Error = Rs::Error>,
{
    type Error = PolledError<Rs::Error>;
    const WIDTH: Width = Data::WIDTH;
    const KIND: BusKind = BusKind::Parallel;
    const CONTROLLERS: u8 = E::CONTROLLERS;

    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.gpio.latch_async(transfer, delay).await?;
        if transfer.is_handshake() {
            delay.delay_us(transfer.busy_us()).await;
            return Ok(());
        }
        // No oscillator is twice as fast as the slowest, so an earlier poll would be wasted.
        delay.delay_us(transfer.busy_us() / 2).await;
        let selected = self.gpio.enable.selected();
        if selected == Controllers::Both {
            // Read together, the two would drive the data lines against each other.
            self.gpio.enable.select(Controllers::Lower);
            self.poll_async(transfer.busy_us(), delay).await?;
            self.gpio.enable.select(Controllers::Upper);
        }
        self.poll_async(transfer.busy_us(), delay).await?;
        self.gpio.enable.select(selected);
        Ok(())
    }

    async fn prepare(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        AsyncBus::prepare(&mut self.gpio, delay).await?;
        pause_async::<P>(delay).await;
        Ok(self.rw.set_low()?)
    }

    fn select(&mut self, controllers: Controllers) {
        self.gpio.enable.select(controllers);
    }

    /// The polled driver counts the time instead of reading the flag.
    #[inline(always)]
    async fn write_step(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        Ok(AsyncBus::write_step(&mut self.gpio, transfer, delay).await?)
    }
}

#[both_flavours]
impl<Rs, E, Data, P, Rw> AsyncReadBus for Polled<Gpio<Rs, E, Data, P>, Rw>
where
    Rs: OutputPin,
    E: Enable<Rs::Error>,
    Data: ReadableLines<Rs::Error>,
    P: Pace,
    Rw: OutputPin<Error = Rs::Error>,
{
    async fn read_address(&mut self, delay: &mut impl AsyncDelayNs) -> Result<u8, Self::Error> {
        // Every write has waited already, so a display that is still busy is one that is gone.
        match self.read_async(PinState::Low, delay).await? {
            BUSY_FLAG.. => Err(PolledError::Timeout),
            address => Ok(address),
        }
    }

    async fn read_data(
        &mut self,
        busy_us: u32,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<u8, Self::Error> {
        let byte = self.read_async(PinState::High, delay).await?;
        self.poll_async(busy_us, delay).await?;
        Ok(byte)
    }
}
