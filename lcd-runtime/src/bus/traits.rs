//! The contract between the driver and a bus.

use super::flavours::*;
use super::suits::BusKind;
use super::transfer::{Controllers, Transfer, Width};
use super::turns::{OneStep, Routine, Turn};

/// Carries bytes to the controller.
///
/// Only [`write`](Self::write) is required. A bus that drives the controller's pins itself must
/// keep these times, the longest that any of the supported controllers asks for:
///
/// | From | To | At least |
/// | --- | --- | --- |
/// | RS set | E rises | 60 ns |
/// | E rises | E falls | 450 ns |
/// | data set | E falls | 195 ns |
/// | E falls | RS or data change | 20 ns |
/// | E rises | E rises again | 1200 ns |
///
/// Many HALs' delays are shorter than asked. A wait of 3 µs that follows another wait is long
/// enough for each of these on every delay that `lcd-sim` models.
///
/// A [`PolledLcd`](crate::PolledLcd) counts the controller's time itself, and cuts a `delay_us` of
/// exactly [`Transfer::busy_us`] to 3 µs. Every other wait of the bus holds up `poll`.
#[both_flavours]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus for this driver",
    note = "wrap your HAL's parts in one of `lcd_runtime::bus`, such as `Pcf8574::new(i2c, 0x27)`",
    note = "`Lcd` takes the parts of embedded-hal 1.0, and `AsyncLcd` those of embedded-hal-async"
)]
pub trait AsyncBus {
    /// What the parts underneath report. The driver hands it back as it is.
    type Error;

    /// How many data lines the controller listens on.
    const WIDTH: Width;

    /// How many E lines there are. A bus with two also implements [`select`](Self::select).
    const CONTROLLERS: u8 = 1;

    #[doc(hidden)]
    const KIND: BusKind = BusKind::Unknown;

    /// Sends or queues a transfer. Whichever it does, the next one must not reach the controller
    /// until [`Transfer::busy_us`] after this one did.
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error>;

    /// Sends what is queued. Every call of the driver that writes ends with this.
    async fn flush(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        let _ = delay;
        Ok(())
    }

    /// Starts every reset: drops what is queued, sets up any adapter, lowers E and restores the
    /// backlight. The adapter may have lost power, and an earlier call may have stopped half way.
    async fn prepare(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        let _ = delay;
        Ok(())
    }

    /// Sends any set-up that this kind of controller needs in a reset, after the instruction
    /// `function_set`, which must be in force again afterwards.
    async fn configure(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        let _ = (function_set, delay);
        Ok(())
    }

    /// Switches the backlight at once, and keeps it so. This may come before the first reset.
    async fn set_backlight(
        &mut self,
        on: bool,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        let _ = (on, delay);
        Ok(())
    }

    /// Chooses the E lines of the transfers that follow.
    fn select(&mut self, controllers: Controllers) {
        let _ = controllers;
    }

    /// Tells a bus whose voltages depend on it how many rows the display has.
    #[doc(hidden)]
    fn set_rows(&mut self, _rows: u8) {}

    /// Sends a transfer at once, for the polled driver, whose delay leaves out the wait after it.
    #[doc(hidden)]
    #[inline(always)]
    async fn write_step(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.write(transfer, delay).await?;
        self.flush(delay).await
    }

    /// Does one step of a routine, for the polled driver. Unless a bus splits them, each has one.
    #[doc(hidden)]
    #[inline(always)]
    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        if !turn.is_due() {
            return Ok(());
        }
        match routine {
            Routine::Prepare => self.prepare(delay).await?,
            Routine::Configure(function_set) => self.configure(function_set, delay).await?,
            Routine::Backlight(on) => self.set_backlight(on, delay).await?,
            Routine::Levels(_) => {}
        }
        self.flush(delay).await
    }
}

/// A bus that can also read. One controller is selected, and it is not busy, when these are called.
#[both_flavours]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(
    message = "this bus is write-only, so the display cannot be read",
    label = "needs a bus that reads",
    note = "wire R/W to a pin and wrap a `Gpio4` or `Gpio8` in `bus::Polled`"
)]
pub trait AsyncReadBus: AsyncBus {
    /// Reads the address counter, without the busy flag.
    async fn read_address(&mut self, delay: &mut impl AsyncDelayNs) -> Result<u8, Self::Error>;

    /// Reads a byte of RAM and waits for the controller, which may be busy for `busy_us`.
    async fn read_data(
        &mut self,
        busy_us: u32,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<u8, Self::Error>;
}
