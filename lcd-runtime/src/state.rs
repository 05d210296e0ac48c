//! The few bytes that a driver remembers.

use crate::display::Display;
use crate::instruction::{BLINK_ON, CURSOR_ON, DISPLAY_CONTROL, DISPLAY_ON};
use crate::position::Location;

/// What the controller is known to hold: one of the constants, or a screen.
///
/// A screen is told by its program's address, which costs no flash for each screen. This is the
/// lowest byte of it, and [`State`] has the others. No two programs start within four bytes, so
/// the lowest two bits are free for flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Showing(u8);

impl Showing {
    /// In any state, and owed a Clear.
    pub(crate) const COLD: Self = Self(0);
    /// In any state, perhaps a nibble out of step.
    pub(crate) const LOST: Self = Self(2);
    /// In step, but with any shift, entry mode, display control and content.
    pub(crate) const DISTURBED: Self = Self(4);
    /// As `NOTHING`, but with the cursor where a menu put it. To all but a menu it is not set up,
    /// so the user's own cursor returns at no cost to a program that has no menu.
    const CURSOR_LENT: Self = Self(6);
    /// Set up, but with no screen that `update` could complete.
    pub(crate) const NOTHING: Self = Self(8);

    const A_SCREEN: u8 = 1;
    const GLYPHS_INTACT: u8 = 2;

    #[inline(always)]
    pub(crate) fn program_at(address: usize) -> Self {
        Self(address as u8 | Self::A_SCREEN | Self::GLYPHS_INTACT)
    }

    #[inline(always)]
    pub(crate) fn has_glyphs_of(self, screen: Self) -> bool {
        self == screen
    }

    #[inline(always)]
    pub(crate) fn has_cells_of(self, screen: Self) -> bool {
        self.0 | Self::GLYPHS_INTACT == screen.0
    }

    /// After a slot is redefined, in any state that is in step.
    pub(crate) fn with_changed_glyphs(self) -> Self {
        Self(self.0 & !Self::GLYPHS_INTACT)
    }

    pub(crate) fn is(self, constant: Self) -> bool {
        self == constant
    }

    pub(crate) fn is_in_step(self) -> bool {
        self.0 & !Self::LOST.0 != 0
    }

    pub(crate) fn is_set_up(self) -> bool {
        self.0 & !(Self::LOST.0 | Self::DISTURBED.0) != 0
    }
}

const CURSOR_BITS: u8 = CURSOR_ON | BLINK_ON;
const CONTROL_BITS: u8 = DISPLAY_ON | CURSOR_BITS;
const LANGUAGE_SHIFT: u32 = CONTROL_BITS.count_ones();
const _: () = assert!(crate::encoding::MAX_LANGUAGES == 1 << (u8::BITS - LANGUAGE_SHIFT));

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) showing: Showing,
    /// The rest of the last program's address. A `usize` could add padding after the bus.
    upper_address: [u8; size_of::<usize>() - 1],
    /// The bits of Display Control, below the language's index.
    settings: u8,
    pub(crate) cursor: Location,
}

impl State {
    /// Built in two steps, since a constant would be copied from flash by `memcpy`.
    #[inline(always)]
    pub(crate) fn new() -> Self {
        let mut state = Self {
            showing: Showing::COLD,
            upper_address: [0; size_of::<usize>() - 1],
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
        if showing != Showing::COLD {
            self.showing = Showing::LOST;
        }
        showing
    }

    /// Notes the program that is about to be drawn. Gives `showing`, unless that can only be
    /// another program.
    #[inline(always)]
    pub(crate) fn start_program(&mut self, address: usize, showing: Showing) -> Showing {
        let [_, upper @ ..] = address.to_le_bytes();
        // Comparing arrays would link `memcmp`.
        let mut last = [0; size_of::<usize>()];
        let [last_upper @ .., _] = &mut last;
        *last_upper = core::mem::replace(&mut self.upper_address, upper);
        if usize::from_le_bytes(last) == address >> 8 {
            showing
        } else {
            Showing::NOTHING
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
            self.showing = Showing::NOTHING;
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
        self.showing = Showing::CURSOR_LENT;
        self.upper_address[0] = cursor.0;
    }

    /// Gives what `note_lent_cursor` noted if that still holds. The caller must then see to it.
    pub(crate) fn take_lent_cursor(&mut self) -> Option<Location> {
        self.showing.is(Showing::CURSOR_LENT).then(|| {
            self.showing = Showing::NOTHING;
            Location(self.upper_address[0])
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
        let screen = Showing::program_at(first);
        for bit in 2..usize::BITS {
            state.start_program(first, Showing::NOTHING);
            assert!(state.start_program(first, screen).has_cells_of(screen));
            let second = first ^ 1 << bit;
            let showing = state.start_program(second, screen);
            assert!(!showing.has_cells_of(Showing::program_at(second)));
        }
    }

    // Only 16-bit targets act on `has_glyphs_of`, so no test on the host would notice a fault in it.
    #[test]
    fn a_redefined_glyph_leaves_the_cells_but_not_the_glyphs() {
        for address in [0x0000, 0x0002, 0x0104, 0xFFF7] {
            let screen = Showing::program_at(address);
            let changed = screen.with_changed_glyphs();
            assert!(screen.has_glyphs_of(screen) && !changed.has_glyphs_of(screen));
            assert!(changed.has_cells_of(screen) && changed.is_set_up());
            assert!(!Showing::program_at(address + 4).has_cells_of(screen));
            for other in [
                Showing::COLD,
                Showing::LOST,
                Showing::DISTURBED,
                Showing::NOTHING,
            ] {
                assert!(!other.has_cells_of(screen) && !other.has_glyphs_of(screen));
            }
        }
    }
}
