//! Polling the busy flag, and reading back.

use std::time::Duration;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use lcd_runtime::bus::{DataPin, Gpio4, Polled, PolledError};
use lcd_runtime::{Cursor, Error, Lcd, Position};
use lcd_sim::{Addressing, BusError, Line, OpenDrainPin, Pin, Rom, Simulator};

use crate::panel::large::{Both, Large};
use crate::panel::split::{Count, Split};
use crate::panel::{DROP, HOME, Home, Mess, Panel, assert_home};
use crate::rig::{self, Mode, Plain, ReadingBus, Rig, TestBus, sim};
use crate::sent::cursors;

fn frame_time(rig: Rig<impl TestBus>, khz: u32) -> Duration {
    let sim = Simulator::builder(16, 2, Rom::A00)
        .oscillator_khz(khz)
        .build()
        .unwrap();
    let mut lcd = rig.lcd::<Plain, _>(Panel, &sim);
    lcd.init().unwrap();
    let start = sim.elapsed();
    lcd.show(&HOME).unwrap();
    assert_home(&sim);
    sim.elapsed() - start
}

#[test]
fn polling_a_350_khz_controller_takes_under_0_7_of_the_fixed_waits() {
    let four = frame_time(rig::polled4(), 350).div_duration_f64(frame_time(rig::gpio4(), 350));
    let eight = frame_time(rig::polled8(), 350).div_duration_f64(frame_time(rig::gpio8(), 350));
    println!("4-bit {four:.2}, 8-bit {eight:.2}");
    assert!(four < 0.7 && eight < 0.7);
}

#[test]
fn polling_waits_for_a_controller_that_is_slower_than_any_datasheet_s() {
    assert!(frame_time(rig::polled8(), 120) > frame_time(rig::gpio8(), 190));
}

/// A pin that is push-pull until it is released, as a HAL's flexible pin is.
struct Flexible(Pin, OpenDrainPin);

impl ErrorType for Flexible {
    type Error = BusError;
}

impl OutputPin for Flexible {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl InputPin for Flexible {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.1.is_high()
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.1.is_low()
    }
}

impl DataPin for Flexible {
    fn release(&mut self) -> Result<(), BusError> {
        self.1.set_high()
    }
}

#[test]
fn no_display_is_a_time_out_and_a_display_plugged_in_later_works() {
    let sim = sim(16, 2);
    let (rs, e, outputs) = sim.pins4();
    let inputs = sim.open_drain4();
    let data = (
        Flexible(outputs.0, inputs.0),
        Flexible(outputs.1, inputs.1),
        Flexible(outputs.2, inputs.2),
        Flexible(outputs.3, inputs.3),
    );
    let bus = Polled::new(Gpio4::new(rs, e, data), sim.pin(Line::Rw));
    let mut lcd = Lcd::new(Panel, bus, sim.delay());

    sim.disconnect();
    assert_eq!(lcd.show(&HOME), Err(PolledError::Timeout));
    assert!(sim.elapsed() < Duration::from_millis(60));
    sim.connect();
    lcd.show(&HOME).unwrap();
    assert_home(&sim);

    sim.disconnect();
    assert_eq!(lcd.read_address(), Err(PolledError::Timeout));
    let read = lcd.read_at(Position::new(0, 0), &mut [0]);
    assert_eq!(read, Err(Error::Bus(PolledError::Timeout)));
}

fn reads_the_address_cells_and_glyphs<M: Mode>(rig: Rig<impl ReadingBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.write_at(Position::new(9, 1), b"ab").unwrap();
    assert_eq!(lcd.read_address().unwrap(), 0x4B);
    lcd.set_cursor(Position::new(7, 1), Cursor::Blink).unwrap();
    assert_eq!(lcd.read_address().unwrap(), 0x47);

    let mut row = [0; 16];
    lcd.read_at(Position::new(0, 1), &mut row).unwrap();
    assert_eq!(&row, b"\xC0\xDE\xDD\xCE\xDE\xB3   ab     ");
    lcd.read_at(Home::TEMP, &mut row[..5]).unwrap();
    assert_eq!(&row[..5], b" 21.5");
    let mut rows = [0; 8];
    lcd.define_glyph(7, &DROP).unwrap();
    lcd.read_glyph(7, &mut rows).unwrap();
    assert_eq!(rows, DROP);
    assert_eq!(cursors(&sim), [(7, 1)]);

    assert!(matches!(
        lcd.read_at(Position::new(1, 0), &mut row),
        Err(Error::OutOfRange)
    ));
    assert!(matches!(
        lcd.read_glyph(8, &mut rows),
        Err(Error::OutOfRange)
    ));

    // The sequence leaves the counter counting down.
    lcd.run(&Mess).unwrap();
    lcd.read_at(Position::new(0, 0), &mut row[..4]).unwrap();
    assert_eq!(&row[..4], b"mess");
    lcd.show(&HOME).unwrap();
    assert_home(&sim);
}
on_buses!(reads_the_address_cells_and_glyphs: polled4, polled8);

#[test]
fn reading_the_address_after_an_error_keeps_the_cursor() {
    let sim = sim(16, 2);
    let mut lcd = rig::polled4().lcd::<Plain, _>(Panel, &sim);
    lcd.set_cursor(Position::new(7, 1), Cursor::Blink).unwrap();
    sim.fail_after(0);
    lcd.show(&HOME).unwrap_err();
    assert_eq!(lcd.read_address().unwrap(), 0x47);
    assert_eq!(cursors(&sim), [(7, 1)]);
}

#[test]
fn reads_cross_the_split() {
    let builder = Simulator::builder(16, 1, Rom::A00).addressing(Addressing::Split);
    let sim = builder.build().unwrap();
    let mut lcd = rig::polled4().lcd::<Plain, _>(Split, &sim);
    lcd.show(&Count { n: 123_456 }).unwrap();
    let mut row = [0; 16];
    lcd.read_at(Position::new(0, 0), &mut row).unwrap();
    assert_eq!(&row, b"Count 123456 pcs");
    sim.assert_no_faults();
}

#[test]
fn two_controllers_are_read_one_at_a_time() {
    let sim = sim(40, 4);
    let mut lcd = rig::dual_polled().lcd::<Plain, _>(Large, &sim);
    lcd.show(&Both { upper: 1, lower: 2 }).unwrap();
    let mut codes = [0; 3];
    for (field, expected, address) in [(Both::UPPER, b"  1", 0x01), (Both::LOWER, b"  2", 0x41)] {
        lcd.read_at(field, &mut codes).unwrap();
        assert_eq!(&codes, expected);
        lcd.set_cursor(field, Cursor::Blink).unwrap();
        assert_eq!(lcd.read_address().unwrap(), address);
    }
    sim.assert_no_faults();
}

#[test]
fn reading_a_glyph_leaves_the_counter_in_ddram() {
    let sim = sim(40, 4);
    let mut lcd = rig::dual_polled().lcd::<Plain, _>(Large, &sim);
    for _ in 0..2 {
        lcd.read_glyph(3, &mut [0; 8]).unwrap();
        assert_eq!(sim.controller().address, lcd_sim::Address::Ddram(0));
        lcd.set_cursor(Both::LOWER, Cursor::Blink).unwrap();
    }
}
