//! Text in the wrong cells.

use lcd_runtime::screens;
use lcd_sim::{Addressing, Rom, Simulator};

use crate::rig::{Mode, Plain, Rig, TestBus, gpio4, sim};

#[test]
fn rows_3_and_4_of_a_16x4_are_shifted() {
    screens! {
        display Panel { size: 16x4, rom: a00 }
        screen Rows { "1", "2", "3", "4" }
    }
    let sim = sim(16, 4);
    gpio4().lcd::<Plain, _>(Panel, &sim).show(&Rows).unwrap();
    sim.assert_rows(["1", "2", "3", "4"]);
    let starts = [0x00, 0x40, 0x10, 0x50].map(|address| sim.controller().ddram(address).unwrap());
    assert_eq!(&starts, b"1234");
}

#[test]
fn half_of_a_16x1_is_dark() {
    screens! {
        display Panel { size: 16x1, addressing: split, rom: a00 }
        screen Row { "left....RIGHT..." }
    }
    let builder = Simulator::builder(16, 1, Rom::A00).addressing(Addressing::Split);
    let sim = builder.build().unwrap();
    gpio4().lcd::<Plain, _>(Panel, &sim).show(&Row).unwrap();
    sim.assert_rows(["left....RIGHT..."]);
    assert_eq!(sim.controller().ddram(0x40), Some(b'R'));
}

screens! {
    display Panel { size: 16x2, rom: a00 }
    choice State { Active = "ACTIVE", Off = "OFF" }
    screen Status(state: State, text: &str, n: u16) { "{state}", "{text:6} {n:<5}" }
}

fn off_after_active_reads_offive<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    let status = |state, text, n| Status { state, text, n };
    lcd.show(&status(State::Active, "ACTIVE", 10_000)).unwrap();
    lcd.update(&status(State::Off, "OFF", 9)).unwrap();
    sim.assert_rows(["OFF", "OFF    9"]);
}
on_buses!(off_after_active_reads_offive: gpio4);
