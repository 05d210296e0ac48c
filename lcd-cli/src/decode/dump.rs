//! A Value Change Dump (VCD), as logic analysers and simulators write it.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};

use lcd_sim::replay::{END_MARK, Levels, Settings};
use vcd::{Command, IdCode, Parser, ReferenceIndex, Value};

use super::recording::{self, Header, Probe, Recording, Visitor};

const MAX_HEADER_BYTES: u64 = 16 << 20;
/// A wider variable is no bus of a display.
const MAX_BUS_BITS: u32 = 32;
/// Analysers' usual rates whose samples fall between round times, slowest first.
const UNEVEN_RATES_MHZ: [u64; 7] = [3, 6, 12, 16, 24, 32, 48];

pub(super) struct Dump {
    file: File,
    /// The definitions as the parser can take them, and where the rest of the file begins.
    head: String,
    body_start: u64,
    /// So many ticks make so many seconds.
    timescale: (u64, u32),
    /// Each channel's variable, and its bit of that.
    bits: Vec<(IdCode, usize)>,
}

fn damaged(cause: impl std::fmt::Display) -> io::Error {
    io::Error::other(format!(
        "this VCD file is cut short or damaged ({cause}); save or copy it again"
    ))
}

/// Reads the whole file once, since only its times may tell its sample rate.
pub(super) fn open(mut file: File) -> io::Result<(Header, Dump)> {
    let (head, body_start) = read_head(&file)?;
    let mut last_byte = [0];
    file.seek(SeekFrom::End(-1))?;
    file.read_exact(&mut last_byte)?;
    let mut header = Header {
        may_be_cut: !last_byte[0].is_ascii_whitespace(),
        ..Header::default()
    };
    let (mut bits, mut timescale, mut rate_hz, mut has_end) = (Vec::new(), None, None, false);
    let (mut grid, mut tick, mut declared) = (Grid::default(), 0, HashSet::new());
    let mut dump = Dump {
        file,
        head,
        body_start,
        timescale: (1, 1),
        bits: Vec::new(),
    };
    for command in dump.commands()? {
        match command.map_err(damaged)? {
            Command::Comment(text) if text == END_MARK => has_end = true,
            Command::Comment(text) => {
                header.settings = header.settings.or(Settings::in_comment(&text));
                // sigrok writes "Acquisition with 8/8 channels at 1 MHz".
                let rate = text.split_once("channels at ");
                rate_hz = rate_hz.or(rate.and_then(|(_, rate)| recording::rate_hz(rate)));
            }
            Command::Timescale(seconds @ 1.., unit) => timescale = Some((unit.divisor(), seconds)),
            Command::VarDef(_, width @ ..=MAX_BUS_BITS, code, name, index) => {
                for bit in 0..width {
                    let name = channel_name(&name, index, width, bit);
                    // A simulator lists one wire in each module that it passes through.
                    if declared.insert((name.clone(), code)) {
                        header.channels.push(name);
                        bits.push((code, bit as usize));
                    }
                }
            }
            Command::Timestamp(next) if next < tick => {
                return Err(damaged(format!(
                    "its time goes back from #{tick} to #{next}"
                )));
            }
            Command::Timestamp(next) => tick = next,
            Command::ChangeScalar(..) | Command::ChangeVector(..) => {
                grid.add(tick, timescale.unwrap_or((1, 1)));
            }
            _ => {}
        }
    }
    if header.settings.is_some() && !has_end {
        return Err(damaged("its last line is missing"));
    }
    let (ticks, seconds) = timescale.ok_or_else(|| damaged("it has no `$timescale`"))?;
    header.length_ns = recording::time_ns(tick, ticks, seconds)?;
    if header.settings.is_none() {
        let step_ns = recording::time_ns(grid.step.max(1), ticks, seconds)?;
        header.sample_ns = match rate_hz {
            Some(hz) => recording::sample_ns(hz).max(recording::time_ns(1, ticks, seconds)?),
            None => grid
                .uneven_hz()
                .map_or(1, recording::sample_ns)
                .max(step_ns),
        };
    }
    (dump.timescale, dump.bits) = ((ticks, seconds), bits);
    Ok((header, dump))
}

/// Mends what sigrok writes against the standard: a `META` line, and names with spaces.
fn read_head(mut file: &File) -> io::Result<(String, u64)> {
    file.rewind()?;
    let mut reader = BufReader::new(file.take(MAX_HEADER_BYTES));
    let (mut head, mut length, mut bytes) = (String::new(), 0, Vec::new());
    loop {
        bytes.clear();
        if reader.read_until(b'\n', &mut bytes)? == 0 {
            return Err(damaged("it has no `$enddefinitions`"));
        }
        length += bytes.len() as u64;
        let line = String::from_utf8_lossy(&bytes);
        let line = line.trim_start_matches('\u{FEFF}');
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["META", ..] => head.push('\n'),
            ["$var", kind, width, code, ref name @ .., "$end"]
                if !name.iter().any(|word| word.starts_with(['[', '$'])) =>
            {
                head += &format!("$var {kind} {width} {code} {} $end\n", name.join("_"));
            }
            _ => head += line,
        }
        if line.contains("$enddefinitions") {
            return Ok((head, length));
        }
    }
}

/// The lowest bit of `DB [7:4]` is `DB4`.
fn channel_name(name: &str, index: Option<ReferenceIndex>, width: u32, bit: u32) -> String {
    let (name, index) = match name.find('[') {
        Some(at) if width > 1 => (&name[..at], name[at..].parse().ok()),
        _ => (name, index),
    };
    let number = match index {
        None if width == 1 => return name.to_owned(),
        None => bit.into(),
        Some(ReferenceIndex::Range(left, right)) if left < right => {
            i64::from(right) - i64::from(bit)
        }
        Some(ReferenceIndex::Range(_, low) | ReferenceIndex::BitSelect(low)) => {
            i64::from(low) + i64::from(bit)
        }
    };
    format!("{name}{number}")
}

/// The coarsest sampling that could have given the times of the changes.
#[derive(Default)]
struct Grid {
    /// In ticks: the greatest common divisor.
    step: u64,
    is_ruled_out: [bool; UNEVEN_RATES_MHZ.len()],
}

impl Grid {
    fn add(&mut self, tick: u64, (ticks, seconds): (u64, u32)) {
        let mut rest = tick;
        while rest > 0 {
            (self.step, rest) = (rest, self.step % rest);
        }
        for (mhz, is_ruled_out) in UNEVEN_RATES_MHZ.into_iter().zip(&mut self.is_ruled_out) {
            // In these units a sample is `ticks` long. A time may be rounded by one tick.
            let one_tick = u128::from(seconds) * u128::from(mhz * 1_000_000);
            let past = u128::from(tick) * one_tick % u128::from(ticks);
            let off = past.min(u128::from(ticks) - past);
            *is_ruled_out |= off >= one_tick || 2 * one_tick >= ticks.into();
        }
    }

    fn uneven_hz(&self) -> Option<u64> {
        let mut rates = UNEVEN_RATES_MHZ.into_iter().zip(self.is_ruled_out);
        rates.find_map(|(mhz, is_ruled_out)| (!is_ruled_out).then_some(mhz * 1_000_000))
    }
}

impl Dump {
    fn commands(&self) -> io::Result<Parser<impl BufRead>> {
        (&self.file).seek(SeekFrom::Start(self.body_start))?;
        // The parser wants a space after the last word.
        let whole = self.head.as_bytes().chain(&self.file).chain(&b"\n"[..]);
        Ok(Parser::new(BufReader::new(whole)))
    }
}

impl Recording for Dump {
    fn play(&mut self, probes: &[Probe], visit: &mut Visitor) -> io::Result<()> {
        let mut signals: HashMap<IdCode, Vec<_>> = HashMap::new();
        for probe in probes {
            let (code, bit) = self.bits[probe.channel];
            signals.entry(code).or_default().push((bit, probe.signal));
        }
        let (ticks, seconds) = self.timescale;
        let (mut levels, mut time_ns, mut has_changed) = (Levels::IDLE, 0, false);
        for command in self.commands()? {
            let (code, values) = match command.map_err(damaged)? {
                Command::ChangeScalar(code, value) => (code, vec![value]),
                Command::ChangeVector(code, values) => (code, values.iter().collect()),
                // A timestamp that is repeated starts a step too, which keeps a simulator's order.
                Command::Timestamp(tick) => {
                    if std::mem::take(&mut has_changed) && visit(time_ns, levels).is_break() {
                        return Ok(());
                    }
                    time_ns = recording::time_ns(tick, ticks, seconds)?;
                    continue;
                }
                _ => continue,
            };
            for &(bit, signal) in signals.get(&code).into_iter().flatten() {
                // A short vector is filled out with zeros, or with the `x` or `z` that it starts with.
                let filler = values.first().filter(|&&value| value != Value::V1);
                let high = match values.iter().rev().nth(bit).or(filler) {
                    Some(Value::V0) | None => false,
                    Some(Value::V1) => true,
                    Some(Value::X | Value::Z) => Levels::IDLE.get(signal),
                };
                (levels, has_changed) = (levels.with(signal, high), true);
            }
        }
        if has_changed {
            let _ = visit(time_ns, levels);
        }
        Ok(())
    }
}
