//! What has happened on the wires, kept for a waveform.

use crate::signal::{Levels, Signal};

/// A serial byte is one event, since its edges would take thirty times the memory.
#[derive(Clone, Copy)]
pub(crate) enum Event {
    /// Every signal but those of the serial buses.
    Lines(Levels),
    I2cStart {
        clock_hz: u32,
    },
    I2cByte {
        byte: u8,
        acknowledged: bool,
        clock_hz: u32,
    },
    I2cStop {
        clock_hz: u32,
    },
    SpiByte {
        byte: u8,
        clock_hz: u32,
    },
    SpiEnd,
}

/// Events in order, each with the time at which it began.
pub(crate) struct Trace {
    pub(crate) initial: Levels,
    events: Vec<(u64, Event)>,
    lines: Levels,
}

impl Trace {
    pub(crate) fn new(initial: Levels) -> Self {
        Self {
            initial,
            events: Vec::new(),
            lines: initial,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.events.is_empty()
    }

    pub(crate) fn push(&mut self, time_ns: u64, event: Event) {
        if let Event::Lines(lines) = event {
            if std::mem::replace(&mut self.lines, lines) == lines {
                return;
            }
        }
        self.events.push((time_ns, event));
    }

    /// The levels after each step, in order. Several may have one time, since pins take none.
    pub(crate) fn steps(&self) -> impl Iterator<Item = (u64, Levels)> {
        let (mut levels, mut latest_ns) = (self.initial, 0);
        self.events.iter().flat_map(move |&(start_ns, event)| {
            // An address byte's last edge is rounded twice, and may pass the next event's start.
            let mut at = |ns: u64| {
                latest_ns = ns.max(latest_ns);
                latest_ns
            };
            let mut steps = Vec::new();
            if let Event::Lines(lines) = event {
                let serial = [
                    Signal::Scl,
                    Signal::Sda,
                    Signal::Sck,
                    Signal::Mosi,
                    Signal::Cs,
                ];
                levels = (serial.iter()).fold(lines, |all, &own| all.with(own, levels.get(own)));
                steps.push((at(start_ns), levels));
            }
            for (after_ns, signal, high) in event.edges() {
                levels = levels.with(signal, high);
                steps.push((at(start_ns + after_ns), levels));
            }
            steps
        })
    }
}

impl Event {
    /// Each level that it sets on a serial bus, and how many ns after its start.
    fn edges(self) -> Vec<(u64, Signal, bool)> {
        use Signal::*;
        let clocked = |clock_hz: u32, quarters: &[(u64, Signal, bool)]| {
            let ns = |quarter: u64| (quarter * 250_000_000).div_ceil(clock_hz.into());
            (quarters
                .iter()
                .map(|&(at, signal, high)| (ns(at), signal, high)))
            .collect()
        };
        let bits = |clock: Signal, data: Signal, word: u16, count: u64| {
            let bit = move |place: u64| {
                let (at, high) = (4 * place, word >> (count - 1 - place) & 1 == 1);
                [
                    (at + 1, data, high),
                    (at + 2, clock, true),
                    (at + 4, clock, false),
                ]
            };
            (0..count).flat_map(bit).collect::<Vec<_>>()
        };
        match self {
            Self::Lines(_) => Vec::new(),
            // The first two change nothing, unless it is a repeated start.
            Self::I2cStart { clock_hz } => clocked(
                clock_hz,
                &[
                    (0, Sda, true),
                    (1, Scl, true),
                    (2, Sda, false),
                    (4, Scl, false),
                ],
            ),
            Self::I2cByte {
                byte,
                acknowledged,
                clock_hz,
            } => {
                let word = u16::from(byte) << 1 | u16::from(!acknowledged);
                clocked(clock_hz, &bits(Scl, Sda, word, 9))
            }
            Self::I2cStop { clock_hz } => {
                clocked(clock_hz, &[(1, Sda, false), (2, Scl, true), (3, Sda, true)])
            }
            Self::SpiByte { byte, clock_hz } => {
                // The select falls late enough to be seen high between two transactions.
                let edges = [vec![(1, Cs, false)], bits(Sck, Mosi, byte.into(), 8)];
                clocked(clock_hz, &edges.concat())
            }
            Self::SpiEnd => vec![(0, Cs, true)],
        }
    }
}
