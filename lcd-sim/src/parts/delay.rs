//! Waiting on the virtual clock.

use crate::executor::yield_now;
use crate::fault::FaultKind;
use crate::simulator::Simulator;

const NS_PER_US: u64 = 1_000;
const NS_PER_SECOND: u128 = 1_000_000_000;

/// How a [`Delay`] treats the time that it is asked for.
///
/// embedded-hal promises that a delay is never short. All but the first of these break the promise
/// as a HAL in common use does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DelayKind {
    /// Waits exactly what is asked.
    Exact,
    /// Rounds down to whole microseconds, as atsamd-hal's `Delay` does.
    RoundsDown,
    /// Rounds down too, and a wait of 0 lasts 71 minutes, as on nrf-hal's `Timer`. That is a
    /// [`FaultKind::ZeroDelay`].
    HangsOnZero,
    /// arduino-hal's `Delay` at 16 MHz. It rounds up to whole microseconds and takes off 1.25 µs
    /// for a call that inlining removes, so it skips a wait of 1 µs.
    Arduino16Mhz,
    /// arduino-hal's `Delay` at 8 MHz, which takes off 2 µs, and so skips a wait of 2 µs.
    Arduino8Mhz,
    /// Rounds up to whole ticks and counts their edges, so n ticks may be just over n - 1, as in
    /// embassy-time, rp2040-hal's `Timer` and esp-hal's `Delay`.
    Ticks {
        /// Ticks in a second. 0 counts as 1.
        hz: u32,
        /// How long before the simulator was made the count began.
        phase_ns: u32,
    },
    /// esp-idf-hal's `Delay::new_default()`. It rounds up to whole microseconds, and gives 1 ms or
    /// more to FreeRTOS, which counts the edges of a tick of 100 Hz. Such a wait may end at once.
    EspIdfDefault {
        /// How long before the simulator was made the count began.
        phase_ns: u32,
    },
}

impl DelayKind {
    /// Every kind that a driver should work on, with ticks of 1 MHz and 32,768 Hz that start on an
    /// edge, half way to the next and just before it. That leaves out
    /// [`EspIdfDefault`](Self::EspIdfDefault).
    pub fn all() -> impl Iterator<Item = Self> {
        let ticks = [1_000_000, 32_768].into_iter().flat_map(|hz| {
            let tick_ns = 1_000_000_000 / hz;
            [0, tick_ns / 2, tick_ns - 1].map(|phase_ns| Self::Ticks { hz, phase_ns })
        });
        [
            Self::Exact,
            Self::RoundsDown,
            Self::HangsOnZero,
            Self::Arduino16Mhz,
            Self::Arduino8Mhz,
        ]
        .into_iter()
        .chain(ticks)
    }

    /// How long a wait for `ns` lasts if it starts at `now_ns`.
    fn lasts_ns(self, ns: u64, now_ns: u64) -> u64 {
        match self {
            Self::Exact => ns,
            Self::HangsOnZero if ns < NS_PER_US => NS_PER_US << u32::BITS,
            Self::RoundsDown | Self::HangsOnZero => ns - ns % NS_PER_US,
            Self::Arduino16Mhz => arduino_ns(ns, 1_250),
            Self::Arduino8Mhz => arduino_ns(ns, 2_000),
            Self::EspIdfDefault { phase_ns } => match ns.next_multiple_of(NS_PER_US) {
                ns @ ..1_000_000 => ns,
                ns => Self::Ticks { hz: 100, phase_ns }.lasts_ns(ns, now_ns),
            },
            Self::Ticks { hz, phase_ns } => {
                let (hz, start_ns) = (u128::from(hz.max(1)), now_ns + u64::from(phase_ns));
                let last_edge = u128::from(start_ns) * hz / NS_PER_SECOND
                    + (u128::from(ns) * hz).div_ceil(NS_PER_SECOND);
                ((last_edge * NS_PER_SECOND).div_ceil(hz) as u64).saturating_sub(start_ns)
            }
        }
    }
}

/// arduino-hal splits a long wait into calls, and asks for 4,095 µs in the place of each 4,096.
fn arduino_ns(ns: u64, call_ns: u64) -> u64 {
    let call = |us: u64| (us * NS_PER_US).saturating_sub(call_ns);
    let us = ns.div_ceil(NS_PER_US);
    us / 4_096 * call(4_095) + call(us % 4_096)
}

/// A delay that advances the virtual clock, and takes no real time.
///
/// The async delay is pending once. If it is dropped then, no time has passed.
#[derive(Clone, Debug)]
pub struct Delay {
    pub(super) sim: Simulator,
    pub(super) kind: DelayKind,
}

impl Delay {
    /// Makes it behave as a real HAL's delay does, instead of waiting exactly what is asked.
    #[must_use]
    pub fn kind(mut self, kind: DelayKind) -> Self {
        self.kind = kind;
        self
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        let journal = &mut self.sim.module().journal;
        if self.kind == DelayKind::HangsOnZero && u64::from(ns) < NS_PER_US {
            journal.report(
                FaultKind::ZeroDelay,
                format!("{ns} ns rounds down to 0; ask for 1 µs or more"),
            );
        }
        journal.now_ns += self.kind.lasts_ns(ns.into(), journal.now_ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
