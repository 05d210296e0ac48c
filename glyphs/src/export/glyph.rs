//! Glyphs as they are printed.

use crate::cell::{Cell, CellSize};
use crate::options::{Options, Selection};
use crate::picture::Picture;

/// Cells that belong under one name.
pub struct Glyph {
    /// The name as the user wrote it.
    pub name: String,
    /// Whether the name is from an art file, and not just the file's own.
    pub is_named: bool,
    /// The cells across.
    pub columns: usize,
    /// In reading order.
    pub cells: Vec<GlyphCell>,
}

/// One cell of a [`Glyph`].
pub struct GlyphCell {
    /// Top row first, bit 4 leftmost.
    pub rows: Vec<u8>,
    /// What tells it from the glyph's other cells: its index or its character.
    pub label: String,
}

impl Glyph {
    /// The `options` that the picture was read with give its cells their labels.
    pub fn new(
        name: &str,
        is_named: bool,
        picture: &Picture,
        options: &Options,
        font: CellSize,
    ) -> Self {
        Self {
            name: name.to_owned(),
            is_named,
            columns: picture.columns(),
            cells: cells(picture, options, font),
        }
    }
}

fn cells(picture: &Picture, options: &Options, font: CellSize) -> Vec<GlyphCell> {
    let first = match options.index {
        Some(Selection::One(start) | Selection::Range { start, .. }) => start,
        None => 0,
    };
    let cell = |(index, cell): (usize, &Cell)| GlyphCell {
        rows: cell.rows(font).to_vec(),
        label: match options.chars.as_ref().and_then(|chars| chars.get(index)) {
            Some(&character) => format!("'{character}' (U+{:04X})", u32::from(character)),
            None => format!("cell {}", first + index),
        },
    };
    picture.cells().iter().enumerate().map(cell).collect()
}
