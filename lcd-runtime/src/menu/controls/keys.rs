//! Several buttons, of which one counts at a time.

use core::mem::replace;

use super::ticks::{LONG_AGO, SETTLE, ticks};
use crate::menu::input::Input;

const FIRST_REPEAT: u8 = ticks(500);
const SLOWEST_REPEAT: u8 = ticks(200);
const FASTEST_REPEAT: u8 = ticks(40);
/// How much sooner each repeat comes than the last.
const SPEED_UP: u8 = ticks(8);

/// Debounces separate buttons or a resistor ladder, and repeats a held `Up` or `Down`.
///
/// Each key is given once, as it is pressed. `Up` and `Down` repeat after 0.5 s, and speed up from
/// 5 to 25 times a second.
///
/// ```
/// use lcd_runtime::menu::{Input, Keys};
///
/// let mut keys = Keys::new();
/// let held = |now_ms| (100..900).contains(&now_ms).then_some(Input::Select);
/// let inputs = (0..1000).filter_map(|now_ms| keys.update(held(now_ms), now_ms));
/// assert!(inputs.eq([Input::Select]));
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Keys {
    /// The number of the last reading, which may be a bounce.
    seen: u8,
    /// That of the last reading that lasted, or `STARTING` until all keys have been up.
    settled: u8,
    since: u8,
    /// The time from `since` to the next repeat, or `SETTLE` until `seen` has lasted.
    wait: u8,
}

impl Keys {
    /// Makes the decoder. It gives nothing until it has seen that no key is held.
    pub const fn new() -> Self {
        Self {
            seen: number(None),
            settled: STARTING,
            since: LONG_AGO,
            wait: SETTLE,
        }
    }

    /// Takes the key that is held now, and a clock in milliseconds that may wrap round.
    ///
    /// Call it at least every 20 ms.
    pub fn update(&mut self, held: Option<Input>, now_ms: u32) -> Option<Input> {
        let now = ticks(now_ms);
        let key = number(held);
        if replace(&mut self.seen, key) != key {
            (self.since, self.wait) = (now, SETTLE);
        }
        if now.wrapping_sub(self.since) < self.wait {
            return None;
        }
        self.since = now;
        if self.settled == STARTING && held.is_some() {
            return None;
        }
        let is_new = replace(&mut self.settled, key) != key;
        let sooner = self
            .wait
            .wrapping_sub(SPEED_UP)
            .clamp(FASTEST_REPEAT, SLOWEST_REPEAT);
        let is_repeat = self.wait != SETTLE;
        self.wait = if is_repeat { sooner } else { FIRST_REPEAT };
        held.filter(|_| is_new | (is_repeat & (key <= number(Some(Input::Down)))))
    }
}

impl Default for Keys {
    fn default() -> Self {
        Self::new()
    }
}

/// No reading has this number.
const STARTING: u8 = 7;

/// Tells keys apart in less code than comparing inputs takes. A turn counts only by its direction.
const fn number(key: Option<Input>) -> u8 {
    let kind = match key {
        Some(Input::Up) => 0,
        Some(Input::Down) => 1,
        Some(Input::Turn(_)) => 2,
        Some(Input::FastTurn(_)) => 3,
        Some(Input::Select) => 4,
        Some(Input::Back) => 5,
        None => 6,
    };
    match key {
        Some(Input::Turn(by) | Input::FastTurn(by)) => kind | (by as u8 & 0x80),
        _ => kind,
    }
}
