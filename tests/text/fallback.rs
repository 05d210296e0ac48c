//! Characters that the ROM lacks, drawn into CGRAM.

use lcd_runtime::screens;
use lcd_sim::Rom;

use crate::{assert_reads, assert_refused, show, show_rows};

const A00: &str = "rom: a00, fallback: builtin";

/// The first and the last row that a cell of the top row lights.
fn lit_rows(sim: &lcd_sim::Simulator, column: usize) -> (usize, usize) {
    let dots = sim.glass().dots(column, 0).unwrap();
    let mut lit = (0..8).filter(|row| dots[*row] != 0);
    (lit.next().unwrap(), lit.next_back().unwrap())
}

#[test]
fn only_what_the_rom_lacks_takes_a_slot_and_a_repeat_takes_none() {
    let sim = show_rows(A00, r#""żäz\u{307}–Р""#);
    sim.assert_rows(["żäż-P", "", "", ""]);
    let codes = &sim.glass().codes()[0];
    assert!(codes[0] < 0x10);
    assert_eq!(codes[1..5], [0xE1, codes[0], b'-', b'P']);
}

#[test]
fn eight_letters_fit_and_a_ninth_is_refused_with_their_list() {
    assert_reads(A00, "ąćęłńóśź", "ąćęłńóśź");
    let message = "needs 9 custom characters at once, but the display holds 8: \
        'ą', 'ć', 'ę', 'ł', 'ń', 'ó', 'ś', 'ź' and 'ż'";
    assert_refused(A00, "ąćęłńóśźż", message);
}

#[test]
fn a_letter_is_named_as_it_was_typed_and_not_as_its_twin() {
    let names = "'\u{C5}', '\u{3A9}', '\u{B5}', 'カ'";
    assert_refused(
        "rom: cyrillic, fallback: builtin",
        "\u{C5}\u{3A9}\u{B5}カąćęłń",
        names,
    );
}

#[test]
fn the_parts_of_an_equivalent_share_slots() {
    let sim = show_rows("rom: cyrillic, fallback: builtin", r#""℃°ガカ""#);
    let codes = &sim.glass().codes()[0];
    assert_eq!([codes[1], codes[2], codes[5]], [b'C', codes[0], codes[3]]);
}

#[test]
fn letters_stand_on_the_baseline_of_the_rom() {
    assert_eq!(lit_rows(&show_rows(A00, r#""Ł""#), 0), (0, 6));
    let sim = show_rows("rom: a02, fallback: builtin", r#""Ł""#);
    assert_eq!(lit_rows(&sim, 0), (1, 7));
}

#[test]
fn box_drawing_reaches_the_edges_of_the_cell_on_either_baseline() {
    for options in [A00, "rom: a02, fallback: builtin"] {
        let sim = show_rows(options, r#""│─▄""#);
        assert_eq!(lit_rows(&sim, 0), (0, 7));
        assert!(sim.glass().dots(1, 0).unwrap().contains(&0x1F));
        assert_eq!(
            sim.glass().dots(2, 0).unwrap(),
            [0, 0, 0, 0, 31, 31, 31, 31]
        );
    }
}

#[test]
fn what_the_font_lacks_too_is_refused() {
    assert_refused(A00, "語", "has no '語' (U+8A9E), nor has the built-in font");
    assert_refused(A00, "\u{301}", "'◌\u{301}' (U+0301)");
}

#[test]
fn a_bdf_font_draws_on_the_baseline_of_the_rom() {
    let options = |rom| format!(r#"rom: {rom}, fallback: "tests/text/two-letters.bdf""#);
    let dots = |rom| show_rows(&options(rom), r#""ŧ""#).glass().dots(0, 0);
    assert_eq!(dots("a00").unwrap(), [0, 0, 8, 28, 8, 28, 6, 0]);
    assert_eq!(dots("a02").unwrap(), [0, 0, 0, 8, 28, 8, 28, 6]);
    assert_refused(
        &options("a00"),
        "ż",
        "nor has tests/text/two-letters.bdf; change to",
    );
    assert_refused(&options("a00"), "Ш", "two-letters.bdf cannot stand in");
}

screens! {
    display Panel { size: 8x2, rom: a00, fallback: builtin }

    glyph 'ł' = ["#....", ".#..."];
    glyph 'ä' = ["..#.."];
    glyph '語' = ["...#."];

    screen Own { "ła\u{308}語ż" }
}

#[test]
fn a_declared_glyph_comes_before_the_rom_and_the_font() {
    let sim = show(Panel, Rom::A00, &Own);
    sim.assert_rows(["▣▣▣ż", ""]);
    let top = |column| sim.glass().dots(column, 0).unwrap()[..2].to_vec();
    assert_eq!([top(0), top(1), top(2)], [[16, 8], [4, 0], [2, 0]]);
}
