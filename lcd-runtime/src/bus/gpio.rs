//! The parallel bus on a microcontroller's own pins.
//!
//! Forced inlining here saves about 60 bytes where several buses are used.

use core::marker::PhantomData;

use embedded_hal::digital::{OutputPin, PinState};

use super::flavours::*;
use super::pause::*;
use super::pins::{DataLines, Enable};
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Controllers, Transfer, Width};
use super::turns::{OneStep, Routine, Turn};

/// RS, E and a tuple of data pins, with R/W tied to ground. Make one as a [`Gpio4`] or a [`Gpio8`].
///
/// Each pin may be of its own type, as long as all have the same error type.
#[derive(Debug)]
pub struct Gpio<Rs, E, Data, P = AnyDelay> {
    pub(super) rs: Rs,
    pub(super) enable: E,
    pub(super) data: Data,
    pace: PhantomData<P>,
}

/// The 4-bit parallel bus: RS, E and D4 to D7, with R/W tied to ground.
pub type Gpio4<Rs, E, D4, D5, D6, D7, P = AnyDelay> = Gpio<Rs, E, (D4, D5, D6, D7), P>;

/// The 8-bit parallel bus: RS, E and D0 to D7, with R/W tied to ground.
pub type Gpio8<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7, P = AnyDelay> =
    Gpio<Rs, E, (D0, D1, D2, D3, D4, D5, D6, D7), P>;

impl<Rs, E, D4, D5, D6, D7> Gpio4<Rs, E, D4, D5, D6, D7> {
    /// Takes the pins, with the data pins as `(d4, d5, d6, d7)`.
    pub const fn new(rs: Rs, enable: E, data: (D4, D5, D6, D7)) -> Self {
        Self {
            rs,
            enable,
            data,
            pace: PhantomData,
        }
    }
}

impl<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> Gpio8<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> {
    /// Takes the pins, with the data pins as `(d0, d1, d2, d3, d4, d5, d6, d7)`.
    pub const fn new(rs: Rs, enable: E, data: (D0, D1, D2, D3, D4, D5, D6, D7)) -> Self {
        Self {
            rs,
            enable,
            data,
            pace: PhantomData,
        }
    }
}

impl<Rs, E, Data> Gpio<Rs, E, Data> {
    /// Vouches that the HAL's `delay_ns` is never short, and shortens each half of an E cycle from
    /// 2 µs to 600 ns. The delays of arduino-hal, embassy-time and many others are short.
    pub fn exact_delay(self) -> Gpio<Rs, E, Data, ExactDelay> {
        Gpio {
            rs: self.rs,
            enable: self.enable,
            data: self.data,
            pace: PhantomData,
        }
    }
}

impl<Rs, E, Data, P> Gpio<Rs, E, Data, P> {
    /// Gives the pins back.
    pub fn release(self) -> (Rs, E, Data) {
        (self.rs, self.enable, self.data)
    }
}

#[both_flavours]
impl<Rs: OutputPin, E: Enable<Rs::Error>, Data: DataLines<Rs::Error>, P: Pace>
    Gpio<Rs, E, Data, P>
{
    /// Latches a transfer, and returns as E falls for the last time.
    #[inline(always)]
    pub(super) async fn latch_async(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Rs::Error> {
        self.rs.set_state(transfer.is_data().into())?;
        if !P::IS_EXACT && !transfer.is_data() {
            // Every call starts with an instruction, and its first wait may end at once.
            pause_async::<P>(delay).await;
        }
        if Data::WIDTH == Width::Four && !transfer.is_handshake() {
            self.strobe_async(transfer.byte(), delay).await?;
            return self.strobe_async(transfer.byte() << 4, delay).await;
        }
        self.strobe_async(transfer.byte(), delay).await
    }

    /// Latches the bits of `bits` that the bus has lines for.
    #[inline(never)]
    async fn strobe_async(
        &mut self,
        bits: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Rs::Error> {
        pause_async::<P>(delay).await;
        self.data.drive(bits)?;
        self.enable.set(PinState::High)?;
        pause_async::<P>(delay).await;
        self.enable.set(PinState::Low)
    }
}

#[both_flavours]
impl<Rs: OutputPin, E: Enable<Rs::Error>, Data: DataLines<Rs::Error>, P: Pace> AsyncBus
    for Gpio<Rs, E, Data, P>
{
    type Error = Rs::Error;
    const WIDTH: Width = Data::WIDTH;
    const KIND: BusKind = BusKind::Parallel;
    const CONTROLLERS: u8 = E::CONTROLLERS;

    #[inline(always)]
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Rs::Error> {
        self.latch_async(transfer, delay).await?;
        delay.delay_us(transfer.busy_us()).await;
        Ok(())
    }

    #[inline(always)]
    async fn prepare(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Rs::Error> {
        // A future may have been dropped just as E rose.
        pause_async::<P>(delay).await;
        self.enable.set(PinState::Low)
    }

    #[inline(always)]
    fn select(&mut self, controllers: Controllers) {
        self.enable.select(controllers);
    }

    #[inline(always)]
    async fn write_step(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        if !P::IS_EXACT && transfer.is_data() {
            // As for an instruction, since no wait for the last byte has ended on a tick.
            pause_async::<P>(delay).await;
        }
        self.latch_async(transfer, delay).await
    }

    /// Having no step for the routines that do nothing saves the polled driver their code.
    #[inline(always)]
    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Rs::Error> {
        match routine {
            Routine::Prepare if turn.is_due() => AsyncBus::prepare(self, delay).await,
            _ => Ok(()),
        }
    }
}
