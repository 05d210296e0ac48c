//! Which address each cell of the glass has, and which each slot has.

use lcd_glyphs::CellSize;

use crate::encoding::{
    CGRAM_BYTES, DDRAM_LINE_LENGTH, MAX_COLUMNS, SECOND_LINE, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS,
};
use crate::syntax::Family;

const WS0010_LINE_LENGTH: u8 = 64;

/// The shape of a display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    /// Cells in a row.
    pub columns: usize,
    /// Rows of cells.
    pub rows: usize,
    /// Whether the one row is two lines of DDRAM laid side by side.
    pub split: bool,
    /// The dots of a cell.
    pub font: CellSize,
    /// The kind of controller, which decides the addresses.
    pub family: Family,
}

/// A cell's place in DDRAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Address {
    pub(crate) controller: usize,
    /// The instruction that sets it.
    pub(crate) instruction: u8,
}

impl Geometry {
    /// Stands in for a size that is missing or wrong. All that fits some display fits it.
    pub(crate) const LARGEST: Self = Self {
        columns: MAX_COLUMNS as usize,
        rows: 4,
        split: false,
        font: CellSize::Dots5x8,
        family: Family::Hd44780,
    };

    /// The distance between the addresses of two rows, if each of over two rows is a line of DDRAM.
    pub fn row_stride(self) -> Option<u8> {
        match (self.family, self.rows) {
            (Family::St7036, 3) => Some(0x10),
            (Family::Us2066, 4) => Some(0x20),
            _ => None,
        }
    }

    /// How many codes, from 0, show a slot. Where there are 16, codes 8 to 15 repeat 0 to 7.
    pub fn glyph_codes(self) -> u8 {
        match self.family {
            Family::Hd44780 | Family::Ws0010 => 16,
            Family::Us2066 | Family::St7036 => 8,
        }
    }

    /// Controllers, each with its own E line.
    pub fn controllers(self) -> usize {
        (self.columns * self.rows).div_ceil(2 * usize::from(DDRAM_LINE_LENGTH))
    }

    /// Whether a controller drives two lines of DDRAM.
    pub fn two_lines(self) -> bool {
        self.rows > 1 || self.split
    }

    /// Whether cells are 5x10.
    pub fn is_tall(self) -> bool {
        self.font == CellSize::Dots5x10
    }

    /// Visible cells in each line of DDRAM.
    pub fn line_length(self) -> usize {
        if self.row_stride().is_some() {
            return self.columns;
        }
        self.columns * self.rows / self.controllers() / if self.two_lines() { 2 } else { 1 }
    }

    /// Whether a frame has so many cells that quicker code is worth some hundred bytes of flash.
    pub fn is_large(self) -> bool {
        self.columns * self.rows > 32
    }

    /// The bytes of a copy of each controller's CGRAM and of every cell.
    pub fn memory_bytes(self) -> usize {
        usize::from(CGRAM_BYTES) * self.controllers() + self.columns * self.rows
    }

    /// How many glyphs CGRAM holds.
    pub fn slots(self) -> usize {
        usize::from(CGRAM_BYTES) / self.slot_bytes()
    }

    /// The distance between two slots in CGRAM.
    pub fn slot_bytes(self) -> usize {
        self.font.rows().next_power_of_two()
    }

    pub(crate) fn slot_address(self, slot: usize) -> u8 {
        SET_CGRAM_ADDRESS | (slot * self.slot_bytes()) as u8
    }

    pub(crate) fn slot_code(self, slot: usize) -> u8 {
        (slot * self.slot_bytes() / 8) as u8
    }

    /// The slot that a code shows.
    pub(crate) fn slot_of(self, code: u8) -> Option<usize> {
        (code < self.glyph_codes()).then(|| usize::from(code & 7) * 8 / self.slot_bytes())
    }

    /// The columns of a row in DDRAM, counting those that a shift brings into view.
    pub(crate) fn shiftable_columns(self) -> usize {
        let line = match (self.family, self.rows) {
            _ if self.line_length() != self.columns => return self.columns,
            (Family::St7036, 3) => 16,
            (Family::Us2066, 4) => 20,
            (Family::Ws0010, _) => WS0010_LINE_LENGTH,
            _ => DDRAM_LINE_LENGTH,
        };
        usize::from(line) * if self.two_lines() { 1 } else { 2 }
    }

    pub(crate) fn address(self, column: usize, row: usize) -> Address {
        let controller = row / 2 * (self.controllers() - 1);
        let second_line = usize::from(SECOND_LINE);
        let address = if let Some(stride) = self.row_stride() {
            row * usize::from(stride) + column
        } else if self.split {
            column / self.line_length() * second_line + column % self.line_length()
        } else {
            row % 2 * second_line + column + (row / 2 - controller) * self.columns
        };
        Address {
            controller,
            instruction: SET_DDRAM_ADDRESS | address as u8,
        }
    }

    /// Where the address counter goes after a write at `address`. At the end of a line that does
    /// not wrap at 40 it gives the next number, so that an address is set unless that is right.
    pub(crate) fn after(self, address: Address) -> Address {
        let mut instruction = address.instruction.wrapping_add(1);
        let wraps_at_40 =
            self.two_lines() && self.family != Family::Ws0010 && self.row_stride().is_none();
        if wraps_at_40 && instruction == SET_DDRAM_ADDRESS + DDRAM_LINE_LENGTH {
            instruction = SET_DDRAM_ADDRESS | SECOND_LINE;
        }
        Address {
            instruction,
            ..address
        }
    }
}
