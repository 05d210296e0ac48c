//! Finds which channel carries which of the display's lines.

use lcd_sim::replay::Signal::{self, *};

use super::recording::Probe;

const PARALLEL: [Signal; 6] = [Rs, E, D4, D5, D6, D7];
const LOW_DATA: [Signal; 4] = [D0, D1, D2, D3];
const I2C: [Signal; 2] = [Scl, Sda];

/// One item of `--pins`.
#[derive(Clone)]
pub(super) struct Pin {
    signal: Signal,
    channel: String,
}

impl Pin {
    pub(super) fn parse(text: &str) -> Result<Self, &'static str> {
        let (line, channel) = (text.split_once('='))
            .ok_or("write each line with its channel's number or name, as in `rs=0,e=1`")?;
        let signal =
            signal_named(line).ok_or("the lines are rs, rw, e, e2, d0 to d7, scl and sda")?;
        let channel = channel.trim().to_owned();
        Ok(Self { signal, channel })
    }
}

/// A name in any usual spelling, such as `LCD_EN`, `R/W` or `db4`.
pub(super) fn signal_named(name: &str) -> Option<Signal> {
    let name = plain(name);
    let name = ["LCD", "I2C"]
        .iter()
        .find_map(|prefix| name.strip_prefix(prefix))
        .unwrap_or(&name);
    Some(match name {
        "RS" | "REGSEL" | "REGISTERSELECT" => Rs,
        "RW" | "RNW" | "READWRITE" => Rw,
        "E" | "EN" | "ENA" | "ENABLE" | "E1" | "EN1" => E,
        "E2" | "EN2" => E2,
        "SCL" => Scl,
        "SDA" => Sda,
        _ => {
            let bit = ["DATA", "DB", "D"]
                .iter()
                .find_map(|prefix| name.strip_prefix(prefix))?;
            *Signal::DATA.get(bit.parse::<usize>().ok()?)?
        }
    })
}

fn plain(name: &str) -> String {
    name.replace(|c: char| !c.is_alphanumeric(), "")
        .to_uppercase()
}

fn names(signals: impl IntoIterator<Item = Signal>) -> String {
    let names: Vec<_> = signals.into_iter().map(|signal| signal.name()).collect();
    names.join(", ")
}

/// Every channel of a simulator's own file.
pub(super) fn of_simulation(channels: &[String]) -> Vec<Probe> {
    let probe = |(signal, name)| {
        let channel = channels.iter().position(|own| own == name)?;
        Some(Probe { channel, signal })
    };
    Signal::NAMES.into_iter().filter_map(probe).collect()
}

pub(super) fn has(probes: &[Probe], signal: Signal) -> bool {
    probes.iter().any(|probe| probe.signal == signal)
}

/// The probes of one bus: the display's own lines if they are all there, or else SCL and SDA.
pub(super) fn find(
    channels: &[String],
    given: &[Pin],
    wants_i2c: bool,
) -> Result<Vec<Probe>, String> {
    let failure = |cause: String| {
        let listed: Vec<_> = (channels.iter().zip(0..))
            .map(|(name, at)| format!("{at} `{name}`"))
            .collect();
        format!(
            "{cause}. The channels are {}. Say which is which, as in \
             `--pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5`, or `--pins scl=0,sda=1` for a backpack",
            listed.join(", ")
        )
    };
    let mut probes: Vec<Probe> = Vec::new();
    for Pin {
        signal,
        channel: name,
    } in given
    {
        let by_name = channels.iter().position(|own| plain(own) == plain(name));
        let channel = by_name.or(name.parse().ok().filter(|&at| at < channels.len()));
        let channel = channel.ok_or_else(|| failure(format!("there is no channel `{name}`")))?;
        if has(&probes, *signal) || probes.iter().any(|probe| probe.channel == channel) {
            let line = signal.name();
            return Err(failure(format!(
                "`--pins` has {line} or channel `{name}` twice"
            )));
        }
        probes.push(Probe {
            channel,
            signal: *signal,
        });
    }
    let given = probes.clone();
    let is_given = |signals: &[Signal]| signals.iter().any(|&signal| has(&given, signal));
    // An analyser calls its own channels D0 to D7, so those names may mean nothing.
    let trusts = |signal| {
        !(has(&given, signal) || Signal::DATA.contains(&signal) && is_given(&Signal::DATA))
    };
    for (channel, name) in channels.iter().enumerate() {
        let is_free = given.iter().all(|probe| probe.channel != channel);
        if let Some(signal) = signal_named(name).filter(|&signal| is_free && trusts(signal)) {
            if has(&probes, signal) {
                return Err(failure(format!("two channels could be {}", signal.name())));
            }
            probes.push(Probe { channel, signal });
        }
    }

    let has_all = |signals: &[Signal]| signals.iter().all(|&signal| has(&probes, signal));
    let is_i2c =
        wants_i2c || is_given(&I2C) || given.is_empty() && !has_all(&PARALLEL) && has_all(&I2C);
    let mut needed = if is_i2c {
        I2C.to_vec()
    } else {
        PARALLEL.to_vec()
    };
    if !is_i2c && (has_all(&LOW_DATA) || is_given(&LOW_DATA)) {
        needed.extend(LOW_DATA);
    }
    if !has_all(&needed) {
        let missing = needed.into_iter().filter(|&signal| !has(&probes, signal));
        return Err(failure(format!("found no channel for {}", names(missing))));
    }
    probes.retain(|probe| {
        needed.contains(&probe.signal) || !is_i2c && [Rw, E2].contains(&probe.signal)
    });
    Ok(probes)
}
