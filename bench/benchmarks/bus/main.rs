//! Times a whole 20x4 frame and one changed digit on the simulator's virtual clock.

mod old_hal;
mod ours;
mod peers;
mod workload;

use std::process::ExitCode;

use anyhow::{Context, Result};
use bench::{Report, Section, Table, grouped};

use workload::{Outcome, Start, Wire};

const GPIO: Wire = Wire::Gpio4;
const STANDARD: Wire = Wire::Pcf8574 { clock_hz: 100_000 };
const FAST: Wire = Wire::Pcf8574 { clock_hz: 400_000 };

/// Each bus, with the targets in µs for a frame and for a buffered digit.
const BUSES: [(&str, Wire, u64, u64); 3] = [
    ("GPIO, 4-bit", GPIO, 4_500, 115),
    ("PCF8574, 100 kHz", STANDARD, 31_500, 1_100),
    ("PCF8574, 400 kHz", FAST, 9_900, 350),
];

const PEERS: [(&str, Start, &[Wire]); 4] = [
    ("`lcd` 0.4.1", peers::lcd, &[GPIO]),
    (
        "`i2c-character-display` 0.6.0",
        peers::i2c_character_display,
        &[STANDARD, FAST],
    ),
    (
        "`liquid_crystal` 0.2.0",
        peers::liquid_crystal,
        &[STANDARD, FAST],
    ),
    (
        "`hd44780-driver` 0.4.0",
        peers::hd44780_driver,
        &[GPIO, STANDARD, FAST],
    ),
];

fn main() -> ExitCode {
    bench::run(&[Section {
        name: "bus",
        measure,
    }])
}

fn measure(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "Bus",
        "Driver",
        "Frame, µs",
        "Digit, µs",
        "Right at 190 kHz",
    ]);
    for (bus, wire, frame_target, digit_target) in BUSES {
        let ours: [(&str, Start, _); 2] = [
            ("**`Lcd`**", ours::plain, None),
            ("**`Lcd`, buffered**", ours::buffered, Some(digit_target)),
        ];
        for (driver, start, digit_target) in ours {
            let outcome = workload::run(wire, start).context(driver)?;
            let mut cell = |what: &str, us: u64, target: Option<u64>| match target {
                None => grouped(us),
                Some(target) => {
                    if us > target {
                        report.miss(format!(
                            "{driver}, {bus}: a {what} in {us} µs is over {target}"
                        ));
                    }
                    format!("{} (target {})", grouped(us), grouped(target))
                }
            };
            let frame = cell("frame", outcome.frame_us, Some(frame_target));
            let digit = cell("digit", outcome.digit_us, digit_target);
            let fault = outcome.start_faults.iter().chain(&outcome.faults).next();
            let problem = fault
                .map(ToString::to_string)
                .or((!outcome.right_text).then(|| "wrong text".into()));
            if let Some(problem) = &problem {
                report.miss(format!("{driver}, {bus}: {problem}"));
            }
            let right = if problem.is_none() { "yes" } else { "no" };
            table.row(bus, [driver.into(), frame, digit, right.into()]);
        }
        for (driver, start, _) in PEERS.iter().filter(|(.., wires)| wires.contains(&wire)) {
            let outcome = workload::run(wire, *start).context(*driver)?;
            let (frame, digit) = (grouped(outcome.frame_us), grouped(outcome.digit_us));
            table.row(
                bus,
                [
                    driver.to_string(),
                    frame,
                    digit,
                    judge_peer(&outcome).into(),
                ],
            );
        }
    }
    Ok(table)
}

/// A peer is judged after its `init`, by its text and by writes that the controller would lose.
fn judge_peer(outcome: &Outcome) -> &'static str {
    let mut kinds = outcome.faults.iter().map(|fault| fault.kind);
    if kinds.any(|kind| kind == lcd_sim::FaultKind::WriteWhileBusy) {
        "no: writes while busy"
    } else if !outcome.right_text {
        "no: wrong text"
    } else if outcome.faults.is_empty() {
        "yes"
    } else {
        "yes, but for set-up or hold times"
    }
}
