//! A rotary encoder with a push button.
//!
//! Turned clockwise, the contacts pass through four phases: both open (0), `a` closed (1), both
//! closed (2) and `b` closed (3). Each step to a neighbouring phase is counted, so a bounce adds
//! one and takes it away again. The count is looked at only in a phase where the knob rests, and
//! starts afresh there, so a mistake never outlasts its detent.
//!
//! A jump over a phase has no direction, and counts nothing. That leaves the count two short,
//! which rounding away from zero makes up for. With four steps to a detent:
//!
//! | Phases seen | Count | Detents |
//! | --- | --- | --- |
//! | 0 1 0 1 2 3 0 | 4 | 1 |
//! | 0 1 2 1 0 | 0 | None |
//! | 0 1 3 0 | 2 | 1 |
//! | 0 1 2 3 1 2 3 0 | 6 | 2 |

use core::mem::{replace, take};

use super::button::Button;
use super::ticks::{SETTLE, ticks};
use crate::menu::input::Input;

/// Detents in one direction that follow each other sooner than this are a fast turn.
const FAST: u8 = ticks(40);

/// Decodes a rotary encoder with a push button.
///
/// | The user | It gives |
/// | --- | --- |
/// | Turns it | `Turn`, which is positive when `a` closes first |
/// | Spins it, at over 25 detents a second | `FastTurn` |
/// | Clicks | `Select`, on release |
/// | Holds it for 0.6 s | `Back`, while it is held |
/// | Turns it while it is pressed | The turns, and nothing for that press |
///
/// ```
/// use lcd_runtime::menu::{Input, Knob};
///
/// let mut knob = Knob::new();
/// assert_eq!(knob.update(true, false, false, 10), None);
/// assert_eq!(knob.update(true, true, false, 20), None);
/// assert_eq!(knob.update(false, true, false, 30), None);
/// assert_eq!(knob.update(false, false, false, 40), Some(Input::Turn(1)));
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Knob {
    /// The steps of a detent, less one. The knob rests in the phases that have none of these bits.
    between: u8,
    phase: u8,
    /// The clockwise steps since it last rested.
    count: i8,
    /// The last turn, or 0 once that is `FAST` old.
    recent: i8,
    button: Button,
}

impl Knob {
    /// Makes the decoder. A button that is already held gives nothing until it is pressed again.
    pub const fn new() -> Self {
        Self {
            between: 3,
            phase: 0,
            count: 0,
            recent: 0,
            button: Button::new(),
        }
    }

    /// Says how often the contacts change from one detent to the next.
    ///
    /// It is 4 unless given, for a knob that rests with both contacts open. One with 2 also rests
    /// with both closed. One with 1 rests in every state, so its first reading may count as a turn.
    /// No encoder has another number, so the
    /// nearest of these is taken, and 4 for 3.
    #[must_use]
    pub const fn steps_per_detent(mut self, steps: u8) -> Self {
        self.between = match steps {
            0 | 1 => 0,
            2 => 1,
            _ => 3,
        };
        self
    }

    /// Takes the three contacts, each `true` while it is closed, and a clock in milliseconds that
    /// may wrap round.
    ///
    /// Call it about every millisecond, since it must see most states of a turn.
    // It saves 40 bytes or more on a Cortex-M0, which has too few registers for the state, and would
    // cost 90 on AVR.
    #[cfg_attr(not(target_arch = "avr"), inline(never))]
    pub fn update(&mut self, a: bool, b: bool, pressed: bool, now_ms: u32) -> Option<Input> {
        let now = ticks(now_ms);
        let steady = self.button.steady(pressed, now);
        if steady >= FAST {
            self.recent = 0;
        }
        let detents = self.detents(a, b, steady);
        if detents == 0 {
            return self
                .button
                .input(pressed, steady, Input::Select, Input::Back);
        }
        self.button.interrupt(pressed, now);
        if replace(&mut self.recent, detents) == detents {
            Some(Input::FastTurn(detents))
        } else {
            Some(Input::Turn(detents))
        }
    }

    /// The clockwise detents that this reading completes.
    fn detents(&mut self, a: bool, b: bool, steady: u8) -> i8 {
        let phase = u8::from(a) ^ if b { 3 } else { 0 };
        let ahead = phase.wrapping_sub(replace(&mut self.phase, phase)) & 3;
        if ahead & 1 != 0 {
            // One phase ahead adds 1, and three ahead, which is one behind, takes 1.
            self.count = self.count.wrapping_add(2).wrapping_sub_unsigned(ahead);
        }
        // Where every step is a detent, only time can tell a bounce from a turn back.
        if phase & self.between != 0 || (self.between == 0 && steady < SETTLE) {
            return 0;
        }
        let count = take(&mut self.count);
        // Divides by the steps of a detent, rounding away from zero.
        count.wrapping_add_unsigned(if count > 0 { self.between } else { 0 })
            >> ((self.between + 1) >> 1)
    }
}

impl Default for Knob {
    fn default() -> Self {
        Self::new()
    }
}
