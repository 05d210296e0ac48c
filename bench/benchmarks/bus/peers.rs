//! The workload on other drivers, each used as its documentation shows.

use anyhow::{Result, anyhow};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use hd44780_driver::{HD44780, bus::DataBus};
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcd_sim::{Delay, Pin, Simulator};
use liquid_crystal::{BusBits, LCD20X4, LiquidCrystal, SendType};

use crate::old_hal::Old;
use crate::workload::{
    ADDRESS, Driver, FIELD_COLUMN, FIELD_ROW, FRAME, NEXT_FIELD, Wire, Workload,
};

/// A driver that can write text at a column and a row.
struct Peer<F>(F);

impl<F: FnMut(u8, u8, &str) -> Result<()>> Driver for Peer<F> {
    fn frame(&mut self) -> Result<()> {
        (0..)
            .zip(FRAME)
            .try_for_each(|(row, text)| self.0(0, row, text))
    }

    fn digit(&mut self) -> Result<()> {
        self.0(FIELD_COLUMN, FIELD_ROW, NEXT_FIELD)
    }
}

/// The board, for the `lcd` crate, whose pins cannot fail.
struct Hardware {
    rs: Pin,
    enable: Pin,
    data: [Pin; 4],
    delay: Delay,
}

impl lcd::Hardware for Hardware {
    fn rs(&mut self, high: bool) {
        let _ = self.rs.set_state(high.into());
    }

    fn enable(&mut self, high: bool) {
        let _ = self.enable.set_state(high.into());
    }

    fn data(&mut self, nibble: u8) {
        for (bit, pin) in self.data.iter_mut().enumerate() {
            let _ = pin.set_state((nibble >> bit & 1 == 1).into());
        }
    }
}

impl lcd::Delay for Hardware {
    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }
}

pub fn lcd(sim: &Simulator, _: Wire, workload: &mut Workload<'_>) -> Result<()> {
    let (rs, enable, data) = sim.pins4();
    let mut display = lcd::Display::new(Hardware {
        rs,
        enable,
        data: data.into(),
        delay: sim.delay(),
    });
    display.init(lcd::FunctionLine::Line2, lcd::FunctionDots::Dots5x8);
    display.display(
        lcd::DisplayMode::DisplayOn,
        lcd::DisplayCursor::CursorOff,
        lcd::DisplayBlink::BlinkOff,
    );
    workload(&mut Peer(|column, row, text: &str| {
        display.position(column, row);
        display.print(text);
        Ok(())
    }))
}

pub fn i2c_character_display(
    sim: &Simulator,
    wire: Wire,
    workload: &mut Workload<'_>,
) -> Result<()> {
    let failed = |error| anyhow!("{error:?}");
    let mut display =
        CharacterDisplayPCF8574T::new(wire.i2c(sim), LcdDisplayType::Lcd20x4, sim.delay());
    display.init().map_err(failed)?;
    workload(&mut Peer(|column, row, text: &str| {
        display.set_cursor(column, row).map_err(failed)?;
        display.print(text).map(drop).map_err(failed)
    }))
}

pub fn liquid_crystal(sim: &Simulator, wire: Wire, workload: &mut Workload<'_>) -> Result<()> {
    let mut interface = liquid_crystal::I2C::new(wire.i2c(sim), ADDRESS);
    let mut display = LiquidCrystal::new(&mut interface, BusBits::Bus4Bits, LCD20X4);
    let delay = &mut sim.delay();
    display.begin(delay);
    workload(&mut Peer(|column, row: u8, text: &str| {
        display.set_cursor(delay, row.into(), column);
        display.write(delay, SendType::Text(text));
        Ok(())
    }))
}

pub fn hd44780_driver(sim: &Simulator, wire: Wire, workload: &mut Workload<'_>) -> Result<()> {
    let delay = &mut Old(sim.delay());
    if wire == Wire::Gpio4 {
        let (rs, enable, (d4, d5, d6, d7)) = sim.pins4();
        let started = HD44780::new_4bit(
            Old(rs),
            Old(enable),
            Old(d4),
            Old(d5),
            Old(d6),
            Old(d7),
            delay,
        );
        run_hd44780(started, delay, workload)
    } else {
        run_hd44780(
            HD44780::new_i2c(Old(wire.i2c(sim)), ADDRESS, delay),
            delay,
            workload,
        )
    }
}

fn run_hd44780(
    started: hd44780_driver::error::Result<HD44780<impl DataBus>>,
    delay: &mut Old<Delay>,
    workload: &mut Workload<'_>,
) -> Result<()> {
    const ROW_STARTS: [u8; 4] = [0x00, 0x40, 0x14, 0x54];
    let failed = |error| anyhow!("{error:?}");
    let mut display = started.map_err(failed)?;
    workload(&mut Peer(|column, row: u8, text: &str| {
        let address = ROW_STARTS[usize::from(row)] + column;
        display.set_cursor_pos(address, delay).map_err(failed)?;
        display.write_str(text, delay).map_err(failed)
    }))
}
