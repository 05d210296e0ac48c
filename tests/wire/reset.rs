//! The reset by instruction, and the waits.

use std::time::Duration;

use lcd_runtime::{Lcd, bus};
use lcd_sim::{FaultKind, Rom, Simulator};

use crate::panel::{HOME, Panel, Ready, assert_home};
use crate::rig::{self, Mode, Plain, Rig, TestBus, sim};
use crate::sent::{commands, commands_sent, sent};

/// A lone nibble arrives with D0 to D3 high, as they are not wired.
const FOUR_BIT_HANDSHAKE: [u8; 5] = [0x3F, 0x3F, 0x3F, 0x2F, 0x28];
const OFF_CLEAR_ENTRY_ON: [u8; 4] = [0x08, 0x01, 0x06, 0x0C];

fn new_does_no_io<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let _lcd = rig.lcd::<M, _>(Panel, &sim);
    assert_eq!((sim.operations(), sim.elapsed()), (0, Duration::ZERO));
}
on_buses!(new_does_no_io);

fn four_bit_reset_follows_the_datasheet<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    rig.lcd::<M, _>(Panel, &sim).init().unwrap();
    sim.assert_no_faults();

    // A PCF8574 starts with E and R/W high, so lowering E ends a read.
    let mut log = sim.take_log();
    log.retain(|entry| !matches!(entry.instruction, lcd_sim::Instruction::ReadData(_)));
    let bytes: Vec<u8> = log.iter().map(|entry| entry.byte).collect();
    assert_eq!(bytes[..5], FOUR_BIT_HANDSHAKE);
    assert_eq!(bytes[5..], OFF_CLEAR_ENTRY_ON);
    assert!(log[0].time >= Duration::from_millis(40));
    assert!(log[1].time - log[0].time >= Duration::from_micros(4_100));
    assert!(log[2].time - log[1].time >= Duration::from_micros(100));
    assert!(sim.elapsed() < Duration::from_millis(60));
}
on_buses!(four_bit_reset_follows_the_datasheet: gpio4, polled4, pcf8574, mcp23008, hc595);

fn eight_bit_reset_follows_the_datasheet<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    rig.lcd::<M, _>(Panel, &sim).init().unwrap();
    assert_eq!(
        sent(&sim),
        commands(&[[0x38; 4], OFF_CLEAR_ENTRY_ON].concat())
    );
}
on_buses!(eight_bit_reset_follows_the_datasheet: gpio8, polled8, acm1602ni, aip31068);

#[test]
fn an_st7032_gets_the_usual_values_for_its_supply() {
    for (supply, supply_mv, contrast) in [
        (bus::Supply::V3_3, 3_300, [0x70, 0x56, 0x6C]),
        (bus::Supply::V5, 5_000, [0x79, 0x50, 0x6C]),
    ] {
        let builder = lcd_sim::Simulator::builder(16, 2, lcd_sim::Rom::ST7032);
        let sim = builder.supply_mv(supply_mv).build().unwrap();
        let bus = bus::St7032::new(sim.st7032(), supply);
        let mut lcd = Lcd::new(Panel, bus, sim.delay());
        lcd.init().unwrap();
        let start = [0x38, 0x38, 0x38, 0x38, 0x39, 0x14];
        let expected = [&start[..], &contrast, &[0x38], &OFF_CLEAR_ENTRY_ON].concat();
        assert_eq!(sent(&sim), commands(&expected));
        lcd.set_contrast(63).unwrap();
        sim.assert_no_faults();
    }
}

#[test]
fn only_the_first_show_resets_and_clears() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&Ready).unwrap();
    let first = [&FOUR_BIT_HANDSHAKE[..], &OFF_CLEAR_ENTRY_ON, &[0x80, 0xC0]];
    assert_eq!(commands_sent(&sim), first.concat());
    lcd.show(&Ready).unwrap();
    assert_eq!(commands_sent(&sim), [0x80, 0xC0]);
}

fn init_clears_and_the_next_update_draws_everything<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.init().unwrap();
    sim.assert_rows(["", ""]);
    lcd.update(&HOME).unwrap();
    assert_home(&sim);
}
on_buses!(init_clears_and_the_next_update_draws_everything: gpio4, pcf8574);

#[test]
fn resync_neither_clears_nor_blanks() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio8().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    sim.take_log();
    lcd.resync().unwrap();
    assert_eq!(
        sent(&sim),
        commands(&[0x38, 0x38, 0x38, 0x38, 0x02, 0x06, 0x0C])
    );
    assert_home(&sim);
}

macro_rules! oscillator {
    ($name:ident: $khz:tt, $byte_us:literal) => {
        #[test]
        fn $name() {
            lcd_runtime::screens! {
                display Panel { size: 16x2, rom: a00, oscillator_khz: $khz }
                screen Ready { "Ready" }
            }
            let at = |khz| Simulator::builder(16, 2, Rom::A00).oscillator_khz(khz);

            let sim = at($khz).build().unwrap();
            let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
            lcd.init().unwrap();
            let start = sim.elapsed();
            lcd.show(&Ready).unwrap();
            sim.assert_rows(["Ready", ""]);
            // Two addresses and 32 cells, each with two E cycles of just over 4 µs.
            let byte = Duration::from_nanos($byte_us * 1_000 + 8_004);
            assert!(sim.elapsed() - start <= 34 * byte);

            let sim = at($khz).build().unwrap();
            rig::pcf8574()
                .lcd::<Plain, _>(Panel, &sim)
                .show(&Ready)
                .unwrap();
            sim.assert_rows(["Ready", ""]);

            let slower = at($khz * 8 / 10).build().unwrap();
            rig::gpio4()
                .lcd::<Plain, _>(Panel, &slower)
                .show(&Ready)
                .unwrap();
            assert_eq!(slower.take_faults()[0].kind, FaultKind::WriteWhileBusy);
        }
    };
}

// The 61 µs of a data write at 190 kHz, scaled and rounded up.
oscillator!(waits_suit_100_khz: 100, 116);
oscillator!(waits_suit_190_khz: 190, 61);
oscillator!(waits_suit_270_khz: 270, 43);
oscillator!(waits_suit_350_khz: 350, 34);
