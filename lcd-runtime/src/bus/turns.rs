//! Lets a routine that is written straight through be done one step at a time.
//!
//! The routine asks before each step whether it is due. A driver that waits says yes every time.
//! The polled driver runs the routine again in every poll, and says yes once, to a later step each
//! time. So a routine must have the same steps in every run, and change nothing outside them.

use core::cell::Cell;

/// Says which steps of a routine to do.
pub(crate) trait Turn: Copy {
    /// Counts a step, and tells whether to do it.
    fn is_due(self) -> bool;
}

/// Every step.
#[derive(Clone, Copy)]
pub(crate) struct Whole;

impl Turn for Whole {
    #[inline(always)]
    fn is_due(self) -> bool {
        true
    }
}

/// One step.
#[derive(Debug)]
pub struct OneStep {
    /// The steps still to pass over. After the one that is due it wraps round, past any routine's end.
    ahead: Cell<u8>,
    is_done: Cell<bool>,
}

impl OneStep {
    /// The step that has so many others before it.
    #[inline(always)]
    pub(crate) fn after(steps: u8) -> Self {
        Self {
            ahead: Cell::new(steps),
            is_done: Cell::new(false),
        }
    }

    #[inline(always)]
    pub(crate) fn is_done(&self) -> bool {
        self.is_done.get()
    }
}

impl Turn for &OneStep {
    #[inline(always)]
    fn is_due(self) -> bool {
        let is_due = self.ahead.replace(self.ahead.get().wrapping_sub(1)) == 0;
        self.is_done.set(self.is_done.get() | is_due);
        is_due
    }
}

/// A routine of a bus.
#[derive(Clone, Copy, Debug)]
pub enum Routine {
    Prepare,
    /// With the Function Set that is in force.
    Configure(u8),
    Backlight(bool),
    /// Sends the contrast or the colour, with the Function Set that is in force.
    Levels(u8),
}
