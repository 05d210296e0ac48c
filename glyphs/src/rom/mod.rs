//! Which character each code of a controller's ROM shows.
//!
//! Built-in tables and users' tables share one text format, described in `docs/rom-tables.md`.

mod mistake;
mod statement;
mod table;

use std::collections::BTreeMap;
use std::sync::OnceLock;

use crate::Baseline;

/// A mistake in a table. It reads "line N: cause; remedy", and the caller adds the path.
pub type RomError = crate::Error;

/// The text of each table, in the order of [`Rom::NAMES`].
const BUILTIN_TABLES: [&str; Rom::NAMES.len()] = [
    include_str!("../../data/roms/a00.txt"),
    include_str!("../../data/roms/a02.txt"),
    include_str!("../../data/roms/cyrillic.txt"),
    include_str!("../../data/roms/st7066u_0b.txt"),
    include_str!("../../data/roms/st7032.txt"),
    include_str!("../../data/roms/hebrew.txt"),
];

/// What the glass shows for one code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shown {
    Unknown,
    Blank,
    Character(char),
}

/// A character ROM: the codes of characters, and the characters of codes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rom {
    shown: BTreeMap<u8, Shown>,
    codes: BTreeMap<char, u8>,
    baseline: Baseline,
}

impl Rom {
    /// The names of the built-in ROMs.
    pub const NAMES: [&'static str; 6] =
        ["a00", "a02", "cyrillic", "st7066u_0b", "st7032", "hebrew"];

    /// The built-in ROM called `name`.
    pub fn builtin(name: &str) -> Option<&'static Self> {
        static PARSED: [OnceLock<Rom>; Rom::NAMES.len()] =
            [const { OnceLock::new() }; Rom::NAMES.len()];
        let index = Self::NAMES.iter().position(|known| *known == name)?;
        Some(PARSED[index].get_or_init(|| {
            table::parse(BUILTIN_TABLES[index]).expect("the tests parse every built-in table")
        }))
    }

    /// Reads a user's table from the bytes of its file.
    ///
    /// # Errors
    ///
    /// Gives the first mistake in the file, with its line.
    pub fn parse(bytes: &[u8]) -> Result<Self, RomError> {
        table::parse(&crate::file::decode(bytes)?)
    }

    /// The code that shows `character`, or something that looks like it.
    pub fn code(&self, character: char) -> Option<u8> {
        self.codes.get(&character).copied()
    }

    /// The character that best describes what `code` shows.
    pub fn character(&self, code: u8) -> Option<char> {
        match self.shown.get(&code)? {
            Shown::Character(character) => Some(*character),
            Shown::Unknown | Shown::Blank => None,
        }
    }

    /// Every character that [`Rom::code`] knows, with its code, in order of code point.
    pub fn mappings(&self) -> impl Iterator<Item = (char, u8)> {
        self.codes
            .iter()
            .map(|(&character, &code)| (character, code))
    }

    /// Whether `code` is known to light no dot, as the space does.
    pub fn is_blank(&self, code: u8) -> bool {
        matches!(
            self.shown.get(&code),
            Some(Shown::Blank | Shown::Character(' '))
        )
    }

    /// The row on which this ROM's capitals stand.
    pub fn baseline(&self) -> Baseline {
        self.baseline
    }
}
