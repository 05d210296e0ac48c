//! Looks at the head of a recording, to tell how it is to be replayed.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io;
use std::ops::ControlFlow;

use lcd_sim::Wiring;
use lcd_sim::replay::{Backpack, I2cDecoder, Levels, Signal, Start};

use super::backpack::{self, WIRINGS};
use super::recording::{Probe, Recording};

/// Enough for any start-up, and for a row of text between two instructions.
const PULSES: usize = 128;
const BYTES: usize = 6 * PULSES;

/// The levels as E fell.
#[derive(Clone, Copy)]
struct Pulse {
    time_ns: u64,
    levels: Levels,
    /// Whether nothing but E changed as it fell.
    is_clean: bool,
}

/// The first pulses on E.
#[derive(Default)]
struct Pulses {
    all: Vec<Pulse>,
    last: Option<Levels>,
    /// If so, the first pulse may be only the host's pins waking up.
    began_high: bool,
}

impl Pulses {
    fn step(&mut self, time_ns: u64, now: Levels) {
        match self.last.replace(now) {
            None => self.began_high = now.get(Signal::E),
            Some(levels) if levels.get(Signal::E) && !now.get(Signal::E) => {
                let is_clean = levels.with(Signal::E, false) == now;
                self.all.push(Pulse {
                    time_ns,
                    levels,
                    is_clean,
                });
            }
            Some(_) => {}
        }
    }

    fn writes(&self) -> impl Iterator<Item = &Pulse> {
        let pulses = self.all.iter().skip(self.began_high.into());
        pulses.filter(|pulse| !pulse.levels.get(Signal::Rw))
    }

    /// Channels for D0 to D3 may be there and carry nothing.
    fn uses_low_data(&self) -> bool {
        let low = |pulse: &Pulse| pulse.levels.data() & 0x0F;
        self.all
            .windows(2)
            .any(|pair| low(&pair[0]) != low(&pair[1]))
    }

    /// Whether a Function Set, whose high nibble is 2 or 3, comes before any text.
    fn has_start_up(&self, eight_bit: bool) -> bool {
        /// Pins may twitch as the host sets them up.
        const STRAYS: usize = 2;
        let is_data = |pulse: &Pulse| pulse.levels.get(Signal::Rs);
        let strays = self
            .writes()
            .take(STRAYS)
            .take_while(|pulse| is_data(pulse))
            .count();
        let instructions = self
            .writes()
            .skip(strays)
            .take_while(|pulse| !is_data(pulse));
        let sets: Vec<bool> = instructions
            .map(|pulse| pulse.levels.data() >> 5 == 1)
            .collect();
        // On four lines a lone 2 or 3 may be the low half of an address.
        eight_bit && sets.contains(&true)
            || sets.windows(2).any(|pair| pair == [true; 2])
            || strays == 0 && matches!(sets[..], [true, _, _, ..])
    }

    /// RS and R/W change only between bytes. Failing that, the longer pauses lie between them.
    fn is_mid_byte(&self) -> bool {
        let control = |pulse: &Pulse| [Signal::Rs, Signal::Rw].map(|line| pulse.levels.get(line));
        let pairs = || self.all.windows(2);
        if let Some(at) = pairs().position(|pair| control(&pair[0]) != control(&pair[1])) {
            return at % 2 == 0;
        }
        let pauses: Vec<u64> = pairs()
            .map(|pair| pair[1].time_ns - pair[0].time_ns)
            .collect();
        let longer_first = pauses.chunks_exact(2).filter(|two| two[0] > two[1]).count();
        longer_first * 2 > pauses.len() / 2
    }

    fn start(&self, eight_bit: bool) -> Start {
        if self.writes().next().is_none() || self.has_start_up(eight_bit) {
            return Start::Fresh;
        }
        let is_mid_byte = !eight_bit && self.is_mid_byte();
        Start::Running {
            eight_bit,
            is_mid_byte,
        }
    }
}

/// For a recording of the display's own lines.
pub(super) fn lines(recording: &mut dyn Recording, probes: &[Probe]) -> io::Result<Start> {
    let mut pulses = Pulses::default();
    recording.play(probes, &mut |time_ns, levels| {
        pulses.step(time_ns, levels);
        stop_if(pulses.all.len() == PULSES)
    })?;
    Ok(pulses.start(pulses.uses_low_data()))
}

/// What was sent to one I2C address.
#[derive(Default)]
struct Traffic {
    calls: u64,
    /// The first bytes written, each with its time.
    bytes: Vec<(u64, u8)>,
}

/// For a recording of SCL and SDA. It finds the address and the wiring, unless they are given.
pub(super) fn i2c(
    recording: &mut dyn Recording,
    probes: &[Probe],
    address: Option<u8>,
    wiring: Option<Wiring>,
) -> io::Result<(Backpack, Start)> {
    let is_wanted = |own: u8| address.map_or(backpack::is_address(own), |given| own == given);
    let (mut decoder, mut last) = (I2cDecoder::default(), None);
    let mut all: BTreeMap<u8, Traffic> = BTreeMap::new();
    recording.play(probes, &mut |time_ns, now| {
        let Some(byte) = decoder.step(time_ns, last.replace(now).unwrap_or(now), now) else {
            return ControlFlow::Continue(());
        };
        let traffic = all.entry(byte.address).or_default();
        match byte.data {
            None => traffic.calls += 1,
            Some(data) if byte.acknowledged && !byte.read && is_wanted(byte.address) => {
                traffic.bytes.push((time_ns, data));
            }
            Some(_) => {}
        }
        stop_if(traffic.bytes.len() == BYTES)
    })?;
    let wanted = all.iter().filter(|(own, _)| is_wanted(**own));
    let Some((&address, traffic)) = wanted.max_by_key(|(_, own)| (own.bytes.len(), own.calls))
    else {
        return Err(io::Error::other(no_backpack(&all, address)));
    };
    let pulses = |wiring: Wiring| {
        let mut pulses = Pulses::default();
        for &(time_ns, byte) in &traffic.bytes {
            pulses.step(time_ns, backpack::levels(wiring, byte));
        }
        pulses
    };
    let misfit = |wiring: &Wiring| {
        let pulses = pulses(*wiring);
        let clean = pulses.writes().filter(|pulse| pulse.is_clean).count();
        // With data lines out of place, a start-up may show by chance, but not its three 3s.
        let nibbles: Vec<u8> = pulses
            .writes()
            .map(|pulse| pulse.levels.data() >> 4)
            .collect();
        let has_reset = nibbles.windows(3).take(16).any(|three| three == [3, 3, 2]);
        Reverse((has_reset, clean))
    };
    let likeliest = WIRINGS
        .into_iter()
        .map(|(_, wiring)| wiring)
        .min_by_key(misfit);
    let wiring = wiring.or(likeliest).unwrap_or(Wiring::COMMON);
    Ok((Backpack { address, wiring }, pulses(wiring).start(false)))
}

fn no_backpack(all: &BTreeMap<u8, Traffic>, given: Option<u8>) -> String {
    let called: Vec<_> = all
        .keys()
        .map(|address| format!("{address:#04X}"))
        .collect();
    if called.is_empty() {
        return "found no I2C byte; check that SCL and SDA are not swapped, that both have pull-ups, \
                and that the sample rate is at least four times the clock"
            .into();
    }
    let wanted = given.map_or(
        "a PCF8574, at 0x20 to 0x27 or 0x38 to 0x3F".into(),
        |address| format!("{address:#04X}"),
    );
    format!(
        "nothing is sent to {wanted}, but only to {}; correct the firmware's address, or name the \
         backpack's with `--address`",
        called.join(", ")
    )
}

fn stop_if(is_enough: bool) -> ControlFlow<()> {
    if is_enough {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}
