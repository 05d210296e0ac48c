//! Waveforms made by hand from the datasheets, and saved as an analyser would.

use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

pub const US: u64 = 1_000;
pub const MS: u64 = 1_000_000;
pub const FOUR_LINES: [&str; 7] = ["RS", "E", "RW", "D4", "D5", "D6", "D7"];
pub const RS: u16 = 1;
pub const E: u16 = 2;
pub const RW: u16 = 4;

/// The levels of all channels, from each time on.
#[derive(Clone)]
pub struct Wave {
    pub names: Vec<&'static str>,
    pub changes: Vec<(u64, u16)>,
    pub now_ns: u64,
}

impl Wave {
    pub fn new(names: &[&'static str], idle: u16) -> Self {
        Self {
            names: names.to_vec(),
            changes: vec![(0, idle)],
            now_ns: 100 * US,
        }
    }

    pub fn hold(&mut self, levels: u16, ns: u64) -> &mut Self {
        self.changes.push((self.now_ns, levels));
        self.wait(ns)
    }

    pub fn wait(&mut self, ns: u64) -> &mut Self {
        self.now_ns += ns;
        self
    }

    /// `data` is on the channels after RS, E and R/W.
    pub fn pulse(&mut self, control: u16, data: u8) -> &mut Self {
        let levels = control | u16::from(data) << 3;
        self.hold(levels, 2 * US)
            .hold(levels | E, 2 * US)
            .hold(levels, 2 * US)
    }

    pub fn bytes(&mut self, control: u16, bytes: &[u8], wait_ns: u64) -> &mut Self {
        for byte in bytes {
            self.pulse(control, byte >> 4)
                .pulse(control, byte & 0xF)
                .wait(wait_ns);
        }
        self
    }

    /// Figure 24 of the HD44780U's datasheet, with the display switched on.
    pub fn started() -> Self {
        let mut wave = Self::new(&FOUR_LINES, 0);
        for nibble in [3, 3, 3, 2] {
            wave.pulse(0, nibble).wait(5 * MS);
        }
        wave.bytes(0, &[0x28, 0x0C, 0x01, 0x06], 3 * MS);
        wave
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.bytes(RS, text.as_bytes(), 100 * US)
    }

    /// One transfer at 100 kHz, with SCL on the first channel and SDA on the second.
    pub fn i2c(&mut self, bytes: &[u8], is_acknowledged: bool) -> &mut Self {
        self.hold(0b01, 5 * US);
        for byte in bytes {
            let word = u16::from(*byte) << 1 | u16::from(!is_acknowledged);
            for sda in (0..9).rev().map(|bit| (word >> bit & 1) << 1) {
                self.hold(sda, 5 * US).hold(sda | 1, 5 * US);
            }
        }
        self.hold(0b00, 5 * US)
            .hold(0b01, 5 * US)
            .hold(0b11, 5 * US)
    }

    /// The same without what came before `ns`.
    pub fn from(&self, ns: u64) -> Self {
        let first = self
            .changes
            .iter()
            .rposition(|&(time, _)| time <= ns)
            .unwrap();
        let moved = |&(time, levels): &(u64, u16)| (time.saturating_sub(ns), levels);
        let changes = self.changes[first..].iter().map(moved).collect();
        Self {
            names: self.names.clone(),
            changes,
            now_ns: self.now_ns - ns,
        }
    }

    pub fn vcd(&self) -> String {
        let mut text = String::from("$timescale 1ns $end\n$scope module top $end\n");
        for (name, code) in self.names.iter().zip('a'..) {
            text += &format!("$var wire 1 {code} {name} $end\n");
        }
        text += "$upscope $end\n$enddefinitions $end\n";
        for (time, levels) in &self.changes {
            text += &format!("#{time}\n");
            for (bit, code) in (0..self.names.len()).zip('a'..) {
                text += &format!("{}{code}\n", levels >> bit & 1);
            }
        }
        text + &format!("#{}\n", self.now_ns)
    }

    /// A sigrok session with two bytes a sample, in more than nine parts that cut samples in two.
    pub fn sr(&self, rate_khz: u64) -> Vec<u8> {
        let mut samples = Vec::new();
        let ends = self
            .changes
            .iter()
            .skip(1)
            .map(|&(time, _)| time)
            .chain([self.now_ns]);
        for (&(_, levels), end_ns) in self.changes.iter().zip(ends) {
            let count = (end_ns * rate_khz).div_ceil(MS) as usize - samples.len() / 2;
            samples.extend(levels.to_le_bytes().repeat(count));
        }
        let mut metadata =
            format!("[device 1]\ncapturefile=logic-1\nsamplerate={rate_khz} kHz\nunitsize=2\n");
        for (name, number) in self.names.iter().zip(1..) {
            metadata += &format!("probe{number}={name}\n");
        }
        let parts = samples.chunks((samples.len() / 11) | 1).zip(1..);
        let parts = parts.map(|(part, number)| (format!("logic-1-{number}"), part));
        zipped(parts.chain([("metadata".into(), metadata.as_bytes())]))
    }
}

pub fn zipped<'a>(files: impl IntoIterator<Item = (String, &'a [u8])>) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
