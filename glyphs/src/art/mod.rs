//! Glyphs written as text: drawings and byte lists, inline or in an art file.

pub(crate) mod bytes;
mod comments;
pub(crate) mod drawing;
mod list;
mod parser;

pub(crate) use parser::parse;

use crate::error::excerpt;
use crate::{Error, Options, Picture, Wanted, nearest};

/// What an art file holds under one name, or between blank lines.
pub(crate) struct Entry {
    pub(crate) name: Option<String>,
    /// One glyph, except for an array of several.
    pub(crate) glyphs: Vec<Picture>,
}

/// A mistake in one row of a drawing or a byte list, which knows nothing of files.
pub(crate) struct Fault {
    row: Option<usize>,
    message: String,
}

impl Fault {
    fn in_row(row: usize, message: String) -> Self {
        let row = Some(row);
        Self { row, message }
    }

    fn no_rows(example: &str) -> Self {
        let message = format!("there are no rows; write at least one, such as `{example}`");
        Self { row: None, message }
    }

    pub(crate) fn inline(self) -> Error {
        match self.row {
            Some(row) => Error::new(format!("row {}: {}", row + 1, self.message)).in_row(row),
            None => Error::new(self.message),
        }
    }

    /// `lines` holds the line of each row; `start` stands in where there is no row.
    fn in_file(self, lines: &[usize], start: usize) -> Error {
        Error::on_line(self.row.map_or(start, |row| lines[row]), self.message)
    }
}

/// The glyphs of an art file that the options ask for.
pub(crate) fn select(
    mut entries: Vec<Entry>,
    options: &Options,
    wanted: Wanted,
) -> Result<Vec<Picture>, Error> {
    let names: Vec<&str> = entries.iter().flat_map(|e| e.name.as_deref()).collect();
    if let Some(name) = &options.name {
        return match entries.iter().position(|e| e.name.as_ref() == Some(name)) {
            Some(position) => Ok(entries.swap_remove(position).glyphs),
            None => Err(unknown_name(name, &names)),
        };
    }
    let count: usize = entries.iter().map(|entry| entry.glyphs.len()).sum();
    if wanted == Wanted::Picture && count > 1 && options.index.is_none() {
        let remedy = match names[..] {
            [first, _, ..] => format!("`{{ name: {first:?} }}`; it has {}", listed(&names)),
            _ => "`{ index: 0 }`".into(),
        };
        return Err(Error::new(format!(
            "the file holds {count} glyphs; pick one with {remedy}"
        )));
    }
    Ok(entries.into_iter().flat_map(|entry| entry.glyphs).collect())
}

fn unknown_name(name: &str, names: &[&str]) -> Error {
    let remedy = match nearest(name, names.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None if names.is_empty() => "the file has no names, so use `{ index: 0 }`".into(),
        None => format!("the file has {}", listed(names)),
    };
    let name = excerpt(name);
    Error::new(format!("no glyph is named `{name}`; {remedy}")).in_option("name")
}

fn listed(names: &[&str]) -> String {
    const MAX_LISTED: usize = 12;
    match names.split_at_checked(MAX_LISTED) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
