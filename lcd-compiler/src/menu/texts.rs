//! Adds the tables that a menu's rows are drawn from to those of its block.

use lcd_glyphs::{Cell, CellSize};

use super::fit::Fitted;
use super::markers::Markers;
use super::states::Numbered;
use crate::encoding::*;
use crate::model::Description;
use crate::programs::PlacedRow;
use crate::rendering::TableId;
use crate::table::Tables;

/// Takes each row in each language.
pub(super) fn add_texts(
    rows: &[Vec<PlacedRow>],
    markers: &Markers,
    fitted: &Fitted,
    description: &Description,
    font: CellSize,
    tables: &mut Tables,
) -> [Option<TableId>; MENU_TABLES as usize] {
    let (mut texts, mut glyphs): (Vec<_>, Vec<Vec<Cell>>) = (Vec::new(), Vec::new());
    for language in 0..description.fact(MENU_LANGUAGES) {
        for row in rows.iter().map(|row| &row[language]) {
            texts.push(row.codes.clone());
            glyphs.push(row.glyphs.clone());
        }
        let lines = description.fact(MENU_LINES) - rows.len();
        for (fact, symbol) in (MENU_MARKER_CODES..).zip(&markers.symbols).take(lines) {
            texts.push(vec![description.fact(fact) as u8]);
            glyphs.push(symbol.glyph().iter().map(|it| it.dots).collect());
        }
    }
    let mut ids = [None; MENU_TABLES as usize];
    ids[usize::from(MENU_TEXTS)] = Some(tables.add_records(texts));
    if glyphs.iter().any(|list| !list.is_empty()) {
        let mut known = Numbered::new();
        let mut offset = |dots: &Cell| ((known.number(*dots) * font.rows()) as u16).to_le_bytes();
        let lists: Vec<_> = glyphs
            .iter()
            .map(|list| list.iter().flat_map(&mut offset).collect())
            .collect();
        let dots = known.list.iter().flat_map(|it| it.rows(font)).copied();
        ids[usize::from(MENU_GLYPH_LISTS)] = Some(tables.add_records(lists));
        ids[usize::from(MENU_GLYPHS)] = Some(tables.add(dots.collect()));
    }
    if !fitted.stand_ins.is_empty() {
        let letters = fitted.stand_ins.iter();
        let bytes = letters.flat_map(|(dots, code)| dots.rows(font).iter().chain([code]));
        ids[usize::from(MENU_STAND_INS)] = Some(tables.add(bytes.copied().chain([END]).collect()));
    }
    ids
}
