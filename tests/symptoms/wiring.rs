//! Trouble with timing, noise and the backlight.

use lcd_runtime::screens;
use lcd_sim::{Pulse, Register, Rom, Simulator};

use crate::rig::{Mode, Rig, TestBus, sim};

screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Pump { "Pump", "running" }
}

const ROWS: [&str; 2] = ["Pump", "running"];
const HALF_A_BYTE: Pulse = Pulse::nibble(Register::Instruction, 0x0);

fn garbage_after_a_warm_reset<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    rig.lcd::<M, _>(Panel, &sim).init().unwrap();
    // The first nibble of the reset then completes Return Home, which is slow.
    sim.false_pulse(HALF_A_BYTE);
    rig.lcd::<M, _>(Panel, &sim).show(&Pump).unwrap();
    sim.assert_rows(ROWS);
}
on_buses!(garbage_after_a_warm_reset: gpio4, pcf8574);

fn garbage_when_a_relay_switches<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.init().unwrap();
    sim.false_pulse(HALF_A_BYTE);
    lcd.show(&Pump).unwrap();
    assert!(!sim.shows(ROWS));
    sim.take_faults();

    lcd.resync().unwrap();
    lcd.show(&Pump).unwrap();
    sim.assert_rows(ROWS);
}
on_buses!(garbage_when_a_relay_switches: gpio4, pcf8574);

/// The simulated CPU takes no time, and starts at the moment that the display gets its power.
fn some_modules_fail_to_start_some_of_the_time<M: Mode>(rig: Rig<impl TestBus>) {
    for khz in (190..=350).step_by(20) {
        let sim = Simulator::builder(16, 2, Rom::A00)
            .oscillator_khz(khz)
            .build()
            .unwrap();
        rig.lcd::<M, _>(Panel, &sim).show(&Pump).unwrap();
        sim.assert_rows(ROWS);
    }
}
on_buses!(some_modules_fail_to_start_some_of_the_time: gpio4, gpio8, pcf8574, acm1602ni);

fn printing_turns_the_backlight_back_on<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.set_backlight(false).unwrap();
    let changes = sim.backlight_changes();
    lcd.show(&Pump).unwrap();
    sim.assert_rows(ROWS);
    assert_eq!((sim.backlight(), sim.backlight_changes()), (false, changes));
}
on_buses!(printing_turns_the_backlight_back_on: pcf8574, mjkdz, mcp23008, hc595);
