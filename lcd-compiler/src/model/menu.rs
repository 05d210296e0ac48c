//! A compiled menu.

use proc_macro2::{Ident, Span};

use super::screen::{Letters, Page, Rendering, Screen};
use crate::encoding::{MENU_FACTS, MENU_NUMBERS, MENU_TABLES};
use crate::fields::ValueType;
use crate::rendering::TableId;
use crate::syntax::{IntegerType, Open};

/// A compiled menu. It knows nothing of the menus that it opens but their paths.
#[derive(Debug)]
pub struct Menu {
    /// The type of each declared field, unless it is faulty.
    pub fields: Vec<Option<ValueType>>,
    /// The rows of the top level, any home page, those of each other level in turn, and the titles.
    pub rows: Vec<MenuRow>,
    /// Its pages, which are screens over the same fields.
    pub pages: Vec<Screen>,
    /// The field of each flag that the table names.
    pub flags: Vec<usize>,
    /// The field of each list that it names.
    pub lists: Vec<usize>,
    /// Each value that it names.
    pub values: Vec<Edited>,
    /// For each of those, a word that its edit can reach, for a preview to start with.
    pub samples: Vec<u128>,
    /// Each event that it names.
    pub events: Vec<Event>,
    /// The variants of the enum of events that hold those of opened menus.
    pub opened_events: Vec<Event>,
    /// The ends of the ranges of integers.
    pub bounds: Vec<Bound>,
    /// The parts whose ranges end at fields.
    pub limits: Vec<Limit>,
    /// Its rows with `open`.
    pub openings: Vec<Opening>,
    /// What the runtime navigates by.
    pub description: Description,
    /// What the runtime draws by, from `MENU_TEXTS` on. A table that nothing reads is left out.
    pub tables: [Option<TableId>; MENU_TABLES as usize],
    /// How the run-time text of its rows draws letters, if it does. The driver then loads all slots.
    pub letters: Option<Letters>,
    /// Which byte of the fields' buffer each cell and slot of a window shows.
    pub window: Page,
    /// The program that sends those.
    pub program: Vec<u8>,
}

/// The runtime's `Description`, but for its openings. `encoding.rs` says what it holds.
#[derive(Debug)]
pub struct Description {
    /// The facts, such as `MENU_ROWS`.
    pub facts: [u16; MENU_FACTS as usize],
    /// The numbers of each row, and then of each part of an edit.
    pub entries: Vec<[u16; MENU_NUMBERS as usize]>,
    /// The least word, the greatest and the step of each part.
    pub ranges: Vec<[u128; 3]>,
    /// The lists of values and the units of floats.
    pub extras: Vec<u8>,
    /// The cursor's cell for each part, language by language.
    pub cursors: Vec<u8>,
}

/// A row of any level.
#[derive(Debug)]
pub struct MenuRow {
    /// What it is.
    pub kind: RowKind,
    /// The row that leads to its level.
    pub parent: Option<usize>,
    /// What follows `as`.
    pub name: Option<Ident>,
    /// The `bool` field of its `if`, and the value with which it shows.
    pub condition: Option<(usize, bool)>,
    /// The field that it makes rows of.
    pub list: Option<usize>,
    /// The lists that were picked from on the way to it, as indices into the menu's, the nearest
    /// first. It shows the picked name of any of them but its own.
    pub picks: Vec<usize>,
    /// The value that it edits first, as an index into the menu's.
    pub value: Option<usize>,
    /// What its draft holds, if its edit has one.
    pub draft: Vec<Drafted>,
    /// The page that it is, or that stands in for it while it is edited.
    pub page: Option<usize>,
    /// The row as written or translated, in each language.
    pub texts: Vec<String>,
    /// What puts each field into a buffer that starts with the row's cells.
    pub renderings: Vec<Rendering>,
}

/// What a row of a menu's table is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    /// One that the marker can be on.
    Item,
    /// One that it skips.
    Heading,
    /// The fixed rows above a level.
    Title,
    /// A page, which is a level of its own. The home page has no parent.
    Page,
}

/// A value in a draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drafted {
    /// Which one.
    pub value: Edited,
    /// Where its word starts.
    pub offset: usize,
    /// The bytes of that word.
    pub size: u8,
}

/// A field that is edited, or one cell of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edited {
    /// The index of the declared field.
    pub field: usize,
    /// What its word holds.
    pub access: Access,
}

/// How a value becomes an unsigned word. The runtime's `Worded` does the first three.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    /// It is an integer.
    Integer(IntegerType),
    /// It is an `f32`.
    Float,
    /// It is a `bool`.
    Bool,
    /// As the index of a variant, in the choice that has this index.
    Variant(usize),
    /// As the index of an arm, in the `choice .. for` that has this index.
    Arm(usize),
    /// As one byte of an array.
    Code {
        /// Which one.
        cell: usize,
        /// The length that the array must have.
        length: usize,
    },
}

/// A part of an edit whose range ends at fields.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// Its index among the parts.
    pub part: usize,
    /// What it edits: an integer or an `f32`.
    pub value: Edited,
    /// The fields of the low and the high end.
    pub ends: [Option<usize>; 2],
}

/// A row with `open`.
#[derive(Debug)]
pub struct Opening {
    /// Its index.
    pub row: usize,
    /// How many levels are open while it is selected.
    pub depth: usize,
    /// What it opens.
    pub open: Open,
    /// The list that it picks from first, as an index into the menu's.
    pub list: Option<usize>,
    /// The variant that the opened menu's events arrive in, as an index into `opened_events`.
    pub event: usize,
}

/// A variant of a menu's enum of events.
#[derive(Debug)]
pub struct Event {
    /// Its name.
    pub name: Ident,
    /// Whether it holds the index into a list.
    pub has_index: bool,
    /// When it is reported, as a sentence.
    pub meaning: String,
}

/// A number that must fit a field's type. For a `usize`, only rustc can tell.
#[derive(Debug)]
pub struct Bound {
    /// The index of the declared field.
    pub field: usize,
    /// The number.
    pub value: i128,
    /// Where it is written.
    pub span: Span,
}

impl Description {
    /// One of its facts.
    pub fn fact(&self, fact: u8) -> usize {
        self.facts[usize::from(fact)].into()
    }
}
