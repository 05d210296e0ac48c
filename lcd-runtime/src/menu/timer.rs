//! What a menu with `time_out` keeps of the time.
//!
//! Only `tick` is told the time. Whatever happens between two ticks counts from the later one, so
//! that no wait is ever short.

/// How long `Select` is ignored after the selected row has changed by itself.
const GUARD_MS: u32 = 300;
/// How long a `scroll` field stands still at its start, and then at each cell.
const PAUSE_MS: u32 = 1000;
const STEP_MS: u32 = 300;
/// After a longer gap between ticks, a marquee just goes on.
const LONGEST_GAP_MS: u32 = 60_000;

/// A navigator's [`Timer`], or `()` if it has none.
pub trait Timed: Copy {
    /// As it is at first.
    const NEW: Self;

    /// The timer, if there is one.
    fn timer(&mut self) -> Option<&mut Timer> {
        None
    }

    /// How far `scroll` fields have moved.
    fn step(&self) -> u32 {
        0
    }
}

impl Timed for () {
    const NEW: Self = ();
}

/// The waits of a menu that ticks.
#[derive(Clone, Copy, Debug)]
pub struct Timer {
    /// Since the last input, until the time-out.
    idle: Wait,
    /// While this runs, `Select` is ignored.
    guard: Wait,
    /// Since `scroll` fields last moved.
    still: Wait,
    step: u32,
    /// Whether a row was selected at the last look; nothing before the first tick.
    had_row: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Wait {
    Stopped,
    FromNextTick,
    Since(u32),
}

impl Wait {
    /// Stops and gives `true` once it has run this long.
    fn is_over(&mut self, now_ms: u32, length_ms: u32) -> bool {
        if *self == Self::FromNextTick {
            *self = Self::Since(now_ms);
        }
        let is_over =
            matches!(*self, Self::Since(start) if now_ms.wrapping_sub(start) >= length_ms);
        if is_over {
            *self = Self::Stopped;
        }
        is_over
    }
}

impl Timed for Timer {
    const NEW: Self = Self {
        idle: Wait::FromNextTick,
        guard: Wait::Stopped,
        still: Wait::FromNextTick,
        step: 0,
        had_row: None,
    };

    fn timer(&mut self) -> Option<&mut Timer> {
        Some(self)
    }

    fn step(&self) -> u32 {
        self.step
    }
}

/// Who moved the marker.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    User,
    /// The values, the time-out, or the application with no input to prompt it.
    Other,
}

impl Timer {
    /// Starts the time-out again. Tells who is behind what happens now: the user, if there was an
    /// input since the last tick.
    pub(super) fn wake(&mut self) -> Cause {
        match core::mem::replace(&mut self.idle, Wait::FromNextTick) {
            Wait::FromNextTick => Cause::User,
            _ => Cause::Other,
        }
    }

    pub(super) fn ignores_select(&self) -> bool {
        self.guard != Wait::Stopped
    }

    /// Notes whether the marker has `moved`, and whether it is on a row at all.
    pub(super) fn note(&mut self, moved: bool, has_row: bool, cause: Cause) {
        let Some(had_row) = &mut self.had_row else {
            return;
        };
        if core::mem::replace(had_row, has_row) != has_row || moved {
            (self.still, self.step) = (Wait::FromNextTick, 0);
            if cause == Cause::Other {
                self.guard = Wait::FromNextTick;
            }
        }
    }

    /// Gives `true` once for each time-out.
    #[inline(always)]
    pub(super) fn is_up(&mut self, now_ms: u32, time_out_ms: Option<u32>) -> bool {
        self.idle.is_over(now_ms, time_out_ms.unwrap_or(0)) && time_out_ms.is_some()
    }

    /// Runs the guard and the marquees.
    pub(super) fn advance(&mut self, now_ms: u32, has_row: bool) {
        self.had_row = Some(has_row);
        self.guard.is_over(now_ms, GUARD_MS);
        let mut start = match self.still {
            Wait::Since(start) if now_ms.wrapping_sub(start) <= LONGEST_GAP_MS => start,
            _ => now_ms,
        };
        loop {
            let length = if self.step == 0 { PAUSE_MS } else { STEP_MS };
            if now_ms.wrapping_sub(start) < length {
                break;
            }
            (start, self.step) = (start.wrapping_add(length), self.step.wrapping_add(1));
        }
        self.still = Wait::Since(start);
    }
}
