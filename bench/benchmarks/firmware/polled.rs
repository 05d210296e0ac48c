//! The driver that never waits, and frames in which nothing changed.

use anyhow::{Context, Result, ensure};
use bench::{Report, Table, grouped};
use lcd_sim::{Rom, Simulator};

use crate::image::{Chip, Image};
use crate::replay;
use crate::simavr::{Reading, Run};
use crate::thermostat;

// The byte of a reading, for the `timed_*` images.
const BUFFERED: u8 = 0;
const POLLED: u8 = 1;
const RESYNC: u8 = 2;

// What those send.
const BEFORE_DRAWING: u8 = 0;
const AFTER_DRAWING: u8 = 1;
const AFTER_A_POLL: u8 = 2;

/// An image, with a word for it and the rows that it then shows.
struct Timed {
    label: &'static str,
    example: &'static str,
    word: i16,
    rows: [&'static str; 4],
    unchanged_target_us: u64,
}

const TEXTS: Timed = Timed {
    label: "Four rows of `&str`",
    example: "timed_texts",
    word: 0,
    rows: ["Temperature:121.5[C]"; 4],
    unchanged_target_us: 1_000,
};

const TIMED: [Timed; 3] = [
    TEXTS,
    Timed {
        label: "Six numbers",
        example: "timed_numbers",
        word: 2148,
        rows: [
            "Nozzle   214.8/268°C",
            "Bed           53.7°C",
            "Fan 100%     Z 21.48",
            "Printing         67%",
        ],
        unchanged_target_us: 400,
    },
    Timed {
        label: "A menu with seven drawn letters in view",
        example: "timed_menu",
        word: 0,
        rows: [
            ">Prędkość        100",
            " Przepływ         95",
            " Załaduj żyłkę",
            " Wyłącz silniki",
        ],
        unchanged_target_us: 800,
    },
];

impl Timed {
    /// Runs the image, and checks every edge and the rows at the end.
    fn run(&self, image: &Image, readings: &[Reading]) -> Result<Run> {
        let run = Run::new(image, readings)?;
        let sim = Simulator::new(20, 4, Rom::A00)?;
        replay::edges_into(&sim, &run.edges, u64::MAX)?;
        replay::expect_no_faults(&sim).context(self.example)?;
        ensure!(
            sim.shows(self.rows),
            "{} shows {:?}",
            self.example,
            sim.rows()
        );
        Ok(run)
    }
}

/// The time of each call that ended by sending `mark`, in µs.
fn times_us(run: &Run, mark: u8) -> impl Iterator<Item = u64> {
    let calls = run.sent.windows(2).filter(move |pair| pair[1].byte == mark);
    calls.map(|pair| (pair[1].ns - pair[0].ns).div_ceil(1_000))
}

pub fn unchanged(report: &mut Report) -> Result<Table> {
    let mut table = Table::new(["20x4", "Buffered `show`, µs", "`draw`, µs", "Target"]);
    let images = Chip::Avr.build_all(TIMED.map(|timed| timed.example))?;
    for (timed, image) in TIMED.iter().zip(&images) {
        let mut cells = Vec::new();
        for (call, driver) in [("show", BUFFERED), ("draw", POLLED)] {
            let run = timed.run(image, &[Reading(timed.word, driver); 2])?;
            let us = times_us(&run, AFTER_DRAWING)
                .last()
                .context("nothing was drawn")?;
            report.limit(&format!("{}/{call}", timed.example), us);
            cells.push(grouped(us));
        }
        cells.push(grouped(timed.unchanged_target_us));
        table.row(timed.label, cells);
    }
    Ok(table)
}

pub fn against_buffered(report: &mut Report) -> Result<Table> {
    let mut table = Table::new(["Measure", "Buffered", "Polled", "Target"]);
    let mut row = |label: &str, name: &str, buffered: u64, polled: u64, target: String| {
        report.limit(name, polled);
        table.row(label, [grouped(buffered), grouped(polled), target]);
    };
    let times = |base: u64, share: f64| {
        format!("{} ({share} times)", grouped((base as f64 * share) as u64))
    };

    let examples = ["thermostat_buffered", "thermostat_polled"];
    for chip in Chip::BOTH {
        let [buffered, polled] = chip.build_all(examples)?;
        ensure!(polled.static_ram == 0, "`thermostat_polled` has static RAM");
        let label = format!("The thermostat's flash on {}, B", chip.name());
        let target = times(buffered.flash, 1.4);
        row(&label, chip.key(), buffered.flash, polled.flash, target);
    }
    let images = Chip::Avr.build_all(examples)?;
    let [buffered, polled] = images.each_ref().map(thermostat::deepest_stack);
    let (buffered, polled) = (buffered?, polled?);
    let target = format!("{} (32 more)", buffered + 32);
    row(
        "Its deepest stack on AVR, B",
        "stack",
        buffered,
        polled,
        target,
    );

    let [image] = Chip::Avr.build_all([TEXTS.example])?;
    let run = |driver, last| {
        let readings = [
            Reading(0, last),
            Reading(1, driver),
            Reading(8, driver),
            Reading(15, driver),
            Reading(0, driver),
        ];
        TEXTS.run(&image, &readings)
    };
    let (buffered, polled) = (run(BUFFERED, BUFFERED)?, run(POLLED, RESYNC)?);
    let longest = |run, mark| times_us(run, mark).max().unwrap_or(0);
    let (show, poll) = (
        longest(&buffered, AFTER_DRAWING),
        longest(&polled, AFTER_A_POLL),
    );
    row(
        "The longest `show` or `poll` of a 20x4, µs",
        "longest",
        show,
        poll,
        "60".into(),
    );
    let frame = |run: &Run| {
        let start = run.sent.iter().rfind(|sent| sent.byte == BEFORE_DRAWING);
        let ns = run
            .sent
            .last()
            .zip(start)
            .map_or(0, |(end, start)| end.ns - start.ns);
        ns.div_ceil(1_000)
    };
    let (buffered, polled) = (frame(&buffered), frame(&polled));
    row(
        "A frame of 80 new cells, µs",
        "frame",
        buffered,
        polled,
        times(buffered, 1.15),
    );
    Ok(table)
}
