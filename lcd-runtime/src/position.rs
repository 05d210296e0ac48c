//! Places on the glass, and their addresses.

use core::marker::PhantomData;
use core::ops::Range;

use crate::bus::Controllers;
use crate::display::Display;
use crate::encoding::CGRAM_BYTES;
use crate::flash::Flash;
use crate::instruction::{SECOND_LINE, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS};

/// A cell of the display, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position {
    /// Cells to the left of this one.
    pub column: u8,
    /// Rows above this one.
    pub row: u8,
}

impl Position {
    /// The cell in `column` of `row`.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }

    /// Where `count` cells starting here begin in the controller, if all are on the glass.
    pub(crate) fn locate<D: Display>(self, count: usize) -> Option<Location> {
        let Self { column, row } = self;
        if row >= D::ROWS || column >= D::COLUMNS || count > usize::from(D::COLUMNS - column) {
            return None;
        }
        if let Some(stride) = D::CHIP.row_stride {
            return Some(Location(row * stride + column));
        }
        let line = if row & 1 == 0 { 0 } else { SECOND_LINE };
        let line_length = D::PROFILE.line_length;
        Some(Location(if column >= line_length {
            SECOND_LINE + column - line_length
        } else if row < 2 {
            line + column
        } else if D::PROFILE.controllers == 1 {
            line + column + D::COLUMNS
        } else {
            (line + column) | Location::LOWER
        }))
    }
}

/// A DDRAM address, with the controller in the spare top bit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Location(pub(crate) u8);

impl Location {
    pub(crate) const HOME: Self = Self(0);
    /// No cell has this address.
    pub(crate) const NOWHERE: Self = Self(0xFF);
    const LOWER: u8 = 0x80;

    pub(crate) fn set_address(self) -> u8 {
        SET_DDRAM_ADDRESS | self.0
    }

    pub(crate) fn controller(self) -> Controllers {
        if self.0 & Self::LOWER == 0 {
            Controllers::Upper
        } else {
            Controllers::Lower
        }
    }
}

/// The Set CGRAM Address instructions for each row of a slot, if it exists and has `rows` rows.
pub(crate) fn locate_slot<D: Display>(slot: u8, rows: usize) -> Option<Range<u8>> {
    let (stride, height) = if D::PROFILE.tall { (16, 11) } else { (8, 8) };
    (slot < CGRAM_BYTES / stride && rows <= usize::from(height)).then(|| {
        let start = SET_CGRAM_ADDRESS | (slot * stride);
        start..start + height
    })
}

/// A cell of a screen's field, wherever the current language puts it.
///
/// Each field has a constant, such as `Home::TEMP` for `temp`, which means its first cell.
#[derive(Debug)]
pub struct Field<D> {
    /// Column, row and width in each language.
    places: Flash<'static>,
    cell: u8,
    display: PhantomData<D>,
}

/// Stands for a field's last cell. With an `Option`, a `Field` would be copied from RAM on AVR.
const LAST_CELL: u8 = u8::MAX;

/// The constant for a field.
pub const fn field<D>(places: Flash<'static>) -> Field<D> {
    Field {
        places,
        cell: 0,
        display: PhantomData,
    }
}

impl<D> Field<D> {
    /// The cell `index` places from the field's left end.
    #[must_use]
    pub const fn cell(mut self, index: u8) -> Self {
        // Both are outside every field.
        self.cell = if index == LAST_CELL { index - 1 } else { index };
        self
    }

    /// The cell at the field's right end, where a number has its last digit.
    #[must_use]
    pub const fn last(mut self) -> Self {
        self.cell = LAST_CELL;
        self
    }
}

impl<D> Clone for Field<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Field<D> {}

/// Where it is in the first language.
#[cfg(feature = "defmt")]
impl<D> defmt::Format for Field<D> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Field({})", self.position(0));
    }
}

/// A [`Position`], or a [`Field`] of one of the display's screens. Only they implement this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a place on the display `{D}`",
    note = "give a `Position::new(column, row)`, or a field constant of one of `{D}`'s screens"
)]
pub trait Place<D> {
    #[doc(hidden)]
    fn position(self, language: u8) -> Option<Position>;
}

impl<D> Place<D> for Position {
    fn position(self, _: u8) -> Option<Position> {
        Some(self)
    }
}

impl<D> Place<D> for Field<D> {
    fn position(self, language: u8) -> Option<Position> {
        let entry = usize::from(language) * 3;
        let last = self.places.byte(entry + 2).checked_sub(1)?;
        let cell = if self.cell == LAST_CELL {
            last
        } else {
            self.cell
        };
        (cell <= last)
            .then(|| Position::new(self.places.byte(entry) + cell, self.places.byte(entry + 1)))
    }
}
