//! Reads text as whichever it is: an art file, another firmware's configuration or source code.

use std::collections::{HashMap, HashSet};

use crate::cell::CellSize;
use crate::entry::{self, Definition, OTHER_LANGUAGES};
use crate::error::Error;
use crate::format::Text;
use crate::options::Options;
use crate::picture::Picture;
use crate::{art, choose, code, config};

pub(crate) struct TextFile {
    pub(crate) entries: Vec<Definition>,
    is_art: bool,
}

/// What a text file holds, name by name.
#[derive(Debug, Default)]
pub struct Listing {
    /// In the order of `charset!`.
    pub items: Vec<Listed>,
    /// Whether the file is all glyphs, so that there was nothing to pick them out from.
    pub is_art: bool,
}

/// One name in a text file.
#[derive(Debug)]
pub struct Listed {
    /// The name that the `name` option takes.
    pub name: String,
    /// The line of the name, counted from 1.
    pub line: usize,
    /// Its cells, unless it is skipped.
    pub picture: Option<Picture>,
    /// Why it is skipped. In an art file nothing is, and this is why it may be no glyph.
    pub doubt: Option<String>,
}

impl TextFile {
    /// An art file may hold declarations, and all of those are glyphs. So art is tried first.
    pub(crate) fn read(text: &Text, size: CellSize) -> Result<Self, Error> {
        let Text { text, not_unicode } = text;
        let as_art = art::parse(text, size).map(|entries| Self {
            entries,
            is_art: true,
        });
        if as_art.is_ok() && not_unicode.is_none() {
            return as_art;
        }
        match config::read(text, size).or_else(|| code::read(text, size)) {
            Some(entries) => {
                let mut entries = entries?;
                entry::qualify_names(&mut entries);
                Ok(Self {
                    entries,
                    is_art: false,
                })
            }
            // Outside a comment, a character that was not decoded is a mistake.
            None => as_art.map_err(|error| match not_unicode {
                Some(cause) if cause.line() <= error.line() => cause.clone(),
                _ if error.line().is_some() && art::is_foreign(text) => Error::new(format!(
                    "found no glyph: {OTHER_LANGUAGES}. Read as art, the file fails at {error}"
                )),
                _ => error,
            }),
        }
    }

    /// An art file's declarations as they would be judged among other code.
    fn as_code(&self, text: &Text, size: CellSize) -> Vec<Definition> {
        let entries = self.is_art.then(|| code::read(&text.text, size)?.ok());
        entries.flatten().unwrap_or_default()
    }

    /// A warning for each table of pins in a file of nothing but arrays, since all those are taken.
    pub(crate) fn tables(&self, text: &Text, size: CellSize) -> Vec<Error> {
        let warning = |entry: Definition| {
            let name = entry.name.filter(|_| entry.content.is_table())?;
            let message = format!(
                "`{name}` looks like a table of pins, but it is taken as a glyph since the \
                 file has only arrays; move it out, or choose the glyphs with `name` or `index`"
            );
            Some(Error::on_line(entry.line, message))
        };
        (self.as_code(text, size).into_iter().filter_map(warning)).collect()
    }

    pub(crate) fn list(text: &Text, options: &Options, size: CellSize) -> Result<Listing, Error> {
        let file = Self::read(text, size)?;
        choose::check_all(&file.entries)?;
        let as_code = file.as_code(text, size);
        let Self { entries, is_art } = file;
        let judged = (as_code.iter()).filter_map(|entry| Some((entry.name.as_deref()?, entry)));
        let judged: HashMap<&str, &Definition> = judged.collect();
        // A variable that is given a short list again and again is worth one line.
        let mut seen = HashSet::new();
        let items = entries.iter().filter_map(|entry| {
            let name = entry.name.as_deref()?;
            let doubt = judged.get(name).unwrap_or(&entry).reason();
            let glyphs = entry.content.glyphs();
            let line_up = |glyphs: &[Picture]| Picture::line_up(glyphs.to_vec(), options, size);
            (glyphs.is_some() || doubt.is_some() && seen.insert(name)).then(|| Listed {
                name: name.to_owned(),
                line: entry.line,
                picture: glyphs.map(line_up),
                doubt: doubt.map(str::to_owned),
            })
        });
        Ok(Listing {
            items: items.collect(),
            is_art,
        })
    }
}
