//! I2C port expanders.

use super::batch::Batch;
use super::flavours::*;
use super::pause::ONE_TICK_US;
use super::port::Port;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Controllers, Transfer, Width};
use super::turns::{OneStep, Routine, Turn, Whole};
use super::wiring::{AdafruitI2c, Common, Wiring};

/// What sets one expander chip apart.
struct Chip {
    power_on: u8,
    /// The register that a transaction must name before its outputs.
    output_register: Option<u8>,
}

const PCF8574: Chip = Chip {
    power_on: 0xFF,
    output_register: None,
};

const MCP23008: Chip = Chip {
    power_on: 0x00,
    output_register: Some(0x09),
};

// The MCP23008's registers, each with the value that it needs.
const IODIR: u8 = 0x00;
const ALL_OUTPUTS: u8 = 0x00;
const IOCON: u8 = 0x05;
const STAY_ON_REGISTER: u8 = 0x20;

macro_rules! expander {
    ($(#[$doc:meta])* $name:ident: $chip:ident, $default:ident) => {
        $(#[$doc])*
        ///
        /// It sends many characters in each transaction, of at most 31 bytes, and paces them for a
        /// clock of up to 400 kHz unless [`clock_hz`](Self::clock_hz) says otherwise.
        #[derive(Debug)]
        #[repr(C)]
        pub struct $name<I, W = $default> {
            i2c: I,
            address: u8,
            port: Port<W>,
            batch: Batch,
        }

        impl<I> $name<I> {
            /// Takes the I2C bus and the 7-bit address of a board wired as
            #[doc = concat!("[`", stringify!($default), "`].")]
            #[inline(always)]
            pub const fn new(i2c: I, address: u8) -> Self {
                Self {
                    i2c,
                    address,
                    port: Port::new($chip.power_on),
                    batch: Batch::new(),
                }
            }

            /// Says that the board is wired in another way.
            pub fn wiring<W: Wiring>(self, _wiring: W) -> $name<I, W> {
                let () = Port::<W>::CHECK_WIRING;
                $name {
                    i2c: self.i2c,
                    address: self.address,
                    port: Port::new($chip.power_on),
                    batch: self.batch,
                }
            }
        }

        impl<I, W> $name<I, W> {
            /// Gives the real I2C clock, so that the bus pads no more than it must. A figure below
            /// the real one loses characters. One below 10 kHz is not believed: the bus then waits
            /// after every character, which is right at any clock.
            #[must_use]
            #[inline(always)]
            pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
                self.batch.set_clock_hz(clock_hz);
                self
            }

            /// Gives the I2C bus back.
            pub fn release(self) -> I {
                self.i2c
            }
        }

        #[both_flavours]
        impl<I: AsyncI2c, W: Wiring> $name<I, W> {
            async fn send_batch_async(&mut self) -> Result<(), I::Error> {
                if self.batch.is_empty() {
                    return Ok(());
                }
                self.i2c.write(self.address, self.batch.take()).await
            }

            /// The bytes are arguments because a constant array would take RAM on AVR.
            async fn set_register_async(
                &mut self,
                register: u8,
                value: u8,
            ) -> Result<(), I::Error> {
                self.i2c.write(self.address, &[register, value]).await
            }

            /// Sets the outputs from nothing, as the chip may have lost power.
            async fn send_idle_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
                if $chip.output_register.is_some() && turn.is_due() {
                    self.set_register_async(IOCON, STAY_ON_REGISTER).await?;
                }
                if turn.is_due() {
                    self.batch.clear();
                    if let Some(register) = $chip.output_register {
                        self.batch.push(register);
                    }
                    self.batch.push(self.port.idle());
                    self.send_batch_async().await?;
                }
                if $chip.output_register.is_some() && turn.is_due() {
                    self.set_register_async(IODIR, ALL_OUTPUTS).await?;
                }
                Ok(())
            }
        }

        #[both_flavours]
        impl<I: AsyncI2c, W: Wiring> AsyncBus for $name<I, W> {
            type Error = I::Error;
            const WIDTH: Width = Width::Four;
            const KIND: BusKind = BusKind::Parallel;
            const CONTROLLERS: u8 = Port::<W>::CONTROLLERS;

            #[inline]
            async fn write(
                &mut self,
                transfer: Transfer,
                delay: &mut impl AsyncDelayNs,
            ) -> Result<(), I::Error> {
                let must_wait = self.batch.queue($chip.output_register, &mut self.port, transfer);
                if must_wait || self.batch.is_full() {
                    self.send_batch_async().await?;
                }
                if must_wait {
                    delay.delay_us(transfer.busy_us() + ONE_TICK_US).await;
                }
                Ok(())
            }

            async fn flush(&mut self, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
                self.send_batch_async().await
            }

            async fn prepare(&mut self, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
                self.port.restart($chip.power_on);
                self.send_idle_async(Whole).await
            }

            async fn set_backlight(
                &mut self,
                on: bool,
                _: &mut impl AsyncDelayNs,
            ) -> Result<(), I::Error> {
                self.port.set_backlight(on);
                self.send_idle_async(Whole).await
            }

            fn select(&mut self, controllers: Controllers) {
                self.port.select(controllers);
            }

            async fn run_step(
                &mut self,
                routine: Routine,
                turn: &OneStep,
                _: &mut impl AsyncDelayNs,
            ) -> Result<(), I::Error> {
                match routine {
                    Routine::Prepare if turn.is_due() => self.port.restart($chip.power_on),
                    Routine::Prepare => {}
                    Routine::Backlight(on) => self.port.set_backlight(on),
                    _ => return Ok(()),
                }
                self.send_idle_async(turn).await
            }
        }
    };
}

expander! {
    /// A PCF8574 backpack, the usual I2C adapter. Its address is mostly 0x27, or 0x3F for a
    /// PCF8574A.
    Pcf8574: PCF8574, Common
}

expander! {
    /// An MCP23008 backpack. Its address is 0x20 with no jumper set.
    Mcp23008: MCP23008, AdafruitI2c
}
