//! The instructions that the driver composes itself (HD44780U datasheet, table 6).

use crate::bus::Width;
use crate::display::Display;

pub(crate) use crate::encoding::{
    BLINK_ON, CLEAR, CURSOR_ON, DISPLAY_CONTROL, DISPLAY_ON, HOME, SECOND_LINE, SET_CGRAM_ADDRESS,
    SET_DDRAM_ADDRESS,
};
use crate::encoding::{ENTRY_INCREMENT, ENTRY_MODE, SHIFT, SHIFT_DISPLAY, SHIFT_RIGHT};

/// The entry mode that everything but a sequence relies on.
pub(crate) const ENTRY_LEFT_TO_RIGHT: u8 = ENTRY_MODE | ENTRY_INCREMENT;

const FUNCTION_SET: u8 = 0x20;
const EIGHT_BIT: u8 = 0x10;
const TWO_LINES: u8 = 0x08;
const TALL_FONT: u8 = 0x04;

pub(crate) const fn function_set<D: Display>(width: Width) -> u8 {
    FUNCTION_SET
        | D::CHIP.font_table
        | flag(matches!(width, Width::Eight), EIGHT_BIT)
        | flag(D::PROFILE.two_lines, TWO_LINES)
        | flag(D::PROFILE.tall, TALL_FONT)
}

pub(crate) const fn shift_display(direction: Direction) -> u8 {
    SHIFT | SHIFT_DISPLAY | flag(matches!(direction, Direction::Right), SHIFT_RIGHT)
}

const fn flag(set: bool, bit: u8) -> u8 {
    if set { bit } else { 0 }
}

/// The way in which the display's content moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

/// How the cursor looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Cursor {
    /// A line in the cell's bottom row.
    Underline = CURSOR_ON,
    /// The whole cell blinks.
    Blink = BLINK_ON,
    /// The line and the blinking cell.
    Both = CURSOR_ON | BLINK_ON,
}
