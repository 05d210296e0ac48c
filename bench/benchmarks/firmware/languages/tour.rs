//! Visits every row and message of the product in simavr, and reads the glass.

use anyhow::{Context, Result, ensure};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use lcd_sim::{Rom, Simulator};

use super::source::{COLUMNS, Kind, LABELS_IN_A_SUBMENU, Texts, wrapped};
use crate::image::Image;
use crate::replay;
use crate::simavr::{Reading, Run};

const MENU: u8 = u8::MAX;
const NO_BUTTON: u8 = 0;
const DOWN: u8 = 2;
const SELECT: u8 = 3;
const BACK: u8 = 4;

/// The longest pass in which nothing changes, in any language.
pub struct Times {
    pub menu_us: u64,
    pub message_us: u64,
}

/// A pass of the loop, and the rows that it must leave.
struct Pass {
    screen: u8,
    button: u8,
    rows: Vec<String>,
}

pub fn check(image: &Image, texts: &Texts, languages: usize) -> Result<Times> {
    let mut times = Times {
        menu_us: 0,
        message_us: 0,
    };
    let all = (0..languages).flat_map(|language| {
        let tours = messages(texts, language)
            .into_iter()
            .chain(submenus(texts, language));
        tours.map(move |passes| (language, passes))
    });
    for (language, passes) in all {
        let reading = |pass: &Pass| {
            Reading(
                i16::from_le_bytes([pass.screen, language as u8]),
                pass.button,
            )
        };
        let run = Run::with_options(
            image,
            &["--ms", "5000"],
            &Vec::from_iter(passes.iter().map(reading)),
        )?;
        ensure!(run.reads_ns.len() > passes.len(), "it stops early");

        let sim = Simulator::new(COLUMNS, 4, Rom::A00)?;
        replay::edges_into(&sim, &[], 0)?;
        let (mut edges, mut now_ns) = (run.edges.iter().peekable(), 0);
        for (pass, span) in passes.iter().zip(run.reads_ns.windows(2)) {
            let is_quiet = edges.peek().is_none_or(|edge| edge.ns > span[1]);
            while let Some(edge) = edges.next_if(|edge| edge.ns <= span[1]) {
                sim.delay().delay_ns(u32::try_from(edge.ns - now_ns)?);
                now_ns = edge.ns;
                sim.pin(edge.line).set_state(edge.high.into())?;
            }
            expect(&sim, &pass.rows).with_context(|| format!("language {language}"))?;
            if is_quiet && pass.button == NO_BUTTON {
                let longest = if pass.screen == MENU {
                    &mut times.menu_us
                } else {
                    &mut times.message_us
                };
                *longest = (*longest).max((span[1] - span[0]) / 1000);
            }
        }
        replay::expect_no_faults(&sim)?;
    }
    Ok(times)
}

/// A letter may lose its accent only where the display has no slot left for it.
fn expect(sim: &Simulator, rows: &[String]) -> Result<()> {
    let codes = sim.glass().codes().concat();
    let is_full = (0..8).all(|slot| codes.contains(&slot));
    let shown = sim.rows();
    let nearly = |(shown, row): (&String, &String)| {
        let pairs = shown
            .chars()
            .zip(format!("{row:COLUMNS$}").chars().collect::<Vec<_>>());
        pairs.into_iter().all(|(shown, wanted)| {
            shown == wanted || !wanted.is_ascii() && shown.is_ascii_alphabetic()
        })
    };
    ensure!(
        sim.shows(rows) || is_full && shown.iter().zip(rows).all(nearly),
        "it shows {shown:?}, not {rows:?}"
    );
    Ok(())
}

/// Tours that show each message twice. A run takes at most 64 readings.
fn messages(texts: &Texts, language: usize) -> Vec<Vec<Pass>> {
    let mut tours = vec![Vec::new(), Vec::new()];
    for (screen, text) in (0..).zip(&texts.screens) {
        let mut rows = wrapped(&text[language]);
        rows.resize(4, String::new());
        let passes = [rows.clone(), rows].map(|rows| Pass {
            screen,
            button: NO_BUTTON,
            rows,
        });
        tours[usize::from(screen % 2)].extend(passes);
    }
    tours
}

/// Tours down the top level, which each go through three submenus on the way.
fn submenus(texts: &Texts, language: usize) -> Vec<Vec<Pass>> {
    let row = |label: usize| {
        let (text, value) = (
            &texts.labels[label][language],
            match texts.kind(label) {
                Kind::Number => "0",
                Kind::Switch => &texts.off[language],
                Kind::Submenu | Kind::Action => "",
            },
        );
        format!("{text}{value:>0$}", COLUMNS - 1 - text.chars().count())
    };
    let press = |button, level: &[String], selected: usize| {
        let window = level
            .iter()
            .enumerate()
            .skip(selected.saturating_sub(3))
            .take(4);
        let marked = |(nth, row)| format!("{}{row}", if nth == selected { '>' } else { ' ' });
        Pass {
            screen: MENU,
            button,
            rows: window.map(marked).collect(),
        }
    };
    let firsts = Vec::from_iter((0..texts.labels.len()).step_by(LABELS_IN_A_SUBMENU));
    let top = Vec::from_iter(firsts.iter().copied().map(row));
    let tour = |start: usize| {
        let mut passes = Vec::new();
        for (nth, first) in firsts.iter().enumerate().take(start + 3) {
            passes.push(press(if nth == 0 { NO_BUTTON } else { DOWN }, &top, nth));
            if nth < start {
                continue;
            }
            let mut level = vec![texts.back[language].clone()];
            level.extend((first + 1..first + LABELS_IN_A_SUBMENU).map(row));
            for selected in 0..level.len() {
                passes.push(press(
                    if selected == 0 { SELECT } else { DOWN },
                    &level,
                    selected,
                ));
            }
            passes.push(press(NO_BUTTON, &level, level.len() - 1));
            passes.push(press(BACK, &top, nth));
        }
        passes
    };
    (0..firsts.len()).step_by(3).map(tour).collect()
}
