//! Which of a controller's positions each cell of the glass shows.

use lcd_glyphs::CellSize;

use super::family::Family;
use crate::error::SetupError;

/// The most columns that one controller can drive in four rows.
const FOUR_ROW_COLUMNS: usize = 20;

/// How a display of one row is addressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Addressing {
    /// Two lines laid side by side: the right half starts at 0x40. Most 16x1 modules are.
    Split,
    /// One run of addresses from 0x00.
    Linear,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    pub(crate) columns: usize,
    pub(crate) rows: usize,
    pub(crate) cell_size: CellSize,
    pub(crate) split: bool,
}

/// A cell's place on a controller's lines, before any display shift.
pub(crate) struct Place {
    pub(crate) controller: usize,
    pub(crate) line: usize,
    pub(crate) position: usize,
}

impl Geometry {
    pub(crate) fn new(
        columns: usize,
        rows: usize,
        addressing: Option<Addressing>,
        cell_size: CellSize,
    ) -> Result<Self, SetupError> {
        let split = addressing == Some(Addressing::Split);
        let usual = (8..=40).contains(&columns) && [1, 2, 4].contains(&rows);
        let problem = if !(usual || (columns, rows) == (16, 3)) {
            "give 8 to 40 columns, then 1, 2 or 4 rows; or 16 and 3 for an ST7036"
        } else if (columns, rows) == (16, 1) && addressing.is_none() {
            "it is made in two ways; use `Simulator::builder` with `addressing(Addressing::Split)`, \
             the usual one, or `Addressing::Linear`"
        } else if split && (rows != 1 || columns % 2 != 0) {
            "split addressing needs one row and an even number of columns"
        } else if cell_size == CellSize::Dots5x10 && (rows != 1 || split) {
            "the 5x10 font needs one row with linear addressing"
        } else {
            return Ok(Self {
                columns,
                rows,
                cell_size,
                split,
            });
        };
        Err(SetupError(format!(
            "cannot simulate this {columns}x{rows} display: {problem}"
        )))
    }

    pub(crate) fn controllers(&self) -> usize {
        if self.rows == 4 && self.columns > FOUR_ROW_COLUMNS {
            2
        } else {
            1
        }
    }

    pub(crate) fn place(&self, family: Family, column: usize, row: usize) -> Place {
        let (controller, line, position) = if self.split {
            let half = self.columns / 2;
            (0, column / half, column % half)
        } else if self.rows == 3 || family == Family::Us2066 {
            (0, row, column)
        } else if self.controllers() == 2 {
            (row / 2, row % 2, column)
        } else {
            (0, row % 2, row / 2 * self.columns + column)
        };
        Place {
            controller,
            line,
            position,
        }
    }
}
