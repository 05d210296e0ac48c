//! Reads gettext catalogues (`.po` files).
//!
//! The reader is our own because every error must name its line and no file may panic a macro.
//! `polib` has panics and no line numbers, and the other readers each bring several dependencies
//! that users would wait for. Charsets are left to `encoding_rs`.
//!
//! As in gettext, the syntax is read from bytes and each string is decoded once it is whole: an
//! escape such as `\303` is one byte of a character, and the rest may be on the next line.

mod charset;
mod code_pages;
mod entry;
mod error;
mod escape;
mod joined;
mod lexer;
mod parser;
mod source;
#[cfg(test)]
mod tests;
mod token;

use std::collections::HashMap;

use charset::Charset;
pub use entry::CatalogueEntry;
pub use error::CatalogueError;

/// The entries of one `.po` file.
#[derive(Debug, Default)]
pub struct Catalogue {
    entries: Vec<CatalogueEntry>,
    positions: HashMap<Key, usize>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Key {
    context: Option<String>,
    id: String,
}

impl Catalogue {
    /// Reads the contents of a `.po` file.
    ///
    /// A byte-order mark decides the charset; failing that the header does; failing that it is
    /// UTF-8.
    ///
    /// # Errors
    ///
    /// Returns the faults in line order, at most one a line. Nothing is reported past a fault
    /// that puts the rest in doubt, such as a wrong charset.
    pub fn parse(bytes: &[u8]) -> Result<Self, Vec<CatalogueError>> {
        let source = source::Source::new(bytes)?;
        // The header names its charset in ASCII, so reading it as UTF-8 is enough to find out.
        let mut charset = if source.marked {
            Charset::MARKED
        } else {
            Charset::UNDECLARED
        };
        let mut parsed = parser::parse(&source, &charset);
        if charset == Charset::UNDECLARED {
            if let Some(header) = parsed.entries.iter().find(|entry| entry.is_header()) {
                match Charset::of_header(header, &source) {
                    Ok(declared) => charset = declared,
                    Err(unknown) => {
                        // A string that is cut short explains a name that is.
                        parsed.errors.retain(|error| error.line <= unknown.line);
                        parsed.errors.push(unknown);
                        return Err(in_line_order(parsed.errors));
                    }
                }
            }
            if !charset.is_utf8() {
                parsed = parser::parse(&source, &charset);
            }
        }

        let mut errors = parsed.errors;
        let catalogue = Self::index(parsed.entries, &mut errors);
        if let Err(wrong_charset) = charset.check(&source) {
            errors.retain(|error| error.line < wrong_charset.line);
            errors.push(wrong_charset);
        }
        if errors.is_empty() {
            Ok(catalogue)
        } else {
            Err(in_line_order(errors))
        }
    }

    /// The entry with exactly this context and id.
    pub fn get(&self, context: Option<&str>, id: &str) -> Option<&CatalogueEntry> {
        self.entries
            .get(*self.positions.get(&Key::new(context, id))?)
    }

    /// The entries in file order, without the header and obsolete ones.
    pub fn entries(&self) -> &[CatalogueEntry] {
        &self.entries
    }

    fn index(entries: Vec<CatalogueEntry>, errors: &mut Vec<CatalogueError>) -> Self {
        let mut catalogue = Self::default();
        let mut header_line = None;
        for entry in entries {
            let context = entry.context.as_deref();
            if entry.is_header() {
                if let Some(first) = header_line {
                    errors.push(CatalogueError::new(
                        entry.line,
                        format!(
                            "a second header (an entry with an empty `msgid`) follows the one on \
                         line {first}; delete it, and join catalogues with `msgcat`"
                        ),
                    ));
                }
                header_line.get_or_insert(entry.line);
            } else if let Some(first) = catalogue.get(context, &entry.id) {
                let within =
                    context.map_or_else(String::new, |name| format!(" in context {name:?}"));
                errors.push(CatalogueError::new(
                    entry.line,
                    format!(
                        "duplicate entry: {:?}{within} is already translated on line {}; \
                     delete one, or tell them apart with `msgctxt`",
                        entry.id, first.line
                    ),
                ));
            } else {
                catalogue
                    .positions
                    .insert(Key::new(context, &entry.id), catalogue.entries.len());
                catalogue.entries.push(entry);
            }
        }
        catalogue
    }
}

/// Keeps the first fault found on each line, since the others follow from it.
fn in_line_order(mut errors: Vec<CatalogueError>) -> Vec<CatalogueError> {
    errors.sort_by_key(|error| error.line);
    errors.dedup_by_key(|error| error.line);
    errors
}

impl Key {
    fn new(context: Option<&str>, id: &str) -> Self {
        Self {
            context: context.map(str::to_owned),
            id: id.to_owned(),
        }
    }
}
