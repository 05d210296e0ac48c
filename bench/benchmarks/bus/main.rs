//! Times a whole 20x4 frame and one changed digit on the simulator's virtual clock.

mod old_hal;
mod ours;
mod peers;
mod polled;
mod workload;

use std::process::ExitCode;

use anyhow::{Context, Result};
use bench::{Report, Section, Table, grouped};

use workload::{Outcome, Start, Wire};

const GPIO: Wire = Wire::Gpio4;
const STANDARD: Wire = Wire::Pcf8574 { clock_hz: 100_000 };
const FAST: Wire = Wire::Pcf8574 { clock_hz: 400_000 };

type Peer = (&'static str, Start);

const LCD: Peer = ("`lcd` 0.4.1", peers::lcd);
const HD44780_DRIVER: Peer = ("`hd44780-driver` 0.4.0", peers::hd44780_driver);
const I2C_PEERS: &[Peer] = &[
    (
        "`i2c-character-display` 0.6.0",
        peers::i2c_character_display,
    ),
    ("`liquid_crystal` 0.2.0", peers::liquid_crystal),
    HD44780_DRIVER,
];

/// One bus on one controller.
struct Case {
    bus: &'static str,
    wire: Wire,
    oscillator_khz: u32,
    /// Our driver, plain and buffered.
    ours: [Start; 2],
    /// In µs, for a frame and for a buffered digit.
    targets: [u64; 2],
    peers: &'static [Peer],
}

const DEFAULT: Case = Case {
    bus: "GPIO, 4-bit",
    wire: GPIO,
    oscillator_khz: 190,
    ours: [ours::default::<false>, ours::default::<true>],
    targets: [5_600, 135],
    peers: &[LCD, HD44780_DRIVER],
};

const CASES: [Case; 5] = [
    DEFAULT,
    Case {
        bus: "GPIO, `.exact_delay()`",
        ours: [ours::exact::<false>, ours::exact::<true>],
        targets: [5_150, 120],
        peers: &[],
        ..DEFAULT
    },
    Case {
        bus: "GPIO, 270 kHz controller",
        oscillator_khz: 270,
        ours: [ours::at_270_khz::<false>, ours::at_270_khz::<true>],
        targets: [4_200, 100],
        peers: &[LCD],
        ..DEFAULT
    },
    Case {
        bus: "PCF8574, 100 kHz",
        wire: STANDARD,
        targets: [31_500, 1_100],
        peers: I2C_PEERS,
        ..DEFAULT
    },
    Case {
        bus: "PCF8574, 400 kHz",
        wire: FAST,
        targets: [9_900, 350],
        peers: I2C_PEERS,
        ..DEFAULT
    },
];

fn main() -> ExitCode {
    bench::run(&[
        Section {
            name: "bus",
            measure,
        },
        Section {
            name: "polls",
            measure: polled::measure,
        },
    ])
}

fn measure(report: &mut Report) -> Result<Table> {
    let mut table = Table::new(["Bus", "Driver", "Frame, µs", "Digit, µs", "Right"]);
    for case in CASES {
        let (bus, [plain, buffered], [frame_target, digit_target]) =
            (case.bus, case.ours, case.targets);
        let run = |start| workload::run(case.wire, case.oscillator_khz, start);
        let ours: [(&str, Start, _); 2] = [
            ("**`Lcd`**", plain, None),
            ("**`Lcd`, buffered**", buffered, Some(digit_target)),
        ];
        for (driver, start, digit_target) in ours {
            let outcome = run(start).context(driver)?;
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
        for (driver, start) in case.peers {
            let outcome = run(*start).context(*driver)?;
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
