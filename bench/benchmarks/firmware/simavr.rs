//! Runs an AVR image with `bench/simavr/run`, and compares what it shows.

use anyhow::{Context, Result, bail, ensure};
use bench::{command, repository};
use lcd_sim::Line;

use crate::image::Image;
use crate::replay::{Edge, Transaction};

const COLUMNS: usize = 16;

/// What the image finds in its two input registers, for one pass of its loop.
#[derive(Clone, Copy, Debug)]
pub struct Reading(pub i16, pub u8);

/// The dots of a custom glyph, top row first.
pub type Glyph = [u8; 8];

/// A byte that the image gave to `board::send`.
pub struct Sent {
    pub ns: u64,
    pub byte: u8,
}

/// The display after the last reading.
pub struct Run {
    rows: [Vec<u8>; 2],
    glyphs: Vec<Vec<u8>>,
    pub writes_while_busy: u64,
    /// The time of the last pass of the loop, if there were readings.
    pub pass_ns: u64,
    pub stack_bytes: u64,
    pub edges: Vec<Edge>,
    /// When each pass of the loop began.
    pub reads_ns: Vec<u64>,
    pub sent: Vec<Sent>,
    /// What the image gave to the board's `Serial`.
    pub transactions: Vec<Transaction>,
}

impl Run {
    pub fn new(image: &Image, readings: &[Reading]) -> Result<Self> {
        Self::with_options(image, &[], readings)
    }

    /// The options are those of `bench/simavr/run`.
    pub fn with_options(image: &Image, options: &[&str], readings: &[Reading]) -> Result<Self> {
        // Early writes make the harness fail, but a peer's are only to be reported.
        let output = command(repository().join("bench/simavr/run"))
            .arg(&image.path)
            .arg("--trace")
            .args(options)
            .args(
                readings
                    .iter()
                    .map(|Reading(word, byte)| format!("{word}:{byte}")),
            )
            .output()
            .context("cannot run bench/simavr/run")?;
        let messages = String::from_utf8_lossy(&output.stderr);
        match Self::parse(&String::from_utf8_lossy(&output.stdout)) {
            Some(run) if output.status.success() || messages.contains("BUSY") => Ok(run),
            _ => bail!(
                "cannot simulate {}: {}",
                image.path.display(),
                messages.trim_end()
            ),
        }
    }

    fn parse(output: &str) -> Option<Self> {
        let value = |key: &str| {
            output
                .lines()
                .find_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
        };
        let bytes = |key: &str| -> Option<Vec<u8>> {
            value(key)?
                .split(' ')
                .map(|hex| u8::from_str_radix(hex, 16).ok())
                .collect()
        };
        Some(Self {
            rows: [bytes("hex0")?, bytes("hex1")?],
            glyphs: (0..8)
                .map(|slot| bytes(&format!("cgram{slot}")))
                .collect::<Option<_>>()?,
            writes_while_busy: value("busy")?.parse().ok()?,
            pass_ns: value("pass_ns").unwrap_or("0").parse().ok()?,
            stack_bytes: value("stack")?.parse().ok()?,
            edges: edges(output)?,
            reads_ns: output
                .lines()
                .filter_map(|it| it.strip_prefix("read: ")?.parse().ok())
                .collect(),
            sent: output.lines().filter_map(sent).collect(),
            transactions: transactions(output)?,
        })
    }

    /// Compares the rows with these ROM codes, which may leave out the blanks at the end.
    ///
    /// An expected code that is an index into `glyphs` means those dots: any slot will do.
    pub fn expect(&self, rows: [&[u8]; 2], glyphs: &[Glyph]) -> Result<()> {
        let matches = |shown: u8, expected: u8| match glyphs.get(usize::from(expected)) {
            Some(dots) => shown < 16 && self.glyphs[usize::from(shown % 8)] == dots,
            None => shown == expected,
        };
        for (shown, expected) in self.rows.iter().zip(rows) {
            let mut expected = expected.to_vec();
            expected.resize(COLUMNS, b' ');
            ensure!(
                shown.iter().zip(&expected).all(|(&a, &b)| matches(a, b)),
                "it shows \"{}\" with the glyphs {:02x?}, not \"{}\" with {glyphs:02x?}",
                shown.escape_ascii(),
                self.glyphs,
                expected.escape_ascii(),
            );
        }
        Ok(())
    }
}

fn edges(output: &str) -> Option<Vec<Edge>> {
    let edge = |event: &str| {
        let mut words = event.split(' ');
        let ns = words.next()?.parse().ok()?;
        let line = match words.next()? {
            "rs" => Line::Rs,
            "e" => Line::E,
            "d4" => Line::D4,
            "d5" => Line::D5,
            "d6" => Line::D6,
            "d7" => Line::D7,
            _ => return None,
        };
        let high = words.next()? == "1";
        Some(Edge { ns, line, high })
    };
    let events = output
        .lines()
        .filter_map(|line| line.strip_prefix("line: "));
    events.map(edge).collect()
}

fn sent(line: &str) -> Option<Sent> {
    let (ns, byte) = line.strip_prefix("sent: ")?.split_once(' ')?;
    Some(Sent {
        ns: ns.parse().ok()?,
        byte: byte.parse().ok()?,
    })
}

/// `Serial` ends each transaction by reading whether it failed. It takes no time on the wire, so
/// only the time between two transactions counts.
fn transactions(output: &str) -> Option<Vec<Transaction>> {
    let (mut finished, mut current, mut last_end_ns) = (Vec::new(), None::<Transaction>, 0);
    for line in output.lines() {
        if let Some(Sent { ns, byte }) = sent(line) {
            match &mut current {
                Some(transaction) => transaction.bytes.push(byte),
                None => {
                    current = Some(Transaction {
                        idle_ns: ns - last_end_ns,
                        clock_hz: 100_000,
                        address: byte,
                        bytes: Vec::new(),
                    });
                }
            }
        } else if let Some(ns) = line.strip_prefix("read: ").filter(|_| current.is_some()) {
            last_end_ns = ns.parse().ok()?;
            finished.extend(current.take());
        }
    }
    Some(finished)
}
