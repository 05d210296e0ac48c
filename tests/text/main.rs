//! Text, from the way it is typed to the cells of the simulated glass.

mod arrival;
mod ascii;
mod canvas;
#[path = "../support/compiled.rs"]
mod compiled;
mod fallback;
mod fold;
mod hebrew;
mod languages;
mod letters;
mod packed;
mod run_time;
mod run_time_wrap;
#[path = "../support/seeded.rs"]
mod seeded;
mod sweep;
mod typed;
mod which_rom;
mod wrap;

use lcd_compiler::model::Compiled;
use lcd_runtime::bus::Gpio8;
use lcd_runtime::{Display, Lcd, Screen};
use lcd_sim::{Rom, Simulator};

/// A new simulated display that shows a screen of a real `screens!`.
fn show<D: Display>(panel: D, rom: Rom, screen: &impl Screen<D>) -> Simulator {
    let sim = Simulator::new(D::COLUMNS.into(), D::ROWS.into(), rom).unwrap();
    show_on(&sim, panel, screen);
    sim
}

fn show_on<D: Display>(sim: &Simulator, panel: D, screen: &impl Screen<D>) {
    let (rs, e, data) = sim.pins8();
    let mut lcd = Lcd::new(panel, Gpio8::new(rs, e, data), sim.delay());
    lcd.show(screen).unwrap();
    sim.assert_no_faults();
}

/// The rows of dots of every cell, by row and column.
fn dots(sim: &Simulator) -> Vec<Vec<Vec<u8>>> {
    let glass = sim.glass();
    let row = |row| (0..).map_while(|column| glass.dots(column, row)).collect();
    (0..glass.codes().len()).map(row).collect()
}

/// Any characters, and often those that join, take several cells or need a slot.
fn unicode() -> impl proptest::strategy::Strategy<Value = String> {
    "(?s)(.|[\\x00-\\x20]|[a-z ]|[À-žА-я]|[ガｶﾞ…℃œ⁻¹x\u{5D0}]|[\r\n\u{301}\u{304}\u{323}\u{3099}\u{200D}\u{FE0F}🇵🏽❤]){0,24}"
}

/// Compiles `items` for a 20x4 display with these `options`.
fn compile(options: &str, items: &str) -> Result<Compiled, Vec<String>> {
    let items = format!("display Panel {{ size: 20x4, {options} }} {items}");
    compiled::compile(&items, env!("CARGO_MANIFEST_DIR"))
}

/// A simulated 20x4 that shows a screen whose rows are written as `rows`.
#[track_caller]
fn show_rows(options: &str, rows: &str) -> Simulator {
    let screen = compile(options, &format!("screen Text {{ {rows} }}"));
    compiled::show(&screen.unwrap(), 0, 0)
}

/// Checks that a row typed as `text` reads as `expected`, from left to right.
#[track_caller]
fn assert_reads(options: &str, text: &str, expected: &str) {
    show_rows(options, &format!("{text:?}")).assert_rows([expected, "", "", ""]);
}

/// The one error of a screen whose rows are written as `rows`.
#[track_caller]
fn refusal_of_rows(options: &str, rows: &str) -> String {
    let Err(errors) = compile(options, &format!("screen Text {{ {rows} }}")) else {
        panic!("{rows} compiles with {options}");
    };
    assert_eq!(errors.len(), 1, "{errors:?}");
    errors.concat()
}

/// Checks that a row typed as `text` is refused, with a message that has these `words`.
#[track_caller]
fn assert_refused(options: &str, text: &str, words: &str) {
    let message = refusal_of_rows(options, &format!("{text:?}"));
    assert!(message.contains(words), "{message}");
}

const MANUAL: &str = concat!(
    include_str!("../../docs/text.md"),
    include_str!("../../docs/run-time-text.md")
);

/// The cells of the manual's table whose heading starts with `heading`, without backticks.
fn manual_table(heading: &str) -> Vec<Vec<&'static str>> {
    let lines = MANUAL.lines().skip_while(|line| !line.starts_with(heading));
    let rows = lines.skip(2).take_while(|line| line.starts_with('|'));
    let cells = |row: &'static str| row.trim_matches('|').split('|');
    rows.map(|row| {
        cells(row)
            .map(|cell| cell.trim_matches([' ', '`']))
            .collect()
    })
    .collect()
}
