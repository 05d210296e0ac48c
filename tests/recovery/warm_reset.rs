//! The microcontroller restarts while the display keeps its power.

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use lcd_sim::{FaultKind, Line, Pulse, Register, Simulator, cancel_after};

use crate::noise::nibbles;
use crate::rig::{self, Mode, Plain, Rig, TestBus, sim};
use crate::scene::*;

fn long_powered() -> Simulator {
    let sim = sim(8, 2);
    sim.delay().delay_ms(100);
    sim
}

/// Executes an instruction, as earlier firmware might have.
fn instruct(sim: &Simulator, byte: u8) {
    sim.false_pulse(Pulse::byte(Register::Instruction, byte));
}

fn from_every_mode<M: Mode>(rig: Rig<impl TestBus>) {
    for function in (0x20..0x40).step_by(4) {
        for entry in 0x04..0x08 {
            // Off or on with a cursor, and the counter in CGRAM or DDRAM.
            for (control, address) in [(0x08, 0x45), (0x0F, 0xA0)] {
                let _case = Case([function, entry, control, address]);
                let sim = long_powered();
                let mut lcd = rig.lcd::<M, _>(Panel, &sim);
                for byte in [0x1C, entry, control, address, function] {
                    instruct(&sim, byte);
                }
                lcd.show(&NEW).unwrap();
                assert_exact(&sim, &NEW, false);
            }
        }
    }
}
on_buses!(from_every_mode: gpio4, gpio8, pcf8574, mcp23008, hc595, aip31068);

#[test]
fn with_e_high_and_any_levels_in_any_phase() {
    let four_bit = Pulse::byte(Register::Instruction, 0x28);
    let half_bytes = nibbles().into_iter().map(|half| vec![four_bit, half]);
    for phase in half_bytes.chain([vec![], vec![four_bit]]) {
        for levels in 0..32 {
            let _case = Case((&phase, levels));
            let sim = long_powered();
            phase.iter().for_each(|&pulse| sim.false_pulse(pulse));
            let lines = [Line::D4, Line::D5, Line::D6, Line::D7, Line::Rs];
            for (bit, line) in lines.into_iter().enumerate() {
                sim.pin(line)
                    .set_state((levels >> bit & 1 == 1).into())
                    .unwrap();
            }
            sim.delay().delay_us(1);
            sim.pin(Line::E).set_high().unwrap();

            rig::gpio4()
                .lcd::<Plain, _>(Panel, &sim)
                .show(&NEW)
                .unwrap();
            // What the old firmware left may begin an address that the controller lacks.
            let kinds: Vec<_> = sim.take_faults().iter().map(|fault| fault.kind).collect();
            assert!(matches!(kinds[..], [] | [FaultKind::InvalidAddress]));
            assert_exact(&sim, &NEW, false);
        }
    }
}

/// Stops a first `show` at each of its awaits, which leaves the lines as they were.
fn at_every_moment(rig: Rig<impl TestBus>, unknowable: &[FaultKind]) {
    for polls in 0.. {
        let _case = Case(polls);
        let sim = rig.brief_sim(8, 2);
        let finished = cancel_after(polls, rig.async_lcd::<Plain, _>(Panel, &sim).show(&OLD));
        rig.lcd::<Plain, _>(Panel, &sim).show(&NEW).unwrap();
        for fault in sim.take_faults() {
            assert!(unknowable.contains(&fault.kind), "{fault}");
        }
        assert_exact(&sim, &NEW, false);
        if finished.is_some() {
            assert!(polls > 50);
            return;
        }
    }
}

#[test]
fn at_every_moment_of_a_show() {
    at_every_moment(rig::gpio4(), &[]);
    at_every_moment(rig::gpio8(), &[]);
    at_every_moment(rig::polled4(), &[]);
    at_every_moment(rig::pcf8574(), &[]);
    at_every_moment(rig::mcp23008(), &[]);
    at_every_moment(rig::acm1602ni(), &[]);
    at_every_moment(rig::aip31068(), &[]);
}

/// A shift register cannot be read, so a new driver cannot lower E and keep the other outputs.
/// That latches some nibble, which the reset allows for.
#[test]
fn at_every_moment_of_a_show_through_a_shift_register() {
    at_every_moment(rig::hc595(), &[FaultKind::ControlHold, FaultKind::DataHold]);
}

/// A new driver cannot know that the last one had just switched the contrast voltage on.
#[test]
fn at_every_moment_of_a_show_on_an_st7032() {
    at_every_moment(rig::st7032(), &[FaultKind::FollowerWait]);
}
