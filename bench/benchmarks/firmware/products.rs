//! The printer and the charger of `examples/` as firmware, worked through an Uno's pins in simavr.

use anyhow::{Context, Result};
use bench::{Report, Table, grouped};
use lcd_sim::{Rom, Simulator};

use crate::image::{Chip, Image};
use crate::replay;
use crate::simavr::Run;
use Gesture::{Click, Hold, Turn, Wait};

/// Half of an ATmega328P's flash. The printer misses it, so it is shown and only the limits hold.
const TARGET_AVR_FLASH: u64 = 16 * 1024;

#[derive(Clone, Copy)]
enum Gesture {
    Click,
    Hold,
    /// Clockwise detents, one by one.
    Turn(u8),
    Wait {
        ms: u64,
    },
}

/// Some more gestures, and the rows after them.
type Stage<'a, const ROWS: usize> = (&'a [Gesture], [&'a str; ROWS]);

const CHARGER: [Stage<'static, 2>; 5] = [
    (&[], ["Ready       12 A", "Timer        Off"]),
    (&[Hold, Click, Hold, Click], ["Setup", "=Current    14 A"]),
    (
        &[Hold, Click, Click, Click, Hold],
        ["▣ Charging  14 A", "Timer        Off"],
    ),
    (&[Hold, Hold, Click], ["Stop charging?", ">Yes"]),
    (
        &[Wait { ms: 10_000 }],
        ["▣ Charging  14 A", "Timer        Off"],
    ),
];

const PRINTER: [Stage<'static, 4>; 5] = [
    (
        &[],
        [
            "▣ 22/off   ▣ 22/off",
            "Z ----    Speed 100%",
            "SD ---%      Fan off",
            "Ready to print",
        ],
    ),
    (
        &[Click, Turn(1), Click, Turn(2), Click],
        [">▣..", " Dice.gcode", " Turtle.gcode", ""],
    ),
    (
        &[Turn(1), Click, Click, Turn(3), Click],
        [
            "Stop the print? It",
            "cannot be resumed.",
            ">No, go on",
            " Yes, stop",
        ],
    ),
    (
        &[Hold, Turn(1), Click, Turn(1), Click, Turn(2), Click],
        [" Wróć", ">Język        Polski", " Limit dyszy   280°C", ""],
    ),
    (
        &[Hold, Turn(1), Click],
        [
            "Przykładowa drukarka",
            "    Wersja 0.0.0",
            "",
            "Wydruki            1",
        ],
    ),
];

pub fn measure(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "Example",
        "Cortex-M0 flash, B",
        "Its static RAM, B",
        "AVR flash, B",
        "Its static RAM, B",
        "Its deepest stack, B",
    ]);
    let [charger, printer] = Chip::Avr.build_all(["charger", "printer"])?;
    let stacks = [
        work(&charger, 16, 0, &CHARGER).context("`charger` is wrong in simavr")?,
        work(&printer, 20, 2, &PRINTER).context("`printer` is wrong in simavr")?,
    ];
    for ((name, avr), stack) in [("charger", charger), ("printer", printer)]
        .into_iter()
        .zip(stacks)
    {
        let [m0] = Chip::CortexM0.build_all([name])?;
        for (key, figure) in [
            ("m0", m0.flash),
            ("avr", avr.flash),
            ("ram", avr.static_ram),
            ("stack", stack),
        ] {
            report.limit(&format!("{name}/{key}"), figure);
        }
        let figures = [m0.flash, m0.static_ram, avr.flash, avr.static_ram, stack];
        let mut cells = figures.map(grouped);
        cells[2] += &format!(" (target {})", grouped(TARGET_AVR_FLASH));
        table.row(&format!("`{name}`"), cells);
    }
    Ok(table)
}

/// Checks the rows after each stage, and gives the deepest stack. A knob is on the pins 0 and 1.
fn work<const ROWS: usize>(
    image: &Image,
    columns: u8,
    button: u8,
    stages: &[Stage<'_, ROWS>],
) -> Result<u64> {
    let (mut now_ms, mut options, mut ends_ms) = (200, Vec::new(), Vec::new());
    for (gestures, _) in stages {
        for &gesture in *gestures {
            // Each pin, its level, and how long that lasts. A press bounces once.
            let press = |ms| {
                vec![
                    (button, 0, 1),
                    (button, 1, 1),
                    (button, 0, ms),
                    (button, 1, 80),
                ]
            };
            let changes = match gesture {
                Click => press(80),
                Hold => press(700),
                Turn(detents) => {
                    [(0, 0, 30), (1, 0, 30), (0, 1, 30), (1, 1, 60)].repeat(detents.into())
                }
                Wait { ms } => vec![(button, 1, ms)],
            };
            for (pin, level, ms) in changes {
                options.extend(["--pin".to_owned(), format!("{now_ms}:{pin}:{level}")]);
                now_ms += ms;
            }
        }
        now_ms += 300;
        ends_ms.push(now_ms);
    }
    options.extend(["--ms".to_owned(), now_ms.to_string()]);
    let run = Run::with_options(
        image,
        &Vec::from_iter(options.iter().map(String::as_str)),
        &[],
    )?;
    for (number, ((_, rows), end_ms)) in (1..).zip(stages.iter().zip(ends_ms)) {
        let sim = Simulator::new(columns.into(), ROWS, Rom::A00)?;
        replay::edges_into(&sim, &run.edges, end_ms * 1_000_000)?;
        replay::expect_no_faults(&sim)?;
        replay::expect_rows(&sim, *rows).with_context(|| format!("stage {number}"))?;
    }
    Ok(run.stack_bytes)
}
