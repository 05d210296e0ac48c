//! The waits of a menu with a `time_out`. What happens between two ticks counts from the later one.

/// When a wait began.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    NotRunning,
    NextTick,
    At(u32),
}

impl Start {
    /// Whether this tick ends a wait of this length.
    pub fn ends(&mut self, now_ms: u32, length_ms: u32) -> bool {
        let start = match *self {
            Self::NotRunning => return false,
            Self::NextTick => now_ms,
            Self::At(start) => start,
        };
        let is_over = now_ms.wrapping_sub(start) >= length_ms;
        *self = if is_over {
            Self::NotRunning
        } else {
            Self::At(start)
        };
        is_over
    }
}
