//! Fonts in the Glyph Bitmap Distribution Format.

mod charset;
mod parser;

use std::collections::BTreeMap;

use self::charset::Charset;
use crate::dots::{self, Dot, Span};
use crate::error::describe;
use crate::{Baseline, CELL_WIDTH, Cell, CellSize, Error, Picture, Wanted, file};

/// A BDF font.
#[derive(Clone, Debug)]
pub struct BdfFont {
    charset: Charset,
    bounds: Option<Bounds>,
    glyphs: BTreeMap<u32, Glyph>,
}

/// A bounding box. `left` and `bottom` are measured from the origin, rightwards and upwards.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Bounds {
    width: u16,
    height: u16,
    left: i16,
    bottom: i16,
}

impl Bounds {
    fn bytes_per_row(self) -> usize {
        usize::from(self.width).div_ceil(8)
    }

    /// The row of the box's top, if the dots just above the baseline are on `baseline_row`.
    fn top_row(self, baseline_row: i64) -> i64 {
        baseline_row + 1 - i64::from(self.bottom) - i64::from(self.height)
    }
}

#[derive(Clone, Debug)]
struct Glyph {
    line: usize,
    bounds: Bounds,
    bitmap: Vec<u8>,
    /// The line of another drawing that claims the same code.
    rival_line: Option<usize>,
}

impl BdfFont {
    /// Reads a font file's content.
    ///
    /// # Errors
    ///
    /// It is not a BDF font, or it is broken or cut off. The message gives the line.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        file::check_length(bytes.len() as u64)?;
        // Comments and notices may be in any ASCII-based encoding, and no glyph depends on them.
        let text = file::decode(bytes)
            .or_else(|_| file::decode(String::from_utf8_lossy(bytes).as_bytes()));
        parser::parse(&text.map_err(|error| {
            Error::new(format!("this is not a BDF font, which is text: {error}"))
        })?)
    }

    /// A character on `baseline`, moved if that is what it takes to fit the cell.
    ///
    /// `None` means that the font lacks the character, or leaves it blank though it is no space.
    ///
    /// # Errors
    ///
    /// The character's lit dots do not fit a cell, the font draws it in two ways, or the font's
    /// encoding does not tell which glyph it is.
    pub fn cell(
        &self,
        character: char,
        baseline: Baseline,
        size: CellSize,
    ) -> Result<Option<Cell>, Error> {
        let Some(glyph) = self.glyph(character)? else {
            return Ok(None);
        };
        let cell = self.place(glyph, &describe(character), baseline, size)?;
        Ok((!cell.is_blank() || character.is_whitespace()).then_some(cell))
    }

    fn glyph(&self, character: char) -> Result<Option<&Glyph>, Error> {
        let code = self.charset.code(character)?;
        Ok(code.and_then(|code| self.glyphs.get(&code)))
    }

    /// The glyphs that the `char` option asks for, or all of them in the order of their codes.
    pub(crate) fn select(
        &self,
        characters: Option<&[char]>,
        size: CellSize,
        wanted: Wanted,
    ) -> Result<Vec<Picture>, Error> {
        let cells: Result<Vec<Cell>, Error> = match (characters, wanted) {
            (Some([]), _) => Err(Error::new("no character is given; write `{ char: 'A' }`")),
            (Some(characters), _) => characters.iter().map(|&c| self.required(c, size)).collect(),
            (None, Wanted::Picture) => {
                return Err(Error::new(
                    "this is a BDF font; pick a character with `{ char: 'A' }`",
                ));
            }
            (None, Wanted::Set) => return self.all(size),
        };
        let cells = cells.map_err(|error| error.in_option("char"))?;
        Ok(cells.into_iter().map(Picture::from).collect())
    }

    fn all(&self, size: CellSize) -> Result<Vec<Picture>, Error> {
        let place = |(code, glyph)| {
            let cell = self.place(glyph, &format!("code {code}"), Baseline::default(), size);
            cell.map(Picture::from).map_err(|error| {
                Error::new(format!(
                    "{error}, or pick some with `{{ char: 'a'..='z' }}`"
                ))
            })
        };
        self.glyphs.iter().map(place).collect()
    }

    fn required(&self, character: char, size: CellSize) -> Result<Cell, Error> {
        if let Some(cell) = self.cell(character, Baseline::default(), size)? {
            return Ok(cell);
        }
        let character_name = describe(character);
        let cause = match self.glyph(character)? {
            Some(glyph) => format!(
                "line {}: the font leaves {character_name} blank",
                glyph.line
            ),
            None => format!("the font has no {character_name}"),
        };
        Err(Error::new(format!("{cause}; use another font, or draw it")))
    }

    fn place(
        &self,
        glyph: &Glyph,
        name: &str,
        baseline: Baseline,
        size: CellSize,
    ) -> Result<Cell, Error> {
        if let Some(rival) = glyph.rival_line {
            let message = format!("{name} has another drawing on line {rival}; remove one");
            return Err(Error::on_line(glyph.line, message));
        }
        dots::fit(&glyph.dots(self.origin(baseline, size)), size).map_err(|extent| {
            let message = format!(
                "{name} is {extent} dots, and a cell has {CELL_WIDTH}x{}; use a smaller font",
                size.rows()
            );
            Error::on_line(glyph.line, message)
        })
    }

    /// The dot just above and right of the font's origin.
    ///
    /// A font whose box fits the cell but sticks out of its top or sides is moved as a whole,
    /// since moving only its tall letters would take them off the line of the others.
    fn origin(&self, baseline: Baseline, size: CellSize) -> Dot {
        let y = match baseline {
            Baseline::Row6 => 6,
            Baseline::Row7 => 7,
        };
        let Some(bounds) = self.bounds else {
            return Dot { x: 0, y };
        };
        let shift = |start, length: u16, room| {
            let length = length.into();
            Span { start, length }.shift_into(room).unwrap_or(0)
        };
        Dot {
            x: shift(bounds.left.into(), bounds.width, CELL_WIDTH),
            y: y + shift(bounds.top_row(y), bounds.height, size.rows()).max(0),
        }
    }
}

impl Glyph {
    fn dots(&self, origin: Dot) -> Vec<Dot> {
        let left = origin.x + i64::from(self.bounds.left);
        let rows = self.bitmap.chunks(self.bounds.bytes_per_row().max(1));
        let mut dots = Vec::new();
        for (y, row) in (self.bounds.top_row(origin.y)..).zip(rows) {
            let is_lit = |&x: &u16| row[usize::from(x / 8)] & (0x80 >> (x % 8)) != 0;
            let columns = (0..self.bounds.width).filter(is_lit);
            dots.extend(columns.map(|x| left + i64::from(x)).map(|x| Dot { x, y }));
        }
        dots
    }
}
