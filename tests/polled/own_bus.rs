//! Buses that were written for the blocking driver, and know nothing of this one.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use lcd_runtime::bus::{Bus, ContrastBus, Transfer, Width};
use lcd_runtime::{Lcd, screens};
use lcd_sim::{BusError, DelayKind, Pin};

use crate::clock::finish;
use crate::rig::sim;

screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Ready { "Ready", right "go" }
}

/// Keeps the times of the trait's documentation, with pulses in microseconds.
struct Pins(Pin, Pin, [Pin; 4]);

impl Bus for Pins {
    type Error = BusError;
    const WIDTH: Width = Width::Four;

    fn write(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<(), BusError> {
        self.0.set_state(transfer.is_data().into())?;
        for nibble in transfer.nibbles() {
            delay.delay_us(3);
            for (bit, pin) in self.2.iter_mut().enumerate() {
                pin.set_state((nibble >> bit & 1 == 1).into())?;
            }
            self.1.set_high()?;
            delay.delay_us(3);
            self.1.set_low()?;
        }
        delay.delay_us(transfer.busy_us());
        Ok(())
    }
}

#[test]
fn its_pulses_are_kept_and_its_wait_for_the_controller_is_left_to_the_clock() {
    for kind in DelayKind::all() {
        let sim = sim(16, 2);
        let (rs, e, data) = sim.pins4();
        let mut lcd = Lcd::new(Panel, Pins(rs, e, data.into()), sim.delay().kind(kind)).polled(1);
        lcd.draw(&Ready);
        let longest_us = finish(&mut lcd, &sim);
        sim.assert_rows(["Ready", "              go"]);
        if kind == DelayKind::Exact {
            // Its own four, one before them, and one in place of its wait.
            assert_eq!(longest_us, 6 * 3);
        }
    }
}

/// An ST7032 that queues a byte until the next call, and waits before it sends, not after.
struct Late {
    i2c: lcd_sim::I2c,
    queued: Option<Transfer>,
    owed_us: u32,
    contrast: u8,
}

impl Late {
    fn send(&mut self, bytes: [u8; 2], us: u32, delay: &mut impl DelayNs) -> Result<(), BusError> {
        delay.delay_us(std::mem::replace(&mut self.owed_us, us));
        self.i2c.write(0x3E, &bytes)
    }
}

impl Bus for Late {
    type Error = BusError;
    const WIDTH: Width = Width::Eight;

    fn write(&mut self, transfer: Transfer, delay: &mut impl DelayNs) -> Result<(), BusError> {
        self.flush(delay)?;
        self.queued = Some(transfer);
        Ok(())
    }

    fn flush(&mut self, delay: &mut impl DelayNs) -> Result<(), BusError> {
        self.queued.take().map_or(Ok(()), |transfer| {
            let control = if transfer.is_data() { 0x40 } else { 0 };
            self.send([control, transfer.byte()], transfer.busy_us(), delay)
        })
    }

    fn configure(&mut self, function: u8, delay: &mut impl DelayNs) -> Result<(), BusError> {
        self.flush(delay)?;
        self.send_contrast(function, delay)
    }
}

impl ContrastBus for Late {
    fn keep_contrast(&mut self, contrast: u8) {
        self.contrast = contrast;
    }

    fn send_contrast(&mut self, function: u8, delay: &mut impl DelayNs) -> Result<(), BusError> {
        for byte in [function | 1, 0x70 | self.contrast, 0x54] {
            self.send([0, byte], 30, delay)?;
        }
        self.send([0, 0x6C], 200_000, delay)?;
        self.send([0, function], 30, delay)
    }
}

#[test]
fn one_that_queues_and_has_a_contrast_works() {
    let sim = sim(16, 2);
    let bus = Late {
        i2c: sim.st7032().clock_hz(400_000),
        queued: None,
        owed_us: 1,
        contrast: 1,
    };
    let mut lcd = Lcd::new(Panel, bus, sim.delay()).polled(1);
    lcd.draw(&Ready);
    for contrast in [5, 9] {
        lcd.set_contrast(contrast);
        finish(&mut lcd, &sim);
        sim.assert_rows(["Ready", "              go"]);
        assert_eq!(sim.controller().st7032.unwrap().contrast(), Some(contrast));
    }
}
