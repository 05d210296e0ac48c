//! For how long the driver that never waits holds up a loop.

use std::fmt::Debug;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use bench::{Report, Table, grouped};
use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::{Bus, Gpio4, Pcf8574};
use lcd_runtime::{Lcd, PolledLcd};
use lcd_sim::{Delay, Rom, Simulator};

use crate::ours::{self, Slowest, SlowestFrame};
use crate::workload::{self, ADDRESS, FRAME, Wire};

/// That of Arduino's `micros`.
const TICK_US: u32 = 4;
const FRAME_TARGET: f64 = 1.15;

struct Times {
    longest_poll_us: u64,
    frame_us: u64,
}

pub fn measure(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "Bus",
        "The longest `poll`, µs",
        "Frame, µs",
        "Against `Lcd`",
    ]);
    for (label, wire, poll_target) in [
        ("GPIO, 4-bit", Wire::Gpio4, 15),
        ("PCF8574, 100 kHz", Wire::Pcf8574 { clock_hz: 100_000 }, 700),
    ] {
        let sim = Simulator::new(20, 4, Rom::A00)?;
        let times = match wire {
            Wire::Gpio4 => {
                let (rs, enable, data) = sim.pins4();
                run(&sim, Gpio4::new(rs, enable, data))?
            }
            Wire::Pcf8574 { clock_hz } => run(
                &sim,
                Pcf8574::new(wire.i2c(&sim), ADDRESS).clock_hz(clock_hz),
            )?,
        };
        let blocking = workload::run(wire, 190, ours::default::<true>)?;
        let share = times.frame_us as f64 / blocking.frame_us as f64;
        let mut against = format!("{share:.2}");
        if wire == Wire::Gpio4 {
            against += &format!(" (target {FRAME_TARGET})");
            if share > FRAME_TARGET {
                report.miss(format!(
                    "{label}: a polled frame takes {against} of the time"
                ));
            }
        }
        let longest = format!("{} (target {poll_target})", times.longest_poll_us);
        if times.longest_poll_us > poll_target {
            report.miss(format!("{label}: the longest poll takes {longest} µs"));
        }
        table.row(label, [longest, grouped(times.frame_us), against]);
    }
    Ok(table)
}

/// The start-up, a frame and a `resync`.
fn run(sim: &Simulator, bus: impl Bus<Error: Debug>) -> Result<Times> {
    let mut lcd = Lcd::new(Slowest, bus, sim.delay()).polled(TICK_US);
    let start_up = finish(&mut lcd, sim)?;
    lcd.draw(&SlowestFrame { temp: 1215 });
    let frame = finish(&mut lcd, sim)?;
    ensure!(sim.shows(FRAME), "it shows {:?}", sim.rows());
    lcd.resync();
    let resync = finish(&mut lcd, sim)?;
    let faults = sim.take_faults();
    ensure!(faults.is_empty(), "{}", faults[0]);
    Ok(Times {
        longest_poll_us: (start_up.longest_poll_us.max(frame.longest_poll_us))
            .max(resync.longest_poll_us),
        frame_us: frame.frame_us,
    })
}

/// Polls every microsecond until the glass is right.
fn finish(
    lcd: &mut PolledLcd<Slowest, impl Bus<Error: Debug>, Delay>,
    sim: &Simulator,
) -> Result<Times> {
    let us = |time: Duration| time.as_nanos().div_ceil(1_000) as u64;
    let (start, mut longest) = (sim.elapsed(), Duration::ZERO);
    loop {
        let before = sim.elapsed();
        let wait = lcd.poll(|| sim.elapsed().as_micros() as u32 / TICK_US * TICK_US);
        longest = longest.max(sim.elapsed() - before);
        if wait.map_err(|error| anyhow!("{error:?}"))?.is_none() {
            return Ok(Times {
                longest_poll_us: us(longest),
                frame_us: us(sim.elapsed() - start),
            });
        }
        sim.delay().delay_us(1);
    }
}
