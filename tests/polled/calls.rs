//! What each call makes `poll` send, and for how long a poll holds up the loop.

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcd_runtime::bus::{self, Supply};
use lcd_runtime::{Colour, Cursor, Error, Lcd, PolledLcd, Position, screens};
use lcd_sim::{BusError, Button, Delay, Pulse, Register, RgbBoard, Simulator};

use crate::clock::{finish, micros};
use crate::rig::{self, Plain, Rig, TestBus, sim};
use crate::sent::{commands, commands_sent, cursors, run, sent};

screens! {
    display Panel { size: 16x2, rom: a00, reserve: [7] }
    glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
    screen Count(fast: u8, slow: u8) { "{fast:3}", "{drop}{0x07}{_}{slow:3}" }
}

const ZERO: Count = Count { fast: 0, slow: 0 };
const ZERO_ROWS: [&str; 2] = ["  0", "▣▣             0"];

/// A driver that shows `ZERO`, and an empty log.
fn started<B: TestBus>(rig: Rig<B>) -> (PolledLcd<Panel, B, Delay>, Simulator) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<Plain, _>(Panel, &sim).polled(1);
    lcd.define_glyph(7, &[0x1F]).unwrap();
    lcd.draw(&ZERO);
    assert_eq!(sim.operations(), 0);
    finish(&mut lcd, &sim);
    sim.assert_rows(ZERO_ROWS);
    sim.take_log();
    (lcd, sim)
}

#[test]
fn it_starts_as_the_datasheet_says_and_sends_no_unused_slot() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio8().lcd::<Plain, _>(Panel, &sim).polled(1);
    lcd.draw(&ZERO);
    finish(&mut lcd, &sim);
    let reset = [0x38, 0x38, 0x38, 0x38, 0x08, 0x01, 0x06, 0x0C];
    assert_eq!(
        commands_sent(&sim),
        [&reset[..], &[0x40, 0x80, 0xC0]].concat()
    );
}

#[test]
fn it_sends_only_what_changed_and_says_how_long_to_wait() {
    let (mut lcd, sim) = started(rig::gpio4());
    lcd.draw(&ZERO);
    assert_eq!(lcd.poll(micros(&sim)).unwrap(), None);
    lcd.draw(&Count { fast: 12, slow: 0 });
    // An instruction's 53 µs, and the tick.
    assert_eq!(lcd.poll(micros(&sim)).unwrap(), Some(54));
    lcd.delay_mut().delay_us(50);
    assert_eq!(lcd.poll(micros(&sim)).unwrap(), Some(4));
    finish(&mut lcd, &sim);
    assert_eq!(sent(&sim), run(0x81, b"12"));
}

#[test]
fn no_poll_takes_longer_than_one_byte() {
    fn longest_us(rig: Rig<impl TestBus>) -> u128 {
        let sim = sim(16, 2);
        let mut lcd = rig.lcd::<Plain, _>(Panel, &sim).polled(1);
        lcd.draw(&ZERO);
        let start = finish(&mut lcd, &sim);
        lcd.resync();
        lcd.set_backlight(false);
        start.max(finish(&mut lcd, &sim))
    }
    // Five pauses of 2.001 µs.
    assert_eq!(longest_us(rig::gpio4()), 11);
    assert_eq!(longest_us(rig::backlit()), 11);
    assert_eq!(longest_us(rig::polled4()), 11);
    // At 100 kHz: the address, a byte for RS and four for the strobes, with the start and the stop.
    assert_eq!(longest_us(rig::mjkdz()), 6 * 90 + 20);
    // At 400 kHz: the address and two bytes, or with a register too.
    assert_eq!(longest_us(rig::st7032()), 73);
    assert_eq!(longest_us(rig::rgb_module()), 73);
    assert_eq!(longest_us(rig::mcp23008()), 163);
    // The first handshake also sets the banks: 72.5 µs, and then five bytes.
    assert_eq!(longest_us(rig::rgb_shield()), 190);
    // At 50 kHz, without its 5 ms.
    assert_eq!(longest_us(rig::acm1602ni()), 580);
}

#[test]
fn a_cell_that_changes_in_every_pass_starves_no_other() {
    let sim = sim(16, 2);
    let bus = bus::RgbModule::new(sim.rgb_module(RgbBoard::GroveV5), bus::rgb::GroveV5);
    let mut lcd = Lcd::new(Panel, bus, sim.delay()).polled(1);
    finish(&mut lcd, &sim);
    for pass in 0..40 {
        lcd.draw(&Count {
            fast: pass * 6 + 1,
            slow: 77,
        });
        lcd.set_colour(Colour::new(pass, 0, 0));
        lcd.set_cursor(Position::new(pass % 16, 0), Cursor::Blink)
            .unwrap();
        let wait_us = lcd.poll(micros(&sim)).unwrap().unwrap();
        sim.delay().delay_us(wait_us);
    }
    assert!(sim.rows()[1].ends_with(" 77"));
    assert_eq!(sim.colour()[1], 0);
}

#[test]
fn settings_are_sent_by_poll_and_only_if_they_change() {
    let sim = sim(16, 2);
    let bus = bus::St7032::new(sim.st7032(), Supply::V3_3);
    let bus = bus::Backlit::new(bus, sim.pin(lcd_sim::Line::Backlight));
    let mut lcd = Lcd::new(Panel, bus, sim.delay()).polled(1);
    finish(&mut lcd, &sim);
    sim.take_log();
    for expected in [&[0x39, 0x14, 0x7B, 0x55, 0x38, 0x0D, 0xCF][..], &[]] {
        let operations = sim.operations();
        lcd.set_backlight(false);
        lcd.set_contrast(27);
        lcd.set_display(true);
        lcd.set_cursor(Count::SLOW.last(), Cursor::Blink).unwrap();
        assert_eq!(sim.operations(), operations);
        finish(&mut lcd, &sim);
        assert_eq!(sent(&sim), commands(expected));
        assert_eq!(sim.operations() == operations, expected.is_empty());
    }
    assert_eq!((cursors(&sim), sim.backlight()), (vec![(15, 1)], false));
    assert_eq!(
        lcd.set_cursor(Position::new(16, 0), Cursor::Both),
        Err(Error::OutOfRange)
    );
    assert_eq!(lcd.define_glyph(8, &[]), Err(Error::OutOfRange));
}

#[test]
fn the_contrast_of_the_other_controllers_is_sent_a_byte_at_a_time() {
    screens! { display Oled { size: 16x2, rom: st7032, controller: us2066 } }
    screens! { display Dog { size: 16x2, rom: st7032, controller: st7036 } }
    let sim = sim(16, 2);
    let mut lcd = Lcd::new(Oled, bus::Us2066::new(sim.us2066(0x3C), 0x3C), sim.delay()).polled(1);
    finish(&mut lcd, &sim);
    lcd.set_contrast(200);
    assert_eq!(finish(&mut lcd, &sim), 290);
    assert_eq!(sim.controller().us2066.unwrap().contrast, 200);

    let sim = rig::sim(16, 2);
    let (spi, rs) = sim.st7036();
    let mut lcd = Lcd::new(Dog, bus::St7036::new(spi, rs, Supply::V5), sim.delay()).polled(1);
    finish(&mut lcd, &sim);
    lcd.set_contrast(50);
    assert_eq!(finish(&mut lcd, &sim), 8);
    assert_eq!(sim.controller().st7032.unwrap().contrast(), Some(50));
    sim.assert_no_faults();
}

#[test]
fn a_backlight_that_is_to_start_dark_is_never_lit() {
    let sim = sim(16, 2);
    let mut lcd = rig::backlit().lcd::<Plain, _>(Panel, &sim).polled(1);
    lcd.set_backlight(false);
    finish(&mut lcd, &sim);
    assert_eq!(sim.backlight_changes(), 0);
}

#[test]
fn resync_mends_noise_and_a_loss_of_power_without_clear() {
    let (mut lcd, sim) = started(rig::gpio4());
    sim.false_pulse(Pulse::nibble(Register::Data, 0x4));
    lcd.resync();
    finish(&mut lcd, &sim);
    sim.assert_rows(ZERO_ROWS);
    sim.power_off();
    sim.power_on();
    lcd.resync();
    finish(&mut lcd, &sim);
    sim.assert_rows(ZERO_ROWS);
    assert_eq!(sim.glass().dots(1, 1).unwrap(), [0x1F, 0, 0, 0, 0, 0, 0, 0]);
    assert!(!commands_sent(&sim).contains(&0x01));
}

#[test]
fn a_display_that_is_unplugged_gives_errors_and_then_the_last_screen() {
    let (mut lcd, sim) = started(rig::pcf8574());
    sim.power_off();
    lcd.draw(&Count { fast: 5, slow: 0 });
    let errors = (0..20).filter_map(|_| {
        sim.delay().delay_us(100);
        lcd.poll(micros(&sim)).err()
    });
    let errors: Vec<_> = errors.map(|error| rig::HalError::hal(&error)).collect();
    assert!(errors.len() >= 10 && errors.iter().all(|it| *it == Some(BusError::NoAcknowledge)));
    sim.power_on();
    lcd.resync();
    finish(&mut lcd, &sim);
    sim.assert_rows(["  5", ZERO_ROWS[1]]);
}

#[test]
fn it_takes_over_from_a_blocking_driver_with_its_settings() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim).buffered();
    lcd.define_glyph(7, &[0x15]).unwrap();
    lcd.set_cursor(Position::new(4, 1), Cursor::Both).unwrap();
    sim.take_log();
    let mut lcd = lcd.polled(1);
    lcd.draw(&ZERO);
    finish(&mut lcd, &sim);
    sim.assert_rows(ZERO_ROWS);
    assert_eq!(cursors(&sim), [(4, 1)]);
    assert_eq!(sim.glass().dots(1, 1).unwrap()[0], 0x15);
    assert!(!commands_sent(&sim).contains(&0x01));
}

#[test]
fn a_long_rest_never_looks_like_a_wait() {
    let (mut lcd, sim) = started(rig::gpio4());
    for (fast, offset) in [(1, u32::MAX / 2), (2, u32::MAX - 20), (3, 0)] {
        lcd.draw(&Count { fast, slow: 0 });
        let clock = || micros(&sim)().wrapping_add(offset);
        assert_eq!(lcd.poll(clock).unwrap(), Some(54));
        while let Some(us) = lcd.poll(clock).unwrap() {
            sim.delay().delay_us(us);
        }
    }
    sim.assert_rows(["  3", ZERO_ROWS[1]]);
}

#[test]
fn the_shield_s_buttons_can_be_read_between_any_two_polls() {
    let sim = sim(16, 2);
    sim.hold_buttons(&[Button::Up]);
    let mut lcd = Lcd::new(Panel, bus::RgbShield::new(sim.rgb_shield()), sim.delay()).polled(1);
    lcd.draw(&ZERO);
    for (colour, shown) in [
        (Colour::WHITE, [255; 3]),
        (Colour::new(0, 0, 255), [0, 0, 255]),
    ] {
        lcd.set_colour(colour);
        while let Some(us) = lcd.poll(micros(&sim)).unwrap() {
            let buttons = lcd.bus_mut().buttons().unwrap();
            assert!(buttons.up && !buttons.down);
            sim.delay().delay_us(us);
        }
        assert_eq!(sim.colour(), shown);
    }
    lcd.draw(&Count { fast: 1, slow: 0 });
    finish(&mut lcd, &sim);
    sim.assert_rows(["  1", ZERO_ROWS[1]]);
    // Without banks, this is IOCON.
    let mut iocon = [0xFF];
    lcd.release()
        .0
        .release()
        .write_read(0x20, &[0x0B], &mut iocon)
        .unwrap();
    assert_eq!(iocon, [0]);
}
