//! A rectangle of cells, and the selections and turns that apply to every source.

use crate::cell::{CELL_WIDTH, Cell, CellSize};
use crate::error::Error;
use crate::options::{Options, SourceKind};

/// The rows above the cursor's in a 5x8 cell.
pub(crate) const LETTER_ROWS: usize = 7;

/// A rectangle of one or more cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    columns: usize,
    cells: Vec<Cell>,
    /// The rows of dots that the source draws in each cell, and in the whole picture. A flip
    /// keeps to them, so that a 5x7 glyph does not land on the cursor's row.
    rows_per_cell: usize,
    drawn_rows: usize,
}

impl Picture {
    /// Cuts rows of dots, `columns` cells wide, into cells of `rows_per_cell` rows.
    pub(crate) fn from_dot_rows(
        dot_rows: &[Vec<u8>],
        columns: usize,
        rows_per_cell: usize,
    ) -> Self {
        let cells = dot_rows.chunks(rows_per_cell).flat_map(|band| {
            (0..columns).map(|column| Cell::from_rows(band.iter().map(|row| row[column])))
        });
        Self {
            columns,
            cells: cells.collect(),
            rows_per_cell: rows_per_cell.min(dot_rows.len()),
            drawn_rows: dot_rows.len(),
        }
    }

    /// Cells in reading order, of each of which the source draws the top `rows_per_cell`.
    pub(crate) fn of_cells(cells: Vec<Cell>, columns: usize, rows_per_cell: usize) -> Self {
        let drawn_rows = cells.len() / columns * rows_per_cell;
        Self {
            columns,
            cells,
            rows_per_cell,
            drawn_rows,
        }
    }

    /// One cell, of which the source draws the top `drawn_rows`.
    pub(crate) fn single(cell: Cell, drawn_rows: usize) -> Self {
        Self::of_cells(vec![cell], 1, drawn_rows)
    }

    /// Cells across.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// Cells down.
    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns
    }

    /// The cells in reading order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// Applies `index`, `mirror`, `flip` and `invert` to a built-in glyph.
    ///
    /// # Errors
    ///
    /// Another option is given, or `index` names a cell that is not there.
    pub fn transformed(self, options: &Options, size: CellSize) -> Result<Self, Error> {
        options.check_for(SourceKind::Stock)?;
        Self::assemble(vec![self], options, size)
    }

    /// Selects from one or more glyphs, turns each that is left, and lines them up in a row.
    pub(crate) fn assemble(
        mut glyphs: Vec<Self>,
        options: &Options,
        size: CellSize,
    ) -> Result<Self, Error> {
        if let Some(selection) = options.index {
            let cells: Vec<Self> = glyphs.iter().flat_map(Self::split).collect();
            glyphs = cells[selection.among(cells.len())?].to_vec();
        }
        Ok(Self::line_up(glyphs, options, size))
    }

    /// Turns each of the glyphs, and lines them up in a row.
    pub fn line_up(mut glyphs: Vec<Self>, options: &Options, size: CellSize) -> Self {
        for glyph in &mut glyphs {
            glyph.turn(options, size);
        }
        match <[Self; 1]>::try_from(glyphs) {
            Ok([only]) => only,
            Err(glyphs) => {
                let drawn_rows = glyphs.iter().map(|glyph| glyph.rows_per_cell).max();
                let cells: Vec<Cell> = glyphs.into_iter().flat_map(|glyph| glyph.cells).collect();
                let columns = cells.len();
                Self::of_cells(cells, columns, drawn_rows.unwrap_or(size.rows()))
            }
        }
    }

    /// Each cell as a glyph of its own.
    fn split(&self) -> impl Iterator<Item = Self> {
        let cells = self.cells.iter();
        cells.map(|&cell| Self::single(cell, self.rows_per_cell))
    }

    fn turn(&mut self, options: &Options, size: CellSize) {
        if options.mirror {
            for row in self.cells.chunks_mut(self.columns) {
                row.reverse();
            }
            self.map_dot_rows(size, |row| row.reverse_bits() >> (8 - CELL_WIDTH));
        }
        if options.flip {
            let dot_rows: Vec<Vec<u8>> = (0..self.drawn_rows)
                .rev()
                .map(|y| self.dot_row(y))
                .collect();
            *self = Self::from_dot_rows(&dot_rows, self.columns, self.rows_per_cell);
        }
        if options.invert {
            self.map_dot_rows(size, |row| !row);
        }
    }

    fn dot_row(&self, y: usize) -> Vec<u8> {
        let band = &self.cells[y / self.rows_per_cell * self.columns..][..self.columns];
        let row_of = |cell: &Cell| cell.rows(CellSize::Dots5x10)[y % self.rows_per_cell];
        band.iter().map(row_of).collect()
    }

    fn map_dot_rows(&mut self, size: CellSize, change: impl Fn(u8) -> u8) {
        for cell in &mut self.cells {
            *cell = Cell::from_rows(cell.rows(size).iter().copied().map(&change));
        }
    }
}

impl From<Cell> for Picture {
    /// The cell counts as seven rows high, as a letter is, unless it has dots further down.
    fn from(cell: Cell) -> Self {
        let rows = cell.rows(CellSize::Dots5x10);
        let lit_rows = rows.iter().rposition(|&row| row != 0).map_or(0, |y| y + 1);
        Self::single(cell, lit_rows.max(LETTER_ROWS))
    }
}

/// Packs up to five dots, leftmost first, into one row of a cell.
pub(crate) fn pack(dots: impl IntoIterator<Item = bool>) -> u8 {
    let bits = (0..CELL_WIDTH).rev().zip(dots);
    bits.fold(0, |row, (bit, is_lit)| row | u8::from(is_lit) << bit)
}
