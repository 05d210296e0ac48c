//! Runs the sections of a benchmark, and gathers what they miss.

use std::fs;
use std::process::ExitCode;

use anyhow::{Context, Result};

use crate::limits::{self, Limits};
use crate::tools::rewrite;
use crate::{Table, manual, repository};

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
    /// The table being made.
    table: &'static str,
    limits: Limits,
    /// With `--write`, that table's new limits.
    fitted: Option<Limits>,
    /// Whether that table cannot be made here, and so keeps its figures and limits.
    is_skipped: bool,
}

impl Report {
    /// Makes the command fail, once it has printed all its tables.
    pub fn miss(&mut self, what: String) {
        self.misses.push(what);
    }

    /// Says why the table cannot be made.
    pub fn skip(&mut self, reason: &str) {
        eprintln!("skipped `{}`: {reason}", self.table);
        self.is_skipped = true;
    }

    /// Holds a figure to the limit of this name in `bench/limits.txt`, which `--write` sets.
    pub fn limit(&mut self, name: &str, figure: u64) {
        let name = format!("{}/{name}", self.table);
        let problem = match self.limits.get(&name) {
            Some(limit) if figure <= limit => None,
            Some(limit) => Some(format!("{name}: {figure} is over {limit}")),
            None => Some(format!("{name} has no limit")),
        };
        if let Some(fitted) = &mut self.fitted {
            fitted.fit(name, figure);
            problem.inspect(|problem| eprintln!("accepted: {problem}"));
        } else if let Some(problem) = problem {
            self.miss(format!("{problem}; if that is meant, run `bench/refresh`"));
        }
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
    let text = fs::read_to_string(repository().join(limits::FILE));
    report.limits = Limits::parse(&text.with_context(|| format!("cannot read {}", limits::FILE))?)?;
    for section in chosen {
        report.table = section.name;
        report.fitted = write.then(Limits::default);
        let table = (section.measure)(report)?;
        if std::mem::take(&mut report.is_skipped) {
            continue;
        }
        println!("{table}");
        if let Some(fitted) = report.fitted.take() {
            manual::write(section.name, &table)?;
            report.limits.replace(section.name, fitted);
            rewrite(limits::FILE, &report.limits.to_text())?;
        }
    }
    Ok(())
}
