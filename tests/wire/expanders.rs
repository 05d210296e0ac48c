//! How port expanders are batched and paced.

use lcd_runtime::{Lcd, Position, bus::Mcp23008, bus::Pcf8574};
use lcd_sim::{FaultKind, Simulator, Wire};

use crate::panel::{Battery, HOME, Level, Mess, Panel, Ready, assert_home};
use crate::rig::{TestBus, sim};

/// Short calls come back to back, so each must allow for the end of the one before.
fn exercise(sim: &Simulator, bus: impl TestBus) {
    let mut lcd = Lcd::new(Panel, bus, sim.delay()).buffered();
    for level in [Level::Low, Level::High] {
        lcd.show(&Battery { level }).unwrap();
        lcd.set_backlight(true).unwrap();
        lcd.hide_cursor().unwrap();
        lcd.hide_cursor().unwrap();
        lcd.run(&Mess).unwrap();
    }
    lcd.show(&HOME).unwrap();
    assert_home(sim);
}

#[test]
fn the_default_is_right_at_every_clock_up_to_400_khz() {
    for hz in (10_000..=400_000).step_by(10_000) {
        let sim = sim(16, 2);
        exercise(&sim, Pcf8574::new(sim.pcf8574(0x27).clock_hz(hz), 0x27));
    }
}

#[test]
fn a_stated_clock_is_right_and_needs_no_long_transaction() {
    for hz in (5_000..=400_000).step_by(5_000) {
        let sim = sim(16, 2);
        let i2c = sim.pcf8574(0x27).clock_hz(hz).max_transaction_len(31);
        exercise(&sim, Pcf8574::new(i2c, 0x27).clock_hz(hz));
    }
    for hz in (50_000..=1_700_000).step_by(50_000) {
        let sim = sim(16, 2);
        let i2c = sim.mcp23008(0x20).clock_hz(hz).max_transaction_len(31);
        exercise(&sim, Mcp23008::new(i2c, 0x20).clock_hz(hz));
    }
}

#[test]
fn a_clock_that_cannot_be_true_loses_nothing() {
    for stated in [0, 1, 100, 400, 1_700, u32::MAX] {
        let sim = sim(16, 2);
        let i2c = sim.mcp23008(0x20).clock_hz(1_700_000);
        exercise(&sim, Mcp23008::new(i2c, 0x20).clock_hz(stated));
    }
}

#[test]
fn the_clock_of_a_released_bus_can_be_restated() {
    let sim = sim(16, 2);
    let bus = Pcf8574::new(sim.pcf8574(0x27).clock_hz(400_000), 0x27);
    let mut lcd = Lcd::new(Panel, bus, sim.delay());
    lcd.show(&Ready).unwrap();
    exercise(&sim, lcd.release().0.clock_hz(0));
}

#[test]
fn a_stated_clock_below_the_real_one_is_a_fault() {
    let sim = sim(16, 2);
    let bus = Pcf8574::new(sim.pcf8574(0x27).clock_hz(400_000), 0x27).clock_hz(100_000);
    Lcd::new(Panel, bus, sim.delay()).show(&Ready).unwrap();
    assert_eq!(sim.take_faults()[0].kind, FaultKind::WriteWhileBusy);
}

/// The transactions that write "Hi" at the start of the second row.
fn transactions(sim: &Simulator, bus: impl TestBus) -> Vec<Vec<u8>> {
    let mut lcd = Lcd::new(Panel, bus, sim.delay());
    lcd.init().unwrap();
    sim.take_wire();
    lcd.write_at(Position::new(0, 1), b"Hi").unwrap();
    sim.assert_rows(["", "Hi"]);
    let bytes = |wire| match wire {
        Wire::I2cWrite { bytes, .. } => bytes,
        other => panic!("{other:?} is not a write"),
    };
    sim.take_wire().into_iter().map(bytes).collect()
}

#[test]
fn at_100_khz_a_character_is_four_bytes() {
    let sim = sim(16, 2);
    let bus = Pcf8574::new(sim.pcf8574(0x27), 0x27).clock_hz(100_000);
    // The nibble is in the high half, then the backlight, E, R/W and RS.
    let address = [0xCC, 0xC8, 0x0C, 0x08];
    let raise_rs = [0x09];
    let text = [0x4D, 0x49, 0x8D, 0x89, 0x6D, 0x69, 0x9D, 0x99];
    assert_eq!(
        transactions(&sim, bus),
        [[&address[..], &raise_rs, &text].concat()]
    );
}

#[test]
fn at_400_khz_one_byte_pads_each_character() {
    let sim = sim(16, 2);
    let bus = Pcf8574::new(sim.pcf8574(0x27).clock_hz(400_000), 0x27);
    // Three bytes of 22.5 µs cover 53 µs, and the byte that raises RS is one of them.
    let lengths: Vec<_> = transactions(&sim, bus).iter().map(Vec::len).collect();
    assert_eq!(lengths, [4 + 5 + 5]);
}

#[test]
fn an_mcp23008_is_told_its_register_once() {
    let sim = sim(16, 2);
    let bus = Mcp23008::new(sim.mcp23008(0x20), 0x20).clock_hz(100_000);
    // The backlight is in the top bit, then the nibble, E and RS.
    let register_and_address = [0x09, 0xE4, 0xE0, 0x84, 0x80];
    let raise_rs = [0x82];
    let text = [0xA6, 0xA2, 0xC6, 0xC2, 0xB6, 0xB2, 0xCE, 0xCA];
    assert_eq!(
        transactions(&sim, bus),
        [[&register_and_address[..], &raise_rs, &text].concat()]
    );
}
