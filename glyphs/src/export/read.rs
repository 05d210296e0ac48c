//! Reads all the glyphs of a file, under their names.

use super::glyph::Glyph;
use crate::cell::CellSize;
use crate::error::{Error, counted};
use crate::options::{Options, Wanted};
use crate::picture::Picture;
use crate::source::{from_bytes, list};
use crate::text_file::Listed;

/// What a file holds.
pub struct Found {
    /// The cells of `charset!`, parted by name if the file has names.
    pub glyphs: Vec<Glyph>,
    /// What was taken from among other code, and what was not.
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

    let all = from_bytes(bytes, options, font, Wanted::Set)?;
    let mut found = Found {
        glyphs: vec![glyph(options.name.as_deref(), &all)],
        notes: Vec::new(),
    };
    if options.name.is_none() {
        let listing = list(bytes, options, font)?;
        let items = listing.items.iter();
        found
            .notes
            .extend(items.clone().filter_map(|item| note(item, listing.is_art)));
        if !listing.items.is_empty() && options.index.is_none() {
            let named = |item: &Listed| Some(glyph(Some(&item.name), item.picture.as_ref()?));
            found.glyphs = items.filter_map(named).collect();
        }
    }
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
