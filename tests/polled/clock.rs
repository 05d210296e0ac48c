//! A clock on the simulator's time, and loops that poll by it.

use std::fmt::Debug;

use embedded_hal::delay::DelayNs;
use lcd_runtime::{Display, PolledLcd, bus::Bus};
use lcd_sim::Simulator;

/// The simulator's time in whole microseconds.
pub(crate) fn micros(sim: &Simulator) -> impl Fn() -> u32 {
    || sim.elapsed().as_micros() as u32
}

/// Polls, and sleeps for as long as it is told, until the glass is right. Gives the longest poll in µs.
pub(crate) fn finish<D: Display, B: Bus<Error: Debug>>(
    lcd: &mut PolledLcd<D, B, impl DelayNs>,
    sim: &Simulator,
) -> u128 {
    let mut longest = 0;
    for _ in 0..1_000 {
        let start = sim.elapsed();
        let wait = lcd.poll(micros(sim)).unwrap();
        longest = longest.max((sim.elapsed() - start).as_nanos().div_ceil(1_000));
        match wait {
            Some(us) => sim.delay().delay_us(us),
            None => return longest,
        }
    }
    panic!("it never finishes");
}
