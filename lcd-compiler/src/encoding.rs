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
//! No program is shorter than four bytes, which the runtime relies on to tell screens apart.
//!
//! A block with much text is **packed**. Its **dictionary** is a 16-bit offset for each entry, and
//! the entries: first the tokens of each language, and then frames, and glyphs as their dots and
//! `END`. A language's entry is its first token for a glyph, for a jump and for a cell; then the two
//! halves of each token before those; and then a byte for each of the others:
//!
//! | Token | Its byte | Unpacking it |
//! | --- | --- | --- |
//! | A glyph | the number of an entry | writes those dots |
//! | A jump | an index into the buffer | goes on there |
//! | A cell | a code | writes that code |
//!
//! A **chain** is records with no offsets, each a length and that many bytes. A packed screen is a
//! chain with a record for each language: the number of a **frame**, and tokens. Those are unpacked
//! after the fields, and give every cell and then the fixed glyphs. A frame is a program for one
//! language, in which `RUN_POOL` is followed by one byte and reads the fields' buffer.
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
//! A **menu** has an entry for each row, level by level, and then one for each part of an edit: a
//! field, or one cell of an array. An entry is four numbers: its `MENU_*` bits, the value that it
//! changes or the list that it picks from, the event that it reports or the entry that it leads to,
//! and the row that leads to it. A number is one byte, or two if any needs them. Its other tables:
//!
//! | Table | For each | Holds |
//! | --- | --- | --- |
//! | Texts | language and row | a record of the row's codes, blank where its fields are |
//! | Glyph lists | language and row | a record of 16-bit offsets into the glyphs' dots |
//! | Conditions | row | a number: 0, or twice the flag's number from 1, plus 1 if negated |
//! | Ranges | part | its least word; then each one's greatest; then, unless all are 1, each one's step |
//! | Details | part | 16 bits each: the value's size, and where here its codes or an `f32`'s unit is |
//! | Cursors | language and part | the column, or `NO_CURSOR` |
//! | Stand-ins | letter that may be folded | its dots and a code; then `END` |
//!
//! A row is compiled as if it had all the menu's slots. If the menu has glyphs, its four markers
//! follow the rows in the first two tables.

macro_rules! constants {
    ($($(#[$doc:meta])* $name:ident = $value:expr;)+) => {
        $($(#[$doc])* pub(crate) const $name: u8 = $value;)+

        /// Every constant that the runtime shares, by name.
        pub const CONSTANTS: &[(&str, u8)] = &[$((stringify!($name), $name)),+];
    };
}

constants! {
    RUN_INLINE = 0x00;
    RUN_BLANKS = 0x10;
    RUN_FIELD = 0x20;
    RUN_POOL = 0x30;
    RUN_LENGTH_MASK = 0x0F;
    SEQUENCE_INSTRUCTION = 0x00;
    // Leaves room for one run of blanks among the offsets of one byte.
    MAX_FIELD_BYTES = 0xF0;

    // These would set DDRAM addresses that no screen has.
    SEQUENCE_WAIT = 0xFB;
    SELECT_BOTH = 0xFC;
    SELECT_UPPER = 0xFD;
    SELECT_LOWER = 0xFE;
    END = 0xFF;

    MAP_VOICED = 0x0A;
    MAP_SAME = 0x0C;
    MAP_RISING = 0x0D;
    MAP_TWO_CODES = 0x0E;
    FIRST_ROM_CODE = 0x10;
    CLASS_PLANE_FLIP = 0xFF;
    GREEK_PAGE = 0x03;
    MARK_NUMBER_FLIP = 0x80;
    // Of surrogates, or else of a first mark that no letter has.
    NO_SUCH_PAGE = 0xD8;

    NEEDS_JOINER = 0x08;
    CLASS_JOINER = 0x11;
    // No code point is of the kind 7 or 15.
    CLASS_ORDINARY = 0x1F;
    CLASS_PICTOGRAPH = 0x22 | NEEDS_JOINER;
    CLASS_ACCENT = 0x8F;
    CLASS_FIXED_MARK = 0xFF;

    LETTER_BIDI_CLASS = 0x07;
    LETTER_FOLDABLE = 0x30;
    LETTER_ESSENTIAL = 0x38;

    // The classes of the bidirectional algorithm that run-time text tells apart.
    BIDI_NEUTRAL = 0;
    BIDI_LEFT = 1;
    BIDI_RIGHT = 2;
    BIDI_NUMBER = 3;
    BIDI_SEPARATOR = 4;
    BIDI_TERMINATOR = 5;

    // A big font has rows of codes for each of these characters.
    BIG_FIRST = b'+';
    BIG_LAST = b'9';
    // Digits of this many columns have a column between them.
    BIG_SPACED_WIDTH = 3;

    // What `Select` does in an entry of a menu.
    MENU_REPORTS = 0x01;
    MENU_RETURNS = 0x02;
    MENU_LEADS_ON = 0x04;
    // The other bits of a row.
    MENU_EDITS = 0x08;
    MENU_FLIPS = 0x10;
    MENU_PICKS = 0x20;
    MENU_FIRST = 0x40;
    MENU_LAST = 0x80;
    // The other bits of a part. A long one has over 50 steps.
    MENU_CYCLES = 0x08;
    MENU_LONG = 0x20;
    MENU_CODES = 0x40;
    MENU_FLOAT = 0x80;
    MENU_DETAIL_BYTES = 4;
    // The labels that follow those of its rows.
    MENU_MARKER = 0;
    MENU_EDIT_MARKER = 1;
    MENU_ARROW_UP = 2;
    MENU_ARROW_DOWN = 3;
    MENU_CLOSED = 0;
    NO_CURSOR = 0;

    MARQUEE_GAP = 3;
    MAX_COLUMNS = 40;
    MAX_LANGUAGES = 32;

    // JIS X 0201, which every ROM with katakana follows.
    KANA_FIRST = 0xA6;
    KANA_LAST = 0xDD;
    VOICING_MARK = 0xDE;
    SEMI_VOICING_MARK = 0xDF;

    // HD44780U datasheet, table 6.
    CLEAR = 0x01;
    HOME = 0x02;
    ENTRY_MODE = 0x04;
    ENTRY_INCREMENT = 0x02;
    DISPLAY_CONTROL = 0x08;
    DISPLAY_ON = 0x04;
    CURSOR_ON = 0x02;
    BLINK_ON = 0x01;
    SHIFT = 0x10;
    SHIFT_DISPLAY = 0x08;
    SHIFT_RIGHT = 0x04;
    SET_CGRAM_ADDRESS = 0x40;
    SET_DDRAM_ADDRESS = 0x80;
    SECOND_LINE = 0x40;
    DDRAM_LINE_LENGTH = 40;
    CGRAM_BYTES = 64;
}

pub(crate) const ENTRY_SHIFT: u8 = 0x01;
pub(crate) const BLANK: u8 = b' ';
