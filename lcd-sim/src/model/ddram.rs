//! How a line mode lays its lines out among the DDRAM addresses.

use std::fmt;

use crate::instruction::Direction;

/// The most cells that any controller has.
pub(super) const CAPACITY: usize = 128;

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub(super) lines: usize,
    /// Cells in a line.
    pub(super) length: usize,
    /// From the first address of a line to that of the next.
    stride: usize,
}

impl Layout {
    pub(super) const fn new(lines: usize, length: usize, stride: usize) -> Self {
        Self {
            lines,
            length,
            stride,
        }
    }

    pub(super) fn address(self, line: usize, position: usize) -> u8 {
        (line * self.stride + position % self.length) as u8
    }

    /// The cell's place when the lines are laid end to end, if the address has a cell.
    pub(super) fn index(self, address: u8) -> Option<usize> {
        let address = usize::from(address);
        let (line, position) = (address / self.stride, address % self.stride);
        (line < self.lines && position < self.length).then_some(line * self.length + position)
    }

    /// Where an HD44780 goes from an address with no cell: as far into the next line as that is
    /// beyond its own. MAME's model does so, and a recorded firmware relies on it for 0x28.
    pub(super) fn run_on(self, address: u8) -> u8 {
        let (line, position) = (
            usize::from(address) / self.stride,
            usize::from(address) % self.stride,
        );
        match position.checked_sub(self.length) {
            Some(beyond) => self.address((line + 1) % self.lines, beyond),
            None => address,
        }
    }

    /// The next cell's address, from the end of each line to the start of the next. `None` if
    /// `address` has no cell.
    pub(super) fn next(self, address: u8, direction: Direction) -> Option<u8> {
        let cells = self.lines * self.length;
        let step = match direction {
            Direction::Right => 1,
            Direction::Left => cells - 1,
        };
        let index = (self.index(address)? + step) % cells;
        Some(self.address(index / self.length, index))
    }
}

/// As in "two-line mode has 0x00 to 0x27 and 0x40 to 0x67".
impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = ["one", "two", "three", "four"][self.lines - 1];
        write!(f, "{lines}-line mode has")?;
        for line in 0..self.lines {
            let [first, last] = [0, self.length - 1].map(|cell| self.address(line, cell));
            let and = if line == 0 { "" } else { " and" };
            write!(f, "{and} {first:#04X} to {last:#04X}")?;
        }
        Ok(())
    }
}
