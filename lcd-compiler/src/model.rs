//! What compiling gives: plain data that the macros print and the `lcd` command draws.

use std::ops::Range;

use proc_macro2::Span;

use crate::display::{Geometry, NamedRom, Timing};

/// A compiled block. If there were errors, its bytes mean nothing.
#[derive(Debug)]
pub struct Compiled {
    /// The display's shape.
    pub geometry: Geometry,
    /// The display's waits.
    pub timing: Timing,
    /// The display's ROM, unless the display is faulty.
    pub rom: Option<NamedRom>,
    /// The names of the languages in order of their index; empty without `languages`.
    pub languages: Vec<String>,
    /// The block's screens, in their order.
    pub screens: Vec<Screen>,
    /// The programs of the block's sequences, in their order.
    pub sequences: Vec<Vec<u8>>,
    /// The glyphs and text that programs share.
    pub pool: Vec<u8>,
    /// The tables that fields use, each once.
    pub tables: Vec<Vec<u8>>,
    /// Every text that a catalogue may translate.
    pub messages: Vec<Message>,
}

/// An index into [`Compiled::tables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TableId(pub usize);

/// A compiled screen.
#[derive(Debug)]
pub struct Screen {
    /// Its program, for all languages.
    pub program: Vec<u8>,
    /// The bytes of the pool that the program refers to.
    pub pooled_bytes: usize,
    /// The length of the buffer that fields are rendered into. All but numbers need spaces in it first.
    pub field_bytes: usize,
    /// How to fill that buffer.
    pub renders: Vec<Render>,
    /// For each declared field, nothing if its type is faulty.
    pub fields: Vec<Option<FieldInfo>>,
    /// The screen in each language, or the one there is.
    pub pages: Vec<Page>,
}

impl Screen {
    /// The bytes of the tables that rendering reads.
    pub fn table_bytes(&self, tables: &[Vec<u8>]) -> usize {
        let used: std::collections::BTreeSet<_> = self
            .renders
            .iter()
            .flat_map(|render| render.how.tables())
            .collect();
        used.into_iter().map(|id| tables[id.0].len()).sum()
    }
}

/// What is known about a declared field.
#[derive(Debug)]
pub struct FieldInfo {
    /// The column, row and width of its first use, in each language.
    pub places: TableId,
    /// The names of its variants, if it is a choice.
    pub variants: Vec<String>,
}

/// A byte of the display's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    /// Known while compiling.
    Fixed(u8),
    /// The byte at this index of the fields' buffer.
    Field(usize),
}

/// A screen in one language.
#[derive(Debug)]
pub struct Page {
    /// The code of every cell, row by row.
    pub cells: Vec<Vec<Byte>>,
    /// The slots that it loads, in rising order.
    pub slots: Vec<Slot>,
    /// The rows as written or translated.
    pub texts: Vec<String>,
    /// The bytes of this language's part of the program.
    pub program_bytes: usize,
}

/// A slot of CGRAM on one page.
#[derive(Debug)]
pub struct Slot {
    /// Which one it is.
    pub index: usize,
    /// What it holds, such as `` `{bell}` `` or `'ż'`.
    pub holds: String,
    /// Its rows of dots.
    pub rows: Vec<Byte>,
}

/// Where content that is narrower than its room goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// Against the left edge.
    Left,
    /// In the middle, with an odd spare cell on the right.
    Center,
    /// Against the right edge.
    Right,
}

impl Align {
    pub(crate) fn cells_before(self, spare: usize) -> usize {
        match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right => spare,
        }
    }
}

/// One use of a field.
#[derive(Debug)]
pub struct Render {
    /// The index of the declared field.
    pub field: usize,
    /// Its cells in the fields' buffer.
    pub cells: Range<usize>,
    /// What turns the value into those cells.
    pub how: Rendering,
}

/// A way to turn a value into cells. Each matches functions of the runtime's `field` module.
#[derive(Debug)]
pub enum Rendering {
    /// Digits.
    Number(NumberFormat),
    /// Digits two rows high.
    Big {
        /// How to render the small number first.
        format: NumberFormat,
        /// The small number's cells.
        width: usize,
        /// The font, with an entry for each language.
        font: TableId,
    },
    /// A bar, from its first cell: the left or the bottom one.
    Bar {
        /// The values of the empty and the full bar.
        range: BarRange,
        /// The dots along one cell.
        steps_per_cell: u8,
        /// The code for each level of a cell, with an entry for each language.
        palette: TableId,
        /// The partly lit cell's dots. Entry: language × `steps_per_cell` + level.
        reload: Option<Reload>,
    },
    /// A choice. Entry: language × `variants` + variant.
    Label {
        /// How many variants the choice has.
        variants: usize,
        /// The codes of each label.
        labels: TableId,
        /// The dots of each label's glyphs.
        reload: Option<Reload>,
        /// Whether the label scrolls.
        scroll: bool,
        /// Whether the ROM has voicing marks that stay with their kana.
        has_kana: bool,
    },
    /// Text that is known only at run time.
    Text {
        /// How it is encoded.
        source: TextSource,
        /// Whether it scrolls.
        scroll: bool,
        /// How to place it, unless against the left edge with spaces.
        padding: Option<Padding>,
    },
}

impl Rendering {
    /// Whether it moves with the step.
    pub fn scrolls(&self) -> bool {
        matches!(
            self,
            Self::Label { scroll: true, .. } | Self::Text { scroll: true, .. }
        )
    }

    fn tables(&self) -> impl Iterator<Item = TableId> + use<> {
        let tables = match self {
            Self::Big { font, .. } => [Some(*font), None],
            Self::Bar {
                palette: codes,
                reload,
                ..
            }
            | Self::Label {
                labels: codes,
                reload,
                ..
            } => [Some(*codes), reload.as_ref().map(|reload| reload.table)],
            Self::Text {
                source: TextSource::Str { charmap, bidi },
                ..
            } => [Some(*charmap), *bidi],
            Self::Number(_) | Self::Text { .. } => [None, None],
        };
        tables.into_iter().flatten()
    }
}

/// Glyphs that change with a field's value.
#[derive(Debug)]
pub struct Reload {
    /// The rows of the glyphs for each value.
    pub table: TableId,
    /// Where they go in the fields' buffer.
    pub rows: Range<usize>,
}

/// The type of run-time text.
#[derive(Clone, Copy, Debug)]
pub enum TextSource {
    /// UTF-8.
    Str {
        /// The character map.
        charmap: TableId,
        /// The classes of the codes, if the ROM has right-to-left letters.
        bidi: Option<TableId>,
    },
    /// ROM codes.
    Codes {
        /// Whether the ROM has voicing marks that stay with their kana.
        has_kana: bool,
    },
}

/// An alignment and the code that fills the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Padding {
    /// Where the content goes.
    pub align: Align,
    /// What fills the rest.
    pub fill: u8,
}

/// How a number is written.
#[derive(Clone, Copy, Debug)]
pub struct NumberFormat {
    /// Its digits.
    pub digits: Digits,
    /// Whether a number that is not negative gets a `+`.
    pub plus: bool,
    /// Whether zeros pad it, after its sign.
    pub zeros: bool,
    /// How to place it, unless against the right edge with spaces or zeros.
    pub padding: Option<Padding>,
}

/// The digits of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Digits {
    /// An integer, of which this many digits follow the point.
    Decimal(u8),
    /// An `f32`, rounded to this many decimals.
    Float(u8),
    /// An integer's bits.
    Radix {
        /// The bits in a digit.
        bits: u8,
        /// The digit for ten.
        ten: u8,
    },
}

/// The values of an empty and a full bar.
#[derive(Clone, Copy, Debug)]
pub enum BarRange {
    /// For an integer field.
    Integer {
        /// Empty.
        min: i128,
        /// Full.
        max: i128,
    },
    /// For an `f32`.
    Float {
        /// Empty.
        min: f32,
        /// Full.
        max: f32,
    },
}

/// A row or a label, as a catalogue sees it.
#[derive(Debug)]
pub struct Message {
    /// The text as written: the `msgid`.
    pub id: String,
    /// The screen's or choice's name: the `msgctxt` that tells it from other items' equal texts.
    pub item: String,
    /// Such as `Home.2` or `Mode.Heat`: the `msgctxt` that tells it from all others.
    pub exact_context: String,
    /// Whether a catalogue must translate it.
    pub has_words: bool,
    /// Where it is written.
    pub span: Span,
    /// Its room, unless it is a label that scrolls or that no screen of this block shows.
    pub room: Option<Room>,
}

/// The room for a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// The cells in each of its rows.
    pub columns: usize,
    /// Its rows: more than one with `wrap`.
    pub rows: usize,
    /// The cells that its fields and glyphs take of all these.
    pub taken: usize,
}
