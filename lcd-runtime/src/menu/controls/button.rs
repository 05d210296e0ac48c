//! A push button that tells a click from a long press.

use core::mem::replace;

use super::ticks::{LONG_AGO, SETTLE, ticks};
use crate::menu::input::Input;

const LONG_PRESS: u8 = ticks(600);

/// Works a whole menu with one button: a click is `Turn(1)`, and a press of 0.6 s is `Select`.
///
/// It cannot go up or back, so let the menu and its edits `cycle`, and give each level a row that
/// leaves it.
///
/// ```
/// use lcd_runtime::menu::{Input, OneButton};
///
/// let mut button = OneButton::new();
/// let inputs = (0..300).filter_map(|now_ms| button.update((100..200).contains(&now_ms), now_ms));
/// assert!(inputs.eq([Input::Turn(1)]));
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OneButton(Button);

impl OneButton {
    /// Makes the decoder. A button that is already held gives nothing until it is pressed again.
    pub const fn new() -> Self {
        Self(Button::new())
    }

    /// Takes the state of the button, and a clock in milliseconds that may wrap round.
    ///
    /// Call it at least every 20 ms. A click comes on release, and a long press while it is held.
    pub fn update(&mut self, pressed: bool, now_ms: u32) -> Option<Input> {
        let steady = self.0.steady(pressed, ticks(now_ms));
        self.0.input(pressed, steady, Input::Turn(1), Input::Select)
    }
}

impl Default for OneButton {
    fn default() -> Self {
        Self::new()
    }
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Button {
    /// The last level, which may be a bounce: 1 for pressed.
    pressed: u8,
    changed: u8,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Stage {
    Released,
    /// It will be a click or a long press.
    Pressed,
    /// This press gives nothing more.
    Spent,
}

impl Button {
    pub(super) const fn new() -> Self {
        Self {
            pressed: 0,
            changed: LONG_AGO,
            stage: Stage::Spent,
        }
    }

    /// Takes a level, and tells how long it has lasted.
    pub(super) fn steady(&mut self, pressed: bool, now: u8) -> u8 {
        if replace(&mut self.pressed, pressed.into()) != pressed.into() {
            self.changed = now;
        }
        now.wrapping_sub(self.changed)
    }

    /// Gives `click` or `long`, once for each press.
    pub(super) fn input(
        &mut self,
        pressed: bool,
        steady: u8,
        click: Input,
        long: Input,
    ) -> Option<Input> {
        if steady < SETTLE {
            return None;
        }
        let before = self.stage;
        if !pressed {
            self.stage = Stage::Released;
        } else if steady >= LONG_PRESS {
            self.stage = Stage::Spent;
        } else {
            if before == Stage::Released {
                self.stage = Stage::Pressed;
            }
            return None;
        }
        (before == Stage::Pressed).then_some(if pressed { long } else { click })
    }

    /// Starts the time afresh, and makes a press that is under way give nothing.
    pub(super) fn interrupt(&mut self, pressed: bool, now: u8) {
        self.changed = now;
        if pressed {
            self.stage = Stage::Spent;
        }
    }
}
