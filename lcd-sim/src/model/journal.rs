//! The virtual clock, and the records stamped with it.

use std::time::Duration;

use super::trace::{Event, Trace};
use crate::fault::{Fault, FaultKind, Shortfall};
use crate::log::{Executed, Wire};

#[derive(Default)]
pub(crate) struct Journal {
    pub(crate) now_ns: u64,
    pub(crate) faults: Vec<Fault>,
    pub(crate) executed: Vec<Executed>,
    pub(crate) wire: Vec<Wire>,
    /// `None` in a replay, whose memory must not grow.
    pub(crate) trace: Option<Trace>,
    /// In a replay, how much longer than it seems any time may have been.
    pub(crate) sample_ns: u64,
    /// Whether lines that move together in a replay truly do, as a backpack's outputs do.
    pub(crate) is_latched: bool,
}

impl Journal {
    pub(crate) fn time(&self) -> Duration {
        Duration::from_nanos(self.now_ns)
    }

    pub(crate) fn trace(&mut self, event: Event) {
        if let Some(trace) = &mut self.trace {
            trace.push(self.now_ns, event);
        }
    }

    pub(crate) fn advance_clocks(&mut self, clocks: u64, clock_hz: u32) {
        self.now_ns += (clocks * 1_000_000_000).div_ceil(clock_hz.into());
    }

    pub(crate) fn report(&mut self, kind: FaultKind, detail: impl Into<String>) {
        self.faults.push(Fault {
            time: self.time(),
            kind,
            shortfall: None,
            detail: Some(detail.into()),
        });
    }

    /// Whether `required_ns` have passed since an event, or it never happened. Reports it if not.
    pub(crate) fn require(
        &mut self,
        kind: FaultKind,
        since_ns: Option<u64>,
        required_ns: u64,
    ) -> bool {
        // A sampled time is less than one sample longer than it seems.
        let longest = |ns: u64| match ns {
            0 if self.is_latched => 0,
            _ => ns + self.sample_ns.saturating_sub(1),
        };
        let actual_ns = since_ns.map(|since| self.now_ns.saturating_sub(since));
        let Some(actual_ns) = actual_ns.filter(|&ns| longest(ns) < required_ns) else {
            return true;
        };
        let shortfall = Some(Shortfall {
            actual: Duration::from_nanos(actual_ns),
            required: Duration::from_nanos(required_ns),
        });
        self.faults.push(Fault {
            time: self.time(),
            kind,
            shortfall,
            detail: None,
        });
        false
    }
}
