//! The outline of an image's ink, from which its grid is judged.

use super::grid::Grid;
use super::pixels::Pixels;
use super::point::Point;
use super::tone::Palette;
use crate::error::Error;
use crate::options::{Options, Size};

/// A rough division of the pixels into ink and paper, which is enough to show their edges.
pub(super) struct Shape<'a> {
    pub(super) size: Size,
    pub(super) palette: Palette,
    pixels: &'a Pixels,
}

impl<'a> Shape<'a> {
    pub(super) fn of(pixels: &'a Pixels, options: &Options) -> Self {
        let rows = pixels
            .changing(0..pixels.size.height)
            .map(|y| pixels.row(y));
        let (size, palette) = (pixels.size, Palette::rough(rows, options));
        Self {
            size,
            palette,
            pixels,
        }
    }

    pub(super) fn at(&self, point: Point) -> bool {
        self.palette.leans_lit(self.pixels.at(point))
    }

    /// 1 for each pixel of ink, and 0 for paper.
    pub(super) fn row(&self, y: u32) -> Vec<u8> {
        self.palette.lean_row(&self.pixels.row(y))
    }

    fn changing_rows(&self) -> impl Iterator<Item = (u32, Vec<u8>)> {
        self.pixels
            .changing(0..self.size.height)
            .map(|y| (y, self.row(y)))
    }

    pub(super) fn is_uniform(&self) -> bool {
        let first = vec![u8::from(self.at(Point { x: 0, y: 0 })); self.size.width as usize];
        self.changing_rows().all(|(_, row)| row == first)
    }

    /// The side of the largest squares of one tone that tile the image.
    pub(super) fn block_side(&self) -> u32 {
        let mut side = gcd(self.size.width, self.size.height);
        let mut above = Vec::new();
        let mut rows = self.changing_rows();
        while let Some((y, row)) = (side > 1).then(|| rows.next()).flatten() {
            if row != above {
                side = gcd(side, y);
            }
            let (mut x, inks) = (1, &row[..]);
            while x < self.size.width {
                if inks[x as usize] != inks[x as usize - 1] && x % side != 0 {
                    side = gcd(side, x);
                }
                x += 1;
            }
            above = row;
        }
        side
    }

    /// Refuses a sheet with gaps whose width happens to fit `grid`, which has none: six cells
    /// with a dot between them are as wide as seven without.
    ///
    /// If a few glyphs enter their gaps, as an underscore does, it gives a warning instead.
    pub(super) fn check_for_gaps(&self, grid: &Grid) -> Result<Option<Error>, Error> {
        const MIN_GLYPHS: usize = 4;
        /// The glyphs that keep out of their gaps, for each that may enter its own.
        const CLEAR_PER_ENTERED: usize = 3;
        let (width, height) = (grid.cell.width as usize, grid.cell.height as usize);
        let columns: Vec<u32> = grid.dot_columns().collect();
        if columns.len() <= width || columns.len() % (width + 1) % width != 0 {
            return Ok(None);
        }
        let glyphs: Vec<&[u32]> = columns.chunks(width + 1).collect();
        let rows: Vec<u32> = grid.dot_rows().collect();
        let first_gap = rows.iter().map(|&y| Point {
            x: columns[width],
            y,
        });
        let top_gaps = (glyphs.iter()).filter_map(|glyph| {
            Some(Point {
                x: *glyph.get(width)?,
                y: rows[0],
            })
        });
        let samples: Vec<bool> = first_gap
            .chain(top_gaps)
            .map(|point| self.at(point))
            .collect();
        let paper = u8::from(samples.iter().filter(|&&ink| ink).count() * 2 > samples.len());

        let (mut clear, mut entered) = (0, 0);
        let mut is_column_drawn = vec![false; glyphs.len()];
        for band in rows.chunks(height) {
            let band: Vec<_> = band.iter().map(|&y| self.row(y)).collect();
            let is_inked = |&x: &u32| band.iter().any(|row| row[x as usize] != paper);
            for (glyph, is_drawn) in glyphs.iter().zip(&mut is_column_drawn) {
                if glyph.get(width).is_some_and(is_inked) {
                    entered += 1;
                } else if glyph.iter().any(is_inked) {
                    (clear, *is_drawn) = (clear + 1, true);
                }
            }
            if entered * CLEAR_PER_ENTERED > grid.cell_count() {
                return Ok(None);
            }
        }
        let drawn = is_column_drawn.iter().filter(|&&is_drawn| is_drawn).count();
        if drawn < MIN_GLYPHS || entered * CLEAR_PER_ENTERED > clear {
            return Ok(None);
        }
        let doubt = |column: &str| {
            Error::new(format!(
                "the image is {} pixels, with {column} column after every {width} dots; write \
                 `{{ gap: 1x0 }}` if those part its cells, or `{{ gap: 0x0 }}` if they belong to them",
                self.size
            ))
        };
        match entered {
            0 => Err(doubt("an empty")),
            _ => Ok(Some(doubt("a nearly empty"))),
        }
    }
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}
