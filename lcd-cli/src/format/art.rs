//! Dots as the art that `glyph!` reads.

use lcd_glyphs::CELL_WIDTH;

/// One row of a cell, such as `..#..`.
pub(super) fn row(dots: u8) -> String {
    let mark = |bit| if dots >> bit & 1 == 1 { '#' } else { '.' };
    (0..CELL_WIDTH).rev().map(mark).collect()
}

/// Cells side by side.
pub(crate) fn band(cells: &[Vec<u8>]) -> String {
    let line = |y: usize| {
        let rows: Vec<_> = cells.iter().map(|cell| row(cell[y])).collect();
        rows.join(" ") + "\n"
    };
    (0..cells.first().map_or(0, Vec::len)).map(line).collect()
}
