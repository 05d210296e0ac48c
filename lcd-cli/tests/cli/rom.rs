//! `lcd rom`

use std::fs;

use crate::support::{Folder, assert_has, text};

#[test]
fn the_chart_has_a_column_for_each_high_digit() {
    let folder = Folder::with(&[]);
    let chart = folder.lcd(&["rom", "a00", "--png", "a00.png"]);
    // From the HD44780U's table: 0x21, 0x31 and so on to 0x71, then 0xA1 to 0xE1.
    assert_has(
        &chart,
        &["    1_  2_  3_  4_  ", "\n_1      !   1   A   Q   a   q   "],
    );
    assert_has(&chart, &["｡   ｱ   ﾁ   ﾑ   ä", "ｯ   ｿ   ﾏ   ﾟ   ö   █\n"]);
    assert!(
        fs::read(folder.path("a00.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
}

#[test]
fn a_table_of_ones_own_is_charted_and_never_overwritten() {
    let folder = Folder::with(&[("mine.txt", "0x10 千\n0x30 ż\n")]);
    assert_has(
        &folder.lcd(&["rom", "mine.txt", "--png=mine.png"]),
        &["\n_0  千      ż   --  "],
    );
    assert_has(
        &folder.refusal(&["rom", "mine.txt", "--png=mine.txt"]),
        &["is an input"],
    );
}

#[test]
fn each_rom_says_what_it_lacks() {
    let answer = Folder::with(&[]).lcd(&["rom", "--for", "Да, да"]);
    assert_eq!(answer.lines().count(), 6);
    assert_has(&answer, &["cyrillic    yes  6 cells\n"]);
    assert_has(
        &answer,
        &["a00         no   lacks 'Д' (U+0414), 'д' (U+0434); "],
    );
    assert_has(&answer, &["`fallback: builtin` needs 2 slots\n"]);
}

#[test]
fn the_exit_status_tells_whether_any_rom_can() {
    let folder = Folder::with(&[]);
    assert_eq!(
        folder.lcd(&["rom", "a00", "--for", "ガ"]),
        "a00  yes  2 cells\n"
    );
    let output = folder.output(&["rom", "--for", "🦀"]);
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(
        text(&output.stdout)
            .matches("lacks '🦀' (U+1F980)\n")
            .count(),
        6
    );
}
