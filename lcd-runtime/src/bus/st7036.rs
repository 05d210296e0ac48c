//! The ST7036 on SPI, with the voltages of the EA DOG-M datasheet.

use core::fmt;

use embedded_hal::digital::OutputPin;

use super::flavours::*;
use super::levels::*;
use super::pause::ONE_TICK_US;
use super::sitronix::*;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Transfer, TransferKind, Width};
use super::turns::{OneStep, Routine, Turn, Whole};

const QUARTER_BIAS: u8 = 0x08;
const THREE_LINES: u8 = 0x01;
const FOLLOWER_ON: u8 = 0x68;

/// An ST7036 controller on SPI, as on the EA DOGM081, DOGM162 and DOGM163. Its display has
/// `controller: st7036`.
///
/// Use mode 3 at up to 3 MHz, and hold the chip select for 350 ns after the last clock. Every
/// reset, `resync` included, waits 200 ms more for the contrast voltage.
#[derive(Debug)]
pub struct St7036<S, Rs> {
    spi: S,
    rs: Rs,
    supply: Supply,
    rows: u8,
    contrast: Option<u8>,
    /// Whether the wait for the voltage follower was cut short.
    settling: bool,
}

/// Why an [`St7036`] bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum St7036Error<S, P> {
    /// The SPI device failed, with this error.
    Spi(S),
    /// The RS pin failed, with this error.
    Pin(P),
}

impl<S: fmt::Debug, P: fmt::Debug> fmt::Display for St7036Error<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the display's SPI failed: {error:?}"),
            Self::Pin(error) => write!(f, "the display's RS pin failed: {error:?}"),
        }
    }
}

impl<S: fmt::Debug, P: fmt::Debug> core::error::Error for St7036Error<S, P> {}

impl<S, Rs> St7036<S, Rs> {
    /// Takes the SPI device and the RS pin. It starts with the contrast that the maker gives for
    /// the supply and the display's rows.
    pub const fn new(spi: S, rs: Rs, supply: Supply) -> Self {
        Self {
            spi,
            rs,
            supply,
            rows: 2,
            contrast: None,
            settling: false,
        }
    }

    /// Starts with another contrast, from 0 to 63. A higher value counts as 63.
    ///
    /// [`Lcd::set_contrast`](crate::Lcd::set_contrast) changes it later.
    #[must_use]
    pub const fn contrast(mut self, contrast: u8) -> Self {
        self.contrast = Some(limited(contrast));
        self
    }

    /// Gives the SPI device and the pin back.
    pub fn release(self) -> (S, Rs) {
        (self.spi, self.rs)
    }

    /// Picks a value for one, two or three rows. An index or a `match` would take RAM on AVR.
    fn choose(&self, at_3v3: [u8; 3], at_5v: [u8; 3]) -> u8 {
        let [one, two, three] = match self.supply {
            Supply::V3_3 => at_3v3,
            Supply::V5 => at_5v,
        };
        if self.rows < 2 {
            one
        } else if self.rows == 2 {
            two
        } else {
            three
        }
    }
}

#[both_flavours]
impl<S: AsyncSpiDevice, Rs: OutputPin> St7036<S, Rs> {
    async fn instruct_async(
        &mut self,
        byte: u8,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), St7036Error<S::Error, Rs::Error>> {
        if !turn.is_due() {
            return Ok(());
        }
        let transfer = Transfer::set_up(TransferKind::Instruction, byte);
        AsyncBus::write(self, transfer, delay).await
    }

    /// Sends the extended instructions. After a `cold` start the voltage needs time to rise.
    async fn send_voltages_async(
        &mut self,
        function_set: u8,
        cold: bool,
        turn: impl Turn,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), St7036Error<S::Error, Rs::Error>> {
        let usual = self.choose([28, 24, 18], [20, 36, 12]);
        let contrast = self.contrast.unwrap_or(usual);
        let (bias, booster) = match self.supply {
            Supply::V3_3 => (BIAS, BOOSTER_ON),
            Supply::V5 => (BIAS | QUARTER_BIAS, 0),
        };
        let lines = if self.rows == 3 { THREE_LINES } else { 0 };

        self.instruct_async(function_set | EXTENDED_TABLE, turn, delay)
            .await?;
        self.instruct_async(bias | lines, turn, delay).await?;
        self.instruct_async(
            POWER_AND_CONTRAST_HIGH | booster | contrast >> 4,
            turn,
            delay,
        )
        .await?;
        if cold && turn.is_due() {
            let gain = self.choose([5, 5, 6], [2, 1, 4]);
            self.settling = true;
            self.instruct_async(FOLLOWER_ON | gain, Whole, delay)
                .await?;
            AsyncBus::prepare(self, delay).await?;
        }
        self.instruct_async(CONTRAST_LOW | contrast & 0x0F, turn, delay)
            .await?;
        self.instruct_async(function_set, turn, delay).await
    }
}

#[both_flavours]
impl<S: AsyncSpiDevice, Rs: OutputPin> AsyncBus for St7036<S, Rs> {
    type Error = St7036Error<S::Error, Rs::Error>;
    const WIDTH: Width = Width::Eight;
    const KIND: BusKind = BusKind::St7036;

    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        let level = transfer.is_data().into();
        self.rs.set_state(level).map_err(St7036Error::Pin)?;
        let sent = self.spi.write(&[transfer.byte()]).await;
        sent.map_err(St7036Error::Spi)?;
        delay.delay_us(transfer.busy_us() + ONE_TICK_US).await;
        Ok(())
    }

    async fn prepare(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        if self.settling {
            delay.delay_us(FOLLOWER_SETTLES_US).await;
            self.settling = false;
        }
        Ok(())
    }

    async fn configure(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.send_voltages_async(function_set, true, Whole, delay)
            .await
    }

    fn set_rows(&mut self, rows: u8) {
        self.rows = rows;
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
                self.send_voltages_async(function_set, cold, turn, delay)
                    .await
            }
            _ => Ok(()),
        }
    }
}

#[both_flavours]
impl<S: AsyncSpiDevice, Rs: OutputPin> AsyncContrastBus for St7036<S, Rs> {
    fn keep_contrast(&mut self, contrast: u8) {
        self.contrast = Some(limited(contrast));
    }

    fn has_contrast(&self, contrast: u8) -> bool {
        self.contrast == Some(limited(contrast))
    }

    async fn send_contrast(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.send_voltages_async(function_set, false, Whole, delay)
            .await
    }
}
