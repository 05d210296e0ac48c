//! The macros. Each hands `$crate` on, so that it works when the dependency is renamed.

/// Declares a display with its screens, menus, glyphs, choices, sequences and languages.
///
/// All is checked and laid out while compiling; the firmware holds only the resulting bytes.
///
/// ```
/// lcd_runtime::screens! {
///     pub display Panel { size: 16x2, rom: a00, fallback: builtin }
///
///     glyph bell = icon(bell);
///
///     pub choice Mode { Heat = "ダンボウ", Alarm = "{bell} Błąd" }
///
///     /// The main screen.
///     pub screen Home(temp: i16, level: u8, mode: Mode) {
///         "{temp:5.1}°C{_}{level:8|bar(0..=100)}",
///         center "{mode}",
///     }
///
///     pub sequence Hello { clear, "Hello", wait 500 ms, at(0, 1), cursor blink }
/// }
/// ```
///
/// # Items
///
/// They take a visibility, doc comments and `#[cfg]`, and come in any order.
///
/// | Item | Makes |
/// | --- | --- |
/// | `display Name { size: 16x2, rom: a00 }` | a unit struct for [`Lcd::new`](crate::Lcd::new) |
/// | `use path::Name;` | stands in for `display` in another module or crate |
/// | `glyph name = SOURCE;` | `{name}` in rows; see [`glyph!`](crate::glyph) for sources |
/// | `glyph 'ł' = SOURCE;` | draws that character wherever it is typed |
/// | `choice Name { A = "label", .. }` | an enum, as wide as its widest label |
/// | `choice Name { A(n: u8) = "{n:3}%", .. }` | the same, with fields: `Name::A { n }` |
/// | `choice Name for bool { true => "On", .. }` | labels for any type, shown by `{field\|Name}` |
/// | `text name = env!("VARIABLE");` | `{name}` in rows; also a literal, or `concat!` |
/// | `screen Name(field: Type, ..) { "row", .. }` | a struct for [`Lcd::show`](crate::Lcd::show) |
/// | `menu Name(field: Type, ..) { "row" => action Start, .. }` | values, a navigator and events; [`menu`](crate::menu) has the whole syntax |
/// | `group Name { Home, Setup }` | an enum of those screens, which is a screen itself |
/// | `sequence Name { step, .. }` | a unit struct for [`Lcd::run`](crate::Lcd::run) |
/// | `languages Name { En, De = "po/de.po" }` | an enum for [`Lcd::set_language`](crate::Lcd::set_language) |
///
/// # Keys of `display`
///
/// | Key | Values |
/// | --- | --- |
/// | `size` | `8x1` to `40x4`, with 1, 2 or 4 rows; also `16x3` on an `st7036` |
/// | `addressing` | `split` or `linear`; needed for `16x1` |
/// | `rom` | `a00`, `a02`, `cyrillic`, `st7066u_0b`, `st7032`, `hebrew`, or the path of a table |
/// | `module` | `acm1602e`, `acm1602ni`, `amc1602ar`, `amc1604a`, `c1602a`; sets `size` and `rom` |
/// | `controller` | `hd44780` unless given, `ws0010`, `us2066` or `st7036` |
/// | `rom_bank` | which ROM of a WS0010 or a US2066 your own table describes |
/// | `fallback` | `builtin` or the path of a BDF font, to draw what the ROM lacks |
/// | `fold` | a list of `case`, `accents`, `hiragana`, `signs`: lossy replacements, tried last |
/// | `run_time_text` | `ascii`: run-time text needs no character map, and shows `?` for all but the ROM's ASCII |
/// | `run_time_letters` | a list of `latin`, `cyrillic`, `greek`, `hebrew`, `katakana`, `vietnamese`, `symbols` and strings: what run-time text may draw into spare slots |
/// | `font` | `5x8`, or `5x10` on one line |
/// | `reserve` | a list of slots that only [`Lcd::define_glyph`](crate::Lcd::define_glyph) loads |
/// | `decimal`, `grouping` | the marks in numbers; `'.'` and `','` unless given |
/// | `oscillator_khz` | the controller's slowest clock; 190 unless given |
///
/// # Rows
///
/// A row is a string, after `center`, `right` or `wrap N` if wanted. `wrap N "{text}"`, a text
/// field alone and with no width, wraps at run time.
///
/// | In a row | Shows |
/// | --- | --- |
/// | `{{`, `}}` | a brace |
/// | `{_}` | the spare columns |
/// | `{0xDF}` | a raw code |
/// | `{name}` | a glyph, a `text` or a choice |
/// | `{n:5}`, `{n:<5}`, `{n:+05}`, `{n:02X}` | an integer, as `format!` would; `#` if too wide |
/// | `{n:5.1}` | an integer that counts tenths, or a rounded `f32` or `f64` |
/// | `{n:9,}` | digits in groups of three |
/// | `{text:8}` | a `&str`, a `char` or codes (`&[u8]`), cut to the width |
/// | `{n:10\|bar(0..=100)}` | a bar 10 cells long; its end may be another field |
/// | `{n:2\|vbar(0..=100)}` | a bar 2 rows high |
/// | `{n:02\|big}` | digits of 3x2 cells; `big(3x4)` gives another size: `1x2`, `2x2`, `3x3` or `3x4` |
/// | `{text:16\|scroll}` | a marquee, moved by `screen.scrolled(step)` |
///
/// A field may also be an `Option`, a `&dyn Display`, or a type of your own with `as` and a kind
/// after it: `Hertz as u32`, `String<32> as str`, `Ipv4Addr as Display`.
///
/// # Steps of a sequence
///
/// `clear`, `home`, `at(column, row)`, a string, `load(slot, glyph)`, `wait 500 ms`, `wait 50 us`,
/// `display on` or `off`, `cursor off`, `underline`, `blink` or `both`, `move left` or `right`,
/// `shift left` or `right`, and `entry left` or `right`, which `shift` may follow.
/// `command 0x2A` and `data 0x01` send a raw byte, for an instruction that only some controllers have.
#[macro_export]
macro_rules! screens {
    ($($items:tt)*) => {
        $crate::export::screens! { $crate; $($items)* }
    };
}

/// Encodes text for a character ROM, as a `&'static [u8; N]` that any driver can send.
///
/// The ROM is one of the names that `display` takes, or the path of a table. A character that the
/// ROM lacks is a compile error. Braces have no special meaning.
///
/// ```
/// assert_eq!(lcd_runtime::text!(a00, "ガス 5°C"), b"\xB6\xDE\xBD 5\xDFC");
/// ```
#[macro_export]
macro_rules! text {
    ($($arguments:tt)*) => {
        $crate::export::text!($($arguments)*)
    };
}

/// Makes the `[u8; 8]` of one custom character: top row first, with bit 4 the leftmost dot.
///
/// ```
/// const DROP: [u8; 8] = lcd_runtime::glyph!(["..#..", ".###.", "#####"]);
/// assert_eq!(DROP, [0b00100, 0b01110, 0b11111, 0, 0, 0, 0, 0]);
/// ```
///
/// | Source | Meaning |
/// | --- | --- |
/// | `["..#..", ".###."]` | art, a string for each row; missing rows are blank |
/// | `[0b00100, B01110, 0x1F]` | a byte for each row |
/// | `"art/bell.png"` | an image, an art file, a BDF font, source code (Arduino, C, Python or Rust), or an ESPHome or Klipper configuration; the path starts at the crate's `Cargo.toml` |
/// | `builtin('ż')`, `font8x8('あ')`, `icon(bell)` | a letter of a built-in font, or a stock icon |
///
/// Options may follow in braces, as in `"sheet.png" { cell: 5x7, gap: 1x0, index: 33 }`.
///
/// | Option | Meaning |
/// | --- | --- |
/// | `cell: 5x7`, `gap: 1x0`, `margin: 1x1` | the grid of a sheet |
/// | `scale: 10` | the enlargement of an image |
/// | `ink: light`, `threshold: 128` | which tones are lit; the darker unless said |
/// | `index: 33`, `index: 3..7` | cells, in reading order |
/// | `name: bell` | the glyph of that name in an art file, source code or a configuration |
/// | `char: 'ż'`, `char: 'a'..='z'`, `char: "abc"` | characters of a BDF font |
/// | `mirror`, `flip`, `invert` | swaps left and right, top and bottom, lit and unlit |
#[macro_export]
macro_rules! glyph {
    ($($source:tt)*) => {
        $crate::export::glyph!($($source)*)
    };
}

/// Makes a `[[u8; 8]; N]` of every cell of a source, in reading order.
///
/// It takes the sources and options of [`glyph!`](crate::glyph).
///
/// ```
/// const PAIR: [[u8; 8]; 2] = lcd_runtime::charset!(["#........#"]);
/// assert_eq!([PAIR[0][0], PAIR[1][0]], [0b10000, 0b00001]);
/// ```
#[macro_export]
macro_rules! charset {
    ($($source:tt)*) => {
        $crate::export::charset!($($source)*)
    };
}
