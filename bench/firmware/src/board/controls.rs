//! Three contacts and a clock, for the programs that are whole products.

use super::chip;

/// The contacts and the clock. Ask for the time at least every 250 ms, or the timer comes round.
pub struct Controls {
    count: u16,
    us: u32,
    ms: u32,
    /// The microseconds that `ms` has counted.
    counted_us: u32,
}

impl Controls {
    /// How often the clock moves, in microseconds.
    pub const TICK_US: u8 = 4;

    /// Sets up the pins and the timer.
    #[inline(always)]
    pub fn start() -> Self {
        chip::start_controls();
        Self {
            count: 0,
            us: 0,
            ms: 0,
            counted_us: 0,
        }
    }

    /// Which contacts are closed.
    #[inline(always)]
    pub fn closed(&self) -> [bool; 3] {
        let (levels, _) = chip::read_controls();
        [levels & 1 == 0, levels & 2 == 0, levels & 4 == 0]
    }

    /// The time in microseconds.
    pub fn micros(&mut self) -> u32 {
        let (_, count) = chip::read_controls();
        let ticks = count.wrapping_sub(core::mem::replace(&mut self.count, count));
        self.us = (self.us).wrapping_add(u32::from(ticks) * u32::from(Self::TICK_US));
        self.us
    }

    /// The time in milliseconds.
    pub fn millis(&mut self) -> u32 {
        while self.micros().wrapping_sub(self.counted_us) >= 1000 {
            self.counted_us = self.counted_us.wrapping_add(1000);
            self.ms = self.ms.wrapping_add(1);
        }
        self.ms
    }
}
