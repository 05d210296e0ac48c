//! The US2066 and SSD1311 OLED controllers, on I2C.

use super::flavours::*;
use super::levels::*;
use super::native_i2c::AIP31068;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Transfer, TransferKind, Width};
use super::turns::{OneStep, Routine, Turn, Whole};

// US2066 datasheet, tables 6-1 to 6-3. Every display has two or four rows, so N is always set.
const NORMAL_SET: u8 = 0x28;
const EXTENDED_SET: u8 = 0x2A;
const SCAN_DIRECTION: u8 = 0x04;
const ROWS_RISING: u8 = 0x02;
const COLUMNS_RISING: u8 = 0x01;
const SHIFT_BY_CELLS: u8 = 0x1D;
const REGULATOR: u8 = 0x71;
const REGULATOR_ON: u8 = 0x5C;
const OPEN_OLED_SET: u8 = 0x79;
const CLOSE_OLED_SET: u8 = 0x78;
const CONTRAST: u8 = 0x81;
const CLOCK: u8 = 0xD5;
const PHASES: u8 = 0xD9;
const SEGMENTS: u8 = 0xDA;
const DESELECT_LEVEL: u8 = 0xDB;
const REFERENCE_AND_GPIO: u8 = 0xDC;
const GPIO_HIGH: u8 = 0x03;

/// How a [`Us2066`]'s segment outputs are wired to the columns of dots. With the wrong one,
/// characters are scrambled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum Segments {
    /// Odd and even columns from opposite sides. This is the default, and suits most modules.
    Alternating = 0x10,
    /// In order, as on the NHD-0216AW and NHD-0216MW.
    Sequential = 0x00,
    /// As `Alternating`, with left and right swapped.
    AlternatingSwapped = 0x30,
    /// As `Sequential`, with left and right swapped.
    SequentialSwapped = 0x20,
}

/// A US2066 or SSD1311 OLED controller on I2C, as on the SO1602A. Up to 400 kHz. Its display has
/// `controller: us2066`.
#[derive(Debug)]
pub struct Us2066<I> {
    i2c: I,
    address: u8,
    supply: Supply,
    segments: Segments,
    contrast: u8,
    /// The instruction that sets the order of the rows and the columns of dots.
    scan: u8,
    gpio: u8,
}

impl<I> Us2066<I> {
    /// Takes the I2C bus and the 7-bit address: 0x3C, or 0x3D if SA0 is high.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self {
            i2c,
            address,
            supply: Supply::V5,
            segments: Segments::Alternating,
            contrast: 0x7F,
            scan: SCAN_DIRECTION | ROWS_RISING,
            gpio: 0,
        }
    }

    /// Says what the supply is. At 3.3 V the bus switches off the regulator that 5 V needs; by
    /// default it stays on, as it is after power-on.
    #[must_use]
    pub const fn supply(mut self, supply: Supply) -> Self {
        self.supply = supply;
        self
    }

    /// Says how the module's segments are wired.
    #[must_use]
    pub const fn segments(mut self, segments: Segments) -> Self {
        self.segments = segments;
        self
    }

    /// Mends a picture that is mirrored from left to right.
    #[must_use]
    pub const fn mirror_columns(mut self) -> Self {
        self.scan |= COLUMNS_RISING;
        self
    }

    /// Mends a picture that is mirrored from top to bottom. With
    /// [`mirror_columns`](Self::mirror_columns) too, it turns the picture by 180°.
    #[must_use]
    pub const fn mirror_rows(mut self) -> Self {
        self.scan &= !ROWS_RISING;
        self
    }

    /// Drives the chip's GPIO pin high. Some SSD1311 modules, such as Wide.HK's, switch the panel's
    /// converter with it, and stay dark without this.
    #[must_use]
    pub const fn gpio_high(mut self) -> Self {
        self.gpio = GPIO_HIGH;
        self
    }

    /// Starts with another brightness than 127, from 0 to 255.
    ///
    /// [`Lcd::set_contrast`](crate::Lcd::set_contrast) changes it later.
    #[must_use]
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.contrast = contrast;
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

#[both_flavours]
impl<I: AsyncI2c> Us2066<I> {
    async fn send_async(
        &mut self,
        kind: TransferKind,
        byte: u8,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        if !turn.is_due() {
            return Ok(());
        }
        AsyncBus::write(self, Transfer::set_up(kind, byte), delay).await
    }

    /// In the OLED set, an argument goes as an instruction too.
    async fn instruct_twice_async(
        &mut self,
        first: u8,
        second: u8,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        self.send_async(TransferKind::Instruction, first, turn, delay)
            .await?;
        self.send_async(TransferKind::Instruction, second, turn, delay)
            .await
    }

    /// The clock, the reference, the phases and the deselect level are those of Newhaven's driver.
    async fn set_up_async(
        &mut self,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let regulator = match self.supply {
            Supply::V3_3 => 0,
            Supply::V5 => REGULATOR_ON,
        };
        self.instruct_twice_async(EXTENDED_SET, REGULATOR, turn, delay)
            .await?;
        self.send_async(TransferKind::Data, regulator, turn, delay)
            .await?;
        self.instruct_twice_async(self.scan, SHIFT_BY_CELLS, turn, delay)
            .await?;
        self.instruct_twice_async(EXTENDED_SET, OPEN_OLED_SET, turn, delay)
            .await?;
        self.instruct_twice_async(CLOCK, 0x70, turn, delay).await?;
        self.instruct_twice_async(SEGMENTS, self.segments as u8, turn, delay)
            .await?;
        self.instruct_twice_async(REFERENCE_AND_GPIO, self.gpio, turn, delay)
            .await?;
        self.instruct_twice_async(CONTRAST, self.contrast, turn, delay)
            .await?;
        self.instruct_twice_async(PHASES, 0xF1, turn, delay).await?;
        self.instruct_twice_async(DESELECT_LEVEL, 0x40, turn, delay)
            .await?;
        self.instruct_twice_async(CLOSE_OLED_SET, NORMAL_SET, turn, delay)
            .await
    }

    async fn set_contrast_async(
        &mut self,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        self.instruct_twice_async(EXTENDED_SET, OPEN_OLED_SET, turn, delay)
            .await?;
        self.instruct_twice_async(CONTRAST, self.contrast, turn, delay)
            .await?;
        self.instruct_twice_async(CLOSE_OLED_SET, NORMAL_SET, turn, delay)
            .await
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncBus for Us2066<I> {
    type Error = I::Error;
    const WIDTH: Width = Width::Eight;
    const KIND: BusKind = BusKind::Us2066;

    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let protocol = AIP31068.at(self.address);
        protocol.write_async(&mut self.i2c, transfer, delay).await
    }

    async fn configure(&mut self, _: u8, delay: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.set_up_async(Whole, delay).await
    }

    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        match routine {
            Routine::Configure(_) => self.set_up_async(turn, delay).await,
            Routine::Levels(_) => self.set_contrast_async(turn, delay).await,
            _ => Ok(()),
        }
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncContrastBus for Us2066<I> {
    fn keep_contrast(&mut self, contrast: u8) {
        self.contrast = contrast;
    }

    fn has_contrast(&self, contrast: u8) -> bool {
        self.contrast == contrast
    }

    async fn send_contrast(
        &mut self,
        _: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        self.set_contrast_async(Whole, delay).await
    }
}
