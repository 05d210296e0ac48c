//! What a recording is, whatever its format.

use std::io;
use std::ops::ControlFlow;

use lcd_sim::replay::{Levels, Settings, Signal};

/// Later times could overflow the simulator's clock. It is over a century.
const MAX_NS: u128 = 1 << 62;

/// A channel, by its place in [`Header::channels`], and what it carries.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub(super) channel: usize,
    pub(super) signal: Signal,
}

#[derive(Default)]
pub(super) struct Header {
    pub(super) channels: Vec<String>,
    /// The time between samples, rounded up; 0 for a simulator's exact times.
    pub(super) sample_ns: u64,
    pub(super) length_ns: u64,
    /// Set if a simulator wrote it.
    pub(super) settings: Option<Settings>,
    /// Whether it ends in the middle of a line that makes sense all the same.
    pub(super) may_be_cut: bool,
}

/// Takes the first levels and each change, with the time in ns.
pub(super) type Visitor<'a> = dyn FnMut(u64, Levels) -> ControlFlow<()> + 'a;

pub(super) trait Recording {
    /// Streams it from the start, until its end or until `visit` breaks off.
    fn play(&mut self, probes: &[Probe], visit: &mut Visitor) -> io::Result<()>;
}

/// The time of the tick `count`, if `ticks` of them make `seconds`.
pub(super) fn time_ns(count: u64, ticks: u64, seconds: u32) -> io::Result<u64> {
    let ns = u128::from(count) * u128::from(seconds) * 1_000_000_000 / u128::from(ticks);
    if ns > MAX_NS {
        return Err(io::Error::other(
            "it would last over a century; save it again",
        ));
    }
    Ok(ns as u64)
}

/// Reads a rate as sigrok writes it: `500 kHz`, `2.5 MHz` or `100`.
pub(super) fn rate_hz(text: &str) -> Option<u64> {
    let text = text.trim().trim_end_matches("Hz");
    let (number, factor) = [('k', 1e3), ('M', 1e6), ('G', 1e9)]
        .into_iter()
        .find_map(|(prefix, factor)| Some((text.strip_suffix(prefix)?, factor)))
        .unwrap_or((text, 1.0));
    let hz = (number.trim().parse::<f64>().ok()? * factor).round() as u64;
    (hz > 0).then_some(hz)
}

pub(super) fn sample_ns(rate_hz: u64) -> u64 {
    1_000_000_000_u64.div_ceil(rate_hz)
}
