//! The dots of one character cell.

/// Dots across a cell.
pub const CELL_WIDTH: usize = 5;

/// The controller's two character sizes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum CellSize {
    /// Eight rows, of which the last is the cursor's.
    #[default]
    Dots5x8,
    /// Eleven rows, of which the last is the cursor's.
    Dots5x10,
}

impl CellSize {
    /// The rows of CGRAM that one glyph shows.
    pub const fn rows(self) -> usize {
        match self {
            Self::Dots5x8 => 8,
            Self::Dots5x10 => Cell::MAX_ROWS,
        }
    }
}

/// One cell's dots as CGRAM holds them: top row first, bit 4 leftmost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell([u8; Cell::MAX_ROWS]);

impl Cell {
    /// The rows of the tallest cell.
    pub const MAX_ROWS: usize = 11;
    /// A row with every dot lit.
    pub const FULL_ROW: u8 = 0x1F;

    /// A cell from its top rows. Rows that are not given are blank.
    pub fn from_rows(rows: impl IntoIterator<Item = u8>) -> Self {
        let mut cell = Self::default();
        for (target, row) in cell.0.iter_mut().zip(rows) {
            *target = row & Self::FULL_ROW;
        }
        cell
    }

    /// The rows that a display with cells of `size` shows.
    pub fn rows(&self, size: CellSize) -> &[u8] {
        &self.0[..size.rows()]
    }

    /// Whether no dot is lit.
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }
}

/// The row on which a ROM's capitals stand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Baseline {
    /// Capitals fill rows 0 to 6 and leave the cursor row free.
    #[default]
    Row6,
    /// Capitals fill rows 1 to 7, as on ROM A02.
    Row7,
}
