//! Prusa-Firmware's catalogues: each entry is shown, or refused for a reason that is checked here.
//!
//! With `--nocapture` it prints the refusals, the counts and the flash.

use std::collections::BTreeSet;
use std::path::PathBuf;

use lcd_compiler::catalogue::{Catalogue, CatalogueEntry};
use lcd_glyphs::{font, rom::Rom};

use crate::compiled::{compile, show};
use crate::project::PANEL;
use crate::storage::flash;

const COLUMNS: usize = 20;
const ROWS: usize = 4;
const SLOTS: usize = 8;

/// An entry, with the room that a comment such as `MSG_NAME c=20 r=4` gives it.
struct Sample {
    entry: CatalogueEntry,
    columns: usize,
    rows: usize,
}

impl Sample {
    /// Nothing if it has `printf` fields or more rows than the display.
    fn new(entry: &CatalogueEntry) -> Option<Self> {
        let limit = |key: &str| {
            let mut words = entry.comments.iter().flat_map(|line| line.split(' '));
            words.find_map(|word| word.strip_prefix(key)?.parse().ok())
        };
        let (columns, rows) = (limit("c=").unwrap(), limit("r=").unwrap_or(1));
        assert!(rows == 1 || columns == COLUMNS);
        let entry = entry.clone();
        (rows <= ROWS && !entry.id.contains('%')).then_some(Self {
            entry,
            columns,
            rows,
        })
    }

    fn screen(&self, name: &str) -> String {
        match self.rows {
            1 => format!("screen {name} {{ {:?} }}", self.entry.id),
            rows => format!("screen {name} {{ wrap {rows} {:?} }}", self.entry.id),
        }
    }

    /// The screen, and a field that holds the text to its columns if they are fewer than a row's.
    fn items(&self) -> String {
        let (screen, id, columns) = (self.screen("Text"), &self.entry.id, self.columns);
        if columns == COLUMNS {
            return screen;
        }
        format!(
            "{screen} choice Label {{ Text = {id:?} }}
             screen Limit(label: Label) {{ \"{{label:{columns}}}\" }}"
        )
    }

    /// Every character in these catalogues takes one cell.
    fn lines(&self) -> Vec<String> {
        if self.rows == 1 {
            return vec![self.entry.text.clone()];
        }
        let mut lines = Vec::new();
        for paragraph in self.entry.text.lines() {
            let mut line = String::new();
            for word in paragraph.split_inclusive(' ') {
                let ends_at = line.chars().count() + word.trim_end().chars().count();
                if ends_at > COLUMNS && word != " " && !line.is_empty() {
                    lines.push(std::mem::take(&mut line));
                }
                line += word;
            }
            lines.push(line);
        }
        lines.iter().map(|line| line.trim_end().into()).collect()
    }

    /// The same text with one column or row too few, if that leaves it any.
    fn squeezed(&self) -> Option<Self> {
        let (columns, rows) = match self.rows {
            1 => (self.entry.text.chars().count() - 1, 1),
            _ => (
                COLUMNS,
                Some(self.lines().len() - 1).filter(|rows| *rows > 1)?,
            ),
        };
        let entry = self.entry.clone();
        (columns > 0).then_some(Self {
            entry,
            columns,
            rows,
        })
    }

    /// For each reason to refuse the text, what its error must say.
    fn objections(&self) -> Vec<String> {
        let rom = Rom::builtin("a00").unwrap();
        let lines = self.lines();
        let characters: BTreeSet<char> = lines.iter().flat_map(|line| line.chars()).collect();
        let (drawn, unknown): (Vec<char>, Vec<char>) = (characters.into_iter())
            .filter(|character| rom.code(*character).is_none())
            .partition(|character| font::cell(*character, rom.baseline()).is_some());

        let unknown = unknown.into_iter().map(u32::from);
        let mut objections: Vec<_> = unknown.map(|code| format!("U+{code:04X}")).collect();
        let widths = lines.iter().map(|line| line.chars().count());
        let too_wide = widths.filter(|width| *width > self.columns);
        objections.extend(too_wide.map(|width| format!("needs {width} cells")));
        if lines.len() > self.rows {
            objections.push(format!("wraps to {} rows", lines.len()));
        }
        if drawn.len() > SLOTS {
            objections.push(format!("needs {} custom characters", drawn.len()));
        }
        objections
    }

    #[track_caller]
    fn assert_verdict(&self, file: &str, errors: &[String]) {
        let (objections, place) = (self.objections(), format!("{file}:{}: ", self.entry.line));
        for error in errors {
            assert!(error.starts_with(&place), "{error}");
            let is_true = objections.iter().any(|cause| error.contains(cause));
            assert!(is_true, "{error} is none of {objections:?}");
        }
        for cause in objections {
            let is_told = errors.iter().any(|error| error.contains(&cause));
            assert!(is_told, "{place}{cause} is not in {errors:?}");
        }
    }
}

fn check(file: &str) {
    let reference = PathBuf::from(std::env::var_os("LCD_REFERENCE_DIR").unwrap());
    let folder = reference.join("samples/po");
    let catalogue = Catalogue::parse(&std::fs::read(folder.join(file)).unwrap()).unwrap();
    assert_eq!(catalogue.entries().len(), 436);
    let build = |items: &str| {
        let languages = format!("languages Language {{ Only = {file:?} }}");
        compile(&format!("{PANEL} {languages} {items}"), &folder)
    };

    let samples: Vec<_> = catalogue.entries().iter().filter_map(Sample::new).collect();
    let mut accepted = Vec::new();
    for sample in &samples {
        let errors = build(&sample.items()).err().unwrap_or_default();
        sample.assert_verdict(file, &errors);
        match errors.first() {
            Some(error) => println!("{error}"),
            None => accepted.push(sample),
        }
    }

    // Nearly all fit, which would also be so if the limits were ignored.
    for sample in accepted
        .iter()
        .step_by(8)
        .filter_map(|sample| sample.squeezed())
    {
        sample.assert_verdict(file, &build(&sample.items()).unwrap_err());
    }

    // In one block, so that the screens share their text and settle their slots together.
    let screens = (accepted.iter().enumerate()).map(|(n, sample)| sample.screen(&format!("S{n}")));
    let compiled = build(&screens.collect::<String>()).unwrap();
    for (screen, sample) in accepted.iter().enumerate() {
        let mut lines = sample.lines();
        lines.resize(ROWS, String::new());
        show(&compiled, screen, 0).assert_rows(lines);
    }
    let (tried, shown, bytes) = (samples.len(), accepted.len(), flash(&compiled).len());
    let characters = accepted.iter().flat_map(|sample| sample.entry.text.chars());
    let characters = characters.count();
    println!("{file}: {shown} of {tried} shown; {characters} characters in {bytes} bytes");
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn czech() {
    check("Firmware_cs.po");
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn german() {
    check("Firmware_de.po");
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn polish() {
    check("Firmware_pl.po");
}
