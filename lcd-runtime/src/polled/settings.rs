//! The settings, each of which is noted at once and sent by `poll` if it has changed.

use core::convert::Infallible;

use super::frame::{BACKLIGHT, LEVELS};
use super::step::is_ours;
use super::*;
use crate::bus::{ColourBus, ContrastBus};
use crate::colour::Colour;
use crate::display::Language;
use crate::error::Error;
use crate::instruction::Cursor;
use crate::position::Place;

// The bounds are on the methods so that any other bus gets the trait's own message.
impl<D: Display, B: Bus, T: DelayNs> PolledLcd<D, B, T> {
    /// Chooses the language of the next [`draw`](Self::draw).
    pub fn set_language(&mut self, language: D::Language) {
        self.state.set_language(language.index());
    }

    /// As [`Lcd::set_backlight`], but left to [`poll`](Self::poll).
    pub fn set_backlight(&mut self, on: bool) {
        if self.backlight.replace(on) != Some(on) {
            self.frame.mark(BACKLIGHT);
        }
    }

    /// As [`Lcd::set_display`], but left to [`poll`](Self::poll).
    pub fn set_display(&mut self, on: bool) {
        let Ok(()) = self.control(|lcd| lcd.set_display(on));
    }

    /// As [`Lcd::set_cursor`], but left to [`poll`](Self::poll). While a menu places the cursor
    /// itself, this one does not show.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if the cell is outside the display or the field.
    pub fn set_cursor(
        &mut self,
        place: impl Place<D>,
        look: Cursor,
    ) -> Result<(), Error<Infallible>> {
        self.control(|lcd| lcd.set_cursor(place, look))
    }

    /// As [`Lcd::hide_cursor`], but left to [`poll`](Self::poll).
    pub fn hide_cursor(&mut self) {
        let Ok(()) = self.control(|lcd| lcd.hide_cursor());
    }

    /// As [`Lcd::define_glyph`], but left to [`poll`](Self::poll). The glyph is sent again after
    /// every reset.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if the display has no such slot, or the slot has fewer rows.
    pub fn define_glyph(&mut self, slot: u8, rows: &[u8]) -> Result<(), Error<Infallible>> {
        self.in_frame().define_glyph(slot, rows)
    }

    /// As [`Lcd::set_contrast`], but left to [`poll`](Self::poll). A bus of your own gets it
    /// through a reset, so call this only for a new value there.
    pub fn set_contrast(&mut self, contrast: u8)
    where
        B: ContrastBus,
    {
        if !self.bus.has_contrast(contrast) {
            self.bus.keep_contrast(contrast);
            self.mark_levels();
        }
    }

    /// As [`Lcd::set_colour`], but left to [`poll`](Self::poll). A bus of your own gets it through
    /// a reset, so call this only for a new value there.
    pub fn set_colour(&mut self, colour: Colour)
    where
        B: ColourBus,
    {
        if !self.bus.has_colour(colour) {
            self.bus.keep_colour(colour);
            self.mark_levels();
        }
    }

    /// `poll` knows only `Bus`, through which nothing but a reset makes another bus send its levels.
    fn mark_levels(&mut self) {
        self.frame.mark(if is_ours::<B>() { LEVELS } else { RESET });
    }

    /// Keeps what `change` does to the cursor and to the display's switch.
    fn control<R>(&mut self, change: impl FnOnce(&mut InFrame<'_, D>) -> R) -> R {
        let control = |state: &State| (state.display_control::<D>(), state.cursor);
        let mut lcd = self.in_frame();
        let (result, mut state) = (change(&mut lcd), lcd.state);
        if control(&state) != control(&self.state) {
            state.showing = self.state.showing;
            self.state = state;
            self.frame.mark(CONTROL);
        }
        result
    }
}
