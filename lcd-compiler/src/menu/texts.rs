//! Lists the texts that a menu's rows are drawn from.

use lcd_glyphs::{Cell, CellSize};

use super::fit::Fitted;
use super::markers::Markers;
use crate::encoding::*;
use crate::model::Description;
use crate::packing::{Line, Lines};
use crate::programs::PlacedRow;

/// Takes each row in each language.
pub(super) fn lines(
    rows: &[Vec<PlacedRow>],
    markers: &Markers,
    description: &Description,
    font: CellSize,
) -> Lines {
    let dots = |glyph: &Cell| glyph.rows(font).to_vec();
    let row = |row: &PlacedRow| Line {
        codes: row.codes.clone(),
        width: row.width,
        glyphs: row.glyphs.iter().map(dots).collect(),
    };
    let of_language = |language: usize| {
        let markers = (MENU_MARKER_CODES..)
            .zip(&markers.symbols)
            .map(|(fact, symbol)| Line {
                codes: vec![description.fact(fact) as u8],
                width: description.fact(MENU_COLUMNS) - 1 - description.fact(MENU_HAS_ARROWS),
                glyphs: symbol.glyph().iter().map(|it| dots(&it.dots)).collect(),
            });
        let lines = rows.iter().map(|it| row(&it[language])).chain(markers);
        lines.take(description.fact(MENU_LINES)).collect()
    };
    Lines(
        (0..description.fact(MENU_LANGUAGES))
            .map(of_language)
            .collect(),
    )
}

/// The table of `MENU_STAND_INS`, unless no letter may be folded.
pub(super) fn stand_ins(fitted: &Fitted, font: CellSize) -> Option<Vec<u8>> {
    let letters = fitted.stand_ins.iter();
    let bytes = letters.flat_map(|(dots, code)| dots.rows(font).iter().chain([code]));
    (!fitted.stand_ins.is_empty()).then(|| bytes.copied().chain([END]).collect())
}
