//! The same thermostat on each driver.

use anyhow::{Context, Result, ensure};
use bench::{Report, Table, grouped};

use crate::image::{Chip, Image};
use crate::replay::{self, SLOWEST_KHZ, TYPICAL_KHZ};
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
    /// Only ours have these, and limits.
    targets: Option<Targets>,
    /// The slowest controller on which it must be right.
    oscillator_khz: u32,
}

/// What the project aims at, as shares of the first driver's figures.
#[derive(Clone, Copy)]
struct Targets {
    m0_flash: Option<f64>,
    avr_flash: Option<f64>,
    update_us: Option<f64>,
}

impl Targets {
    const NONE: Self = Self {
        m0_flash: None,
        avr_flash: None,
        update_us: None,
    };

    const fn flash(m0: f64, avr: f64) -> Self {
        Self {
            m0_flash: Some(m0),
            avr_flash: Some(avr),
            ..Self::NONE
        }
    }

    const fn with_update(mut self, share: f64) -> Self {
        self.update_us = Some(share);
        self
    }
}

const fn peer(label: &'static str, example: &'static str) -> Driver {
    Driver {
        label,
        example,
        targets: None,
        oscillator_khz: TYPICAL_KHZ,
    }
}

const fn ours(label: &'static str, example: &'static str, targets: Targets) -> Driver {
    Driver {
        label,
        example,
        targets: Some(targets),
        oscillator_khz: SLOWEST_KHZ,
    }
}

const ON_PINS: [Driver; 7] = [
    peer("`lcd` 0.4.1, tuned by hand", "peer_lcd"),
    peer("`lcd` 0.4.1 with `write!`", "peer_lcd_write"),
    peer("`ag-lcd` 0.3.0, tuned by hand", "peer_ag_lcd"),
    ours("**`Lcd`**", "thermostat", Targets::flash(0.8, 0.95)),
    Driver {
        oscillator_khz: TYPICAL_KHZ,
        ..ours(
            "**`Lcd`, `oscillator_khz: 270`**",
            "thermostat_270_khz",
            Targets::NONE.with_update(1.0),
        )
    },
    Driver {
        oscillator_khz: TYPICAL_KHZ,
        ..ours(
            "**The same with `.exact_delay()`**",
            "thermostat_exact",
            Targets::NONE,
        )
    },
    ours(
        "**`Lcd`, buffered**",
        "thermostat_buffered",
        Targets::flash(1.0, 1.2).with_update(0.2),
    ),
];

const ON_A_BACKPACK: [Driver; 3] = [
    peer("`lcd` 0.4.1, tuned by hand", "peer_lcd_pcf8574"),
    peer(
        "`i2c-character-display` 0.6.0, tuned by hand",
        "peer_i2c_character_display",
    ),
    ours("**`Lcd`**", "with_pcf8574", Targets::flash(1.1, 1.1)),
];

const HEADINGS: [&str; 5] = [
    "Driver",
    "Cortex-M0 flash, B",
    "AVR flash, B",
    "AVR static RAM, B",
    "AVR update, µs",
];

pub fn on_pins(report: &mut Report) -> Result<Table> {
    let table = Table::new(HEADINGS);
    compare(report, table, &ON_PINS, |driver, image| {
        run_on_pins(driver, image).map(Some)
    })
}

pub fn on_a_backpack(report: &mut Report) -> Result<Table> {
    let [sizes @ .., _] = HEADINGS;
    compare(
        report,
        Table::new(sizes),
        &ON_A_BACKPACK,
        |driver, image| run_on_a_backpack(driver, image).map(|()| None),
    )
}

/// `simulate` checks an AVR image, and may give the time of an update in µs.
fn compare<const N: usize>(
    report: &mut Report,
    mut table: Table,
    drivers: &[Driver; N],
    simulate: fn(&Driver, &Image) -> Result<Option<u64>>,
) -> Result<Table> {
    let examples = drivers.each_ref().map(|driver| driver.example);
    let (m0, avr) = (
        Chip::CortexM0.build_all(examples)?,
        Chip::Avr.build_all(examples)?,
    );
    let mut baseline = None;
    for ((driver, m0), avr) in drivers.iter().zip(&m0).zip(&avr) {
        let example = driver.example;
        let update_us =
            simulate(driver, avr).with_context(|| format!("`{example}` is wrong in simavr"))?;
        let [base_m0, base_avr, base_us] =
            *baseline.get_or_insert([m0.flash, avr.flash, update_us.unwrap_or(0)]);
        let Some(targets) = driver.targets else {
            let figures = [m0.flash, avr.flash, avr.static_ram].into_iter();
            table.row(driver.label, figures.chain(update_us).map(grouped));
            continue;
        };
        if m0.static_ram + avr.static_ram > 0 {
            report.miss(format!("`{example}` has static RAM"));
        }
        let mut share = |what: &str, figure: u64, base: u64, target: Option<f64>| {
            report.limit(
                &format!("{example}/{what}-share"),
                (figure * 1000).div_ceil(base),
            );
            let target = target.map_or(String::new(), |most| format!(", target {most:.2}"));
            let share = figure as f64 / base as f64;
            format!("{} ({share:.2}{target})", grouped(figure))
        };
        let sizes = [
            share("m0-flash", m0.flash, base_m0, targets.m0_flash),
            share("avr-flash", avr.flash, base_avr, targets.avr_flash),
            grouped(avr.static_ram),
        ];
        let time = update_us.map(|us| share("avr-time", us, base_us, targets.update_us));
        table.row(driver.label, sizes.into_iter().chain(time));
    }
    Ok(table)
}

/// Checks every case, and gives the time of the first in µs.
fn run_on_pins(driver: &Driver, image: &Image) -> Result<u64> {
    let mut times = Vec::new();
    for (reading, rows) in CASES {
        let run = Run::new(image, &[Reading(215, 40), reading])?;
        run.expect(rows, &[DROP])?;
        if driver.targets.is_some() {
            let early = run.writes_while_busy;
            ensure!(early == 0, "{early} writes came while it was BUSY");
            let sim = replay::on_pins(&run.edges, driver.oscillator_khz, u64::MAX)?;
            replay::expect_no_faults(&sim)?;
        }
        times.push(run.pass_ns.div_ceil(1000));
    }
    Ok(times[0])
}

/// Checks every case, and gives the most bytes that the stack held in any.
pub fn deepest_stack(image: &Image) -> Result<u64> {
    let mut deepest = 0;
    for (reading, rows) in CASES {
        let run = Run::new(image, &[Reading(215, 40), reading])?;
        run.expect(rows, &[DROP])?;
        replay::expect_no_faults(&replay::on_pins(&run.edges, SLOWEST_KHZ, u64::MAX)?)?;
        deepest = deepest.max(run.stack_bytes);
    }
    Ok(deepest)
}

/// Any other reading than zero would fail the board's I2C.
fn run_on_a_backpack(driver: &Driver, image: &Image) -> Result<()> {
    let run = Run::with_options(image, &["--ms", "300"], &[])?;
    let sim = replay::on_a_backpack(&run.transactions, driver.oscillator_khz, u64::MAX)?;
    replay::expect_rows(&sim, ["Temp      0.0°C", "▣ Humidity   0%"])?;
    replay::expect_dots(&sim, 0, 1, DROP)?;
    match driver.targets {
        Some(_) => replay::expect_no_faults(&sim),
        None => Ok(()),
    }
}
