//! What is refused while compiling, and what narrowly is not.

use crate::compiled::compile;

const ITEMS: &str = r#"
    choice Mode { Heat = "Heat", Cool = "Cool" }
    choice Footer { Ready = "Ready", Count(count: u8) = "{count:3}" }
    choice Switch for bool { true => "On", false => "Off" }
    choice Drawn for bool { true => "ěščř", false => "" }
    choice StateName for State { State::Idle => "Idle", State::Fault(_) => "Fault" }
"#;

fn errors_on(display: &str, menu: &str) -> Vec<String> {
    let tall = format!("glyph tall = {:?};", ["..#.."; 16]);
    let items =
        format!("display Panel {{ rom: a00, fallback: builtin, {display} }} {ITEMS} {tall} {menu}");
    compile(&items, env!("CARGO_MANIFEST_DIR"))
        .err()
        .unwrap_or_default()
}

fn errors(menu: &str) -> Vec<String> {
    errors_on("size: 16x2", &format!("menu M{menu}"))
}

/// Each menu has one mistake, whose message has these words.
#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    for (menu, words) in cases {
        let errors = errors(menu);
        assert!(
            matches!(&*errors, [only] if only.contains(words)),
            "{menu}: {errors:#?}"
        );
    }
}

#[track_caller]
fn assert_accepted(menus: &[&str]) {
    for menu in menus {
        assert_eq!(errors(menu), [""; 0], "{menu}");
    }
}

#[test]
fn a_row_fits_beside_the_markers_and_is_one_row_high() {
    assert_accepted(&[r#"{ "123456789012345" }"#, r#"{ wrap 1 "a b" }"#]);
    assert_refused(&[
        (
            r#"{ "1234567890123456" }"#,
            "needs 16 cells, but the menu's markers leave 15",
        ),
        (
            r#"{ arrows: ["^", "v"], "123456789012345" }"#,
            "markers leave 14",
        ),
        (
            r#"{ "a" => { "b" => { "1234567890123456" } } }"#,
            "markers leave 15",
        ),
        (r#"{ wrap 2 "a b" }"#, "one row high"),
        (r#"(n: u8) { "{n:2|big}" }"#, "2 rows high"),
        (r#"{ "{tall}" }"#, "2 rows high"),
        (r#"{ marker: "->", "a" }"#, "a marker is one cell"),
        (r#"{ marker: "漢", "a" }"#, "U+6F22"),
        (r#"{ markr: ">", "a" }"#, "did you mean `marker`?"),
        (
            r#"{ "a" => { marker: "*", "b" } }"#,
            "move it to the top level",
        ),
    ]);
}

#[test]
fn a_translation_is_checked_and_its_line_is_named() {
    let menu = r#"languages L { En, De = "tests/menus/de.po" { missing: source } }
        menu M(hour: u8, minute: u8) { "Time{_}{hour:02}:{minute:02}" }"#;
    let errors = errors_on("size: 12x2", menu);
    assert!(
        matches!(&*errors, [only] if only.starts_with("tests/menus/de.po:12: menu `M`: \"Um ")),
        "{errors:?}"
    );
}

#[test]
fn the_error_for_a_window_names_its_rows_and_glyphs() {
    assert_eq!(
        errors(r#"{ "a", "ěščřž", "ýáíé", "b" }"#),
        [
            "the rows \"ěščřž\" and \"ýáíé\" can be in view together, and then need 9 custom \
          characters, but the display holds 8: 'ě', 'š', 'č', 'ř', 'ž', 'ý', 'á', 'í' and 'é'; \
          reword it or allow a `fold`, or move them apart"
        ]
    );
}

#[test]
fn only_windows_that_can_occur_are_counted() {
    assert_accepted(&[
        r#"{ "ěščřž", "a", "ýáíé" }"#,
        r#"{ "ěščřž" => { "ýáíé" } }"#,
        r#"(on: bool) { "ěščřž" if on, "ýáíé" if !on }"#,
        r#"(on: bool) { "ěščřž", "a" if on, "b" if !on, "ýáíé" }"#,
        r#"(on: bool) { "x" if on => { "ěščřž", "a" if on, "ýáíé" } }"#,
        r#"(on: bool) { "{on|Drawn}", "žýáíé" if !on }"#,
        r#"(n: u8) { "ěščř", "žýá{n:5|bar(0..=9)}" }"#,
        r#"{ marker: "▶", "ěščř", "žýá" }"#,
        r#"{ arrows: ["↑", "↓"], "ěščř", "žýáí" }"#,
        r#"{ edit_marker: "▶", "ěščř", "žýáí" }"#,
    ]);
    let ninth = "need 9 custom characters";
    assert_refused(&[
        (r#"(on: bool) { "ěščřž", "a" if on, "ýáíé" }"#, ninth),
        (
            r#"(f: &[&str]) { "ěščřž", "{f:9}" => pick f, "ýáíé" }"#,
            ninth,
        ),
        (r#"(on: bool) { "{on|Drawn}", "žýáíé" if on }"#, ninth),
        (r#"(n: u8) { "ěščř", "žýáí{n:5|bar(0..=9)}" }"#, ninth),
        (r#"{ marker: "▶", "ěščř", "žýáí" }"#, ninth),
        (r#"{ arrows: ["↑", "↓"], "ěščř", "žýáí", "a" }"#, ninth),
        (
            r#"(m: Mode) { edit_marker: "▶", "ěščř", "žýáí{m}" => edit m }"#,
            ninth,
        ),
        (r#"{ "ěščřžýáíé" }"#, "the row \"ěščřžýáíé\" needs 9"),
        (
            r#"{ "ěščř", "žýáí", "{0x03}" }"#,
            "only 7 of the display's 8 slots",
        ),
    ]);
}

#[test]
fn a_range_fits_its_type_and_its_field() {
    assert_accepted(&[
        r#"(n: i16) { "{n:4.1}" => edit n in -99..=999 }"#,
        r#"(n: u32) { "{n:7,}" => edit n in 0..=999_999 }"#,
        r#"(n: u8) { "{n:2X}" => edit n in 0..=255 }"#,
        r#"(n: f32) { "{n:3.1}" => edit n in 0.0..=9.9 }"#,
        r#"(n: u8) { "{n:1}" => edit n in 7..=7 }"#,
    ]);
    assert_refused(&[
        (
            r#"(n: u8) { "{n:3}" => edit n in 0..=256 }"#,
            "holds only 0..=255",
        ),
        (
            r#"(n: u8) { "{n:3}" => edit n in -1..=5 }"#,
            "holds only 0..=255",
        ),
        (
            r#"(n: u8) { "{n:2}" => edit n in 0..=100 }"#,
            "100 needs 3 cells, but `{n:2}` has 2",
        ),
        (
            r#"(n: u8) { "{n:3} {n:2}" => edit n in 0..=100 }"#,
            "`{n:2}` has 2",
        ),
        (
            r#"(n: u8) { "{n:+2}" => edit n in 0..=10 }"#,
            "10 needs 3 cells",
        ),
        (
            r#"(n: i8) { "{n:3.1}" => edit n in -1..=1 }"#,
            "-1 needs 4 cells",
        ),
        (
            r#"(n: i8) { "{n:1x}" => edit n in -1..=1 }"#,
            "-1 needs 2 cells",
        ),
        (
            r#"(n: u16) { "{n:4,}" => edit n in 0..=1000 }"#,
            "1000 needs 5 cells",
        ),
        (
            r#"(n: f32) { "{n:3.1}" => edit n in 0.0..=9.96 step 0.01 }"#,
            "9.96 needs 4 cells",
        ),
        (
            r#"(n: f32) { "{n:12.3}" => edit n in 0..=100000 }"#,
            "so many digits",
        ),
        (
            r#"(n: f32) { "{n:5|bar(0..=1)}" => edit n in 0..=1 }"#,
            "needs a step",
        ),
        (
            r#"(n: i16) { "{n:4.1}" => edit n in 5.0..=30.0 }"#,
            "write a whole number",
        ),
        (r#"(n: u8) { "{n:3}" => edit n }"#, "a number needs a range"),
        (r#"(n: u8) { "{n:3}" => edit n in 9..=1 }"#, "must rise"),
        (r#"(n: u8) { "{n:3}" => edit n in 0..10 }"#, "write `..=`"),
        (
            r#"(n: u8) { "{n:3}" => edit n in 0..=MAX }"#,
            "cannot read a constant",
        ),
        (
            r#"(n: u8) { "{n:3}" => edit n in 0..=9 step 0 }"#,
            "more than zero",
        ),
        (
            r#"(n: u8) { "{n:3}" => edit n in 0..=9 step -1 }"#,
            "more than zero",
        ),
        (
            r#"(n: u8) { "{n:3}" => edit n in 0..=9 step 10 }"#,
            "larger than the whole range",
        ),
    ]);
}

#[test]
fn only_what_has_steps_is_edited() {
    assert_refused(&[
        (
            r#"(n: u8) { "a" => edit n in 0..=9 }"#,
            "edits `n` but does not show it",
        ),
        (
            r#"(n: u8) { "{n:1}", "a" => edit n in 0..=9 }"#,
            "edits `n` but does not show it",
        ),
        (
            r#"(level: u8) { "{level:1}" => edit levl in 0..=9 }"#,
            "did you mean `level`?",
        ),
        (
            r#"(level: u8) { "{levl:1}" => edit level in 0..=9 }"#,
            "did you mean `level`?",
        ),
        (
            r#"(n: Option<u8>) { "{n:1}" => edit n in 0..=9 }"#,
            "an `Option` cannot be edited",
        ),
        (
            r#"(n: f64) { "{n:3.1}" => edit n in 0..=9 }"#,
            "cannot be edited",
        ),
        (
            r#"(n: &str) { "{n:3}" => edit n }"#,
            "an array such as `[u8; 8]`",
        ),
        (
            r#"(n: Mode) { "{n}" => edit n in 0..=1 }"#,
            "write only `edit n`",
        ),
        (
            r#"(n: bool) { "{n|Switch}" => edit n step 1 }"#,
            "write only `edit n`",
        ),
        (r#"(n: Footer) { "{n}" => edit n }"#, "the variant `Count`"),
        (
            r#"(n: State) { "{n|StateName}" => edit n }"#,
            "for \"Fault\" does not name one value",
        ),
        (
            r#"(n: &[u8]) { "{n:4}" => edit n in "01" }"#,
            "only borrows",
        ),
        (
            r#"(n: [u8; 4]) { "{n:3}" => edit n in "01" }"#,
            "has 4 cells, but `{n:3}` shows 3",
        ),
        (
            r#"(n: [u8; 4]) { "{n:4}" => edit n in 0..=9 }"#,
            "a string of characters",
        ),
        (
            r#"(n: [u8; 4]) { "{n:4}" => edit n in "" }"#,
            "1 to 255 characters",
        ),
        (
            r#"(n: [u8; 4]) { "{n:4}" => edit n in "010" }"#,
            "an earlier character",
        ),
        (
            r#"(n: [u8; 4]) { "{n:4}" => edit n in "ł" }"#,
            "not one cell of the ROM",
        ),
    ]);
}

#[test]
fn conditions_lists_and_events_name_the_right_things() {
    assert_accepted(&[r#"{ "a" => action Go, "b" => { "c" => action Go then back } }"#]);
    assert_refused(&[
        (
            r#"(n: u8) { "{n:1}" if n }"#,
            "`if` takes a `bool`, but `n` has the type `u8`",
        ),
        (
            r#"(n: u8) { "{n:1}" if n > 0 }"#,
            "a `bool` field or its negation",
        ),
        (r#"(on: bool) { "a" if no }"#, "`no` is no field"),
        (
            r#"(on: bool) { "a" => action A if on }"#,
            "`if` comes before `=>`",
        ),
        (r#"{ "a" => Start }"#, "write `action Start`"),
        (r#"{ "a" { "b" } }"#, "`=>` before a submenu's rows"),
        (r#"(on: bool) { "a" }"#, "no row uses the field `on`"),
        (r#"(f: &str) { "{f:9}" => pick f }"#, "`f` is no list"),
        (
            r#"(f: &[&str]) { "a" => pick f }"#,
            "does not show the names in `f`",
        ),
        (r#"(f: &[&str]) { "{f:9}" }"#, "`=> pick f`"),
        (
            r#"(f: &[&str]) { "a" => action F, "{f:9}" => pick f }"#,
            "would both report `F`",
        ),
        (r#"{ "a" => action Closed }"#, "would both report `Closed`"),
        (
            r#"(_1: Mode) { "{_1}" => edit _1 }"#,
            "cannot be called `1`",
        ),
        (r#"{ "a" => actoin A }"#, "did you mean `action`?"),
        (r#"{ "a" => {} }"#, "has no rows"),
        ("{}", "`M` is empty"),
    ]);
}

#[test]
fn a_form_that_does_not_exist_names_the_one_that_does() {
    assert_refused(&[
        (r#"{ "a" => Temp }"#, "`open Temp(self)`"),
        (r#"{ "a" => menu temp }"#, "`open Name(self)`"),
        (
            r#"{ "a" => open Temp }"#,
            "say which values `Temp` works on",
        ),
        (r#"{ "a" => open Temp(&mut self.temp) }"#, "not a place"),
        (
            r#"{ "a" => action Preheat(0) }"#,
            "an action carries no value",
        ),
        (
            r#"(temp: u8) { "{temp:1}" => edit cfg.temp in 0..=9 }"#,
            "declare `temp: TYPE = self.cfg.temp`",
        ),
        (
            r#"(n: u8) { "{n:1}" => edit n in 0..=self.hi }"#,
            "declare `hi: TYPE = self.hi`",
        ),
        (
            r#"(a: bool, b: bool) { "a" if a && b }"#,
            "`ready: bool = self.a && self.b`",
        ),
        (
            r#"(t: &mut i16) { "{t:3}" => edit t in 0..=9 }"#,
            "declare it `for` the type",
        ),
        (
            r#"(n: u8) { "{n:1}" => edit n in 0..=9 then action Save }"#,
            "as Save",
        ),
        (
            r#"{ "a" => action A then action B }"#,
            "a row reports one event",
        ),
        (
            r#"(n: u8) { "{n:1}" => edit n in 0..=9 then { "a" } }"#,
            "can follow an edit",
        ),
        (
            r#"(on: bool) { "a" if on as A }"#,
            "`as` comes just after the text",
        ),
        (r#" for M { "a" }"#, "needs a name of its own"),
        (r#"{ time_out: 15s, "a" }"#, "a space before the unit"),
        (r#"{ time_out: 0 s, "a" }"#, "write `never`"),
    ]);
    let screen = errors_on("size: 16x2", r#"screen S(n: u8 = 5) { "{n:1}" }"#);
    assert!(matches!(&*screen, [only] if only.contains("only a menu's field")));
}

#[test]
fn ends_lists_and_digits_are_checked() {
    assert_accepted(&[
        r#"(n: u8, hi: usize) { "{n:1}" => edit n in 0..=hi }"#,
        r#"(n: u8 = f::<A, B>(self.m), m: u8) { "{n:1}" }"#,
        r#"(n: f32) { "{n:4.1}" => edit n in [0.1, 1, 10.0] }"#,
        r#"(n: f32) { "{n:5.2}" => edit n in 0.0..=99.99 by digit }"#,
        r#"(n: u16) { "{n|Wait}" => edit n in 0..=99 } choice Wait for u16 { n @ 0..=9 => "{n:1}", n => "{n:2}" }"#,
    ]);
    assert_refused(&[
        (
            r#"(n: u8 = self.m.min(9), m: u8) { "{n:1}" => edit n in 0..=9 }"#,
            "`self.m.min(9)` is not a place",
        ),
        (
            r#"(n: u8, hi: f32) { "{n:1}" => edit n in 0..=hi }"#,
            "must be an integer too",
        ),
        (
            r#"(n: u8) { "{n:1}" => edit n in [1, 10] }"#,
            "10 needs 2 cells",
        ),
        (
            r#"(n: u8) { "{n:1}" => edit n in [1, 1] }"#,
            "has this value already",
        ),
        (r#"(n: u8) { "{n:1}" => edit n in [] }"#, "1 to 255 values"),
        (
            r#"(n: u8) { "{n:<2}" => edit n in 0..=99 by digit }"#,
            "right-aligned",
        ),
        (
            r#"(n: u8) { "{n:2}" => edit n in 0..=99 by digit cycle }"#,
            "remove `step` and `cycle`",
        ),
        (r#"(n: Mode) { "{n}" => edit n by digit }"#, "has no digits"),
        (
            r#"(n: u16) { "{n|Wait}" => edit n in 0..=500 } choice Wait for u16 { n @ 0..=100 => "{n:2}", _ => "" }"#,
            "100 needs 3 cells",
        ),
    ]);
}

#[test]
fn names_and_openings_are_checked() {
    assert_refused(&[
        (
            r#"{ "a" as A, "b" => { "c" as A } }"#,
            "two rows are called `A`",
        ),
        (
            r#"{ "a" => open S(S) } screen S { "b" }"#,
            "`S` is a screen",
        ),
        (
            r#"{ "a" => open N(self.n[index]) }"#,
            "only a pick in this row",
        ),
        (r#"{ "a" => open M(self) }"#, "`M` opens itself, which"),
        (
            r#"{ "a" => open N(self.n) } menu N { "b" => open M(self.m) }"#,
            "`M` opens itself through `N`",
        ),
        (
            r#"{ "a" => open a::N(self.a), "b" => open b::N(self.b) }"#,
            "with `as Name`",
        ),
    ]);
}

#[test]
fn titles_headings_and_pages_are_checked() {
    assert_accepted(&[
        r#"{ title: "1234567890123456", heading "1234567890123456", "a" }"#,
        r#"(on: bool) { heading "a", "b" if on }"#,
        r#"{ title: "ěščřž", "a" => { "ýáíé" } }"#,
        r#"(n: u8) { "a" => edit n in 0..=9 show { "{n:1|big}", } }"#,
    ]);
    assert_refused(&[
        (r#"{ title: "12345678901234567", "a" }"#, "needs 17 cells"),
        (r#"{ title: wrap 2 "a", "b" }"#, "leaves no row"),
        (
            r#"{ title: "ěščřž", "a", "ýáíé" }"#,
            "need 9 custom characters",
        ),
        (r#"{ heading "ěščřž", "ýáíé" }"#, "need 9 custom characters"),
        (r#"{ heading "a" }"#, "only headings"),
        (r#"{ "a" => { title: "b" } }"#, "has no rows"),
        (
            r#"{ heading "a" => back, "b" }"#,
            "the marker skips a heading",
        ),
        (r#"{ "a" => show { "1", "2", "3" } }"#, "has 3 rows"),
        (
            r#"{ "a" => { home: { "b" }, "c" } }"#,
            "move it to the top level",
        ),
        (
            r#"(n: u8) { "{n:1}" => edit n in 0..=9 show { "a" } }"#,
            "its page does not show it",
        ),
    ]);
}

#[test]
fn a_table_can_be_read() {
    let items = r#"display Panel { size: 16x2, rom: a00 }
        menu M(n: i8, on: bool) { "{n:2}" if on => edit n in -1..=5 then back, "b" => action Go then { "c" => close } }"#;
    // A word counts from the least `i8`, and `Closed` is event 0.
    let expected = [
        r#"0 "{n:2}" leads-on edits first link=3 condition=2"#,
        r#"1 "b" reports leads-on last link=2 event=2"#,
        r#"2 "c" first last closes parent=1"#,
        "3 127..=133 step 1 reports returns leaves link=1 size=1",
    ];
    let table = compile(items, ".").unwrap().menus[0].to_string();
    assert_eq!(Vec::from_iter(table.lines()), expected);
}

#[test]
fn a_seventeenth_level_is_refused() {
    let nested = |levels: usize| {
        format!(
            r#"{}{{ "a" }}{}"#,
            r#"{ "a" => "#.repeat(levels - 1),
            "}".repeat(levels - 1)
        )
    };
    assert_accepted(&[&nested(16)]);
    assert_refused(&[(&nested(17), "at most 16 levels")]);
}
