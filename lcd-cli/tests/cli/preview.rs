//! Values, filters, pictures and mistakes.

use crate::support::{Folder, PANEL, assert_has, drawing, headings};

const PREVIEW: [&str; 2] = ["preview", "src/ui.rs"];

fn thermostat() -> Folder {
    Folder::with_block(&format!(
        r#"{PANEL}
        choice Mode {{ Heat = "Heat", Alarm = "Alarm" }}
        screen Home(temp: i16, volts: f32, mode: Mode) {{"{{temp:5.1}} {{volts:4.2}}", "{{mode}}"}}
        screen Small(temp: u8, name: &str, pair: [u8; 2]) {{ "{{temp:1}} {{name:6}}{{pair:3}}!" }}"#
    ))
}

fn with<'a>(more: &[&'a str]) -> Vec<&'a str> {
    [&PREVIEW[..], more].concat()
}

#[test]
fn samples_fit_their_fields() {
    let preview = thermostat().lcd(&PREVIEW);
    assert_eq!(
        headings(&preview),
        ["Home, src/ui.rs:4", "Small, src/ui.rs:5"]
    );
    assert_has(
        &preview,
        &[
            &drawing(&[" 12.3 1.23", "Heat"]),
            &drawing(&["1 name  pa !"]),
        ],
    );
    assert_has(&preview, &["  temp = 123, volts = 1.23, mode = Heat\n"]);
}

#[test]
fn a_setting_for_one_screen_wins() {
    let settings = [
        "--set=Home.temp=-215",
        "--set=temp=7",
        "--set=mode=Mode::Alarm",
    ];
    let preview = thermostat().lcd(&with(&settings));
    assert_has(
        &preview,
        &[
            &drawing(&["-21.5 1.23", "Alarm"]),
            &drawing(&["7 name  pa !"]),
        ],
    );
}

#[test]
fn bad_settings_and_filters_are_refused() {
    let folder = thermostat();
    for (argument, cause) in [
        (
            "--set=temp=256",
            "`Small.temp` takes a whole number from 0 to 255",
        ),
        (
            "--set=temp=-1",
            "`Small.temp` takes a whole number from 0 to 255",
        ),
        ("--set=temp=0x-1", "takes a whole number"),
        ("--set=temp=21.5", "shows 215 as 21.5"),
        ("--set=volts=1e39", "fits an `f32`"),
        ("--set=mode=alarm", "did you mean `Alarm`?"),
        (
            "--set=pair=abc",
            "takes exactly 2 codes, and this text has 3",
        ),
        ("--set=pair=żż", "U+017C"),
        ("--set=tmep=1", "unknown field `tmep`; did you mean `temp`?"),
        (
            "--set=Hoem.temp=1",
            "unknown screen `Hoem`; did you mean `Home`?",
        ),
        ("--set=Small.mode=Heat", "unknown field `mode`"),
        ("--set=temp", "as in `temp=215`"),
        ("--screen=home", "did you mean `Home`?"),
        ("--language=De", "unknown language `De`; there are none"),
    ] {
        assert_has(&folder.refusal(&with(&[argument])), &[cause]);
    }
}

#[test]
fn a_screen_that_is_filtered_out_does_not_limit_values() {
    let preview = thermostat().lcd(&with(&["--screen=Home", "--set=temp=1000"]));
    assert_eq!(headings(&preview), ["Home, src/ui.rs:4"]);
}

#[test]
fn slots_and_bytes_are_listed() {
    let folder = Folder::with_block(
        r#"display Panel { size: 16x2, rom: a00, fallback: builtin }
        glyph bell = icon(bell);
        screen Home { "{bell} ż" }"#,
    );
    assert_has(
        &folder.lcd(&PREVIEW),
        &["2 of 8 slots: ", "{bell}", "'ż'", " bytes of flash"],
    );
}

#[test]
fn equal_names_get_pictures_of_their_own() {
    let folder = Folder::with_block(&format!(
        r#"{PANEL} screen Ok {{ "a" }} screen OK {{ "b" }}"#
    ));
    folder.lcd(&with(&["--png", "new/pictures"]));
    assert_eq!(folder.list("new/pictures"), ["OK-2.png", "Ok.png"]);
}

#[test]
fn a_picture_never_replaces_a_glyph() {
    let items = format!(r#"{PANEL} glyph dot = "Home.png"; screen Home {{ "{{dot}}" }}"#);
    let folder = Folder::with_block(&items);
    folder.write("Home.png", "..#..\n");
    assert_has(
        &folder.refusal(&with(&["--png", "."])),
        &["this file is an input"],
    );
    assert_eq!(folder.read("Home.png"), "..#..\n");
}

#[test]
fn all_mistakes_are_shown_with_their_source() {
    let items = [
        PANEL,
        r#"screen A { "ダンボウ", "é" }"#,
        r#"screen B { "{nope}" }"#,
    ];
    let folder = Folder::with_block(&items.join("\n"));
    let excerpt = " --> src/ui.rs:3:20
  |
3 | screen A { \"ダンボウ\", \"é\" }
  |                        ^^^
";
    let refusal = folder.refusal(&with(&["--png", "pictures"]));
    assert_has(
        &refusal,
        &["error: ROM `a00` has no 'é'", excerpt, "src/ui.rs:4:12"],
    );
    assert!(!folder.path("pictures").exists());
}

#[test]
fn a_mistake_with_no_token_is_shown_on_the_call() {
    let refusal = Folder::with_block("glyph dot = [\"..#..\"];").refusal(&PREVIEW);
    assert_has(&refusal, &["has no display", "src/ui.rs:1:14"]);
}

#[test]
fn each_controller_is_drawn_with_its_own_rows_and_codes() {
    use lcd_sim::{Glass, Rom};

    let cases: [(_, _, &[&[u8]]); 3] = [
        (
            "16x2, rom: cyrillic, controller: ws0010",
            Rom::CYRILLIC,
            &[b"\xB1", b""],
        ),
        // The ST7032's own table has the sign at the next code.
        (
            "16x4, rom: st7032, controller: us2066",
            Rom::ST7032,
            &[b"\xFA", b"", b"", b"4"],
        ),
        // Neither code is a glyph or a known character.
        (
            "16x3, rom: st7032, controller: st7036",
            Rom::ST7032,
            &[b"\xE6", b"", b"3"],
        ),
    ];
    let rows = [r#""Я""#, r#""≥", "", "", "4""#, r#""{0x08}", "", "3""#];
    for ((keys, rom, codes), rows) in cases.into_iter().zip(rows) {
        let block = format!("display Panel {{ size: {keys} }} screen Rows {{ {rows} }}");
        let folder = Folder::with_block(&block);
        let glass = Glass::new(16, codes.len(), rom, codes, &[0; 64]).unwrap();
        assert_has(&folder.lcd(&PREVIEW), &[&glass.to_string()]);
        assert_has(&folder.lcd(&["extract", "src/ui.rs"]), &["msgid"]);
    }
}

#[test]
fn each_half_of_a_40x4_has_its_own_slots() {
    let block = |rows| {
        Folder::with_block(&format!(
            "display P {{ size: 40x4, rom: a00, fallback: builtin }} screen Both {{ {rows} }}"
        ))
    };
    let preview = |rows| block(rows).lcd(&["preview", "src/ui.rs"]);
    let both = preview(r#""ā č ē ģ ī", "", "ķ ļ ņ š ū""#);
    assert_has(
        &both,
        &["upper half, 5 of 8 slots", "lower half, 5 of 8 slots"],
    );
    // Below the heading and the frame, each row of cells is five lines of the drawing.
    for (row, alone) in [(0, r#""ā č ē ģ ī""#), (2, r#""", "", "ķ ļ ņ š ū""#)] {
        let lines = |drawing: &str| String::from_iter(drawing.lines().skip(2 + 5 * row).take(5));
        assert_eq!(lines(&both), lines(&preview(alone)));
    }
    assert_has(
        &block(r#""ā č ē ģ ī", "ķ ļ ņ š", "ū""#).refusal(&["preview", "src/ui.rs"]),
        &["needs 9 custom characters in one half of the display, but each half holds 8"],
    );
}
