//! The calls besides screens: backlight, cursor, shift, single cells, glyphs and sequences.

use super::*;
use crate::bus::Controllers;
use crate::error::Error;
use crate::flash::Flash;
use crate::instruction::{Cursor, Direction, shift_display};
use crate::pen::Pen;
use crate::position::{Location, Place, locate_slot};
use crate::sequence::Sequence;
use crate::state::Showing;

const GLYPH_ROW_MASK: u8 = 0x1F;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Switches the backlight, which starts on. No other call changes it.
    ///
    /// It does nothing on a bus with no line for the backlight; see [`Backlit`](crate::bus::Backlit).
    pub async fn set_backlight(&mut self, on: bool) -> Result<(), B::Error> {
        let showing = self.state.take_showing();
        self.bus.set_backlight(on, &mut self.delay).await?;
        self.state.showing = showing;
        Ok(())
    }

    /// Blanks the glass or lights it again. While it is off, screens still reach its memory.
    pub async fn set_display(&mut self, on: bool) -> Result<(), B::Error> {
        self.state.set_display_on(on);
        self.apply_settings().await
    }

    /// Shows the cursor at a [`Position`](crate::Position) or on a [`Field`](crate::Field).
    ///
    /// It stays in that cell, whatever is shown, until it is set again or hidden.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if the cell is outside the display or the field.
    pub async fn set_cursor(
        &mut self,
        place: impl Place<D>,
        look: Cursor,
    ) -> Result<(), Error<B::Error>> {
        self.state.cursor = self.locate(place, 1)?;
        self.state.set_cursor_bits(look as u8);
        Ok(self.apply_settings().await?)
    }

    /// Hides the cursor.
    pub async fn hide_cursor(&mut self) -> Result<(), B::Error> {
        self.state.set_cursor_bits(0);
        self.apply_settings().await
    }

    /// Moves all that the display shows by one cell, until the next [`show`](Self::show).
    pub async fn shift(&mut self, direction: Direction) -> Result<(), B::Error> {
        self.open_as_is().await?;
        self.select(Controllers::Both);
        self.instruct(shift_display(direction)).await?;
        self.close(Showing::Disturbed, true).await
    }

    /// Writes codes, such as those of [`text!`](crate::text), from a cell rightwards. They stay
    /// until the next [`show`](Self::show).
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] unless all the codes fit in the row.
    pub async fn write_at(
        &mut self,
        place: impl Place<D>,
        codes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        let start = self.locate(place, codes.len())?;
        let showing = self.open_as_is().await?;
        let mut pen = self.pen_at(start.controller(), start.set_address());
        for &code in codes {
            pen.cross_split::<D>();
            self.put(&mut pen, code, true).await?;
        }
        Ok(self.close(showing, true).await?)
    }

    /// Redefines the glyph in a CGRAM slot from rows such as those of [`glyph!`](crate::glyph).
    /// Missing rows are blank.
    ///
    /// A screen that needs the slot takes it back at its next [`show`](Self::show). A screen that
    /// names it by its raw code, such as `{0x00}`, shows it and leaves it alone.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for a slot past 7 or more than 8 rows. With `font: 5x10` there are
    /// four slots of 11 rows, whose codes are 0, 2, 4 and 6.
    pub async fn define_glyph(&mut self, slot: u8, rows: &[u8]) -> Result<(), Error<B::Error>> {
        let addresses = locate_slot::<D>(slot, rows.len()).ok_or(Error::OutOfRange)?;
        let showing = self.open_as_is().await?;
        let mut pen = self.pen_at(Controllers::Both, addresses.start);
        let mut rows = rows.iter();
        for _ in addresses {
            let row = rows.next().map_or(0, |row| row & GLYPH_ROW_MASK);
            self.put(&mut pen, row, true).await?;
        }
        Ok(self.close(showing.with_changed_glyphs(), true).await?)
    }

    /// Sends a `sequence`. What it does stays until the next [`show`](Self::show).
    #[inline]
    pub async fn run(&mut self, sequence: &impl Sequence<D>) -> Result<(), B::Error> {
        self.play(sequence.code()).await
    }

    async fn play(&mut self, code: Flash<'_>) -> Result<(), B::Error> {
        self.open_as_is().await?;
        self.select(Controllers::Both);
        self.perform(code).await?;
        self.close(Showing::Disturbed, false).await
    }

    pub(super) async fn apply_settings(&mut self) -> Result<(), B::Error> {
        let showing = self.open_as_is().await?;
        self.send_display_control().await?;
        self.close(showing, true).await
    }

    pub(super) fn locate(
        &self,
        place: impl Place<D>,
        count: usize,
    ) -> Result<Location, Error<B::Error>> {
        place
            .position(self.state.language::<D>())
            .and_then(|position| position.locate::<D>(count))
            .ok_or(Error::OutOfRange)
    }

    pub(super) fn pen_at(&mut self, controllers: Controllers, set_address: u8) -> Pen {
        self.select(controllers);
        let mut pen = Pen::new(controllers);
        pen.seek(set_address);
        pen
    }
}
