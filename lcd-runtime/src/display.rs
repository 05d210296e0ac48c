//! What the driver knows about a display.

use crate::bytes::{Bytes, Grid};
use crate::chip::Chip;
use crate::flash::Flash;

/// A display that [`screens!`](crate::screens) declared. Only the macro implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a display",
    note = "a driver takes the name that follows `display` in `screens!`, then the bus, then the delay"
)]
pub trait Display {
    /// Cells in a row.
    const COLUMNS: u8;
    /// Rows of cells.
    const ROWS: u8;
    /// The enum that `languages` declared, or a type with no values if there is none.
    type Language: Language;

    #[doc(hidden)]
    const PROFILE: Profile;
    /// A byte for each byte of CGRAM and each cell.
    #[doc(hidden)]
    type Memory: Bytes;
    /// For the polled driver: those bytes, a bit for each, and one byte more.
    #[doc(hidden)]
    type Frame: Bytes;
    #[doc(hidden)]
    const CHIP: Chip = Chip::HD44780;

    /// What a canvas holds.
    #[doc(hidden)]
    type Cells: Grid;
    /// What a canvas is rendered into.
    #[doc(hidden)]
    type CanvasFields: Bytes;
    #[doc(hidden)]
    const TEXT: TextTables = TextTables::NONE;
    /// Whether run-time text may draw letters.
    #[doc(hidden)]
    const HAS_LETTERS: bool = false;
    /// Whether run-time text is `ascii`.
    #[doc(hidden)]
    const HAS_ONLY_ASCII: bool = false;
    /// Whether run-time text is `quick`.
    #[doc(hidden)]
    const HAS_QUICK_TEXT: bool = false;
    /// Whether run-time text must be put in order.
    #[doc(hidden)]
    const HAS_RIGHT_TO_LEFT: bool = false;

    /// The sequence that follows Function Set in a reset, if the chip has one.
    #[doc(hidden)]
    fn set_up() -> Flash<'static> {
        Flash::NONE
    }
}

/// The facts about a display that are no part of the public interface.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    /// Visible cells in each line of a controller's DDRAM.
    pub line_length: u8,
    /// Whether the controller drives two lines of DDRAM.
    pub two_lines: bool,
    /// Whether cells are 5x10.
    pub tall: bool,
    /// Controllers, each with its own E line.
    pub controllers: u8,
    /// How long an ordinary instruction takes.
    pub execution_us: u16,
    /// How long a write or a read of RAM takes.
    pub data_us: u16,
    /// How long Clear and Return Home take.
    pub clear_us: u16,
    /// Whether it has so many cells that quicker code is worth its flash.
    pub is_large: bool,
    /// Languages in the firmware; 1 without translations.
    pub languages: u8,
}

impl Profile {
    pub(crate) const fn rows_of_dots(self) -> u8 {
        if self.tall { 11 } else { 8 }
    }
}

/// What run-time text reads from flash, in any of the display's blocks. Only what is used is linked.
#[derive(Clone, Copy, Debug)]
pub struct TextTables {
    /// The character map, or the ASCII that the ROM lacks.
    pub charmap: Flash<'static>,
    /// Four bits for each code.
    pub bidi_classes: Flash<'static>,
    /// The run-time letters.
    pub letters: Flash<'static>,
    /// For a canvas, the code of each of those if it finds no slot.
    pub stand_ins: Flash<'static>,
    /// For a canvas, a bit for each code whose slot is not reserved.
    pub usable_codes: u8,
    /// It sends every cell from the fields.
    pub canvas_program: Flash<'static>,
}

impl TextTables {
    const NONE: Self = Self {
        charmap: Flash::NONE,
        bidi_classes: Flash::NONE,
        letters: Flash::NONE,
        stand_ins: Flash::NONE,
        usable_codes: 0,
        canvas_program: Flash::NONE,
    };
}

/// A generated enum of languages.
pub trait Language: Copy {
    /// The language's place in programs and tables.
    fn index(self) -> u8;
}

/// The language of a display that declares none. Its name is what `set_language` then asks for.
#[derive(Clone, Copy, Debug)]
pub enum NoLanguagesDeclared {}

impl Language for NoLanguagesDeclared {
    fn index(self) -> u8 {
        match self {}
    }
}
