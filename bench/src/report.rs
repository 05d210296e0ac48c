//! Runs the sections of a benchmark, and gathers what they miss.

use std::process::ExitCode;

use anyhow::{Context, Result};

use crate::{Table, manual};

/// A part of a benchmark, which makes one table.
#[derive(Debug)]
pub struct Section {
    /// Names it on the command line and in the manual's markers.
    pub name: &'static str,
    /// Takes the measurements.
    pub measure: fn(&mut Report) -> Result<Table>,
}

/// The targets that were missed and the checks that failed.
#[derive(Debug, Default)]
pub struct Report {
    misses: Vec<String>,
}

impl Report {
    /// Makes the command fail, once it has printed all its tables.
    pub fn miss(&mut self, what: String) {
        self.misses.push(what);
    }
}

/// The `main` of a benchmark: `[--write] [TABLE...]`.
///
/// The exit status is 1 if a target was missed, and 2 if something could not be measured.
pub fn run(sections: &[Section]) -> ExitCode {
    let mut report = Report::default();
    let outcome = print_tables(sections, &mut report);
    for miss in &report.misses {
        eprintln!("missed: {miss}");
    }
    match outcome {
        Ok(()) => ExitCode::from(u8::from(!report.misses.is_empty())),
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

fn print_tables(sections: &[Section], report: &mut Report) -> Result<()> {
    let mut arguments = pico_args::Arguments::from_env();
    let write = arguments.contains("--write");
    let mut chosen = Vec::new();
    while let Some(name) = arguments.opt_free_from_str::<String>()? {
        let section = sections.iter().find(|section| section.name == name);
        chosen.push(section.with_context(|| {
            let names: Vec<_> = sections.iter().map(|section| section.name).collect();
            let names = names.join(", ");
            format!("unknown argument `{name}`; give `--write` or a table's name: {names}")
        })?);
    }
    if chosen.is_empty() {
        chosen.extend(sections);
    }
    for section in chosen {
        let table = (section.measure)(report)?;
        println!("{table}");
        if write {
            manual::write(section.name, &table)?;
        }
    }
    Ok(())
}
