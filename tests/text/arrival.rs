//! Run-time text as files and networks deliver it, and as values print it.

use std::fmt;

use lcd_runtime::screens;
use lcd_sim::Rom;

use crate::show;

screens! {
    display Panel { size: 16x2, rom: a02 }

    screen Line(text: &str) { "{text:16}" }
    screen Printed(value: &dyn fmt::Display, key: char) { "{value:6}|", "{key:1}|" }
    screen Moving(value: &dyn fmt::Display) { "{value:6|scroll}|" }
}

#[track_caller]
fn assert_shows(text: &str, expected: &str) {
    show(Panel, Rom::A02, &Line { text }).assert_rows([expected, ""]);
}

#[test]
fn invisible_characters_take_no_cell() {
    assert_shows("I ❤\u{FE0F} tea", "I ♥ tea");
    let invisible = "\u{FEFF}\u{AD}\u{200B}\u{200C}\u{200D}\u{2060}\u{34F}\u{FE0E}\u{E0100}\
                     \u{200E}\u{200F}\u{61C}\u{202A}\u{202E}\u{2066}\u{2069}";
    for mark in invisible.chars() {
        assert_shows(&format!("{mark}a{mark}b{mark}{mark}♥{mark}"), "ab♥");
        assert_shows(&format!("e{mark}\u{301}"), "é");
    }
}

#[test]
fn a_tab_or_a_line_end_is_one_space() {
    assert_shows("a\tb\nc\r\nd\re\u{2028}f\u{85}g", "a b c d e f g");
    assert_shows("a\n\rb\n\nc\r\n\r\nd", "a  b  c  d");
}

#[test]
fn an_emoji_sequence_is_one_question_mark() {
    for emoji in [
        "👨\u{200D}👩\u{200D}👧\u{200D}👦",
        "👍🏽",
        "🧑🏿\u{200D}🚀",
        "❤\u{FE0F}\u{200D}🔥",
        "❤\u{200D}🚀",
        "🏳\u{FE0F}\u{200D}⚧\u{FE0F}",
        "🇵🇱",
        "1\u{FE0F}\u{20E3}",
        "🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}",
    ] {
        assert_shows(&format!("a{emoji}b{emoji}{emoji}"), "a?b??");
    }
    assert_shows("🔔♥🔔 a\u{200D}🔔", "🔔♥🔔 a🔔");
}

#[test]
fn a_character_of_another_plane_is_not_taken_for_one_of_the_first() {
    assert_shows("\u{10041}\u{20041}\u{301}\u{1000A}\u{10FFFF}|", "????|");
}

#[test]
fn a_mark_with_no_letter_is_a_question_mark() {
    assert_shows("\u{301}a", "?a");
}

/// Writes each piece by itself, and then gives the result.
struct Pieces(&'static [&'static str], fmt::Result);

impl fmt::Display for Pieces {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // As careless code does.
        self.0.iter().for_each(|piece| f.write_str(piece).unwrap());
        self.1
    }
}

#[test]
fn a_value_may_print_in_pieces_print_too_much_or_fail() {
    let check = |value: Pieces, expected| {
        let (value, key) = (&value, 'é');
        show(Panel, Rom::A02, &Printed { value, key }).assert_rows([expected, "é|"]);
    };
    check(
        Pieces(&["e", "\u{301}", "", "\r", "\n", "x"], Ok(())),
        "é x   |",
    );
    check(Pieces(&["abcd", "efgh", "ijkl"], Ok(())), "abcdef|");
    check(Pieces(&["ab"], Err(fmt::Error)), "ab    |");
}

#[test]
fn a_value_that_never_ends_is_stopped() {
    let (value, key) = (&Endless("ab"), '\u{1}');
    show(Panel, Rom::A02, &Printed { value, key }).assert_rows(["ababab|", "?|"]);
    let value = &Endless("");
    show(Panel, Rom::A02, &Moving { value }).assert_rows(["      |", ""]);
}

/// Prints one piece for as long as it may.
struct Endless(&'static str);

impl fmt::Display for Endless {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        loop {
            f.write_str(self.0)?;
        }
    }
}

#[test]
fn a_value_is_formatted_at_most_three_times_however_long_it_is() {
    let value = &Counted("0123456789".repeat(100), 0.into());
    show(Panel, Rom::A02, &Moving { value }.scrolled(998)).assert_rows(["89   0|", ""]);
    assert_eq!(value.1.get(), 3);
}

/// A text, and how often it was formatted.
struct Counted(String, std::cell::Cell<u32>);

impl fmt::Display for Counted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.set(self.1.get() + 1);
        f.write_str(&self.0)
    }
}

mod long {
    lcd_runtime::screens! {
        pub(super) display Panel { size: 20x4, rom: a00, run_time_letters: [latin] }

        pub(super) screen Field(text: &dyn core::fmt::Display) { "{text:20}" }
        pub(super) screen Marquee(text: &dyn core::fmt::Display) { "{text:20|scroll}" }
        pub(super) screen Wrapped(text: &dyn core::fmt::Display) { wrap 4 "{text|scroll}" }
    }
}

/// A pass sees each code point once and keeps none, so work is linear if the passes are few.
#[test]
fn a_long_text_is_read_no_more_often_than_the_manual_says() {
    fn passes(text: &Counted, screen: &impl lcd_runtime::Screen<long::Panel>) -> u32 {
        show(long::Panel, Rom::A00, screen);
        text.1.take()
    }
    const ROUNDS: u32 = 3;
    for unit in ["Zażółć gęślą jaźń ", "x", "\u{301}", "\u{200D}", "\n"] {
        let text = &Counted(unit.repeat(10_000 / unit.len()), 0.into());
        // The last steps read the most.
        let (cells, rows) = (text.0.chars().count() as u32, text.0.len() as u32 / 30);
        assert!(passes(text, &long::Field { text }) <= ROUNDS);
        assert!(passes(text, &long::Marquee { text }.scrolled(cells)) <= 3 * ROUNDS);
        assert!(passes(text, &long::Wrapped { text }.scrolled(rows)) <= 2 * 4 * ROUNDS);
    }
}

#[test]
fn marks_that_unicode_calls_equal_give_the_same_cells() {
    assert_shows("tra\u{340} no\u{341}ng", "trà nóng");
    let text = &"\u{212A}\u{327} e\u{340} C\u{341}";
    show(long::Panel, Rom::A00, &long::Field { text }).assert_rows(["Ķ è Ć", "", "", ""]);
}
