//! Runs an AVR image with `bench/simavr/run`, and compares what it shows.

use anyhow::{Context, Result, ensure};
use bench::{command, repository};

use crate::image::Image;

const COLUMNS: usize = 16;

/// What the image finds in its two input registers, for one pass of its loop.
#[derive(Clone, Copy, Debug)]
pub struct Reading(pub i16, pub u8);

/// The dots of a custom glyph, top row first.
pub type Glyph = [u8; 8];

/// The display after the last reading.
pub struct Run {
    rows: [Vec<u8>; 2],
    glyphs: Vec<Vec<u8>>,
    pub writes_while_busy: u64,
    /// The time of the last pass of the loop.
    pub pass_ns: u64,
}

impl Run {
    pub fn new(image: &Image, readings: &[Reading]) -> Result<Self> {
        // Early writes make the harness fail, but a peer's are only to be reported.
        let output = command(repository().join("bench/simavr/run"))
            .arg(&image.path)
            .args(
                readings
                    .iter()
                    .map(|Reading(word, byte)| format!("{word}:{byte}")),
            )
            .output()
            .context("cannot run bench/simavr/run")?;
        Self::parse(&String::from_utf8_lossy(&output.stdout)).with_context(|| {
            let messages = String::from_utf8_lossy(&output.stderr);
            format!(
                "cannot simulate {}: {}",
                image.path.display(),
                messages.trim_end()
            )
        })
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
            pass_ns: value("pass_ns")?.parse().ok()?,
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
