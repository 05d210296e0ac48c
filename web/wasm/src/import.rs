//! Reads a dropped file or a pasted text, as `lcd glyph` does.

use lcd_glyphs::option_text::{self, Parsed};
use lcd_glyphs::{Options, SourceKind, Wanted, export};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::dots::{Font, art};
use crate::glyphs::Glyph;

/// The options of `lcd glyph`, as typed.
#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
pub struct TypedOptions {
    cell: String,
    gap: String,
    margin: String,
    scale: String,
    ink: String,
    threshold: String,
    index: String,
    name: String,
    char: String,
    mirror: bool,
    flip: bool,
    invert: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum FileKind {
    Image,
    Font,
    Text,
}

#[derive(Serialize, Tsify)]
pub struct Imported {
    glyphs: Vec<Glyph>,
    /// Each of their cells as a glyph of its own, up to one more than was asked for.
    cells: Vec<Glyph>,
    notes: Vec<String>,
}

/// An empty field is an option that is not given.
fn option<T>(name: &str, text: &str, parse: fn(&str) -> Parsed<T>) -> Result<Option<T>, JsError> {
    let value = (!text.trim().is_empty())
        .then(|| parse(text.trim()))
        .transpose();
    value.map_err(|remedy| JsError::new(&format!("`{name}` cannot be `{text}`; {remedy}")))
}

impl TypedOptions {
    fn parse(&self) -> Result<Options, JsError> {
        let characters = lcd_compiler::compose(&self.char);
        Ok(Options {
            cell: option("cell", &self.cell, option_text::size)?,
            gap: option("gap", &self.gap, option_text::size)?,
            margin: option("margin", &self.margin, option_text::size)?,
            scale: option("scale", &self.scale, |text| {
                text.parse().or(Err("write a whole number"))
            })?,
            ink: option("ink", &self.ink, option_text::ink)?,
            threshold: option("threshold", &self.threshold, |text| {
                text.parse().or(Err("write a number from 0 to 255"))
            })?,
            index: option("index", &self.index, option_text::selection)?,
            name: option("name", &self.name, |text| Ok(text.to_owned()))?,
            chars: option("char", &characters, option_text::characters)?,
            mirror: self.mirror,
            flip: self.flip,
            invert: self.invert,
        })
    }
}

/// Which options apply to a file.
#[wasm_bindgen(js_name = fileKind)]
pub fn file_kind(bytes: &[u8]) -> Result<Ts<FileKind>, JsError> {
    let kind = match lcd_glyphs::kind_of(bytes) {
        Some(SourceKind::Image) => FileKind::Image,
        Some(SourceKind::Bdf) => FileKind::Font,
        _ => FileKind::Text,
    };
    Ok(kind.into_ts()?)
}

/// The glyphs of a file. Those with no name of their own take `stem`.
#[wasm_bindgen(js_name = importGlyphs)]
pub fn import_glyphs(
    bytes: &[u8],
    stem: &str,
    options: Ts<TypedOptions>,
    font: Ts<Font>,
    most_cells: usize,
) -> Result<Ts<Imported>, JsError> {
    let options = options.to_rust()?.parse()?;
    let size = font.to_rust()?.into();
    let found = export::read(bytes, stem, &options, size)?;
    let (mut glyphs, mut cells) = (Vec::new(), Vec::new());
    for glyph in &found.glyphs {
        let dots: Vec<_> = glyph.cells.iter().map(|cell| cell.rows.clone()).collect();
        glyphs.push(Glyph {
            name: glyph.name.clone(),
            rows: dots.chunks(glyph.columns).flat_map(art).collect(),
        });
        let room = (most_cells + 1).saturating_sub(cells.len());
        for (index, cell) in dots.chunks(1).enumerate().take(room) {
            let name = match options.chars.as_ref().and_then(|chars| chars.get(index)) {
                Some(letter) => letter.to_string(),
                None if dots.len() == 1 => glyph.name.clone(),
                None => format!("{}_{index}", glyph.name),
            };
            let rows = art(cell);
            cells.push(Glyph { name, rows });
        }
    }
    // `lcd glyph` lines an image's cells up in a row, but as one glyph they keep their places.
    if let ([glyph], Some(SourceKind::Image)) = (&mut glyphs[..], lcd_glyphs::kind_of(bytes)) {
        if let Ok(whole) = lcd_glyphs::from_bytes(bytes, &options, size, Wanted::Picture) {
            glyph.rows = whole.picture.to_art(size);
        }
    }
    let notes = found.notes;
    Ok(Imported {
        glyphs,
        cells,
        notes,
    }
    .into_ts()?)
}
