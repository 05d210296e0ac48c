//! The parallel bus on a microcontroller's own pins.

use embedded_hal::digital::{OutputPin, PinState};

use super::flavours::*;
use super::pins::{DataLines, Enable};
use super::transfer::{Controllers, Transfer, Width};

/// Half of the slowest E cycle, which also covers every pulse, set-up, hold and read time.
///
/// It is the only value given to `delay_ns`, so a HAL's conversion of it happens while compiling.
pub(super) const HALF_CYCLE_NS: u32 = 600;

/// Out of line on AVR, where a caller would keep the time in four registers that it has to save.
#[both_flavours]
#[cfg_attr(target_arch = "avr", inline(never))]
#[cfg_attr(not(target_arch = "avr"), inline(always))]
async fn half_cycle_async(delay: &mut impl AsyncDelayNs) {
    delay.delay_ns(HALF_CYCLE_NS).await;
}

/// RS, E and a tuple of data pins, with R/W tied to ground. Make one as a [`Gpio4`] or a [`Gpio8`].
///
/// Each pin may be of its own type, as long as all have the same error type.
#[derive(Debug)]
pub struct Gpio<Rs, E, Data> {
    pub(super) rs: Rs,
    pub(super) enable: E,
    pub(super) data: Data,
}

/// The 4-bit parallel bus: RS, E and D4 to D7, with R/W tied to ground.
pub type Gpio4<Rs, E, D4, D5, D6, D7> = Gpio<Rs, E, (D4, D5, D6, D7)>;

/// The 8-bit parallel bus: RS, E and D0 to D7, with R/W tied to ground.
pub type Gpio8<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> =
    Gpio<Rs, E, (D0, D1, D2, D3, D4, D5, D6, D7)>;

impl<Rs, E, D4, D5, D6, D7> Gpio4<Rs, E, D4, D5, D6, D7> {
    /// Takes the pins, with the data pins as `(d4, d5, d6, d7)`.
    pub const fn new(rs: Rs, enable: E, data: (D4, D5, D6, D7)) -> Self {
        Self { rs, enable, data }
    }
}

impl<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> Gpio8<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> {
    /// Takes the pins, with the data pins as `(d0, d1, d2, d3, d4, d5, d6, d7)`.
    pub const fn new(rs: Rs, enable: E, data: (D0, D1, D2, D3, D4, D5, D6, D7)) -> Self {
        Self { rs, enable, data }
    }
}

impl<Rs, E, Data> Gpio<Rs, E, Data> {
    /// Gives the pins back.
    pub fn release(self) -> (Rs, E, Data) {
        (self.rs, self.enable, self.data)
    }
}

#[both_flavours]
impl<Rs: OutputPin, E: Enable<Rs::Error>, Data: DataLines<Rs::Error>> Gpio<Rs, E, Data> {
    /// Latches a transfer, and returns as E falls for the last time.
    #[inline(always)]
    pub(super) async fn latch_async(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Rs::Error> {
        self.rs.set_state(transfer.is_data().into())?;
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
        half_cycle_async(delay).await;
        self.data.drive(bits)?;
        self.enable.set(PinState::High)?;
        half_cycle_async(delay).await;
        self.enable.set(PinState::Low)
    }
}

#[both_flavours]
impl<Rs: OutputPin, E: Enable<Rs::Error>, Data: DataLines<Rs::Error>> AsyncBus
    for Gpio<Rs, E, Data>
{
    type Error = Rs::Error;
    const WIDTH: Width = Data::WIDTH;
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
        half_cycle_async(delay).await;
        self.enable.set(PinState::Low)
    }

    #[inline(always)]
    fn select(&mut self, controllers: Controllers) {
        self.enable.select(controllers);
    }
}
