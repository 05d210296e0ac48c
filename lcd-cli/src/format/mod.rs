//! Prints codes and glyphs as source code or art.

mod array;
pub(crate) mod art;
mod names;
mod string;

pub(crate) use array::arrays;
pub(crate) use string::text;

use crate::terminal::printable;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub(crate) enum Format {
    #[default]
    Rust,
    C,
    Python,
    Art,
}

/// Cells that belong under one name.
pub(crate) struct Glyph {
    pub(crate) name: String,
    /// Whether the name is from an art file, and not just the file's own.
    pub(crate) is_named: bool,
    /// The cells across.
    pub(crate) columns: usize,
    /// In reading order.
    pub(crate) cells: Vec<Cell>,
}

pub(crate) struct Cell {
    pub(crate) rows: Vec<u8>,
    /// What tells it from the glyph's other cells: its index or its character.
    pub(crate) label: String,
}

/// A format that is source code.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    Rust,
    C,
    Python,
}

impl Format {
    pub(crate) fn language(self) -> Option<Language> {
        match self {
            Self::Rust => Some(Language::Rust),
            Self::C => Some(Language::C),
            Self::Python => Some(Language::Python),
            Self::Art => None,
        }
    }
}

impl Language {
    /// A comment to end a line of code with, whatever `text` holds.
    ///
    /// On a line of its own, Python could take it for the file's `coding:`.
    fn comment(self, text: &str) -> String {
        let text = printable(text);
        match self {
            Self::Rust => format!(" // {text}"),
            Self::Python => format!("  # {text}"),
            // Unlike `//`, this form does not run on after a backslash.
            Self::C => {
                let mut inert = String::new();
                for character in text.chars() {
                    let pair = (inert.chars().next_back(), character);
                    if matches!(pair, (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
                        inert.push('\\');
                    }
                    inert.push(character);
                }
                format!(" /* {inert} */")
            }
        }
    }
}
