//! Port expanders, the shift register, and controllers with I2C of their own.

use std::time::Duration;

use crate::common::{fault_kinds, sim_16x2};
use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    i2c::{I2c as _, Operation},
    spi::SpiDevice,
};
use lcd_sim::{BusError, FaultKind, I2c, Line, Rom, Simulator, Wire, Wiring};

/// The nibbles of: four bits; two lines; display on; then the character `A`.
const NIBBLES: [(bool, u8); 7] = [
    (false, 2),
    (false, 2),
    (false, 8),
    (false, 0),
    (false, 0xC),
    (true, 4),
    (true, 1),
];

/// Three states of the outputs for each nibble: set up, E high, E low.
fn states(rs: u8, e: u8, data: impl Fn(u8) -> u8) -> Vec<u8> {
    let levels = NIBBLES.map(|(is_data, nibble)| data(nibble) | if is_data { rs } else { 0 });
    levels
        .into_iter()
        .flat_map(|levels| [levels, levels | e, levels])
        .collect()
}

fn awake() -> Simulator {
    let sim = sim_16x2();
    sim.delay().delay_ms(40);
    sim
}

#[test]
fn pcf8574_layouts() {
    for (wiring, bytes, lit) in [
        (
            Wiring::COMMON,
            states(0x01, 0x04, |nibble| nibble << 4),
            false,
        ),
        (
            Wiring::LCM1602,
            states(0x01, 0x04, |nibble| nibble << 4),
            true,
        ),
        (Wiring::MJKDZ, states(0x40, 0x10, |nibble| nibble), true),
    ] {
        let sim = sim_16x2();
        let mut i2c = sim.pcf8574_wired(0x27, wiring);
        assert_eq!(sim.backlight(), !lit);
        i2c.write(0x27, &[0]).unwrap();
        sim.delay().delay_ms(40);
        i2c.write(0x27, &bytes).unwrap();
        sim.assert_rows(["A", ""]);
        assert_eq!((sim.backlight(), sim.backlight_changes()), (lit, 1));
    }
}

#[test]
fn a_second_enable_can_take_a_spare_line() {
    use Line::*;
    let sim = Simulator::new(40, 4, Rom::A00).unwrap();
    let mut i2c = sim.pcf8574_wired(0x27, Wiring([Rs, E2, E, Backlight, D4, D5, D6, D7]));
    i2c.write(0x27, &[0]).unwrap();
    sim.delay().delay_ms(40);
    i2c.write(0x27, &states(0x01, 0x02, |nibble| nibble << 4))
        .unwrap();
    sim.assert_rows(["", "", "A", ""]);
}

#[test]
fn pcf8574_starts_high_and_reads_the_display() {
    let sim = sim_16x2();
    let mut i2c = sim.pcf8574(0x27);
    let mut levels = [0];
    i2c.read(0x27, &mut levels).unwrap();
    assert_eq!(levels[0] & 0x0F, 0x0F);
    i2c.write(0x27, &[0]).unwrap();
    sim.delay().delay_ms(40);
    i2c.write(0x27, &states(0x01, 0x04, |nibble| nibble << 4))
        .unwrap();
    for expected in [0x06, 0x16] {
        i2c.write_read(0x27, &[0xF2, 0xF6], &mut levels).unwrap();
        assert_eq!(levels, [expected]);
    }
    sim.assert_no_faults();
}

#[test]
fn lines_that_move_with_e_have_no_set_up_or_hold_time() {
    for (bytes, kind) in [
        ([0x00, 0x05, 0x01], FaultKind::ControlSetUp),
        ([0x00, 0x04, 0x01], FaultKind::ControlHold),
        ([0x00, 0x04, 0x10], FaultKind::DataHold),
    ] {
        let sim = awake();
        sim.pcf8574(0x27).write(0x27, &bytes).unwrap();
        assert_eq!(fault_kinds(&sim), [kind]);
    }
}

#[test]
fn i2c_takes_nine_clocks_a_byte_and_eleven_more() {
    for (hz, ns) in [(100_000, 380_000), (400_000, 95_000)] {
        let sim = sim_16x2();
        let operations = &mut [Operation::Write(&[0, 0]), Operation::Write(&[8])];
        sim.pcf8574(0x27)
            .clock_hz(hz)
            .transaction(0x27, operations)
            .unwrap();
        assert_eq!(sim.elapsed().as_nanos(), ns);
        assert_eq!(
            sim.take_wire(),
            [Wire::I2cWrite {
                address: 0x27,
                bytes: vec![0, 0, 8]
            }]
        );
    }
}

#[test]
fn two_bytes_at_400_khz_are_shorter_than_an_instruction() {
    let sim = sim_16x2();
    let mut i2c = sim.pcf8574(0x27).clock_hz(400_000);
    i2c.write(0x27, &[0]).unwrap();
    sim.delay().delay_ms(40);
    i2c.write(0x27, &[0x24, 0x20, 0x24, 0x20]).unwrap();
    assert_eq!(
        sim.take_faults()[0].shortfall.unwrap().actual,
        Duration::from_micros(45)
    );
}

#[test]
fn a_bus_refuses_what_it_cannot_send() {
    let sim = sim_16x2();
    let mut i2c = sim.pcf8574(0x27).max_transaction_len(2);
    assert_eq!(i2c.write(0x3F, &[0]), Err(BusError::NoAcknowledge));
    assert_eq!(i2c.write(0x27, &[0; 3]), Err(BusError::TooLong));
    assert_eq!(
        i2c.clone().clock_hz(0).write(0x27, &[0]),
        Err(BusError::NoClock)
    );
    assert!(sim.backlight());
    assert_eq!(i2c.write(0x27, &[0; 2]), Ok(()));
}

#[test]
fn mcp23008_needs_outputs_and_a_fixed_pointer() {
    let burst = [vec![0x09], states(0x02, 0x04, |nibble| nibble << 3)].concat();
    for (iodir, text) in [(0x00, "A"), (0xFF, "")] {
        let sim = awake();
        let mut i2c = sim.mcp23008(0x20);
        for bytes in [&[0x00, iodir][..], &[0x05, 0x20], &burst] {
            i2c.write(0x20, bytes).unwrap();
        }
        sim.assert_rows([text, ""]);
    }
}

#[test]
fn mcp23008_pointer_advances_by_default() {
    let sim = awake();
    let mut i2c = sim.mcp23008(0x20);
    // GPIO, OLAT, then round to IODIR.
    i2c.write(0x20, &[0x09, 0x01, 0x80, 0x00]).unwrap();
    let mut registers = [0xAA; 3];
    i2c.write_read(0x20, &[0x09], &mut registers).unwrap();
    assert_eq!(registers, [0x80, 0x80, 0x00]);
    assert!(sim.backlight());
    i2c.write(0x20, &[0x0B, 0]).unwrap();
    assert_eq!(fault_kinds(&sim), [FaultKind::Protocol]);
}

#[test]
fn hc595_latches_the_last_byte_of_each_transaction() {
    let sim = awake();
    let mut spi = sim.hc595();
    for byte in states(0x02, 0x04, |nibble| nibble.reverse_bits() >> 1) {
        spi.write(&[0xFF, 0x00, byte]).unwrap();
    }
    sim.assert_rows(["A", ""]);
    assert_eq!(sim.elapsed().as_micros(), 40_000 + 21 * 24);
    assert_eq!(sim.take_wire()[0], Wire::Spi(vec![0xFF, 0x00, 0x20]));
    assert_eq!(sim.backlight_changes(), 0);
}

#[test]
fn a_backlight_pin_starts_dark() {
    let sim = sim_16x2();
    assert!(sim.backlight());
    let mut pin = sim.pin(Line::Backlight);
    assert!(!sim.backlight());
    pin.set_high().unwrap();
    pin.set_high().unwrap();
    assert_eq!((sim.backlight(), sim.backlight_changes()), (true, 1));
}

#[test]
fn acm1602ni_takes_a_byte_every_5_ms() {
    let sim = sim_16x2();
    let mut i2c = sim.acm1602ni();
    sim.delay().delay_ms(15);
    for bytes in [[0x00, 0x38], [0x00, 0x0C], [0x80, b'A']] {
        sim.delay().delay_ms(5);
        i2c.write(0x50, &bytes).unwrap();
    }
    sim.delay().delay_ms(4);
    i2c.write(0x50, &[0x80, b'B']).unwrap();
    assert_eq!(fault_kinds(&sim), [FaultKind::TransactionGap]);
    sim.assert_rows(["A", ""]);
}

#[test]
fn acm1602ni_protocol_errors() {
    let sim = Simulator::builder(16, 2, Rom::A00)
        .acm1602ni_gap(Duration::ZERO)
        .build()
        .unwrap();
    let mut i2c = sim.acm1602ni();
    sim.delay().delay_ms(15);
    for bytes in [
        &[0x40, b'A'][..],
        &[0x80, b'A', b'B'],
        &[0x80],
        &[0x00, 0x28],
    ] {
        i2c.write(0x50, bytes).unwrap();
        assert_eq!(fault_kinds(&sim), [FaultKind::Protocol], "{bytes:?}");
    }
    assert_eq!(i2c.read(0x50, &mut [0]), Err(BusError::NoAcknowledge));
    assert_eq!(fault_kinds(&sim), [FaultKind::Protocol]);
    i2c.clock_hz(100_000).write(0x50, &[0x00, 0x38]).unwrap();
    assert_eq!(fault_kinds(&sim), [FaultKind::ClockTooFast]);
}

fn commands(i2c: &mut I2c, bytes: &[u8]) {
    for &byte in bytes {
        i2c.write(0x3E, &[0x00, byte]).unwrap();
    }
}

#[test]
fn st7032_is_blank_until_its_supply_is_set() {
    let sim = awake();
    let mut i2c = sim.st7032();
    commands(&mut i2c, &[0x38, 0x0C]);
    i2c.write(0x3E, &[0x80, 0x81, 0x40, b'H', b'i']).unwrap();
    commands(&mut i2c, &[0x39, 0x14, 0x7A, 0x56]);
    sim.assert_rows(["", ""]);
    commands(&mut i2c, &[0x6C]);
    sim.assert_rows([" Hi", ""]);
    let settings = sim.controller().st7032.unwrap();
    assert_eq!(
        (settings.contrast(), settings.bias),
        (Some(0x2A), Some(0x14))
    );
    assert_eq!(
        (settings.power, settings.follower),
        (Some(0x56), Some(0x6C))
    );

    commands(&mut i2c, &[0x38]);
    assert_eq!(fault_kinds(&sim), [FaultKind::FollowerWait]);
    sim.delay().delay_ms(200);
    commands(&mut i2c, &[0x18, 0x39, 0x6C, 0x38]);
    sim.assert_rows(["Hi", ""]);
}

#[test]
fn serial_controllers_have_their_own_times() {
    for (attach, times_ns) in [
        (
            Simulator::st7032 as fn(&Simulator) -> I2c,
            [26_300, 26_300, 1_080_000],
        ),
        (Simulator::aip31068, [39_000, 43_000, 1_530_000]),
    ] {
        let sim = awake();
        let mut i2c = attach(&sim).clock_hz(400_000);
        for (bytes, ns) in [[0x00, 0x38], [0x40, b'a'], [0x00, 0x01]]
            .iter()
            .zip(times_ns)
        {
            i2c.write(0x3E, bytes).unwrap();
            // The stop condition has used 2.5 µs of it.
            assert_eq!(sim.time_until_idle().as_nanos(), ns - 2500);
        }
        sim.delay().delay_ms(2);
        i2c.write(0x3E, &[0x40, b'a', b'b']).unwrap();
        assert_eq!(fault_kinds(&sim), [FaultKind::WriteWhileBusy]);
        i2c.write(0x3E, &[0x01, 0x0C]).unwrap();
        assert_eq!(fault_kinds(&sim), [FaultKind::Protocol]);
    }
}

#[test]
fn the_5x10_bit_is_double_height_on_an_st7032() {
    let sim = awake();
    sim.st7032().write(0x3E, &[0x00, 0x34]).unwrap();
    assert_eq!(fault_kinds(&sim), [FaultKind::DoubleHeight]);
}

#[test]
fn an_st7032_s_booster_is_a_fault_above_3_5_volts() {
    for (supply_mv, power, faults) in [(3_500, 0x54, 0), (5_000, 0x54, 1), (5_000, 0x50, 0)] {
        let builder = Simulator::builder(16, 2, lcd_sim::Rom::ST7032);
        let sim = builder.supply_mv(supply_mv).build().unwrap();
        sim.delay().delay_ms(40);
        // Outside the extended table, the same byte is a CGRAM address.
        commands(&mut sim.st7032(), &[0x38, 0x54, 0x39, power]);
        assert_eq!(fault_kinds(&sim), vec![FaultKind::Protocol; faults]);
    }
}
