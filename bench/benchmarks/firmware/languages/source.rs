//! Writes a product's menu and messages, with the texts of Prusa's firmware.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use lcd_compiler::catalogue::Catalogue;

const LANGUAGES: [&str; 8] = ["En", "De", "Pl", "Cs", "Fr", "Es", "It", "Nl"];
const LABELS: usize = 200;
const SCREENS: usize = 60;
/// A submenu's own label, and those of its rows.
pub const LABELS_IN_A_SUBMENU: usize = 10;
pub const COLUMNS: usize = 20;

/// One text in each language.
pub type Text = Vec<String>;

pub struct Texts {
    pub labels: Vec<Text>,
    pub screens: Vec<Text>,
    pub back: Text,
    pub off: Text,
    on: Text,
}

/// What the row of a label does.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Submenu,
    Number,
    Switch,
    Action,
}

impl Texts {
    /// Reads the catalogues in this folder.
    pub fn read(folder: &Path) -> Result<Self> {
        let catalogues = LANGUAGES[1..].iter().map(|name| catalogue(folder, name));
        let catalogues = catalogues.collect::<Result<Vec<_>>>()?;
        let text_of = |id: &str| -> Option<Text> {
            let translations = catalogues
                .iter()
                .map(|it| Some(it.get(None, id)?.text.clone()));
            [Some(id.to_owned())]
                .into_iter()
                .chain(translations)
                .collect()
        };
        let named = |id| text_of(id).with_context(|| format!("a catalogue lacks {id:?}"));
        let (mut labels, mut screens) = (Vec::new(), Vec::new());
        for entry in catalogues[0].entries() {
            let text = text_of(&entry.id).filter(|text| text.iter().all(|it| is_plain(it)));
            let Some(text) = text.filter(|_| !["Back", "On", "Off"].contains(&&*entry.id)) else {
                continue;
            };
            let has_one_row = !entry.comments.iter().any(|it| it.contains(" r="));
            if has_one_row && width(&text) <= 18 && labels.len() < LABELS {
                labels.push(text);
            } else if text.iter().all(|it| wrapped(it).len() <= 4) && screens.len() < SCREENS {
                screens.push(text);
            }
        }
        ensure!(
            labels.len() == LABELS && screens.len() == SCREENS,
            "{} has too few texts",
            folder.display()
        );
        Ok(Self {
            labels,
            screens,
            back: named("Back")?,
            off: named("Off")?,
            on: named("On")?,
        })
    }

    fn all(&self) -> impl Iterator<Item = &Text> {
        (self.labels.iter().chain(&self.screens)).chain([&self.back, &self.on, &self.off])
    }

    /// The table that a person would write: each distinct string, a NUL and a pointer of two bytes.
    pub fn bytes_by_hand(&self, languages: usize) -> u64 {
        let of_language = |language: usize| -> usize {
            let strings: BTreeSet<_> = self.all().map(|text| &text[language]).collect();
            strings.iter().map(|it| it.chars().count() + 3).sum()
        };
        (0..languages).map(of_language).sum::<usize>() as u64
    }

    pub fn kind(&self, label: usize) -> Kind {
        match (width(&self.labels[label]), (label + 1) % 4) {
            _ if label % LABELS_IN_A_SUBMENU == 0 => Kind::Submenu,
            (..=14, 0 | 2) => Kind::Number,
            (..=14, 1) => Kind::Switch,
            _ => Kind::Action,
        }
    }

    /// What follows the label in its row.
    fn fields(&self, label: usize) -> String {
        match self.kind(label) {
            Kind::Number => format!("{{_}}{{v{label}:3}}"),
            Kind::Switch => format!("{{_}}{{v{label}:>|Switch}}"),
            Kind::Submenu | Kind::Action => String::new(),
        }
    }

    /// Writes the source and its catalogues into the folder, and gives the source's path.
    pub fn write(&self, languages: usize, folder: &Path) -> Result<PathBuf> {
        fs::create_dir_all(folder)?;
        let (mut declared, mut chosen) = (String::new(), String::new());
        for (language, name) in LANGUAGES.iter().enumerate().take(languages).skip(1) {
            let path = folder.join(format!("{name}.po"));
            fs::write(&path, self.catalogue(language))?;
            write!(declared, "{name} = {path:?},")?;
            write!(chosen, "{language} => Language::{name},")?;
        }
        let mut fallback = "";
        if languages > 1 {
            fallback = "fallback: builtin";
            declared = format!("languages Language {{ En, {declared} }}");
            chosen = format!("$lcd.set_language(match $number {{ {chosen} _ => Language::En }});");
        }
        let (mut fields, mut values, mut rows) = (String::new(), String::new(), String::new());
        for (label, text) in self.labels.iter().enumerate() {
            let (row, name) = (text[0].clone() + &self.fields(label), format!("v{label}"));
            let (effect, field) = match self.kind(label) {
                Kind::Submenu => ("{ \"Back\" => back".to_owned(), None),
                Kind::Number => (format!("edit {name} in 0..=200"), Some(("u8", "0"))),
                Kind::Switch => (format!("edit {name}"), Some(("bool", "false"))),
                Kind::Action => (format!("action A{label}"), None),
            };
            let is_last = (label + 1) % LABELS_IN_A_SUBMENU == 0;
            writeln!(
                rows,
                "{row:?} => {effect}{},",
                if is_last { " }" } else { "" }
            )?;
            if let Some((kind, value)) = field {
                write!(fields, "{name}: {kind},")?;
                write!(values, "{name}: {value},")?;
            }
        }
        let (mut screens, mut arms) = (String::new(), String::new());
        for (index, text) in self.screens.iter().enumerate() {
            writeln!(screens, "screen S{index} {{ wrap 4 {:?} }}", text[0])?;
            writeln!(arms, "{index} => $lcd.show(&S{index}),")?;
        }
        let source = format!(
            "lcd_runtime::screens! {{
                display Panel {{ size: 20x4, rom: a00, fold: [accents, signs], {fallback} }}
                {declared}
                choice Switch for bool {{ true => \"On\", false => \"Off\" }}
                menu Setup({fields}) {{ {rows} }}
                {screens}
            }}
            fn setup() -> Setup {{ Setup {{ {values} }} }}
            macro_rules! choose_language {{
                ($lcd:ident, $number:ident) => {{ let _ = $number; {chosen} }};
            }}
            macro_rules! show {{
                ($lcd:ident, $number:ident, $view:expr) => {{
                    match $number {{ {arms} _ => $lcd.show(&$view) }}
                }};
            }}"
        );
        let path = folder.join(format!("product_{languages}.rs"));
        fs::write(&path, source)?;
        Ok(path)
    }

    fn catalogue(&self, language: usize) -> String {
        let fields = (0..LABELS).map(|label| self.fields(label));
        let texts = self
            .all()
            .zip(fields.chain(std::iter::repeat(String::new())));
        let entry = |(text, fields): (&Text, String)| {
            format!(
                "msgid \"{}{fields}\"\nmsgstr \"{}{fields}\"\n",
                text[0], text[language]
            )
        };
        texts.map(entry).collect()
    }
}

fn catalogue(folder: &Path, language: &str) -> Result<Catalogue> {
    let path = folder.join(format!("Firmware_{}.po", language.to_lowercase()));
    let text =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    // One string of the French file lacks its closing quote.
    let closed = |line: &str| match line.starts_with('"') && !line.ends_with('"') {
        true => format!("{line}\"\n"),
        false => format!("{line}\n"),
    };
    Catalogue::parse(text.lines().map(closed).collect::<String>().as_bytes()).map_err(|errors| {
        anyhow!(
            "{}:{}: {}",
            path.display(),
            errors[0].line,
            errors[0].message
        )
    })
}

fn is_plain(text: &str) -> bool {
    let is_odd = |it: char| "%{}\"~".contains(it) || it.is_control() || it >= '\u{2000}';
    !text.is_empty() && text.trim() == text && !text.contains(is_odd)
}

/// The characters in its longest language.
fn width(text: &Text) -> usize {
    text.iter().map(|it| it.chars().count()).max().unwrap_or(0)
}

/// The rows of a text that is broken at spaces, and within a word that is longer than a row.
pub fn wrapped(text: &str) -> Vec<String> {
    let (mut rows, mut rest) = (Vec::new(), Vec::from_iter(text.chars()));
    while rest.len() > COLUMNS {
        let end = rest[..=COLUMNS]
            .iter()
            .rposition(|it| *it == ' ')
            .unwrap_or(COLUMNS);
        rows.push(rest.drain(..end).collect());
        rest = rest.into_iter().skip_while(|it| *it == ' ').collect();
    }
    rows.push(rest.into_iter().collect());
    rows
}
