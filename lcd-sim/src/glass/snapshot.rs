//! What the glass shows at one moment.

use lcd_glyphs::{Baseline, CELL_WIDTH, Cell, CellSize, rom::Rom as Table};

use super::shown::{self, Cgram, Shown, Source};
use crate::error::SetupError;
use crate::rom::Rom;

/// The most cells across or down a glass, which keeps a picture's size within reason.
const MAX_CELLS: usize = 80;

/// A cursor that can be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cursor {
    /// Its column, from 0.
    pub column: usize,
    /// Its row, from 0.
    pub row: usize,
    /// It is drawn as a line under the character.
    pub underline: bool,
    /// Its cell blinks. Drawings catch it lit.
    pub blink: bool,
    pub(crate) dot_rows: usize,
}

/// A snapshot of the glass. Printing it draws its dots.
///
/// ROM characters are drawn with the built-in font, so single dots may differ from a maker's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Glass {
    pub(crate) cells: Vec<Vec<Shown>>,
    pub(crate) cursors: Vec<Cursor>,
    pub(crate) backlight: bool,
    cell_size: CellSize,
    baseline: Baseline,
}

impl Glass {
    /// In text, a CGRAM cell whose dots are no character of the built-in font.
    pub const CUSTOM: char = shown::CUSTOM;
    /// In text, a ROM cell that shows no one known character. It is drawn as a dotted box, unless
    /// it is `⁻¹` or `x̄`.
    pub const UNKNOWN: char = shown::UNKNOWN;

    /// A lit glass of `columns` by `rows` that shows rows of `codes`. Cells left out are blank.
    ///
    /// # Errors
    ///
    /// If a side is not 1 to 80 cells, or the codes do not fit.
    pub fn new(
        columns: usize,
        rows: usize,
        rom: Rom,
        codes: &[impl AsRef<[u8]>],
        cgram: &[u8; 64],
    ) -> Result<Self, SetupError> {
        Self::from_table(columns, rows, rom.table(), codes, cgram, CellSize::Dots5x8)
    }

    #[doc(hidden)]
    pub fn from_table(
        columns: usize,
        rows: usize,
        rom: &Table,
        codes: &[impl AsRef<[u8]>],
        cgram: &[u8; 64],
        cell_size: CellSize,
    ) -> Result<Self, SetupError> {
        if ![columns, rows]
            .iter()
            .all(|side| (1..=MAX_CELLS).contains(side))
        {
            return Err(SetupError(format!(
                "cannot draw a {columns}x{rows} glass: give 1 to {MAX_CELLS} cells each way"
            )));
        }
        let widest = codes
            .iter()
            .map(|row| row.as_ref().len())
            .max()
            .unwrap_or(0);
        if widest > columns || codes.len() > rows {
            return Err(SetupError(format!(
                "the codes need a {widest}x{} glass, but this one is {columns}x{rows}",
                codes.len()
            )));
        }
        let mut glass = Self::blank(columns, rows, cell_size, rom.baseline());
        let cgram = Cgram {
            bytes: cgram,
            codes: 16,
            cell_size,
        };
        for (cells, codes) in glass.cells.iter_mut().zip(codes) {
            for (cell, &code) in cells.iter_mut().zip(codes.as_ref()) {
                *cell = Shown::new(code, rom, cgram);
            }
        }
        Ok(glass)
    }

    /// Takes the rows of a second controller from `other`, which has the same size.
    #[doc(hidden)]
    #[must_use]
    pub fn with_lower_half_of(mut self, other: Self) -> Self {
        let half = self.cells.len() / 2;
        self.cells
            .splice(half.., other.cells.into_iter().skip(half));
        self
    }

    /// Shows the codes from `first` on as `rom` has them, where they were copies of the glyphs.
    #[doc(hidden)]
    #[must_use]
    pub fn with_rom_from(mut self, first: u8, rom: &Table) -> Self {
        let copies = self.cells.iter_mut().flatten();
        for cell in copies.filter(|cell| cell.source == Source::Cgram && cell.code >= first) {
            *cell = Shown::of_rom(cell.code, rom);
        }
        self
    }

    /// With an underline in one cell, as `lcd preview` draws an edit.
    #[doc(hidden)]
    #[must_use]
    pub fn with_cursor(mut self, column: usize, row: usize) -> Self {
        self.cursors = vec![Cursor {
            column,
            row,
            underline: true,
            blink: false,
            dot_rows: self.cell_size.rows(),
        }];
        self
    }

    pub(crate) fn blank(
        columns: usize,
        rows: usize,
        cell_size: CellSize,
        baseline: Baseline,
    ) -> Self {
        let cells = vec![vec![Shown::blank(); columns]; rows];
        Self {
            cells,
            cursors: Vec::new(),
            backlight: true,
            cell_size,
            baseline,
        }
    }

    /// The text, one character a cell, with the display shift applied and blank if it is off.
    ///
    /// A ROM cell reads as its best identity, such as `ﾟ` for A00's degree sign, or as
    /// [`UNKNOWN`](Self::UNKNOWN). A CGRAM cell reads as a character of the built-in font that has
    /// exactly its dots, or as [`CUSTOM`](Self::CUSTOM).
    pub fn rows(&self) -> Vec<String> {
        self.cells
            .iter()
            .map(|row| {
                row.iter()
                    .map(|cell| cell.character(self.baseline))
                    .collect()
            })
            .collect()
    }

    /// The code of every cell, row by row. A cell that the controller does not drive gives 0x20.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        self.cells
            .iter()
            .map(|row| row.iter().map(|cell| cell.code).collect())
            .collect()
    }

    /// A cell's dots without the cursor, top row first and bit 4 leftmost: 8 rows, or 11 on 5x10
    /// glass. `None` if there is no such cell.
    pub fn dots(&self, column: usize, row: usize) -> Option<Vec<u8>> {
        Some(
            self.cells
                .get(row)?
                .get(column)?
                .dots
                .rows(self.cell_size)
                .to_vec(),
        )
    }

    /// The cursors that can be seen: at most one for each controller.
    pub fn cursors(&self) -> &[Cursor] {
        &self.cursors
    }

    /// The size in dots, with a gap of one between cells.
    pub(super) fn size_in_dots(&self) -> (usize, usize) {
        (
            self.cells[0].len() * (CELL_WIDTH + 1) - 1,
            self.cells.len() * (self.cell_size.rows() + 1) - 1,
        )
    }

    /// Whether the dot at a place is lit, or `None` between cells and beyond them.
    pub(super) fn dot(&self, x: usize, y: usize) -> Option<bool> {
        let (across, down) = (CELL_WIDTH + 1, self.cell_size.rows() + 1);
        let (column, row, x, y) = (x / across, y / down, x % across, y % down);
        let bits = *self
            .cells
            .get(row)?
            .get(column)?
            .dots
            .rows(self.cell_size)
            .get(y)?;
        let under_cursor = self.cursors.iter().any(|cursor| {
            (cursor.column, cursor.row) == (column, row)
                && (cursor.blink && y < cursor.dot_rows
                    || cursor.underline && y + 1 == cursor.dot_rows)
        });
        let bits = if under_cursor { Cell::FULL_ROW } else { bits };
        (x < CELL_WIDTH).then(|| bits >> (CELL_WIDTH - 1 - x) & 1 == 1)
    }
}
