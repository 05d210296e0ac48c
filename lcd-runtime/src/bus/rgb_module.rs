//! An AiP31068 with an LED chip beside it. The chips' registers are those of the makers' drivers.

use core::marker::PhantomData;

use super::flavours::*;
use super::levels::*;
use super::native_i2c::Aip31068;
use super::rgb::sealed::{Board, LedChip};
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Transfer, Width};
use super::turns::{OneStep, Routine, Turn, Whole};
use crate::colour::{Colour, Light};

/// An [`Aip31068`] with an RGB backlight on the same I2C bus, as Grove, DFRobot and Waveshare sell.
///
/// [`Lcd::set_colour`](crate::Lcd::set_colour) sets the colour.
#[derive(Debug)]
pub struct RgbModule<I, B> {
    text: Aip31068<I>,
    light: Light,
    board: PhantomData<B>,
}

impl<I, B: Board> RgbModule<I, B> {
    /// Takes the I2C bus, and one of the boards in [`rgb`](super::rgb).
    pub fn new(i2c: I, _board: B) -> Self {
        Self {
            text: Aip31068::new(i2c),
            light: Light::NEW,
            board: PhantomData,
        }
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.text.release()
    }
}

#[both_flavours]
impl<I: AsyncI2c, B: Board> RgbModule<I, B> {
    async fn set_async(
        &mut self,
        turn: impl Turn,
        register: u8,
        value: u8,
    ) -> Result<(), I::Error> {
        if !turn.is_due() {
            return Ok(());
        }
        self.text.i2c.write(B::ADDRESS, &[register, value]).await
    }

    /// Sets the LED chip up from any state, as it may have lost power.
    ///
    /// The makers' drivers first reset the SGM31323 and DFRobot's V1.1. That would blink the light
    /// in every `resync`. It might also fail: the KTD2026, which has the SGM31323's registers, does
    /// not acknowledge its reset.
    async fn start_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        match B::CHIP {
            LedChip::Pca9633 => {
                // Awake, with each LED on its own PWM and the group's blinking steady.
                self.set_async(turn, 0x00, 0x00).await?;
                self.set_async(turn, 0x08, 0xFF).await?;
                self.set_async(turn, 0x01, 0x20).await?;
                self.set_async(turn, 0x07, 0x00).await?;
                self.set_async(turn, 0x06, 0xFF).await?;
            }
            LedChip::Sgm31323 => self.set_async(turn, 0x00, 0x00).await?,
            LedChip::DfRobotV1_1 => {
                self.set_async(turn, 0x00, 0x20).await?;
                self.set_async(turn, 0x01, 0x00).await?;
                self.set_async(turn, 0x02, 0x01).await?;
                self.set_async(turn, 0x03, 0x04).await?;
            }
            LedChip::DfRobotV2 => {}
        }
        self.send_levels_async(turn).await
    }

    async fn send_levels_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        let Colour { red, green, blue } = self.light.levels();
        match B::CHIP {
            LedChip::Pca9633 => {
                self.set_async(turn, 0x04, red).await?;
                self.set_async(turn, 0x03, green).await?;
                self.set_async(turn, 0x02, blue).await
            }
            LedChip::Sgm31323 => {
                // Its levels are currents, which end at 192, and of which 0 still glows.
                let current = |level: u8| level - level / 4;
                let lit = |level: u8| u8::from(level != 0);
                self.set_async(turn, 0x06, current(red)).await?;
                self.set_async(turn, 0x07, current(green)).await?;
                self.set_async(turn, 0x08, current(blue)).await?;
                self.set_async(turn, 0x04, lit(red) | lit(green) << 2 | lit(blue) << 4)
                    .await
            }
            LedChip::DfRobotV1_1 => {
                self.set_async(turn, 0x06, red).await?;
                self.set_async(turn, 0x05, green).await?;
                self.set_async(turn, 0x04, blue).await?;
                self.set_async(turn, 0x07, 0xFF).await
            }
            LedChip::DfRobotV2 => {
                self.set_async(turn, 0x01, red).await?;
                self.set_async(turn, 0x02, green).await?;
                self.set_async(turn, 0x03, blue).await
            }
        }
    }
}

#[both_flavours]
impl<I: AsyncI2c, B: Board> AsyncBus for RgbModule<I, B> {
    type Error = I::Error;
    const WIDTH: Width = Width::Eight;
    const KIND: BusKind = BusKind::Hd44780OnI2c;

    #[inline]
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        AsyncBus::write(&mut self.text, transfer, delay).await
    }

    async fn configure(&mut self, _: u8, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.start_async(Whole).await
    }

    async fn set_backlight(&mut self, on: bool, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.light.on = on;
        self.start_async(Whole).await
    }

    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        _: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        match routine {
            Routine::Prepare => return Ok(()),
            Routine::Levels(_) => return self.send_levels_async(turn).await,
            Routine::Backlight(on) => self.light.on = on,
            Routine::Configure(_) => {}
        }
        self.start_async(turn).await
    }
}

#[both_flavours]
impl<I: AsyncI2c, B: Board> AsyncColourBus for RgbModule<I, B> {
    fn keep_colour(&mut self, colour: Colour) {
        self.light.colour = colour;
    }

    fn has_colour(&self, colour: Colour) -> bool {
        self.light.colour == colour
    }

    async fn send_colour(&mut self) -> Result<(), I::Error> {
        self.send_levels_async(Whole).await
    }
}
