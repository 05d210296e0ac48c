//! The set of drawn glyphs: its edits, its exports and its look on a display.

use std::collections::BTreeSet;

use lcd_glyphs::export::{self, Language};
use lcd_glyphs::{Baseline, CELL_WIDTH, Cell, CellSize, Edit, Options, Picture, describe, font};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::dots::{Font, Shown};

const DISPLAY_COLUMNS: usize = 16;

#[derive(Serialize, Deserialize, Tsify)]
pub struct Glyph {
    pub name: String,
    /// Art, with every row of every cell.
    pub rows: Vec<String>,
}

#[derive(Deserialize, Tsify)]
pub struct GlyphSet {
    font: Font,
    glyphs: Vec<Glyph>,
}

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum GlyphEdit {
    Clear,
    Invert,
    Mirror,
    Flip,
    Shift { right: i32, down: i32 },
    Resize { columns: usize, rows: usize },
    Font { font: Font },
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum TextFormat {
    Art,
    Rust,
    C,
    Python,
}

#[derive(Serialize, Tsify)]
pub struct Image {
    bytes: Vec<u8>,
    /// What must follow its path for it to be read back, if anything.
    options: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct SetOnDisplay {
    shown: Shown,
    /// The slots that a screen with the whole set would take.
    slots: usize,
}

impl Glyph {
    pub fn of_cell(name: &str, cell: Cell, size: CellSize) -> Self {
        let (name, rows) = (name.to_owned(), Picture::from(cell).to_art(size));
        Self { name, rows }
    }

    fn picture(&self, size: CellSize) -> Result<Picture, JsError> {
        let rows: Vec<_> = self.rows.iter().map(String::as_str).collect();
        Ok(lcd_glyphs::from_art(&rows, &Options::default(), size)?)
    }
}

impl GlyphSet {
    fn pictures(&self) -> Result<Vec<Picture>, JsError> {
        let picture = |glyph: &Glyph| glyph.picture(self.font.into());
        self.glyphs.iter().map(picture).collect()
    }
}

/// The glyph after an edit.
#[wasm_bindgen(js_name = editGlyph)]
pub fn edit_glyph(
    glyph: Ts<Glyph>,
    font: Ts<Font>,
    edit: Ts<GlyphEdit>,
) -> Result<Ts<Glyph>, JsError> {
    let (mut glyph, size) = (glyph.to_rust()?, font.to_rust()?.into());
    let picture = glyph.picture(size)?;
    let edited = |edit| picture.edited(edit, size).to_art(size);
    glyph.rows = match edit.to_rust()? {
        GlyphEdit::Clear => edited(Edit::Clear),
        GlyphEdit::Invert => edited(Edit::Invert),
        GlyphEdit::Mirror => edited(Edit::Mirror),
        GlyphEdit::Flip => edited(Edit::Flip),
        GlyphEdit::Shift { right, down } => edited(Edit::Shift {
            right: right as isize,
            down: down as isize,
        }),
        GlyphEdit::Resize { columns, rows } => edited(Edit::Resize { columns, rows }),
        GlyphEdit::Font { font } => picture.to_art(font.into()),
    };
    Ok(glyph.into_ts()?)
}

/// The stock icons.
#[wasm_bindgen]
pub fn icons(font: Ts<Font>) -> Result<Vec<Ts<Glyph>>, JsError> {
    let size = font.to_rust()?.into();
    let icon = |name| Some(Glyph::of_cell(name, lcd_glyphs::icon(name)?, size).into_ts());
    let icons: Result<_, _> = lcd_glyphs::icon_names().filter_map(icon).collect();
    Ok(icons?)
}

/// The letters of a text in the built-in font, each under the letter itself.
#[wasm_bindgen]
pub fn letters(text: &str, font: Ts<Font>) -> Result<Vec<Ts<Glyph>>, JsError> {
    let size = font.to_rust()?.into();
    let letter = |letter: char| {
        let lacking = || JsError::new(&format!("the font has no {}", describe(letter)));
        let cell = font::cell(letter, Baseline::default()).ok_or_else(lacking)?;
        Ok(Glyph::of_cell(&letter.to_string(), cell, size).into_ts()?)
    };
    lcd_compiler::compose(text).chars().map(letter).collect()
}

/// What `lcd glyph` prints for the set's art file.
#[wasm_bindgen(js_name = exportText)]
pub fn export_text(set: Ts<GlyphSet>, format: Ts<TextFormat>) -> Result<String, JsError> {
    let set = set.to_rust()?;
    let (size, options) = (set.font.into(), Options::default());
    let named = |(glyph, picture): (&Glyph, Picture)| {
        export::Glyph::new(&glyph.name, true, &picture, &options, size)
    };
    let glyphs: Vec<_> = set.glyphs.iter().zip(set.pictures()?).map(named).collect();
    Ok(match format.to_rust()? {
        TextFormat::Art => export::art::file(&glyphs),
        TextFormat::Rust => export::arrays(Language::Rust, &glyphs),
        TextFormat::C => export::arrays(Language::C, &glyphs),
        TextFormat::Python => export::arrays(Language::Python, &glyphs),
    })
}

/// A PNG of the set's only glyph, or else of all its cells in a row.
#[wasm_bindgen(js_name = exportImage)]
pub fn export_image(set: Ts<GlyphSet>) -> Result<Ts<Image>, JsError> {
    let set = set.to_rust()?;
    let size = set.font.into();
    let picture = Picture::line_up(set.pictures()?, &Options::default(), size);
    let export::Png { bytes, options } = export::png(&picture, size)?;
    Ok(Image { bytes, options }.into_ts()?)
}

/// The glyphs side by side on a display. If they do not fit one, those around the `selected` one.
#[wasm_bindgen(js_name = setOnDisplay)]
pub fn set_on_display(set: Ts<GlyphSet>, selected: usize) -> Result<Ts<SetOnDisplay>, JsError> {
    let set = set.to_rust()?;
    let (pictures, cell_rows) = (set.pictures()?, CellSize::from(set.font).rows());
    let cells = pictures.iter().flat_map(Picture::cells);
    let slots: BTreeSet<_> = cells.filter(|cell| !cell.is_blank()).collect();

    let mut shown: Vec<&Glyph> = Vec::new();
    let mut columns = 0;
    for (index, (glyph, picture)) in set.glyphs.iter().zip(&pictures).enumerate() {
        if columns + picture.columns() > DISPLAY_COLUMNS {
            if index > selected {
                break;
            }
            (shown, columns) = (Vec::new(), 0);
        }
        shown.push(glyph);
        columns += picture.columns();
    }
    let least_rows = match set.font {
        Font::Dots5x8 => 2 * cell_rows,
        Font::Dots5x10 => cell_rows,
    };
    let height = shown.iter().map(|glyph| glyph.rows.len());
    let row = |y: usize| {
        let part = |glyph: &&Glyph| {
            let blank = || ".".repeat(glyph.rows[0].len());
            glyph.rows.get(y).cloned().unwrap_or_else(blank)
        };
        let row: String = shown.iter().map(part).collect();
        format!("{row:.<width$}", width = DISPLAY_COLUMNS * CELL_WIDTH)
    };
    let shown = Shown {
        rows: (0..height.fold(least_rows, usize::max)).map(row).collect(),
        cell_rows,
        text: shown.iter().map(|glyph| glyph.name.clone()).collect(),
    };
    let slots = slots.len();
    Ok(SetOnDisplay { shown, slots }.into_ts()?)
}
