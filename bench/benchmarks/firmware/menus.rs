//! The size of menus, and a walk through them in simavr.

use anyhow::{Context, Result, ensure};
use bench::{Report, Table, grouped, rows};

use crate::image::{Chip, Image};
use crate::replay::{self, SLOWEST_KHZ};
use crate::simavr::{Reading, Run};

/// The most flash, as a share of that of the menu written by hand.
const TARGET: f64 = 1.3;

const UP: Reading = Reading(0, 1);
const DOWN: Reading = Reading(0, 2);
const SELECT: Reading = Reading(0, 3);
const BACK: Reading = Reading(0, 4);

/// Some more readings, and the rows after them.
type Stage<'a> = (&'a [Reading], [&'a [u8]; 2]);

const WALK: [Stage<'static>; 9] = [
    (&[UP, SELECT], [b">Start", b" Target   21.5\xDFC"]),
    (&[DOWN, SELECT, UP, UP], [b" Start", b"=Target   22.5\xDFC"]),
    (&[BACK], [b" Start", b">Target   21.5\xDFC"]),
    (
        &[SELECT, DOWN, SELECT, DOWN, SELECT, UP, UP, UP],
        [b" Target   21.0\xDFC", b"=Mode       Auto"],
    ),
    (
        &[SELECT, DOWN, SELECT],
        [b" Mode       Auto", b">Fan          On"],
    ),
    (
        &[DOWN, SELECT, SELECT, UP],
        [b"=Contrast     33", b" Backlight    On"],
    ),
    (
        &[SELECT, DOWN, SELECT, DOWN, DOWN],
        [b" Backlight   Off", b">Back"],
    ),
    (&[SELECT], [b" Fan          On", b">Display"]),
    (&[DOWN, DOWN, SELECT, BACK], [b" Display", b">Reset"]),
];

/// The numbers that each image gives Start, Target, Mode, Fan, Contrast, Backlight, Reset, Closed.
const OUR_EVENTS: [u8; 8] = [1, 2, 3, 4, 6, 7, 5, 0];
const PEER_EVENTS: [u8; 8] = [1, 2, 3, 4, 7, 8, 6, 0];

const fn turn(steps: i16) -> Reading {
    Reading(steps, 2)
}

const fn fast_turn(steps: i16) -> Reading {
    Reading(steps, 1)
}

/// Slot 1 is reserved, so the window's glyphs are the codes 0 and 2 to 7.
const EVERY_WALK: [Stage<'static>; 6] = [
    // 3 is a multiple of 7 above -99,999, and twenty steps below it is -137.
    (
        &[SELECT, fast_turn(-2), SELECT, turn(7)],
        [b"=   -137 0.57", b" m           ABv"],
    ),
    (
        &[
            BACK,
            turn(1),
            SELECT,
            turn(-2),
            SELECT,
            SELECT,
            turn(5),
            SELECT,
        ],
        [b"       3 0.50", b"\x7Emi          ACv"],
    ),
    (
        &[turn(1), SELECT, turn(1)],
        [b" \0\x02\x03\x04       On ^", b"\x7E\x05\x06\x07i"],
    ),
    (
        &[
            SELECT,
            turn(1),
            Reading(b'x' as i16, 3),
            Reading(b'y' as i16, 3),
        ],
        [b"\x7Ey", b" y             v"],
    ),
    (
        &[turn(127), turn(127), turn(9)],
        [b" d             ^", b"\x7Ee             v"],
    ),
    (&[Reading(0, 0)], [b"\x7E      3 0.50", b" mi          ACv"]),
];

/// The readings of the whole walk through the workload.
pub fn every_press() -> Vec<Reading> {
    WALK.map(|(readings, _)| readings).concat()
}

pub fn workload(report: &mut Report) -> Result<Table> {
    let examples = ["peer_lcd_menu", "menu", "every_menu"];
    let [peer_m0, m0, every_m0] = Chip::CortexM0.build_all(examples)?;
    let [peer_avr, avr, every_avr] = Chip::Avr.build_all(examples)?;

    walk(&peer_avr, &WALK, &PEER_EVENTS).context("`peer_lcd_menu` is wrong in simavr")?;
    for (name, image, stages, events) in [
        ("menu", &avr, &WALK[..], &OUR_EVENTS[..]),
        ("every_menu", &every_avr, &EVERY_WALK, &[1]),
    ] {
        let without_faults = |run: Run| {
            replay::expect_no_faults(&replay::on_pins(&run.edges, SLOWEST_KHZ, u64::MAX)?)
        };
        (walk(image, stages, events).and_then(without_faults))
            .with_context(|| format!("`{name}` is wrong in simavr"))?;
    }
    if [&m0, &avr, &every_m0, &every_avr]
        .iter()
        .any(|image| image.static_ram > 0)
    {
        report.miss("a menu has static RAM".to_owned());
    }

    let mut table = Table::new([
        "Written with",
        "Cortex-M0 flash, B",
        "AVR flash, B",
        "AVR static RAM, B",
    ]);
    let peer = [peer_m0.flash, peer_avr.flash, peer_avr.static_ram];
    table.row("`lcd` 0.4.1, tuned by hand", peer.map(grouped));
    let shares = [("m0", &m0, &peer_m0), ("avr", &avr, &peer_avr)].map(|(chip, ours, peer)| {
        let share = ours.flash as f64 / peer.flash as f64;
        if share > TARGET {
            report.miss(format!(
                "`menu`, {chip}: {share:.3} of the peer's flash is over {TARGET}"
            ));
        }
        format!("{} ({share:.2}, target {TARGET:.2})", grouped(ours.flash))
    });
    table.row(
        "**`menu`**",
        shares.into_iter().chain([grouped(avr.static_ram)]),
    );
    Ok(table)
}

/// The most that a form may add to the workload.
enum Allowance {
    Percent(i64),
    Bytes(i64),
    Any,
}

/// The workload written in other ways, and with one thing more.
pub fn forms(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "The same menu",
        "Cortex-M0 flash, B",
        "AVR flash, B",
        "Target",
    ]);
    for (label, example, allowance) in [
        ("Written with `for`", "menu_for", Allowance::Percent(2)),
        (
            "Split into two with `open`",
            "menu_open",
            Allowance::Bytes(150),
        ),
        ("With a `title`", "menu_title", Allowance::Any),
        ("With a row that has a `show`", "menu_show", Allowance::Any),
        ("With a `home`", "menu_home", Allowance::Any),
        (
            "With a `time_out`, and `tick`",
            "menu_time_out",
            Allowance::Any,
        ),
    ] {
        let mut cells = Vec::new();
        for chip in Chip::BOTH {
            let [plain, image] = chip.build_all(["menu", example])?;
            let added = image.flash as i64 - plain.flash as i64;
            let most = match allowance {
                Allowance::Percent(percent) => Some(plain.flash as i64 * percent / 100),
                Allowance::Bytes(bytes) => Some(bytes),
                Allowance::Any => None,
            };
            if let Some(most) = most {
                if added > most {
                    report.miss(format!(
                        "`{example}`, {}: {added} B is over {most}",
                        chip.name()
                    ));
                }
                // Only the forms with a target must behave as the workload does.
                if chip == Chip::Avr {
                    walk(&image, &WALK, &OUR_EVENTS)
                        .with_context(|| format!("`{example}` is wrong in simavr"))?;
                }
            }
            if image.static_ram > 0 {
                report.miss(format!("`{example}` has static RAM"));
            }
            report.limit(&format!("{example}/{}", chip.key()), added.max(0) as u64);
            cells.push(format!("{added:+}"));
        }
        cells.push(match allowance {
            Allowance::Percent(percent) => format!("+{percent}%"),
            Allowance::Bytes(bytes) => format!("+{bytes} B"),
            Allowance::Any => String::new(),
        });
        table.row(label, cells);
    }
    Ok(table)
}

/// Checks the rows after each stage and the events of all, and gives the whole run.
fn walk(image: &Image, stages: &[Stage<'_>], events: &[u8]) -> Result<Run> {
    let (mut readings, mut last) = (Vec::new(), None);
    for (number, (more, rows)) in (1..).zip(stages) {
        readings.extend(*more);
        let run = Run::new(image, &readings)?;
        run.expect(*rows, &[])
            .with_context(|| format!("stage {number}"))?;
        last = Some(run);
    }
    let run = last.context("the walk has no stage")?;
    // An event goes out as the first byte of a transaction does.
    let reported: Vec<u8> = run.transactions.iter().map(|it| it.address).collect();
    ensure!(
        reported == events,
        "it reports {reported:?}, not {events:?}"
    );
    Ok(run)
}

pub fn growth(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "Rows with",
        "Chip",
        "Flash for 10, B",
        "For 100",
        "A further row beyond its text, B",
    ]);
    let labels = [
        "An action",
        "A `bool` of its own",
        "A `u8` and a range of its own",
    ];
    for (label, kind) in labels.into_iter().zip(rows::KINDS) {
        let [few, many] = [10, 100].map(|count| format!("rows_{kind}_{count}"));
        for (chip, key) in Chip::BOTH.into_iter().zip(["m0", "avr"]) {
            let [ten, hundred] = chip.build_all([&*few, &*many])?;
            if ten.static_ram + hundred.static_ram > 0 {
                report.miss(format!("`{few}` or `{many}` has static RAM"));
            }
            let further = (hundred.flash - ten.flash).div_ceil(90) - rows::TEXT_BYTES as u64;
            report.limit(&format!("{kind}/{key}"), further);
            let figures = [ten.flash, hundred.flash, further].map(grouped);
            table.row(label, [chip.name().to_owned()].into_iter().chain(figures));
        }
    }
    Ok(table)
}
