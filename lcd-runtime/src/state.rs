//! The few bytes that a driver remembers.
//!
//! Forced inlining here saves about 20 bytes on a Cortex-M0.

use crate::display::Display;
use crate::instruction::{BLINK_ON, CURSOR_ON, DISPLAY_CONTROL, DISPLAY_ON};
use crate::position::Location;

/// What the controller is known to hold, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Showing {
    /// In any state, and owed a Clear.
    Cold,
    /// In any state, perhaps a nibble out of step.
    Lost,
    /// In step, but with any shift, entry mode, display control and content.
    Disturbed,
    /// As `Nothing`, but with the cursor where a menu put it. To all but a menu it is not set up,
    /// so the user's own cursor returns at no cost to a program that has no menu.
    CursorLent,
    /// Set up, but with no screen that `update` could complete.
    Nothing,
    /// The cells of the last screen, but perhaps not its glyphs.
    Cells,
    /// All of the last screen.
    Screen,
}

impl Showing {
    pub(crate) fn has_cells(self) -> bool {
        self as u8 >= Self::Cells as u8
    }

    /// After a slot is redefined, in any state that is in step.
    pub(crate) fn with_changed_glyphs(self) -> Self {
        match self {
            Self::Screen => Self::Cells,
            Self::CursorLent => Self::Disturbed,
            other => other,
        }
    }

    pub(crate) fn is(self, other: Self) -> bool {
        self == other
    }

    pub(crate) fn is_in_step(self) -> bool {
        self as u8 >= Self::Disturbed as u8
    }

    pub(crate) fn is_set_up(self) -> bool {
        self as u8 >= Self::Nothing as u8
    }
}

const CURSOR_BITS: u8 = CURSOR_ON | BLINK_ON;
const CONTROL_BITS: u8 = DISPLAY_ON | CURSOR_BITS;
const LANGUAGE_SHIFT: u32 = CONTROL_BITS.count_ones();
const _: () = assert!(crate::encoding::MAX_LANGUAGES == 1 << (u8::BITS - LANGUAGE_SHIFT));

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) showing: Showing,
    /// The address of the last screen's program, which tells screens apart at no cost in flash. A
    /// `usize` could add padding after the bus.
    address: [u8; size_of::<usize>()],
    /// The bits of Display Control, below the language's index.
    settings: u8,
    pub(crate) cursor: Location,
}

impl State {
    /// Built in two steps, since a constant would be copied from flash by `memcpy`.
    #[inline(always)]
    pub(crate) fn new() -> Self {
        let mut state = Self {
            showing: Showing::Cold,
            address: [0; size_of::<usize>()],
            settings: 0,
            cursor: Location::HOME,
        };
        state.set_display_on(true);
        state
    }

    /// Gives what was showing and assumes the worst until told otherwise, so that an error or a
    /// dropped future leaves the next call to recover. A Clear stays owed until a call succeeds.
    pub(crate) fn take_showing(&mut self) -> Showing {
        let showing = self.showing;
        if showing != Showing::Cold {
            self.showing = Showing::Lost;
        }
        showing
    }

    /// Notes the program that is about to be drawn. Gives `showing`, unless the last was
    /// another program.
    #[inline(always)]
    pub(crate) fn start_program(&mut self, address: usize, showing: Showing) -> Showing {
        let last = core::mem::replace(&mut self.address, address.to_le_bytes());
        // Comparing arrays would link `memcmp`.
        if usize::from_le_bytes(last) == address {
            showing
        } else {
            Showing::Nothing
        }
    }

    pub(crate) fn language<D: Display>(&self) -> u8 {
        if D::PROFILE.languages > 1 {
            self.settings >> LANGUAGE_SHIFT
        } else {
            0
        }
    }

    pub(crate) fn set_language(&mut self, index: u8) {
        let settings = self.settings & CONTROL_BITS | index << LANGUAGE_SHIFT;
        if settings != self.settings {
            self.forget_screen();
        }
        self.settings = settings;
    }

    /// Makes the next `update` draw the whole screen.
    #[inline(always)]
    pub(crate) fn forget_screen(&mut self) {
        if self.showing.is_set_up() {
            self.showing = Showing::Nothing;
        }
    }

    pub(crate) fn set_display_on(&mut self, on: bool) {
        self.settings = self.settings & !DISPLAY_ON | if on { DISPLAY_ON } else { 0 };
    }

    pub(crate) fn set_cursor_bits(&mut self, bits: u8) {
        self.settings = self.settings & !CURSOR_BITS | bits;
    }

    /// Puts a menu's cursor in place of the user's.
    #[inline(always)]
    pub(crate) fn lend_cursor(&mut self, cursor: Location) {
        self.cursor = cursor;
        self.set_cursor_bits(CURSOR_ON);
    }

    /// Notes that the controller shows a menu's cursor. No program is showing, so the place of its
    /// address is free.
    pub(crate) fn note_lent_cursor(&mut self, cursor: Location) {
        self.showing = Showing::CursorLent;
        self.address[0] = cursor.0;
    }

    /// Gives what `note_lent_cursor` noted if that still holds. The caller must then see to it.
    pub(crate) fn take_lent_cursor(&mut self) -> Option<Location> {
        self.showing.is(Showing::CursorLent).then(|| {
            self.showing = Showing::Nothing;
            Location(self.address[0])
        })
    }

    pub(crate) fn cursor_is_shown(&self) -> bool {
        self.settings & CURSOR_BITS != 0
    }

    pub(crate) fn display_control<D: Display>(&self) -> u8 {
        let has_language = D::PROFILE.languages > 1;
        DISPLAY_CONTROL | self.settings & if has_language { CONTROL_BITS } else { !0 }
    }

    /// Display Control for the controller that does not hold the cursor.
    pub(crate) fn display_control_without_cursor(&self) -> u8 {
        DISPLAY_CONTROL | self.settings & DISPLAY_ON
    }
}

/// Puts a menu's cursor in place of the user's, which returns even if a future is dropped.
pub(crate) struct CursorLoan<'a, L, F: Fn(&mut L) -> &mut State> {
    pub(crate) driver: &'a mut L,
    state_of: F,
    settings: u8,
    cursor: Location,
}

impl<'a, L, F: Fn(&mut L) -> &mut State> CursorLoan<'a, L, F> {
    #[inline(always)]
    pub(crate) fn new(driver: &'a mut L, state_of: F, lent: Option<Location>) -> Self {
        let state = state_of(driver);
        let (settings, cursor) = (state.settings, state.cursor);
        if let Some(lent) = lent {
            state.lend_cursor(lent);
        }
        Self {
            driver,
            state_of,
            settings,
            cursor,
        }
    }
}

impl<L, F: Fn(&mut L) -> &mut State> Drop for CursorLoan<'_, L, F> {
    #[inline(always)]
    fn drop(&mut self) {
        let state = (self.state_of)(self.driver);
        (state.settings, state.cursor) = (self.settings, self.cursor);
    }
}

#[cfg(test)]
mod tests {
    use super::{Showing, State};

    #[test]
    fn every_bit_of_an_address_tells_two_screens_apart() {
        let (first, mut state) = (0x1234, State::new());
        for bit in 0..usize::BITS {
            state.start_program(first, Showing::Nothing);
            assert_eq!(state.start_program(first, Showing::Screen), Showing::Screen);
            let second = first ^ 1 << bit;
            assert_eq!(
                state.start_program(second, Showing::Screen),
                Showing::Nothing
            );
        }
    }

    // Only 16-bit targets skip loaded glyphs, so no other test on the host would notice a fault here.
    #[test]
    fn a_redefined_glyph_leaves_the_cells_but_not_the_glyphs() {
        let changed = Showing::Screen.with_changed_glyphs();
        assert!(changed != Showing::Screen && changed.has_cells() && changed.is_set_up());
    }
}
