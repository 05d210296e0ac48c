//! What a text file holds under one name, or between blank lines.

use std::collections::{HashMap, HashSet};

use crate::error::{Error, excerpt};
use crate::picture::Picture;

pub(crate) const HIGH_BITS: &str = "its rows set bits 5 to 7, which the controller ignores";

/// What to do with text that is none of the kinds that are read.
pub(crate) const OTHER_LANGUAGES: &str = "C, C++, Arduino, Python and Rust are read, and from \
    another language you can paste the rows into an art file, as in \
    `bell: 0b00100, 0x0E, 14, 14, 31, 0, 4, 0`";

pub(crate) struct Definition {
    pub(crate) name: Option<String>,
    /// The class, function or display that it belongs to, which tells it from its namesakes.
    pub(crate) scope: Option<String>,
    pub(crate) line: usize,
    pub(crate) content: Content,
    /// Whether it has the rows of a cell, or of several, so that to skip it needs a warning.
    pub(crate) has_glyph_shape: bool,
    /// Whether its glyphs have lost bits beyond the fifth.
    pub(crate) has_high_bits: bool,
}

impl Definition {
    pub(crate) fn new(name: Option<String>, line: usize, content: Content) -> Self {
        Self {
            name,
            scope: None,
            line,
            content,
            has_glyph_shape: false,
            has_high_bits: false,
        }
    }

    /// Whether `name` is its own, with or without its scope.
    pub(crate) fn is_called(&self, name: &str) -> bool {
        let own = self.name.as_deref();
        own == Some(name)
            || name.split_once("::").is_some_and(|(scope, name)| {
                (self.scope.as_deref(), own) == (Some(scope), Some(name))
            })
    }

    /// Why it is skipped, if that is worth telling.
    pub(crate) fn reason(&self) -> Option<&str> {
        match &self.content {
            Content::Doubtful { doubt, .. } => Some(doubt),
            Content::Other(error) => Some(error.cause()),
            Content::NoNumbers(Some(error)) if self.has_glyph_shape => Some(error.cause()),
            Content::Glyphs(_) | Content::Broken(_) | Content::NoNumbers(_) => None,
        }
    }
}

/// Writes the scope before each name that is in several, as in `Thin::dots`.
pub(crate) fn qualify_names(entries: &mut [Definition]) {
    let mut scopes: HashMap<_, HashSet<_>> = HashMap::new();
    for entry in entries.iter().filter(|entry| entry.content.has_numbers()) {
        let scopes = scopes.entry(entry.name.clone()).or_default();
        scopes.insert(entry.scope.clone());
    }
    for entry in entries {
        let is_shared = scopes.get(&entry.name).is_some_and(|all| all.len() > 1);
        if let (true, Some(scope), Some(name)) = (is_shared, &entry.scope, &mut entry.name) {
            *name = format!("{scope}::{name}");
        }
    }
}

pub(crate) enum Content {
    /// One glyph, except for an array of several.
    Glyphs(Vec<Picture>),
    /// It could as well be something else, so it is taken only by name.
    Doubtful {
        glyphs: Vec<Picture>,
        doubt: String,
        is_table: bool,
    },
    /// Meant as a glyph, but with a mistake. To skip it would move the glyphs after it.
    Broken(Error),
    /// Numbers that are no glyph, and why.
    Other(Error),
    /// A variable that is no list of numbers, and why, if it is a list of constants.
    NoNumbers(Option<Error>),
}

impl Content {
    /// The glyphs that are taken without being named.
    pub(crate) fn glyphs(&self) -> Option<&[Picture]> {
        match self {
            Self::Glyphs(glyphs) => Some(glyphs),
            _ => None,
        }
    }

    /// Whether both its declaration and its numbers are those of a table.
    pub(crate) fn is_table(&self) -> bool {
        matches!(self, Self::Doubtful { is_table: true, .. })
    }

    pub(crate) fn has_numbers(&self) -> bool {
        !matches!(self, Self::NoNumbers(_))
    }
}

impl From<Result<Vec<Picture>, Error>> for Content {
    fn from(outcome: Result<Vec<Picture>, Error>) -> Self {
        outcome.map_or_else(Self::Broken, Self::Glyphs)
    }
}

/// The error for a name that is on two lines.
pub(crate) fn defined_twice(name: &str, first: usize, second: usize) -> Error {
    let name = excerpt(name);
    let message = format!("the name `{name}` is also on line {first}; rename one of them");
    Error::on_line(second, message)
}
