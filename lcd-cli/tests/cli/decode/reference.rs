//! Recordings of real displays, from sigrok's public-domain `sigrok-dumps`. What each must show is
//! its author's description, and for Arduino's examples, their sketches.

use std::path::PathBuf;

use super::{Decoded, decode};
use crate::support::assert_has;

#[track_caller]
fn capture(name: &str, flags: &[&str]) -> Decoded {
    let folder = PathBuf::from(std::env::var_os("LCD_REFERENCE_DIR").expect("LCD_REFERENCE_DIR"));
    let file = std::fs::read(folder.join(format!("samples/captures/hd44780-{name}.sr"))).unwrap();
    let decoded = decode(file, &[&["--size=16x2", "--rom=a00"], flags].concat());
    // Only one of them breaks a rule.
    assert_eq!(decoded.told.contains("warning"), name == "reset-init-hello");
    decoded
}

/// The words of each line of the log that has `part`.
fn logged(name: &str, part: &str) -> Vec<String> {
    let lines = capture(name, &["--log"]).lines;
    let words = lines.iter().filter_map(|line| line.splitn(3, "  ").nth(2));
    words
        .filter(|words| words.contains(part))
        .map(str::to_owned)
        .collect()
}

const HELLO: [&str; 2] = ["hello, world!", ""];

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn the_address_0x28_reaches_the_second_row_and_is_a_fault() {
    let decoded = capture("reset-init-hello", &["--at=275ms"]);
    assert_eq!(decoded.lines[0], "Hello LCD");
    assert!(decoded.lines[1].starts_with("counter 0"));
    assert_has(&decoded.told, &["invalid DDRAM address: 0x28"]);
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn the_blink_is_switched_on_and_off() {
    assert_eq!(capture("blink", &[]).lines, HELLO);
    let controls = logged("blink", "blink");
    let turns = ["blink off", "blink on"].map(|blink| format!("display on, cursor off, {blink}"));
    assert_eq!(
        controls[controls.len() - 4..],
        [turns.clone(), turns].concat()
    );
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn the_display_is_switched_on_and_off() {
    for (at, rows) in [("2.6s", HELLO), ("3.1s", ["", ""]), ("3.6s", HELLO)] {
        assert_eq!(capture("power", &["--at", at]).lines, rows);
    }
}

/// The sketch shifts 13 cells left, 29 right and 16 left.
#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn the_text_is_shifted_left_right_and_back() {
    let ways = [("left", 13), ("right", 29), ("left", 16)];
    let shifts = ways.map(|(way, count)| vec![format!("shift display {way}"); count]);
    assert_eq!(logged("scroll", "shift display")[..58], shifts.concat());
    for (at, top) in [
        ("2s", HELLO[0]),
        ("2.65s", "lo, world!"),
        ("11.5s", HELLO[0]),
    ] {
        assert_eq!(capture("scroll", &["--at", at]).lines, [top, ""], "{at}");
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn five_glyphs_are_loaded_and_a_figure_waves() {
    assert_eq!(
        capture("customcharacter", &[]).lines,
        ["I ▣ Arduino! ▣", "    ▣"]
    );
    let dots = logged("customcharacter", "the dots");
    let heart = [
        ".....", ".#.#.", "#####", "#####", "#####", ".###.", "..#..", ".....",
    ];
    assert_eq!(dots.len(), 5 * 8);
    assert_eq!(dots[..8], heart.map(|row| format!("write the dots {row}")));
    let codes = [0, 1, 3, 4, 3, 4].map(|code| format!("write custom character {code}"));
    assert_eq!(logged("customcharacter", "custom")[..6], codes);
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn every_code_is_written() {
    let lines = capture("font", &["--log"]).lines;
    let codes = lines
        .iter()
        .filter(|line| line.contains("  write ") && !line.contains("dots"));
    let codes = codes.map(|line| u8::from_str_radix(line.split("  ").nth(1).unwrap(), 16).unwrap());
    assert_eq!(std::collections::BTreeSet::from_iter(codes).len(), 256);
    let page = capture("font", &["--at=2.14s"]).lines;
    assert_eq!(page, ["0123456789:;<=>?", "@ABCDEFGHIJKLMNO"]);
}
