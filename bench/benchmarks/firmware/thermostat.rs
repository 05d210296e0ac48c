//! The same thermostat on each driver.

use anyhow::{Context, Result, ensure};
use bench::{Report, Table, grouped};

use crate::image::{Chip, Image};
use crate::simavr::{Glyph, Reading, Run};

pub const DROP: Glyph = [0x04, 0x0E, 0x1F, 0x1F, 0x0E, 0, 0, 0];

/// Each is shown after 21.5 °C and 40%. The first changes one digit, and is the one timed.
const CASES: [(Reading, [&[u8]; 2]); 4] = [
    (
        Reading(216, 40),
        [b"Temp     21.6\xDFC", b"\0 Humidity  40%"],
    ),
    (
        Reading(-5, 100),
        [b"Temp     -0.5\xDFC", b"\0 Humidity 100%"],
    ),
    (
        Reading(i16::MAX, 0),
        [b"Temp   3276.7\xDFC", b"\0 Humidity   0%"],
    ),
    (
        Reading(i16::MIN, 255),
        [b"Temp   ######\xDFC", b"\0 Humidity 255%"],
    ),
];

struct Driver {
    label: &'static str,
    example: &'static str,
    /// Ours have targets, in hundredths of the figures of `DRIVERS[BASELINE]`.
    targets: Option<Figures>,
}

/// Numbers formatted by hand in the usual way.
const BASELINE: usize = 0;
/// The smallest program that we could write on any other driver.
const TIGHTEST: usize = 1;

const DRIVERS: [Driver; 6] = [
    Driver {
        label: "`lcd` 0.4.1, by hand into a buffer",
        example: "peer_lcd_buffer",
        targets: None,
    },
    Driver {
        label: "`lcd` 0.4.1, by hand with no buffer",
        example: "peer_lcd",
        targets: None,
    },
    Driver {
        label: "`lcd` 0.4.1 with `write!`",
        example: "peer_lcd_write",
        targets: None,
    },
    Driver {
        label: "`ag-lcd` 0.3.0, by hand",
        example: "peer_ag_lcd",
        targets: None,
    },
    Driver {
        label: "**`Lcd`**",
        example: "thermostat",
        targets: Some(Figures {
            m0_flash: 75,
            avr_flash: 85,
            avr_ram: 0,
            update_us: 115,
        }),
    },
    Driver {
        label: "**`Lcd`, buffered**",
        example: "thermostat_buffered",
        targets: Some(Figures {
            m0_flash: 100,
            avr_flash: 120,
            avr_ram: 0,
            update_us: 25,
        }),
    },
];

#[derive(Clone, Copy)]
struct Figures {
    m0_flash: u64,
    avr_flash: u64,
    avr_ram: u64,
    update_us: u64,
}

const COLUMNS: [&str; 4] = [
    "Cortex-M0 flash, B",
    "AVR flash, B",
    "AVR static RAM, B",
    "AVR update, µs",
];

impl Figures {
    fn columns(self) -> [u64; 4] {
        [self.m0_flash, self.avr_flash, self.avr_ram, self.update_us]
    }
}

pub fn measure(report: &mut Report) -> Result<Table> {
    let [m0, avr] = Chip::BOTH.map(|chip| chip.build_all(DRIVERS.map(|driver| driver.example)));
    let (m0, avr) = (m0?, avr?);
    let mut measured = Vec::new();
    for ((driver, m0), avr) in DRIVERS.iter().zip(&m0).zip(&avr) {
        let update_us = simulate(driver, avr)
            .with_context(|| format!("`{}` is wrong in simavr", driver.example))?;
        if driver.targets.is_some() && m0.static_ram > 0 {
            report.miss(format!(
                "`{}` has static RAM on the Cortex-M0",
                driver.example
            ));
        }
        measured.push(Figures {
            m0_flash: m0.flash,
            avr_flash: avr.flash,
            avr_ram: avr.static_ram,
            update_us,
        });
    }

    let mut table = Table::new(["Driver", COLUMNS[0], COLUMNS[1], COLUMNS[2], COLUMNS[3]]);
    for (driver, figures) in DRIVERS.iter().zip(&measured) {
        let cells = (0..COLUMNS.len()).map(|column| {
            let figure = figures.columns()[column];
            let [base, tightest] = [BASELINE, TIGHTEST].map(|row| measured[row].columns()[column]);
            let Some(targets) = driver.targets else {
                return grouped(figure);
            };
            let hundredths = targets.columns()[column];
            let limit = base * hundredths / 100;
            if figure > limit {
                let (example, heading) = (driver.example, COLUMNS[column]);
                report.miss(format!("`{example}`, {heading}: {figure} is over {limit}"));
            }
            if hundredths == 0 {
                return grouped(figure);
            }
            let [share, of_tightest] = [base, tightest].map(|other| figure as f64 / other as f64);
            let (figure, target) = (grouped(figure), hundredths as f64 / 100.0);
            format!("{figure} ({share:.2}, target {target:.2}; {of_tightest:.2})")
        });
        table.row(driver.label, cells);
    }
    Ok(table)
}

/// Checks every case, and gives the time of the first in µs.
fn simulate(driver: &Driver, image: &Image) -> Result<u64> {
    let mut times = Vec::new();
    for (reading, rows) in CASES {
        let run = Run::new(image, &[Reading(215, 40), reading])?;
        run.expect(rows, &[DROP])?;
        let early = run.writes_while_busy;
        ensure!(
            early == 0 || driver.targets.is_none(),
            "{early} writes came while it was BUSY"
        );
        times.push(run.pass_ns.div_ceil(1000));
    }
    Ok(times[0])
}
