//! The languages of source code.

use super::printable::printable;

/// A format that is source code.
#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    /// Rust.
    Rust,
    /// C, as Arduino takes it.
    C,
    /// Python.
    Python,
}

impl Language {
    /// A comment to end a line of code with, whatever `text` holds.
    ///
    /// On a line of its own, Python could take it for the file's `coding:`.
    pub(super) fn comment(self, text: &str) -> String {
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
