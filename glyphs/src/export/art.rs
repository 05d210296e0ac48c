//! Dots as the art that `glyph!` reads.

use super::glyph::{Glyph, GlyphCell};
use super::printable::printable;
use crate::cell::CELL_WIDTH;

/// One row of a cell, such as `..#..`.
fn row(dots: u8) -> String {
    let mark = |bit| if dots >> bit & 1 == 1 { '#' } else { '.' };
    (0..CELL_WIDTH).rev().map(mark).collect()
}

/// Cells side by side.
pub fn band(cells: &[Vec<u8>]) -> String {
    let line = |y: usize| {
        let rows: Vec<_> = cells.iter().map(|cell| row(cell[y])).collect();
        rows.join(" ") + "\n"
    };
    (0..cells.first().map_or(0, Vec::len)).map(line).collect()
}

/// An art file. Without a name, blank lines part the cells; with one, they keep their places.
pub fn file(glyphs: &[Glyph]) -> String {
    let mut drawings = Vec::new();
    for glyph in glyphs {
        let rows: Vec<_> = glyph.cells.iter().map(|cell| cell.rows.clone()).collect();
        if glyph.is_named {
            let bands: String = rows.chunks(glyph.columns).map(band).collect();
            drawings.push(format!(
                "{}:\n{bands}",
                printable(&glyph.name.replace("::", "_"))
            ));
        } else if let [_] = rows[..] {
            drawings.push(band(&rows));
        } else {
            let drawing = |(cell, rows): (&GlyphCell, _)| {
                format!("// {}\n{}", printable(&cell.label), band(rows))
            };
            drawings.extend(glyph.cells.iter().zip(rows.chunks(1)).map(drawing));
        }
    }
    drawings.join("\n")
}
