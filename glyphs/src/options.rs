//! The options that may follow a source.

use std::fmt;
use std::ops::Range;

use crate::error::{Error, counted};

/// A width and a height, written `5x7`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    /// Across.
    pub width: u32,
    /// Down.
    pub height: u32,
}

impl Size {
    /// Reads `5x7`.
    pub fn parse(text: &str) -> Option<Self> {
        let (width, height) = text.split_once('x')?;
        Some(Self {
            width: width.parse().ok()?,
            height: height.parse().ok()?,
        })
    }
}

impl fmt::Display for Size {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}x{}", self.width, self.height)
    }
}

/// Which of an image's two tones is lit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ink {
    /// The darker tone.
    #[default]
    Dark,
    /// The lighter tone.
    Light,
}

/// Some of a source's cells, counted from 0 in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// One cell.
    One(usize),
    /// A run of cells.
    Range {
        /// The first cell.
        start: usize,
        /// The cell after the last, or `None` for all that follow.
        end: Option<usize>,
    },
}

impl Selection {
    /// The indices that it keeps of `count` cells.
    pub(crate) fn among(self, count: usize) -> Result<Range<usize>, Error> {
        let (start, last) = match self {
            Self::One(index) => (index, Some(index)),
            Self::Range { start, end: None } => (start, Some(start.max(count.max(1) - 1))),
            Self::Range { start, end } => (start, end.and_then(|end| end.checked_sub(1))),
        };
        let message = match last.filter(|&last| last >= start) {
            Some(last) if last < count => return Ok(start..last + 1),
            Some(last) => format!(
                "there is no cell {last}: the source has {}, so `index` goes from 0 to {}",
                counted(count, "cell"),
                count.saturating_sub(1),
            ),
            None => format!("the range is empty; end it after its start, {start}"),
        };
        Err(Error::new(message).in_option("index"))
    }
}

/// What the caller will do with a source that holds several glyphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// Show one picture, so the options must say which.
    Picture,
    /// List all the cells.
    Set,
}

/// How to read a source. An option that does not apply to the source is an error.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The dots of each cell of an image.
    pub cell: Option<Size>,
    /// The dots between the cells of an image.
    pub gap: Option<Size>,
    /// The dots left of and above the first cell of an image.
    pub margin: Option<Size>,
    /// The pixels across one dot of an image.
    pub scale: Option<u32>,
    /// The tone of an image that is lit.
    pub ink: Option<Ink>,
    /// The lowest brightness that counts as light.
    pub threshold: Option<u8>,
    /// The cells to keep.
    pub index: Option<Selection>,
    /// The glyph to take from an art file, source code or a configuration.
    pub name: Option<String>,
    /// The characters to take from a BDF font. The macros call this option `char`.
    pub chars: Option<Vec<char>>,
    /// Swaps left and right.
    pub mirror: bool,
    /// Swaps top and bottom, within the rows that the source draws.
    pub flip: bool,
    /// Swaps lit and unlit, in the whole cell.
    pub invert: bool,
}

/// The kinds of source, which differ in the options that they take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SourceKind {
    /// An image.
    Image,
    /// An art file, source code or a configuration.
    TextFile,
    /// A BDF font.
    Bdf,
    /// Art or bytes in the macro's call.
    Inline,
    /// An icon or a letter.
    Stock,
}

impl SourceKind {
    fn noun(self) -> &'static str {
        match self {
            Self::Image => "an image",
            Self::TextFile => "an art or source file",
            Self::Bdf => "a BDF font",
            Self::Inline => "inline art or bytes",
            Self::Stock => "a built-in glyph",
        }
    }
}

impl Options {
    pub(crate) fn check_for(&self, kind: SourceKind) -> Result<(), Error> {
        let particular = [
            ("cell", self.cell.is_some(), SourceKind::Image),
            ("gap", self.gap.is_some(), SourceKind::Image),
            ("margin", self.margin.is_some(), SourceKind::Image),
            ("scale", self.scale.is_some(), SourceKind::Image),
            ("ink", self.ink.is_some(), SourceKind::Image),
            ("threshold", self.threshold.is_some(), SourceKind::Image),
            ("name", self.name.is_some(), SourceKind::TextFile),
            ("char", self.chars.is_some(), SourceKind::Bdf),
        ];
        for (option, is_given, owner) in particular {
            if is_given && owner != kind {
                let remedy = match (option, kind) {
                    ("ink", _) => "`{ invert }` swaps lit and unlit dots",
                    ("name" | "char", SourceKind::Image) => "pick a cell with `{ index: 0 }`",
                    ("name", SourceKind::Bdf) => "pick a character with `{ char: 'A' }`",
                    ("char", SourceKind::TextFile) => "pick a glyph with `name` or `index`",
                    _ => "remove it",
                };
                let (owner, kind) = (owner.noun(), kind.noun());
                let message = format!("`{option}` is for {owner}, and this is {kind}; {remedy}");
                return Err(Error::new(message).in_option(option));
            }
        }
        if kind == SourceKind::Bdf && self.index.is_some() {
            let message = "`index` is not for a BDF font; pick a character with `{ char: 'A' }`";
            return Err(Error::new(message).in_option("index"));
        }
        Ok(())
    }
}
