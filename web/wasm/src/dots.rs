//! Dots as the script draws them: rows of art, with five marks to a cell.

use lcd_glyphs::{Cell, CellSize};
use lcd_sim::Glass;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Clone, Copy, Serialize, Deserialize, Tsify)]
pub enum Font {
    #[serde(rename = "5x8")]
    Dots5x8,
    #[serde(rename = "5x10")]
    Dots5x10,
}

impl From<Font> for CellSize {
    fn from(font: Font) -> Self {
        match font {
            Font::Dots5x8 => Self::Dots5x8,
            Font::Dots5x10 => Self::Dots5x10,
        }
    }
}

/// What a display shows.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Shown {
    pub rows: Vec<String>,
    /// The rows of dots in each cell.
    pub cell_rows: usize,
    /// The characters, for those who cannot see the dots.
    pub text: Vec<String>,
}

impl From<&Glass> for Shown {
    fn from(glass: &Glass) -> Self {
        let cell_rows = glass.dots(0, 0).map_or(0, |dots| dots.len());
        let mut rows = Vec::new();
        for (row, codes) in glass.codes().iter().enumerate() {
            let cells = (0..codes.len()).filter_map(|column| glass.dots(column, row));
            let mut cells: Vec<_> = cells.collect();
            for cursor in glass.cursors().iter().filter(|cursor| cursor.row == row) {
                cells[cursor.column][cell_rows - 1] = Cell::FULL_ROW;
            }
            rows.extend(art(&cells));
        }
        let text = glass.rows();
        Self {
            rows,
            cell_rows,
            text,
        }
    }
}

/// Cells side by side.
pub fn art(cells: &[Vec<u8>]) -> Vec<String> {
    let band = lcd_glyphs::export::art::band(cells);
    band.lines().map(|row| row.replace(' ', "")).collect()
}
