//! Every bus: screens, errors, parts and settings.

use std::cell::RefCell;
use std::time::Duration;

use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice;
use lcd_runtime::{Lcd, Position, bus};
use lcd_sim::{BusError, FaultKind, Line, Rom, Simulator, Wire};

use crate::panel::large::{Both, Large};
use crate::panel::{DROP, HOME, Panel, Ready, assert_home};
use crate::rig::{HalError, Mode, Rig, TestBus, sim};
use crate::sent::{commands, sent};

fn shows_screens<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&Ready).unwrap();
    sim.assert_rows(["Ready", ""]);
    lcd.show(&HOME).unwrap();
    assert_home(&sim);

    let all: Vec<u8> = (0..=255).collect();
    for codes in all.chunks(16) {
        lcd.write_at(Position::new(0, 1), codes).unwrap();
        assert_eq!(sim.glass().codes()[1], codes);
    }
    sim.assert_no_faults();
}
on_buses!(shows_screens: gpio4, gpio8, backlit, backlit_active_low, polled4, polled8, pcf8574,
    lcm1602, mjkdz, own_wiring, mcp23008, hc595, acm1602ni, st7032, aip31068);

fn both_controllers_get_the_glyphs<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(40, 4);
    let mut lcd = rig.lcd::<M, _>(Large, &sim);
    lcd.show(&Both { upper: 1, lower: 2 }).unwrap();
    lcd.update(&Both { upper: 3, lower: 4 }).unwrap();
    sim.assert_rows(["▣  3", "", "", "▣  4"]);
    assert_eq!(
        [0, 3].map(|row| sim.glass().dots(0, row).unwrap()),
        [DROP; 2]
    );
}
on_buses!(both_controllers_get_the_glyphs: dual_gpio, dual_polled, dual_pcf8574, dual_hc595);

fn the_hal_error_comes_back<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    sim.fail_after(0);
    assert_eq!(lcd.init().unwrap_err().hal(), Some(BusError::Injected));
    sim.fail_after(0);
    let error = lcd.write_at(Position::new(0, 0), b"a").unwrap_err();
    assert_eq!(error.hal(), Some(BusError::Injected));
}
on_buses!(the_hal_error_comes_back);

#[test]
fn a_wrong_address_is_the_hal_s_own_error() {
    let sim = sim(16, 2);
    let mut lcd = Lcd::new(
        Panel,
        bus::Pcf8574::new(sim.pcf8574(0x3F), 0x27),
        sim.delay(),
    );
    assert_eq!(lcd.show(&Ready), Err(BusError::NoAcknowledge));
}

#[test]
fn each_pin_may_have_its_own_type() {
    let sim = sim(16, 2);
    let (mut rs, e, (d4, mut d5, ..)) = sim.pins4();
    let (.., d6, d7) = sim.open_drain4();
    let bus = bus::Gpio4::new(&mut rs, e, (d4, &mut d5, d6, bus::OpenDrain(d7)));
    Lcd::new(Panel, bus, sim.delay()).show(&HOME).unwrap();
    assert_home(&sim);
}

#[test]
fn an_i2c_bus_can_be_shared() {
    let sim = sim(16, 2);
    let i2c = RefCell::new(sim.pcf8574(0x27).clock_hz(400_000));
    let mut sensor = RefCellDevice::new(&i2c);
    let bus = bus::Pcf8574::new(RefCellDevice::new(&i2c), 0x27);
    let mut lcd = Lcd::new(Panel, bus, sim.delay());
    lcd.show(&Ready).unwrap();
    assert_eq!(sensor.write(0x48, &[0]), Err(BusError::NoAcknowledge));
    lcd.show(&HOME).unwrap();
    assert_home(&sim);
}

/// Shows a screen, takes the driver and its bus apart, and builds another from the parts.
fn rebuilds<B: TestBus>(connect: impl Fn(&Simulator) -> B, rebuild: impl Fn(B) -> B) {
    let sim = sim(16, 2);
    let mut lcd = Lcd::new(Panel, connect(&sim), sim.delay()).buffered();
    lcd.show(&Ready).unwrap();
    let (bus, delay) = lcd.release();
    let bus = rebuild(bus);
    sim.assert_rows(["Ready", ""]);
    Lcd::new(Panel, bus, delay).show(&HOME).unwrap();
    assert_home(&sim);
}

#[test]
fn serial_buses_give_their_parts_back() {
    use bus::*;
    rebuilds(
        |sim| Pcf8574::new(sim.pcf8574(0x27), 0x27),
        |bus| Pcf8574::new(bus.release(), 0x27),
    );
    rebuilds(
        |sim| Mcp23008::new(sim.mcp23008(0x20), 0x20),
        |bus| Mcp23008::new(bus.release(), 0x20),
    );
    rebuilds(
        |sim| Hc595::new(sim.hc595()),
        |bus| Hc595::new(bus.release()),
    );
    rebuilds(
        |sim| Acm1602ni::new(sim.acm1602ni()),
        |bus| Acm1602ni::new(bus.release()),
    );
    rebuilds(
        |sim| Aip31068::new(sim.aip31068()),
        |bus| Aip31068::new(bus.release()),
    );
    rebuilds(
        |sim| St7032::new(sim.st7032(), Supply::V5),
        |bus| St7032::new(bus.release(), Supply::V5),
    );
}

#[test]
fn parallel_buses_give_their_pins_back_in_order() {
    use bus::*;
    let assemble = |rs, (upper, lower), data, rw, light| {
        let gpio = Gpio4::new(rs, TwoEnables::new(upper, lower), data);
        Backlit::new(Polled::new(gpio, rw), light)
    };
    rebuilds(
        |sim| {
            let [rs, e, e2, rw, light] =
                [Line::Rs, Line::E, Line::E2, Line::Rw, Line::Backlight].map(|line| sim.pin(line));
            let data = <[_; 4]>::from(sim.open_drain4()).map(OpenDrain).into();
            assemble(rs, (e, e2), data, rw, light)
        },
        |bus| {
            let (polled, light) = bus.release();
            let (gpio, rw) = polled.release();
            let (rs, enables, data) = gpio.release();
            assemble(rs, enables.release(), data, rw, light)
        },
    );
}

#[test]
fn a_shift_register_is_right_at_any_clock() {
    for hz in [100_000, 1_000_000, 8_000_000, 62_500_000] {
        let sim = sim(16, 2);
        let bus = bus::Hc595::new(sim.hc595().clock_hz(hz));
        Lcd::new(Panel, bus, sim.delay()).show(&HOME).unwrap();
        assert_home(&sim);
    }
}

#[test]
fn the_acm1602ni_s_wait_can_be_lowered() {
    let show = |gap_us, wait_us| {
        let gap = Duration::from_micros(gap_us);
        let sim = Simulator::builder(16, 2, Rom::A00)
            .acm1602ni_gap(gap)
            .build()
            .unwrap();
        let bus = bus::Acm1602ni::new(sim.acm1602ni()).wait_us(wait_us);
        Lcd::new(Panel, bus, sim.delay()).show(&HOME).unwrap();
        sim
    };
    let lowered = show(500, 500);
    assert_home(&lowered);
    assert!(lowered.elapsed() * 2 < show(5_000, 5_000).elapsed());
    // Clear still gets its 2.16 ms.
    assert_home(&show(0, 0));
    assert_eq!(
        show(5_000, 500).take_faults()[0].kind,
        FaultKind::TransactionGap
    );
}

#[test]
fn an_st7032_s_contrast_can_be_set_and_survives_a_reset() {
    let sim = sim(16, 2);
    let contrast = || sim.controller().st7032.unwrap().contrast();
    let bus = bus::St7032::new(sim.st7032(), bus::Supply::V3_3).contrast(40);
    let mut lcd = Lcd::new(Panel, bus, sim.delay());
    lcd.show(&HOME).unwrap();
    assert_eq!(contrast(), Some(40));

    sim.take_log();
    lcd.set_contrast(0x1B).unwrap();
    assert_eq!(sent(&sim), commands(&[0x39, 0x14, 0x7B, 0x55, 0x38]));
    lcd.set_contrast(200).unwrap();
    sim.power_off();
    sim.power_on();
    lcd.resync().unwrap();
    lcd.show(&HOME).unwrap();
    assert_eq!(contrast(), Some(63));
    assert_home(&sim);
}

#[test]
fn an_st7032_with_a_backlight_still_takes_a_contrast() {
    let sim = sim(16, 2);
    let st7032 = bus::St7032::new(sim.st7032(), bus::Supply::V5);
    let backlit = bus::Backlit::new(st7032, sim.pin(lcd_sim::Line::Backlight));
    let mut lcd = Lcd::new(Panel, backlit, sim.delay());
    lcd.show(&HOME).unwrap();
    lcd.set_contrast(27).unwrap();
    assert_eq!(sim.controller().st7032.unwrap().contrast(), Some(27));
    assert_home(&sim);

    sim.fail_after(3);
    let error = bus::BacklitError::Bus(lcd_sim::BusError::Injected);
    assert_eq!(lcd.set_contrast(30), Err(error));
}

#[test]
fn an_aip31068_gets_its_own_control_byte() {
    let sim = sim(16, 2);
    let mut lcd = Lcd::new(Panel, bus::Aip31068::new(sim.aip31068()), sim.delay());
    lcd.init().unwrap();
    sim.take_wire();
    lcd.write_at(Position::new(1, 1), b"A").unwrap();
    let write = |bytes: [u8; 2]| Wire::I2cWrite {
        address: 0x3E,
        bytes: bytes.into(),
    };
    assert_eq!(sim.take_wire(), [[0x00, 0xC1], [0x40, 0x41]].map(write));
}
