//! The changes that an editor makes to a whole picture.

use crate::cell::{CELL_WIDTH, Cell, CellSize};
use crate::picture::{Picture, pack};

/// A change to a whole picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Unlights every dot.
    Clear,
    /// Swaps lit and unlit.
    Invert,
    /// Swaps left and right.
    Mirror,
    /// Swaps top and bottom. As for an icon, an empty cursor's row stays empty.
    Flip,
    /// Moves the dots. Those that leave on one side come back on the other, so none is lost.
    Shift {
        /// The dots to the right, or to the left if negative.
        right: isize,
        /// The dots down, or up if negative.
        down: isize,
    },
    /// Adds blank cells, or drops cells, at the right and the bottom.
    Resize {
        /// Cells across; at least one is kept.
        columns: usize,
        /// Cells down; at least one is kept.
        rows: usize,
    },
}

impl Picture {
    /// Whether a dot is lit, counted from the top left. None beyond the picture is.
    pub(crate) fn is_lit(&self, x: usize, y: usize, size: CellSize) -> bool {
        let (column, row) = (x / CELL_WIDTH, y / size.rows());
        if column >= self.columns() || row >= self.rows() {
            return false;
        }
        let dots = self.cells()[row * self.columns() + column].rows(size)[y % size.rows()];
        dots >> (CELL_WIDTH - 1 - x % CELL_WIDTH) & 1 == 1
    }

    /// The rows that [`from_art`](crate::from_art) reads as this picture.
    pub fn to_art(&self, size: CellSize) -> Vec<String> {
        let mark = |x, y| if self.is_lit(x, y, size) { '#' } else { '.' };
        let row = |y| {
            (0..self.columns() * CELL_WIDTH)
                .map(|x| mark(x, y))
                .collect()
        };
        (0..self.rows() * size.rows()).map(row).collect()
    }

    /// The picture after an edit.
    #[must_use]
    pub fn edited(&self, edit: Edit, size: CellSize) -> Self {
        let (width, height) = (self.columns() * CELL_WIDTH, self.rows() * size.rows());
        let was_lit = |x, y| self.is_lit(x, y, size);
        let keeps_last_row = self.rows() == 1 && !(0..width).any(|x| was_lit(x, height - 1));
        let flipped_rows = height - usize::from(keeps_last_row);
        let before = |place: usize, shift: isize, length: usize| {
            (place + length - shift.rem_euclid(length as isize) as usize) % length
        };
        let is_lit = |x: usize, y: usize| match edit {
            Edit::Clear => false,
            Edit::Invert => !was_lit(x, y),
            Edit::Mirror => was_lit(width - 1 - x, y),
            Edit::Flip => y < flipped_rows && was_lit(x, flipped_rows - 1 - y),
            Edit::Shift { right, down } => {
                was_lit(before(x, right, width), before(y, down, height))
            }
            Edit::Resize { .. } => was_lit(x, y),
        };
        let (columns, rows) = match edit {
            Edit::Resize { columns, rows } => (columns.max(1), rows.max(1)),
            _ => (self.columns(), self.rows()),
        };
        let cell = |index: usize| {
            let (left, top) = (index % columns * CELL_WIDTH, index / columns * size.rows());
            let row = |y| pack((left..left + CELL_WIDTH).map(|x| is_lit(x, y)));
            Cell::from_rows((top..top + size.rows()).map(row))
        };
        Self::of_cells(
            (0..columns * rows).map(cell).collect(),
            columns,
            size.rows(),
        )
    }
}
