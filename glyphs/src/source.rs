//! The way in for each kind of source.

use crate::art::fault::Fault;
use crate::bdf::BdfFont;
use crate::cell::CellSize;
use crate::error::Error;
use crate::format::Format;
use crate::options::{Options, SourceKind, Wanted};
use crate::picture::Picture;
use crate::text_file::{Listing, TextFile};
use crate::{art, choose, file};

/// Reads inline art, a string for each row of dots.
///
/// # Errors
///
/// The art is malformed, in which case [`Error::row`] says where, or an option does not apply.
pub fn from_art(rows: &[&str], options: &Options, size: CellSize) -> Result<Picture, Error> {
    options.check_for(SourceKind::Inline)?;
    let picture = art::drawing::read(rows, size).map_err(Fault::inline)?;
    Picture::assemble(vec![picture], options, size)
}

/// Reads inline bytes: one for each row of a cell, or of several whole cells.
///
/// # Errors
///
/// A byte has more than five bits, the bytes do not make whole cells, or an option does not apply.
pub fn from_byte_list(rows: &[u8], options: &Options, size: CellSize) -> Result<Picture, Error> {
    options.check_for(SourceKind::Inline)?;
    let rows: Vec<u32> = rows.iter().copied().map(u32::from).collect();
    let glyphs = art::bytes::read(&rows, size).map_err(Fault::inline)?;
    Picture::assemble(glyphs, options, size)
}

/// What a file gives.
#[derive(Debug)]
pub struct Reading {
    /// The cells that were asked for.
    pub picture: Picture,
    /// The doubts that whoever named the file must hear of.
    pub warnings: Vec<Error>,
}

/// Reads a file's content: an image, a BDF font or text with glyphs in it, whichever it proves to be.
///
/// # Errors
///
/// The content is too large, foreign, broken or ambiguous, or an option does not apply to it.
pub fn from_bytes(
    bytes: &[u8],
    options: &Options,
    size: CellSize,
    wanted: Wanted,
) -> Result<Reading, Error> {
    file::check_length(bytes.len() as u64)?;
    let mut warnings = Vec::new();
    let glyphs = match Format::of(bytes)? {
        Format::Image(format) => {
            options.check_for(SourceKind::Image)?;
            #[cfg(feature = "image")]
            return crate::raster::read(bytes, format, options, size, wanted, &mut warnings).map(
                |selected| Reading {
                    picture: Picture::line_up(selected, options, size),
                    warnings,
                },
            );
            #[cfg(not(feature = "image"))]
            return Err(Error::new(format!(
                "this is a {format} image; enable the `image` feature of lcd-runtime to read it"
            )));
        }
        Format::Bdf => {
            options.check_for(SourceKind::Bdf)?;
            BdfFont::parse(bytes)?.select(options.chars.as_deref(), size, wanted)?
        }
        Format::Text(text) => {
            options.check_for(SourceKind::TextFile)?;
            let file = TextFile::read(&text, size)?;
            warnings.extend(choose::warnings(&file.entries, options));
            if wanted == Wanted::Set && options.name.is_none() && options.index.is_none() {
                warnings.extend(file.tables(&text, size));
            }
            choose::glyphs(&file.entries, options, wanted)?
        }
    };
    let picture = Picture::assemble(glyphs, options, size)?;
    Ok(Reading { picture, warnings })
}

/// The names in a text file, each with its glyphs turned as `options` say. Other files have none.
///
/// # Errors
///
/// As for [`from_bytes`] with no `name`.
pub fn list(bytes: &[u8], options: &Options, size: CellSize) -> Result<Listing, Error> {
    match Format::of(bytes)? {
        Format::Text(text) => TextFile::list(&text, options, size),
        Format::Image(_) | Format::Bdf => Ok(Listing::default()),
    }
}

/// The kind of source that a file is, if it can be read as any.
pub fn kind_of(bytes: &[u8]) -> Option<SourceKind> {
    Some(match Format::of(bytes).ok()? {
        Format::Image(_) => SourceKind::Image,
        Format::Bdf => SourceKind::Bdf,
        Format::Text(_) => SourceKind::TextFile,
    })
}
