//! Loads glyphs from their sources.

use std::collections::HashSet;

use lcd_glyphs::{Baseline, Cell, CellSize, Picture, Wanted};
use syn::ext::IdentExt;
use syn::{Error, LitChar, Result};

use crate::display::{Device, Geometry};
use crate::errors::{Errors, suggest};
use crate::files::Files;
use crate::syntax::{Glyph, GlyphKey, Origin, Source};
use crate::text::Reason;
use crate::text::describe;
use crate::unicode::compose;

/// A 5x8 glyph: top row first, bit 4 leftmost.
pub type GlyphRows = [u8; 8];

/// The rows of `glyph!`.
///
/// # Errors
///
/// If the source cannot be read, or is not one cell.
pub fn compile_glyph(source: &Source, files: &mut Files, errors: &mut Errors) -> Result<GlyphRows> {
    let picture = load(
        source,
        Wanted::Picture,
        CellSize::Dots5x8,
        Baseline::Row6,
        files,
        errors,
    )?;
    match picture.cells() {
        [cell] => Ok(rows(cell)),
        cells => Err(Error::new(
            source.span,
            format!(
                "this is {} cells, and `glyph!` makes one; \
                 choose it with `{{ index: 0 }}`, or take all with `charset!`",
                cells.len()
            ),
        )),
    }
}

/// The cells of `charset!`.
///
/// # Errors
///
/// If the source cannot be read.
pub fn compile_charset(
    source: &Source,
    files: &mut Files,
    errors: &mut Errors,
) -> Result<Vec<GlyphRows>> {
    let picture = load(
        source,
        Wanted::Set,
        CellSize::Dots5x8,
        Baseline::Row6,
        files,
        errors,
    )?;
    Ok(picture.cells().iter().map(rows).collect())
}

fn rows(cell: &Cell) -> GlyphRows {
    std::array::from_fn(|row| cell.rows(CellSize::Dots5x8)[row])
}

/// What a `glyph` item is called.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum GlyphName {
    Word(String),
    Character(char),
}

/// A `glyph` item's dots. A faulty one is a blank cell.
#[derive(Clone, Debug)]
pub(crate) struct LoadedGlyph {
    pub(crate) name: GlyphName,
    pub(crate) columns: usize,
    /// In reading order.
    pub(crate) cells: Vec<Cell>,
}

impl GlyphName {
    pub(crate) fn reason(&self) -> Reason {
        match self {
            Self::Word(word) => Reason::Placeholder(word.as_str().into()),
            Self::Character(character) => Reason::Declared(*character),
        }
    }
}

/// Loads a block's `glyph` items.
pub(super) fn load_glyphs(
    glyphs: &[Glyph],
    device: &Device,
    files: &mut Files,
    errors: &mut Errors,
) -> Vec<LoadedGlyph> {
    let mut declared = HashSet::new();
    let mut loaded = Vec::new();
    for Glyph { key, source } in glyphs {
        let (name, span) = match key {
            GlyphKey::Name(name) => (GlyphName::Word(name.unraw().to_string()), name.span()),
            GlyphKey::Character(character) => match errors.keep(drawable(character)) {
                Some(value) => (GlyphName::Character(value), character.span()),
                None => continue,
            },
        };
        if !declared.insert(name.clone()) {
            let message = format!("the glyph {} is declared twice; remove one", name.reason());
            errors.add(span, message);
        }
        let (size, baseline) = (device.geometry.font, device.alphabet.baseline());
        let mut picture = (source.as_ref())
            .map(|source| load_showable(source, size, baseline, files, errors))
            .and_then(|picture| errors.keep(picture))
            .unwrap_or_else(|| Cell::default().into());
        match &name {
            GlyphName::Word(word) if word == "_" => {
                let message = "`{_}` takes up a row's spare columns; give the glyph another name";
                errors.add(span, message);
            }
            GlyphName::Character(_) if picture.rows() > 1 => {
                let message = format!(
                    "a character is one row high, but this picture is {}; give it a name instead",
                    picture.rows()
                );
                errors.add(span, message);
                picture = Cell::default().into();
            }
            _ => {}
        }
        loaded.push(LoadedGlyph {
            name,
            columns: picture.columns(),
            cells: picture.cells().to_vec(),
        });
    }
    loaded
}

/// Refuses a whole sheet or a photograph here, where the remedy is, and before it costs time.
fn load_showable(
    source: &Source,
    size: CellSize,
    baseline: Baseline,
    files: &mut Files,
    errors: &mut Errors,
) -> Result<Picture> {
    let picture = load(source, Wanted::Picture, size, baseline, files, errors)?;
    let Geometry { columns, rows, .. } = Geometry::LARGEST;
    if picture.cells().len() <= columns * rows {
        return Ok(picture);
    }
    let message = format!(
        "this picture is {}x{} cells, more than any display has; \
         choose from a sheet with `{{ index: 0 }}`, or make the image smaller",
        picture.columns(),
        picture.rows()
    );
    Err(Error::new(source.span, message))
}

/// The character as composed text would hold it.
fn drawable(literal: &LitChar) -> Result<char> {
    let typed = literal.value().to_string();
    match compose(&typed).parse::<char>() {
        Ok(character) if !character.is_control() => Ok(character),
        _ => Err(Error::new(
            literal.span(),
            format!(
                "{} is no single letter or sign; give the glyph a name instead",
                describe(&typed)
            ),
        )),
    }
}

fn load(
    source: &Source,
    wanted: Wanted,
    size: CellSize,
    baseline: Baseline,
    files: &mut Files,
    errors: &mut Errors,
) -> Result<Picture> {
    let options = &source.options;
    let absent = |font: &str, character: &LitChar| {
        let character_text = describe(&character.value().to_string());
        Error::new(
            character.span(),
            format!("{font} has no {character_text}; draw it as art, or take it from a BDF font"),
        )
    };
    let picture = match &source.origin {
        Origin::Art(rows) => {
            let rows: Vec<String> = rows.iter().map(syn::LitStr::value).collect();
            lcd_glyphs::from_art(
                &rows.iter().map(String::as_str).collect::<Vec<_>>(),
                options,
                size,
            )
        }
        Origin::Bytes(rows) => {
            let rows: Vec<u8> = rows.iter().map(|row| row.value).collect();
            lcd_glyphs::from_byte_list(&rows, options, size)
        }
        Origin::File(path) => lcd_glyphs::from_bytes(&files.read(path)?, options, size, wanted)
            .map(|reading| {
                for warning in &reading.warnings {
                    errors.warn(locate(source, warning));
                }
                reading.picture
            }),
        Origin::Builtin(character) => lcd_glyphs::font::cell(character.value(), baseline)
            .map(Picture::from)
            .ok_or_else(|| absent("the built-in font", character))?
            .transformed(options, size),
        Origin::Font8x8(character) => lcd_glyphs::font8x8(character.value())
            .ok_or_else(|| absent("font8x8", character))?
            .transformed(options, size),
        Origin::Icon(name) => {
            let text = name.unraw().to_string();
            let icon = lcd_glyphs::icon(&text).ok_or_else(|| {
                let remedy = suggest(&text, lcd_glyphs::icon_names().collect::<Vec<_>>());
                Error::new(name.span(), format!("unknown icon `{name}`; {remedy}"))
            })?;
            Picture::from(icon).transformed(options, size)
        }
    };
    picture.map_err(|error| locate(source, &error))
}

/// Points at the option or the row of art that is at fault, if the error names one.
fn locate(source: &Source, error: &lcd_glyphs::Error) -> Error {
    let option =
        (error.option()).and_then(|option| source.option_names.iter().find(|name| *name == option));
    let span = match (&source.origin, error.row(), option) {
        (_, _, Some(option)) => option.span(),
        (Origin::Art(rows), Some(row), _) => rows.get(row).map_or(source.span, syn::LitStr::span),
        (Origin::Bytes(rows), Some(row), _) => rows.get(row).map_or(source.span, |row| row.span),
        _ => source.span,
    };
    match &source.origin {
        Origin::File(path) => Error::new(span, format!("{}: {error}", path.value())),
        _ => Error::new(span, error),
    }
}
