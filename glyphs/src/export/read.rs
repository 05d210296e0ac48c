//! Reads all the glyphs of a file, under their names.

use std::collections::HashSet;

use super::glyph::Glyph;
use crate::cell::CellSize;
use crate::error::{Error, counted};
use crate::options::{Options, Wanted};
use crate::picture::Picture;
use crate::source::{Reading, from_bytes, list};
use crate::text_file::Listed;

/// What a file holds.
pub struct Found {
    /// The cells of `charset!`, parted by name if the file has names.
    pub glyphs: Vec<Glyph>,
    /// What was taken from among other code, what was not, and any other doubt.
    pub notes: Vec<String>,
}

/// Reads a file's content. Glyphs that have no name of their own take `stem`.
///
/// # Errors
///
/// As for [`from_bytes`].
pub fn read(bytes: &[u8], stem: &str, options: &Options, font: CellSize) -> Result<Found, Error> {
    let glyph = |name: Option<&str>, picture: &Picture| {
        Glyph::new(name.unwrap_or(stem), name.is_some(), picture, options, font)
    };

    let Reading {
        picture,
        mut warnings,
    } = from_bytes(bytes, options, font, Wanted::Set)?;
    let mut found = Found {
        glyphs: vec![glyph(options.name.as_deref(), &picture)],
        notes: Vec::new(),
    };
    if options.name.is_none() {
        let listing = list(bytes, options, font)?;
        let items = listing.items.iter();
        found
            .notes
            .extend(items.clone().filter_map(|item| note(item, listing.is_art)));
        let doubted = items.clone().filter(|item| item.doubt.is_some());
        let noted: HashSet<_> = doubted.map(|item| Some(item.line)).collect();
        warnings.retain(|warning| !noted.contains(&warning.line()));
        if !listing.items.is_empty() && options.index.is_none() {
            let named = |item: &Listed| Some(glyph(Some(&item.name), item.picture.as_ref()?));
            found.glyphs = items.filter_map(named).collect();
        }
    }
    found.notes.extend(warnings.iter().map(Error::to_string));
    Ok(found)
}

fn note(item: &Listed, is_art: bool) -> Option<String> {
    let Listed { name, line, .. } = item;
    Some(match (&item.picture, &item.doubt) {
        (Some(_), None) if is_art => return None,
        (Some(picture), None) => {
            let cells = counted(picture.cells().len(), "cell");
            format!("line {line}: found `{name}`, {cells}")
        }
        (Some(_), Some(doubt)) => {
            format!("line {line}: took `{name}`, as the file has only arrays, but {doubt}")
        }
        (None, doubt) => {
            let doubt = doubt.as_deref().unwrap_or_default();
            format!("line {line}: skipped `{name}`: {doubt}")
        }
    })
}
