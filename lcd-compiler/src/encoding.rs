//! How programs and tables are encoded. The runtime gets these constants through a macro.
//!
//! A **screen's program** is the length of the operations that load its fixed glyphs, then those,
//! then the rest. Each of the two parts sets an address before its first run.
//!
//! | First byte | Then | Meaning |
//! | --- | --- | --- |
//! | `RUN_INLINE` + n - 1 | n bytes | those bytes |
//! | `RUN_BLANKS` + n - 1 | | n spaces |
//! | `RUN_FIELD` + n - 1 | an offset | n bytes of the rendered fields |
//! | `RUN_POOL` + n - 1 | a 16-bit offset | n bytes of the block's pool |
//! | a Set Address instruction | | where the next run starts |
//! | `SELECT_UPPER`, `SELECT_LOWER` | | which controller the runs go to |
//! | `END` | | |
//!
//! With several languages it starts with a 16-bit offset for each. Numbers are little-endian.
//!
//! A block with much text is **packed**. Its **dictionary** is a 16-bit offset for each entry, and
//! the entries: the usual frame; the tokens of each language; and then other frames, and glyphs as
//! their dots and `END`.
//!
//! A language's entry is its first token for a glyph, for a jump and for a cell; then the two
//! halves of each token before those; and then a byte for each of the others:
//!
//! | Token | Its byte | Unpacking it |
//! | --- | --- | --- |
//! | A glyph | the number of an entry | writes those dots |
//! | A jump | an index into the buffer | goes on there |
//! | A cell | a code | writes that code |
//!
//! A **chain** is records with no offsets, each a length and that many bytes. A packed screen is a
//! chain with a record of tokens for each language. Those are unpacked after the fields, and give
//! every cell and then the fixed glyphs. A **frame** sends them: a program for one language, in which
//! `RUN_POOL` is followed by one byte and reads the fields' buffer. Unless it is the usual one, the
//! record starts with `OWN_FRAME` and its number.
//!
//! A **sequence** has Set Address instructions, `SELECT_*` and `END` as they are,
//! `SEQUENCE_INSTRUCTION` before any other instruction, `SEQUENCE_WAIT` before 32 bits of
//! microseconds, and a count before data.
//!
//! A **table** is a 16-bit offset for each entry, and records of a length and that many bytes.
//!
//! A **map** leads from characters to cells. It is pages, and then `END`. A page is the length of
//! its entries, its 16-bit number, the low byte of its first character, and the entries:
//!
//! | First byte | Then | Meaning |
//! | --- | --- | --- |
//! | n - 1, below `MAP_VOICED` | | n characters that it lacks |
//! | `MAP_VOICED`, or one more | | the first code of the entry before, and the voicing or semi-voicing mark |
//! | `MAP_SAME` | n - 1 and an entry | n characters that have this entry |
//! | `MAP_RISING` | n - 1 and a code | n characters whose codes count up |
//! | `MAP_TWO_CODES` + n - 2 | n codes | a character of n cells |
//! | a code | | a character of one cell |
//!
//! A page's number is a code point without its low byte. If a mark follows, the number's high byte
//! is the mark's low byte with `MARK_NUMBER_FLIP`, and the low byte is XORed with that of any mark
//! before it. What joins without being a mark, as a line feed joins a carriage return, is
//! numbered by its class.
//!
//! A **character map** is a map of the ROM's codes. It also has classes, in pages whose high byte
//! has `CLASS_PLANE_FLIP`. A **class** says how a code point joins the one before:
//!
//! | Class | Meaning |
//! | --- | --- |
//! | below `CLASS_JOINER` | It is invisible. |
//! | `CLASS_JOINER` | So is this, which also takes `NEEDS_JOINER` from the kind that is awaited. |
//! | below `CLASS_ACCENT` | Its high four bits are its kind, and it joins if that is awaited. The low four are the kind that it awaits itself. |
//! | `CLASS_ACCENT` | A mark that is dropped if no map has it |
//! | a voicing mark's code | A mark that is shown in the next cell if no map has it |
//! | `CLASS_FIXED_MARK` | A mark that gives `?` if no map has it |
//!
//! With `run_time_text: ascii`, the printable ASCII codes that the ROM lacks take its place, in
//! rising order, and then `END`.
//!
//! A **table of letters** is banks, and then two zeros. A bank is a map and its letters, each after
//! a 16-bit length. The letters are a byte with a bit for each cell of a character that is drawn,
//! their kind, and their dots. A kind is `LETTER_FOLDABLE` or `LETTER_ESSENTIAL`, plus a bidi class.
//! The map numbers the drawn cells from `FIRST_ROM_CODE`.
//!
//! A **menu** is described by facts, and by an entry of numbers for each row, level by level, and then
//! for each part of an edit: a field, one cell of an array, or one digit. The constants below list
//! both. The runtime's `menu/link.rs` makes the table in flash of those, since only it sees the menus
//! that one opens. A menu's rows are drawn from tables of its own, from `MENU_TEXTS` on. Each row is
//! compiled as if it had all the menu's slots.

macro_rules! constants {
    ($($(#[$doc:meta])* $name:ident = $value:expr;)+) => {
        $($(#[$doc])* #[allow(missing_docs)] pub const $name: u8 = $value;)+

        /// Every constant that the runtime shares, by name.
        pub const CONSTANTS: &[(&str, u8)] = &[$((stringify!($name), $name)),+];
    };
}

constants! {
    /// A run whose bytes follow.
    RUN_INLINE = 0x00;
    /// A run of spaces.
    RUN_BLANKS = 0x10;
    /// A run from the rendered fields.
    RUN_FIELD = 0x20;
    /// A run from the block's pool.
    RUN_POOL = 0x30;
    /// The bits of a run's first byte that hold its length, less one.
    RUN_LENGTH_MASK = 0x0F;
    /// Starts a record that names its own frame. No token has this number.
    OWN_FRAME = 0xFF;
    /// In a sequence, the next byte is an instruction.
    SEQUENCE_INSTRUCTION = 0x00;
    /// The largest buffer of fields. It leaves room for one run of blanks among the offsets of one
    /// byte.
    MAX_FIELD_BYTES = 0xF0;

    // These would set DDRAM addresses that no screen has.
    /// In a sequence, 32 bits of microseconds follow.
    SEQUENCE_WAIT = 0xFB;
    /// What follows goes to both controllers of a 40x4.
    SELECT_BOTH = 0xFC;
    /// What follows goes to the controller of the upper rows.
    SELECT_UPPER = 0xFD;
    /// What follows goes to that of the lower rows.
    SELECT_LOWER = 0xFE;
    /// Ends a program, a sequence or a map.
    END = 0xFF;

    /// The kana of the entry before with the voicing mark. One more is the semi-voicing mark.
    MAP_VOICED = 0x0A;
    /// Several characters that share an entry.
    MAP_SAME = 0x0C;
    /// Several characters whose codes count up.
    MAP_RISING = 0x0D;
    /// A character of two cells. One more is a character of three.
    MAP_TWO_CODES = 0x0E;
    /// The lowest code that is not a slot's. From here on, an entry is its own code.
    FIRST_ROM_CODE = 0x10;
    /// Flips the high byte of the number of a page of classes.
    CLASS_PLANE_FLIP = 0xFF;
    /// The page of U+0300 to U+03FF, which has the combining accents and Greek.
    GREEK_PAGE = 0x03;
    /// Flips a mark's low byte in a page's number.
    MARK_NUMBER_FLIP = 0x80;
    /// A page that no map has: that of surrogates, or of a first mark that no letter has.
    NO_SUCH_PAGE = 0xD8;

    /// In an awaited kind, the next code point joins only after a zero-width joiner.
    NEEDS_JOINER = 0x08;
    /// The zero-width joiner.
    CLASS_JOINER = 0x11;
    /// A code point that awaits nothing, since none is of the kind 7 or 15.
    CLASS_ORDINARY = 0x1F;
    /// An emoji, which another joins after a joiner.
    CLASS_PICTOGRAPH = 0x22 | NEEDS_JOINER;
    /// A mark that is dropped if no map has it.
    CLASS_ACCENT = 0x8F;
    /// A mark that gives `?` if no map has it.
    CLASS_FIXED_MARK = 0xFF;

    /// The bits of a letter's kind that hold its `BIDI_*` class.
    LETTER_BIDI_CLASS = 0x07;
    /// A letter that has a fold, and so gives up its slot first.
    LETTER_FOLDABLE = 0x30;
    /// A letter that has none.
    LETTER_ESSENTIAL = 0x38;

    // The classes of the bidirectional algorithm that run-time text tells apart.
    /// It takes the direction of what is around it.
    BIDI_NEUTRAL = 0;
    /// A letter that runs left to right.
    BIDI_LEFT = 1;
    /// A letter that runs right to left.
    BIDI_RIGHT = 2;
    /// A digit.
    BIDI_NUMBER = 3;
    /// It belongs to a number if it stands between two digits.
    BIDI_SEPARATOR = 4;
    /// It belongs to a number that it stands beside.
    BIDI_TERMINATOR = 5;

    /// The first character for which a big font has rows of codes.
    BIG_FIRST = b'+';
    /// The last of them.
    BIG_LAST = b'9';
    /// Digits of this many columns have a column between them.
    BIG_SPACED_WIDTH = 3;

    // The facts of a menu. Of menus that open each other, these first ones are added up.
    /// The rows of all its levels, with its pages and titles.
    MENU_ROWS = 0;
    /// The parts of all its edits.
    MENU_PARTS = 1;
    /// The values that it edits.
    MENU_VALUES = 2;
    /// The `bool`s that its `if`s name.
    MENU_FLAGS = 3;
    /// The lists that it picks from.
    MENU_LISTS = 4;
    /// Its own events.
    MENU_EVENTS = 5;
    /// The bytes of its lists of values and units of floats.
    MENU_EXTRA_BYTES = 6;
    /// From here on, the greatest of the menus' facts holds for all. A truth is 0 or 1.
    MENU_FIRST_GREATEST = 7;
    /// The display's columns.
    MENU_COLUMNS = 7;
    /// The display's rows.
    MENU_HEIGHT = 8;
    /// The rows of dots in a glyph.
    MENU_GLYPH_ROWS = 9;
    /// Its languages, or 1.
    MENU_LANGUAGES = 10;
    /// The size of the largest value that it edits.
    MENU_WORD_BYTES = 11;
    /// The size of the values of its largest edit.
    MENU_OLD_BYTES = 12;
    /// A bit for the code of each slot that its windows load.
    MENU_GLYPH_CODES = 13;
    /// Ranks its windows' program: one of a higher rank can send any of a lower.
    MENU_WINDOW = 14;
    /// The cells of its largest row or title.
    MENU_ROW_CELLS = 15;
    /// The largest buffer of its pages' fields.
    MENU_PAGE_BYTES = 16;
    /// Whether run-time text draws letters into the slots that a window leaves free.
    MENU_DRAWS_LETTERS = 17;
    /// Whether a page draws any.
    MENU_PAGE_LETTERS = 18;
    /// Whether it has any page.
    MENU_HAS_PAGES = 19;
    /// Whether any range ends at a field.
    MENU_HAS_LIMITS = 20;
    /// Whether the last column shows arrows.
    MENU_HAS_ARROWS = 21;
    /// Whether the cursor marks a part of any edit.
    MENU_HAS_CURSOR = 22;
    /// Whether any level has fewer rows than its window.
    MENU_HAS_SHORT_LEVEL = 23;
    /// Whether any step is over 1.
    MENU_STRIDES = 24;
    /// Whether a range with such a step has over 255 of them.
    MENU_STRIDES_FAR = 25;
    /// Whether a list of values has any of several bytes.
    MENU_WIDE_VALUES = 26;
    /// Whether any list is a `List`, which may be slow.
    MENU_ASKS_LISTS = 27;
    /// Whether any `pick` leads on to other rows.
    MENU_KEEPS_PICKS = 28;
    /// Whether rows share the code that renders the value they edit. The macro sets it.
    MENU_SHARES_CODE = 29;
    /// From here on, each menu keeps its own facts.
    MENU_FIRST_OWN = 30;
    /// The rows of its top level, with any home page.
    MENU_TOP_ROWS = 30;
    /// The row of its home page, or 0.
    MENU_HOME = 31;
    /// How deep it is, counting the top level.
    MENU_LEVELS = 32;
    /// A bit for the code of each slot that is not reserved.
    MENU_FREE_CODES = 33;
    /// The texts of each language: its rows, and then its markers if it has glyphs.
    MENU_LINES = 34;
    /// The codes of the four markers, from `MENU_MARKER` on.
    MENU_MARKER_CODES = 35;
    /// How many facts there are.
    MENU_FACTS = 39;

    // The numbers of an entry.
    /// Bits such as `MENU_REPORTS`.
    MENU_BITS = 0;
    /// The value that it changes or begins with, the list that it picks from, or a title's rows.
    MENU_FIELD = 1;
    /// The entry that it leads to, or else the event that it reports.
    MENU_LINK = 2;
    /// The row that leads to its level or its edit.
    MENU_PARENT = 3;
    /// Bits such as `MENU_CLOSES`.
    MENU_EXTRA_BITS = 4;
    /// From here on, numbers that only rows have.
    MENU_FIRST_OF_ROWS = 5;
    /// 0, or twice its flag's number from 1, plus 1 if that is negated.
    MENU_CONDITION = 5;
    /// The row that is its level's title, or 0.
    MENU_TITLE = 6;
    /// The event that it reports before it leads on, or 0.
    MENU_EVENT = 7;
    /// From here on, numbers that only parts have.
    MENU_FIRST_OF_PARTS = 8;
    /// The bytes of its value.
    MENU_SIZE = 8;
    /// Where those are among its edit's old values or draft.
    MENU_OFFSET = 9;
    /// Where its list of values or its unit is.
    MENU_EXTRA = 10;
    /// How many numbers there are.
    MENU_NUMBERS = 11;

    // The `MENU_BITS` of any entry, which say what `Select` does.
    /// It reports an event.
    MENU_REPORTS = 0x01;
    /// It returns to the parent.
    MENU_RETURNS = 0x02;
    /// It goes to the linked entry.
    MENU_LEADS_ON = 0x04;
    // Those of a row.
    /// It leads to the parts of an edit.
    MENU_EDITS = 0x08;
    /// It flips a `bool`.
    MENU_FLIPS = 0x10;
    /// It makes a row for each name of a list.
    MENU_PICKS = 0x20;
    /// It is the first of its level.
    MENU_FIRST = 0x40;
    /// It is the last of its level.
    MENU_LAST = 0x80;
    // Those of a part.
    /// Its value goes round.
    MENU_CYCLES = 0x08;
    /// It has over `MENU_MOST_SLOW_STEPS` steps.
    MENU_LONG = 0x20;
    /// Its range counts the values of a list, from 1.
    MENU_LISTED = 0x40;
    /// Its range counts the units of an `f32`.
    MENU_FLOAT = 0x80;
    // The `MENU_EXTRA_BITS`.
    /// `Select` leaves every level.
    MENU_CLOSES = 0x01;
    /// After this last part, `Select` leaves the level of its row too.
    MENU_LEAVES = 0x02;
    /// A page shows while it is selected.
    MENU_PAGE = 0x04;
    /// It is a row or a part whose edit is a draft.
    MENU_DRAFT = 0x08;
    /// The marker skips it.
    MENU_HEADING = 0x10;
    /// The marker goes from the ends of its level round to the other.
    MENU_GOES_ROUND = 0x20;
    /// It is a part whose range ends at a field, or a row with such a part.
    MENU_LIMITED = 0x40;
    /// It is one digit of a number.
    MENU_DIGIT = 0x80;

    // The tables that a menu is drawn from.
    /// For each language and line, a record of the row's codes, blank where its fields are.
    MENU_TEXTS = 0;
    /// Likewise, a record of 16-bit offsets into the glyphs' dots.
    MENU_GLYPH_LISTS = 1;
    /// Those dots.
    MENU_GLYPHS = 2;
    /// The dots and a code for each letter that may be folded, and then `END`.
    MENU_STAND_INS = 3;
    /// That of its block, if it is packed. It then has no glyph lists, and `MENU_TEXTS` is a 16-bit
    /// offset for each chain, and the chains. A line's tokens give its cells and then its glyphs.
    MENU_DICTIONARY = 4;
    /// How many tables there are.
    MENU_TABLES = 5;
    /// The lines in each of those chains. An offset for each line would take 1.75 bytes more.
    MENU_CHAIN_LENGTH = 8;

    // The markers.
    /// On the selected row.
    MENU_MARKER = 0;
    /// On a row while it is edited.
    MENU_EDIT_MARKER = 1;
    /// For rows above the window.
    MENU_ARROW_UP = 2;
    /// For rows below it.
    MENU_ARROW_DOWN = 3;

    /// The number of the event `Closed`.
    MENU_CLOSED = 0;
    /// The most levels that are open at once, with the top one.
    MENU_MOST_LEVELS = 16;
    /// In a range of more steps, `FastTurn` takes ten at a time.
    MENU_MOST_SLOW_STEPS = 50;
    /// A cursor is its column in the row's own cells from 1, and above that its row on a page.
    MENU_CURSOR_ROW_SHIFT = 6;
    /// The cursor of a part that has none.
    NO_CURSOR = 0;

    /// The blanks before a marquee's text comes round again.
    MARQUEE_GAP = 3;
    /// The widest display.
    MAX_COLUMNS = 40;
    /// The most languages, whose index shares a byte with three bits of Display Control.
    MAX_LANGUAGES = 32;

    // JIS X 0201, which every ROM with katakana follows.
    /// The first katakana.
    KANA_FIRST = 0xA6;
    /// The last katakana.
    KANA_LAST = 0xDD;
    /// Dakuten, in a cell of its own.
    VOICING_MARK = 0xDE;
    /// Handakuten, likewise.
    SEMI_VOICING_MARK = 0xDF;

    // HD44780U datasheet, table 6.
    /// Clear Display.
    CLEAR = 0x01;
    /// Return Home.
    HOME = 0x02;
    /// Entry Mode Set.
    ENTRY_MODE = 0x04;
    /// Its bit I/D: the address counts up.
    ENTRY_INCREMENT = 0x02;
    /// Display On/Off Control.
    DISPLAY_CONTROL = 0x08;
    /// Its bit D: the glass is lit.
    DISPLAY_ON = 0x04;
    /// Its bit C: the cursor is an underline.
    CURSOR_ON = 0x02;
    /// Its bit B: the cursor's cell blinks.
    BLINK_ON = 0x01;
    /// Cursor or Display Shift.
    SHIFT = 0x10;
    /// Its bit S/C: the display moves, and not the cursor.
    SHIFT_DISPLAY = 0x08;
    /// Its bit R/L: it moves to the right.
    SHIFT_RIGHT = 0x04;
    /// Set CGRAM Address, which has the address in its low six bits.
    SET_CGRAM_ADDRESS = 0x40;
    /// Set DDRAM Address, which has the address in its low seven bits.
    SET_DDRAM_ADDRESS = 0x80;
    /// The DDRAM address at which the second line starts.
    SECOND_LINE = 0x40;
    /// The cells of each of two lines.
    DDRAM_LINE_LENGTH = 40;
    /// The size of CGRAM.
    CGRAM_BYTES = 64;
}

/// Entry Mode's bit S: the display moves with each character.
pub(crate) const ENTRY_SHIFT: u8 = 0x01;
/// The code of a blank cell in every ROM.
pub(crate) const BLANK: u8 = b' ';
