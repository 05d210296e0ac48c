//! Reports the rules that a recording breaks.

use std::time::Duration;

use lcd_sim::{Fault, FaultKind, Shortfall};

use super::time;

/// One mistake in a driver breaks its rule with every byte, so only so many times are listed.
const TIMES_LISTED: usize = 5;

struct Broken {
    first: Fault,
    /// The next few times.
    again: Vec<Duration>,
    count: usize,
}

/// Each rule that has been broken, in the order of their first times.
pub(super) struct Faults {
    rules: Vec<Broken>,
    sample_ns: u64,
    has_backpack: bool,
}

impl Faults {
    pub(super) fn new(sample_ns: u64, has_backpack: bool) -> Self {
        Self {
            rules: Vec::new(),
            sample_ns,
            has_backpack,
        }
    }

    pub(super) fn add(&mut self, fault: Fault) {
        let Some(rule) = self
            .rules
            .iter_mut()
            .find(|rule| rule.first.kind == fault.kind)
        else {
            return self.rules.push(Broken {
                first: fault,
                again: Vec::new(),
                count: 1,
            });
        };
        rule.count += 1;
        if rule.count <= TIMES_LISTED {
            rule.again.push(fault.time);
        }
    }

    /// The rule and its figures, without the time.
    pub(super) fn describe(&self, fault: &Fault) -> String {
        let Some(Shortfall { actual, required }) = fault.shortfall else {
            let text = fault.to_string();
            return text
                .split_once(": ")
                .map_or(&*text, |(_, rest)| rest)
                .to_owned();
        };
        let waited = match Duration::from_nanos(self.sample_ns) {
            _ if self.has_backpack && actual.is_zero() => "one byte changed both".into(),
            Duration::ZERO => format!("waited {actual:?}"),
            sample => format!("waited {actual:?} ± {sample:?}"),
        };
        format!("{}: {waited}, needs {required:?}", fault.kind)
    }

    pub(super) fn warnings(&self) -> impl Iterator<Item = String> {
        self.rules.iter().map(
            |Broken {
                 first,
                 again,
                 count,
             }| {
                let stamp = |time: &Duration| time::stamp(*time, self.sample_ns);
                let (at, rule) = (stamp(&first.time), self.describe(first));
                let mut text = format!("at {at}: {rule}. {}.", self.remedy(first.kind));
                if !again.is_empty() {
                    let times: Vec<_> = again.iter().map(stamp).collect();
                    text += &format!(" It happens again at {}.", times.join(", "));
                }
                if *count > TIMES_LISTED {
                    text += &format!(" `--log` shows all {count} times.");
                }
                text
            },
        )
    }

    fn remedy(&self, kind: FaultKind) -> &'static str {
        use FaultKind::*;
        match kind {
            ControlSetUp | ControlHold | DataSetUp | DataHold if self.has_backpack => {
                "Change E in a byte of its own"
            }
            WriteWhileBusy => {
                "The byte is dropped here; wait longer before it. Your controller may be faster, \
                 and `--oscillator-khz 270` replays a typical one"
            }
            ReadWhileBusy => "Wait for the busy flag to clear before reading",
            TooSoonAfterPower => "Wait longer after power-on",
            ResetWait => "Wait 4.1 ms after the first function set, and 100 µs after the second",
            EnableCycle => "Wait longer between pulses",
            EnableHigh => "Keep E high for longer, or shorten its wire if this is a spike",
            ControlSetUp => "Set RS and R/W first, and wait before raising E",
            ControlHold => "Change RS and R/W only while E is low",
            DataSetUp => "Set the data lines before raising E",
            DataHold => "Wait after lowering E, before changing the data lines",
            InvalidAddress => {
                "The rows start at 0x00 and 0x40, and a function set must select two lines"
            }
            BusyFlagTooEarly => "The flag means nothing before that",
            ClockTooFast => "Lower the clock",
            Protocol if self.has_backpack => {
                "Check the backpack's address, its power and its wires"
            }
            _ => "Compare the driver with the controller's datasheet",
        }
    }
}
