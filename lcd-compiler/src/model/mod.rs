//! What compiling gives: plain data that the macros print and the `lcd` command draws.

mod menu;
mod screen;

pub use self::menu::{
    Access, Bound, Description, Drafted, Edited, Event, Limit, Menu, MenuRow, Opening, RowKind,
};
pub use self::screen::{Byte, Field, Letters, Packed, Page, Rendering, Screen, Slot};
use crate::assets::Handover;
use crate::display::{Geometry, StartUp, Timing};
pub use crate::fields::{ValueKind, ValueType};
use crate::rendering::TableId;
use crate::syntax;
use crate::text::NamedRom;
pub use crate::translation::{Contexts, Message, Room};

/// A compiled block. If there were errors, its bytes mean nothing.
#[derive(Debug)]
pub struct Compiled {
    /// The display's shape.
    pub geometry: Geometry,
    /// The display's waits.
    pub timing: Timing,
    /// How the display starts, unless as an HD44780 does.
    pub start_up: Option<StartUp>,
    /// The sequence that follows Function Set in that start.
    pub set_up: Option<Vec<u8>>,
    /// The display's ROM, unless the display is faulty.
    pub rom: Option<NamedRom>,
    /// The names of the languages in order of their index; empty without `languages`.
    pub languages: Vec<String>,
    /// The choices that it inherits, and then its own in their order.
    pub choices: Vec<Choice>,
    /// The block's screens, in their order.
    pub screens: Vec<Screen>,
    /// The block's menus, in their order.
    pub menus: Vec<Menu>,
    /// The programs of the block's sequences, in their order.
    pub sequences: Vec<Vec<u8>>,
    /// The glyphs and text that programs share.
    pub pool: Vec<u8>,
    /// The tables that fields use, each once.
    pub tables: Vec<Vec<u8>>,
    /// Those of them that the display holds for all its blocks.
    pub display_tables: DisplayTables,
    /// Nothing unless the block declares the display.
    pub canvas: Option<Canvas>,
    /// Every text that a catalogue may translate.
    pub messages: Vec<Message>,
    /// What blocks that `use` the display get, if this one declares it.
    pub handover: Option<Handover>,
}

/// The tables of run-time text, as far as a block uses the display's.
#[derive(Debug, Default)]
pub struct DisplayTables {
    /// Whether run-time text is `ascii`.
    pub has_only_ascii: bool,
    /// The character map, or the ASCII that the ROM lacks.
    pub charmap: Option<TableId>,
    /// The bidi class of each code, if text may have right-to-left letters.
    pub bidi_classes: Option<TableId>,
    /// The run-time letters.
    pub letters: Option<TableId>,
}

/// What shows a `Canvas`.
#[derive(Debug)]
pub struct Canvas {
    /// It sends every cell from the fields' buffer.
    pub program: Vec<u8>,
    /// A record for each bank of run-time letters, with the code for each if it finds no slot.
    pub stand_ins: Option<TableId>,
    /// A bit for each code whose slot those letters may take.
    pub usable_codes: u8,
    /// Whether the display's fields read text with `quick`, whose code `print` can then share.
    pub has_quick_text: bool,
}

/// A compiled choice.
#[derive(Debug)]
pub struct Choice {
    /// The item as it is written.
    pub declared: syntax::Choice,
    /// Whether the display's block declares it, and not this one.
    pub inherited: bool,
    /// A hash of its labels in every language. The macro knows a field's type only by its name, so
    /// this is what keeps a namesake from being shown with the wrong labels.
    pub id: u64,
    /// Whether its enum has a lifetime.
    pub borrows: bool,
    /// The types of each variant's fields; nothing for one that is faulty.
    pub variants: Vec<Vec<Option<ValueType>>>,
}
