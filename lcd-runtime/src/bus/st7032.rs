//! The ST7032, which makes its own contrast voltage.

use super::flavours::*;
use super::levels::*;
use super::native_i2c::AIP31068;
use super::sitronix::*;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Transfer, TransferKind, Width};
use super::turns::{OneStep, Routine, Turn, Whole};

const FOLLOWER_ON: u8 = 0x6C;

/// An ST7032 controller, at address 0x3E, as on the AQM0802 and AQM1602. Up to 400 kHz.
///
/// Every reset, `resync` included, waits 200 ms more for its contrast voltage. Some glass has
/// six custom characters, not eight: give its display `reserve: [6, 7]`.
#[derive(Debug)]
pub struct St7032<I> {
    i2c: I,
    contrast: u8,
    /// Its bit of the power instruction. The maker allows the booster only up to 3.5 V.
    booster: u8,
    /// Whether the wait for the voltage follower was cut short.
    settling: bool,
}

impl<I> St7032<I> {
    /// Takes the I2C bus, and starts with the usual contrast for the supply: 32 at 3.3 V, and 9
    /// at 5 V. At 3.3 V it switches on the voltage booster, which must not run at 5 V.
    pub const fn new(i2c: I, supply: Supply) -> Self {
        let (contrast, booster) = match supply {
            Supply::V3_3 => (32, BOOSTER_ON),
            Supply::V5 => (9, 0),
        };
        Self {
            i2c,
            contrast,
            booster,
            settling: false,
        }
    }

    /// Starts with another contrast, from 0 to 63. A higher value counts as 63.
    ///
    /// [`Lcd::set_contrast`](crate::Lcd::set_contrast) changes it later.
    #[must_use]
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.contrast = limited(contrast);
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

#[both_flavours]
impl<I: AsyncI2c> St7032<I> {
    async fn instruct_async(
        &mut self,
        byte: u8,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        if !turn.is_due() {
            return Ok(());
        }
        let transfer = Transfer::set_up(TransferKind::Instruction, byte);
        AIP31068.write_async(&mut self.i2c, transfer, delay).await
    }

    async fn settle_async(&mut self, delay: &mut impl AsyncDelayNs) {
        if self.settling {
            delay.delay_us(FOLLOWER_SETTLES_US).await;
            self.settling = false;
        }
    }

    /// Sends the extended instructions. After a `cold` start the voltage needs time to rise.
    async fn send_extended_async(
        &mut self,
        function_set: u8,
        cold: bool,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let power = POWER_AND_CONTRAST_HIGH | self.booster | self.contrast >> 4;
        self.instruct_async(function_set | EXTENDED_TABLE, turn, delay)
            .await?;
        self.instruct_async(BIAS, turn, delay).await?;
        self.instruct_async(CONTRAST_LOW | self.contrast & 0x0F, turn, delay)
            .await?;
        self.instruct_async(power, turn, delay).await?;
        if cold && turn.is_due() {
            self.settling = true;
            self.instruct_async(FOLLOWER_ON, Whole, delay).await?;
            self.settle_async(delay).await;
        }
        self.instruct_async(function_set, turn, delay).await
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncBus for St7032<I> {
    type Error = I::Error;
    const WIDTH: Width = Width::Eight;
    const KIND: BusKind = BusKind::St7032;

    #[inline]
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        AIP31068.write_async(&mut self.i2c, transfer, delay).await
    }

    async fn prepare(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.settle_async(delay).await;
        Ok(())
    }

    async fn configure(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        self.send_extended_async(function_set, true, Whole, delay)
            .await
    }

    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        match routine {
            Routine::Prepare if turn.is_due() => AsyncBus::prepare(self, delay).await,
            Routine::Configure(function_set) | Routine::Levels(function_set) => {
                let cold = matches!(routine, Routine::Configure(_));
                self.send_extended_async(function_set, cold, turn, delay)
                    .await
            }
            _ => Ok(()),
        }
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncContrastBus for St7032<I> {
    fn keep_contrast(&mut self, contrast: u8) {
        self.contrast = limited(contrast);
    }

    fn has_contrast(&self, contrast: u8) -> bool {
        self.contrast == limited(contrast)
    }

    async fn send_contrast(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        self.send_extended_async(function_set, false, Whole, delay)
            .await
    }
}
