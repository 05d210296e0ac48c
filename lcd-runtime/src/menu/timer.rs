//! What a menu with `time_out` keeps of the time.
//!
//! Only `tick` is told the time. Whatever happens between two ticks counts from the later one, so
//! that no wait is ever short.

/// How long `Select` is ignored after the selected row has changed by itself.
const GUARD_MS: u16 = 300;
/// In place of the guard's time, until the next tick starts it.
const GUARD_IS_DUE: u16 = u16::MAX;
/// How long a `scroll` field stands still at its start, and then at each cell.
const PAUSE_MS: u16 = 1000;
const STEP_MS: u16 = 300;
/// A longer gap between ticks moves a marquee no further.
const LONGEST_GAP_MS: u16 = 60_000;

/// A navigator's [`Timer`], or `()` if it has none.
pub trait Timed: Copy {
    /// As it is at first.
    const NEW: Self;
    /// Whether it is a timer.
    const RUNS: bool = false;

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

/// The waits of a menu that ticks. It starts as all zeros, since AVR would keep any other start in RAM.
#[derive(Clone, Copy, Debug)]
pub struct Timer {
    last_tick_ms: u32,
    /// Since the last input.
    idle_ms: u32,
    /// How far `scroll` fields have moved.
    step: u32,
    /// Towards their next move, which is at `PAUSE_MS`.
    still_ms: u16,
    /// How much longer `Select` is ignored.
    guard_ms: u16,
    has_ticked: bool,
    /// Whether there has been no input since the last tick.
    is_idle: bool,
    /// Whether the marker has not moved since then.
    is_still: bool,
    /// Whether no row was selected at the last look.
    lacked_row: bool,
}

impl Timed for Timer {
    const RUNS: bool = true;
    const NEW: Self = Self {
        last_tick_ms: 0,
        idle_ms: 0,
        step: 0,
        still_ms: 0,
        guard_ms: 0,
        has_ticked: false,
        is_idle: false,
        is_still: false,
        lacked_row: false,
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
        match core::mem::take(&mut self.is_idle) {
            true => Cause::Other,
            false => Cause::User,
        }
    }

    pub(super) fn ignores_select(&self) -> bool {
        self.guard_ms != 0
    }

    /// Notes whether the marker has `moved`, and whether it is on a row at all.
    pub(super) fn note(&mut self, moved: bool, has_row: bool, cause: Cause) {
        if core::mem::replace(&mut self.lacked_row, !has_row) == has_row || moved {
            (self.is_still, self.still_ms, self.step) = (false, 0, 0);
            if cause == Cause::Other && self.has_ticked {
                self.guard_ms = GUARD_IS_DUE;
            }
        }
    }

    /// Ends a tick: what has happened up to now counts from here.
    #[inline(always)]
    pub(super) fn start_waits(&mut self) {
        (self.has_ticked, self.is_still) = (true, true);
        self.guard_ms = self.guard_ms.min(GUARD_MS);
    }

    /// Runs all the waits. Gives `true` once for each time-out.
    #[inline(always)]
    pub(super) fn advance(&mut self, now_ms: u32, time_out_ms: Option<u32>) -> bool {
        let gap_ms = now_ms.wrapping_sub(core::mem::replace(&mut self.last_tick_ms, now_ms));
        let short_ms = gap_ms.min(LONGEST_GAP_MS.into()) as u16;
        if self.guard_ms != GUARD_IS_DUE {
            self.guard_ms = self.guard_ms.saturating_sub(short_ms);
        }
        if self.is_still {
            self.still_ms += short_ms;
            while self.still_ms >= PAUSE_MS {
                // Without it, the optimiser would make this a division, of 1.2 kB on AVR.
                core::hint::black_box(());
                (self.still_ms, self.step) = (self.still_ms - STEP_MS, self.step.wrapping_add(1));
            }
        }
        let (before_ms, was_idle) = (self.idle_ms, core::mem::replace(&mut self.is_idle, true));
        self.idle_ms = if was_idle {
            before_ms.saturating_add(gap_ms)
        } else {
            0
        };
        time_out_ms.is_some_and(|limit| before_ms < limit && limit <= self.idle_ms)
    }
}
