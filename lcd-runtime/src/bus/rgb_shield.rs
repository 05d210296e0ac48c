//! Adafruit's RGB shield and Pi plate: an MCP23017, with the display on port B.

use core::mem::replace;

use embedded_hal::digital::PinState;

use super::batch::Batch;
use super::flavours::*;
use super::levels::*;
use super::pause::ONE_TICK_US;
use super::port::Port;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Transfer, Width};
use super::turns::{OneStep, Routine, Turn, Whole};
use super::wiring::Wiring;
use crate::colour::{Colour, Light};

const ADDRESS: u8 = 0x20;
const POWER_ON: u8 = 0x00;

// The registers as they are after power-on, when those of the two ports alternate.
const IODIR_A: u8 = 0x00;
const IODIR_B: u8 = 0x01;
const IPOL_A: u8 = 0x02;
const IOCON: u8 = 0x0A;
const GPPU_A: u8 = 0x0C;
const GPIO_A: u8 = 0x12;
const GPIO_B: u8 = 0x13;

/// BANK and SEQOP: each port has its own block of registers, and the pointer stays on one.
const BANKED_AND_STAYING: u8 = 0xA0;
const BANKED_IOCON: u8 = 0x05;
const BANKED_GPIO_B: u8 = 0x19;

/// Where the registers are. Only with banks can a transaction write port B again and again, but
/// they outlast the program and other libraries do not expect them, so every call ends without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Map {
    Unknown,
    Alternating,
    Banked,
}

// Port A. A pressed button and a lit LED are low.
const BUTTONS: u8 = 0x1F;
const RED: u8 = 0x40;
const GREEN: u8 = 0x80;

/// Port B, whose last output is the blue LED.
#[derive(Debug)]
struct PortB;

impl Wiring for PortB {
    const RS: u8 = 7;
    const E: u8 = 5;
    const DATA: [u8; 4] = [4, 3, 2, 1];
    const BACKLIGHT: Option<u8> = Some(0);
    const BACKLIGHT_ON: PinState = PinState::Low;
}

/// Which buttons of an [`RgbShield`] are held. They are not debounced.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buttons {
    /// The button marked Select.
    pub select: bool,
    /// The button marked Right.
    pub right: bool,
    /// The button marked Down.
    pub down: bool,
    /// The button marked Up.
    pub up: bool,
    /// The button marked Left.
    pub left: bool,
}

/// Adafruit's RGB LCD shield or Pi plate, at address 0x20, with five buttons.
///
/// Its LEDs are either on or off: [`Lcd::set_colour`](crate::Lcd::set_colour) lights those whose
/// level is 128 or more. The kit with a backlight of one colour has it on red.
///
/// It sends characters as a [`Pcf8574`](super::Pcf8574) does, many in each transaction.
#[derive(Debug)]
pub struct RgbShield<I> {
    i2c: I,
    port: Port<PortB>,
    batch: Batch,
    light: Light,
    map: Map,
}

impl<I> RgbShield<I> {
    /// Takes the I2C bus.
    pub const fn new(i2c: I) -> Self {
        Self {
            i2c,
            port: Port::new(POWER_ON),
            batch: Batch::new(),
            light: Light::NEW,
            map: Map::Unknown,
        }
    }

    /// Gives the real I2C clock, as [`Pcf8574::clock_hz`](super::Pcf8574::clock_hz) does.
    #[must_use]
    pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
        self.batch.set_clock_hz(clock_hz);
        self
    }

    /// Gives the I2C bus back. The chip's registers are at the addresses that they have after
    /// power-on, unless the last call failed.
    pub fn release(self) -> I {
        self.i2c
    }
}

fn is_lit(level: u8) -> bool {
    level >= 0x80
}

#[both_flavours]
impl<I: AsyncI2c> RgbShield<I> {
    /// Reads the buttons, at any time and without touching the display. Reach it through
    /// `bus_mut` of the driver.
    pub async fn buttons_async(&mut self) -> Result<Buttons, I::Error> {
        // A chip that has lost power has lost its pull-ups.
        if self.map == Map::Unknown || self.get_async(GPPU_A).await? != BUTTONS {
            self.start_port_a_async(Whole).await?;
        }
        let levels = self.get_async(GPIO_A).await?;
        let held = |bit: u8| levels & 1 << bit == 0;
        Ok(Buttons {
            select: held(0),
            right: held(1),
            down: held(2),
            up: held(3),
            left: held(4),
        })
    }

    /// Reads a register of port A. It is an argument because a constant array would take RAM on AVR.
    async fn get_async(&mut self, register: u8) -> Result<u8, I::Error> {
        let register = register >> u8::from(self.map == Map::Banked);
        let mut value = [0];
        self.i2c
            .write_read(ADDRESS, &[register], &mut value)
            .await?;
        Ok(u8::from_le_bytes(value))
    }

    async fn set_async(
        &mut self,
        turn: impl Turn,
        register: u8,
        value: u8,
    ) -> Result<(), I::Error> {
        if !turn.is_due() {
            return Ok(());
        }
        self.use_map_async(Map::Alternating).await?;
        self.write_register_async(register, value).await
    }

    async fn write_register_async(&mut self, register: u8, value: u8) -> Result<(), I::Error> {
        self.i2c.write(ADDRESS, &[register, value]).await
    }

    async fn use_map_async(&mut self, map: Map) -> Result<(), I::Error> {
        let before = replace(&mut self.map, Map::Unknown);
        if before != map {
            if before != Map::Alternating {
                // Without banks, this only turns off port B's interrupts.
                self.write_register_async(BANKED_IOCON, 0).await?;
            }
            if map == Map::Banked {
                self.write_register_async(IOCON, BANKED_AND_STAYING).await?;
            }
        }
        self.map = map;
        Ok(())
    }

    async fn send_batch_async(&mut self) -> Result<(), I::Error> {
        if self.batch.is_empty() {
            return Ok(());
        }
        self.use_map_async(Map::Banked).await?;
        self.i2c.write(ADDRESS, self.batch.take()).await
    }

    async fn send_red_and_green_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        let Colour { red, green, .. } = self.light.levels();
        let dark = |level, output| if is_lit(level) { 0 } else { output };
        self.set_async(turn, GPIO_A, dark(red, RED) | dark(green, GREEN))
            .await
    }

    async fn start_port_a_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        if turn.is_due() {
            self.map = Map::Unknown;
            self.use_map_async(Map::Alternating).await?;
        }
        self.send_red_and_green_async(turn).await?;
        self.set_async(turn, IPOL_A, 0).await?;
        self.set_async(turn, IODIR_A, BUTTONS).await?;
        self.set_async(turn, GPPU_A, BUTTONS).await
    }

    async fn send_blue_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        self.port.set_backlight(is_lit(self.light.levels().blue));
        self.set_async(turn, GPIO_B, self.port.idle()).await
    }

    async fn send_levels_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        self.send_red_and_green_async(turn).await?;
        self.send_blue_async(turn).await
    }

    /// Sets the outputs from nothing, as the chip may have lost power.
    async fn start_async(&mut self, turn: impl Turn) -> Result<(), I::Error> {
        self.batch.clear();
        self.start_port_a_async(turn).await?;
        self.send_blue_async(turn).await?;
        self.set_async(turn, IODIR_B, 0).await
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncBus for RgbShield<I> {
    type Error = I::Error;
    const WIDTH: Width = Width::Four;
    const KIND: BusKind = BusKind::Parallel;

    #[inline]
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let must_wait = self
            .batch
            .queue(Some(BANKED_GPIO_B), &mut self.port, transfer);
        if must_wait || self.batch.is_full() {
            self.send_batch_async().await?;
        }
        if must_wait {
            delay.delay_us(transfer.busy_us() + ONE_TICK_US).await;
        }
        Ok(())
    }

    async fn flush(&mut self, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.send_batch_async().await?;
        self.use_map_async(Map::Alternating).await
    }

    async fn prepare(&mut self, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.port.restart(POWER_ON);
        self.start_async(Whole).await
    }

    async fn set_backlight(&mut self, on: bool, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        self.light.on = on;
        self.start_async(Whole).await
    }

    /// It keeps the banks, which the polled driver ends with `flush` once it has nothing to send.
    #[inline(always)]
    async fn write_step(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        AsyncBus::write(self, transfer, delay).await?;
        self.send_batch_async().await
    }

    async fn run_step(
        &mut self,
        routine: Routine,
        turn: &OneStep,
        _: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        match routine {
            Routine::Prepare if turn.is_due() => self.port.restart(POWER_ON),
            Routine::Prepare => {}
            Routine::Backlight(on) => self.light.on = on,
            Routine::Configure(_) => return Ok(()),
            Routine::Levels(_) => return self.send_levels_async(turn).await,
        }
        self.start_async(turn).await
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncColourBus for RgbShield<I> {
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
