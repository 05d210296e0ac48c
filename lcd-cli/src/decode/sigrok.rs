//! A sigrok session: a zip of `metadata` and of the samples, which are in numbered parts.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufReader, Read};

use lcd_sim::replay::Levels;
use zip::ZipArchive;

use super::recording::{self, Header, Probe, Recording, Visitor};

const MAX_METADATA_BYTES: u64 = 1 << 20;
const MAX_SAMPLE_BYTES: usize = 128;
const SAMPLES_A_READ: usize = 1 << 16;
/// So many samples are compared at once, since nearly all equal the one before.
const SAMPLES_A_STRIDE: usize = 256;

pub(super) struct Session {
    archive: ZipArchive<BufReader<File>>,
    parts: Vec<String>,
    rate_hz: u64,
    sample_bytes: usize,
    /// The bit of each channel in a sample. Those that were switched off are left out.
    bits: Vec<usize>,
}

fn damaged(cause: impl std::fmt::Display) -> io::Error {
    io::Error::other(format!(
        "this sigrok session is cut short or damaged ({cause}); save or copy it again"
    ))
}

pub(super) fn open(file: File) -> io::Result<(Header, Session)> {
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let mut text = Vec::new();
    let metadata = archive.by_name("metadata").map_err(|_| {
        io::Error::other("this zip is no sigrok session; save the recording as `.sr` or as VCD")
    })?;
    (metadata.take(MAX_METADATA_BYTES).read_to_end(&mut text)).map_err(damaged)?;
    let text = String::from_utf8_lossy(&text);
    let pairs = text.lines().filter_map(|line| line.split_once('='));
    let keys: HashMap<_, _> = pairs
        .map(|(key, value)| (key.trim(), value.trim()))
        .collect();

    let stem = keys.get("capturefile").ok_or_else(|| {
        io::Error::other("this sigrok session has no logic channels; record the display's lines")
    })?;
    let rate_hz = keys
        .get("samplerate")
        .and_then(|rate| recording::rate_hz(rate));
    let rate_hz = rate_hz.ok_or_else(|| damaged("it has no sample rate"))?;
    let sample_bytes = keys.get("unitsize").and_then(|size| size.parse().ok());
    let sample_bytes = sample_bytes.filter(|size| (1..=MAX_SAMPLE_BYTES).contains(size));
    let sample_bytes = sample_bytes.ok_or_else(|| damaged("it has no size of a sample"))?;
    let channel = |bit: usize| Some((bit, (*keys.get(&*format!("probe{}", bit + 1))?).to_owned()));
    let (bits, channels) = (0..sample_bytes * 8).filter_map(channel).unzip();

    let prefix = format!("{stem}-");
    let count = (archive.file_names())
        .filter(|name| name.starts_with(&prefix))
        .count();
    let parts: Vec<String> = match count {
        // The first version of the format has them in one.
        0 => vec![(*stem).to_owned()],
        _ => (1..=count)
            .map(|number| format!("{prefix}{number}"))
            .collect(),
    };
    let mut bytes = 0_u64;
    for part in &parts {
        let part = (archive.by_name(part)).map_err(|_| damaged(format!("it lacks `{part}`")))?;
        bytes = bytes.saturating_add(part.size());
    }
    let header = Header {
        channels,
        sample_ns: recording::sample_ns(rate_hz),
        length_ns: recording::time_ns(bytes / sample_bytes as u64, rate_hz, 1)?,
        ..Header::default()
    };
    Ok((
        header,
        Session {
            archive,
            parts,
            rate_hz,
            sample_bytes,
            bits,
        },
    ))
}

impl Recording for Session {
    fn play(&mut self, probes: &[Probe], visit: &mut Visitor) -> io::Result<()> {
        let size = self.sample_bytes;
        let levels_of = |sample: &[u8]| {
            probes.iter().fold(Levels::IDLE, |levels, probe| {
                let bit = self.bits[probe.channel];
                levels.with(probe.signal, sample[bit / 8] >> (bit % 8) & 1 == 1)
            })
        };
        let (mut buffer, mut index, mut last) = (Vec::new(), 0, None);
        for part in &self.parts {
            let mut part = self.archive.by_name(part).map_err(damaged)?;
            loop {
                let mut some = (&mut part).take((SAMPLES_A_READ * size) as u64);
                if some.read_to_end(&mut buffer).map_err(damaged)? == 0 {
                    break;
                }
                // A sample may lie across two parts.
                let whole = buffer.len() / size * size;
                for stride in buffer[..whole].chunks(SAMPLES_A_STRIDE * size) {
                    let is_steady = stride[size..] == stride[..stride.len() - size];
                    let samples = stride
                        .chunks(size)
                        .take(if is_steady { 1 } else { usize::MAX });
                    for (place, sample) in (index..).zip(samples) {
                        let levels = levels_of(sample);
                        if last.replace(levels) != Some(levels)
                            && visit(recording::time_ns(place, self.rate_hz, 1)?, levels).is_break()
                        {
                            return Ok(());
                        }
                    }
                    index += (stride.len() / size) as u64;
                }
                buffer.drain(..whole);
            }
        }
        Ok(())
    }
}
