//! `big`, read back from the glass as seven-segment digits.

use lcd_sim::{Rom, Simulator};

use crate::rig::{dots, glyph_rows_sent, shown, shown_on};

lcd_runtime::screens! {
    display Panel { size: 20x2, rom: a00 }

    screen Count(n: i32) { "{n:3|big}" }
    screen Reading(n: i16) { "{n:+5.1|big}°C", " out" }
    screen Float(x: f32) { "{x:4.1|big}" }
    screen Clock(hour: u8, minute: u8) { "{hour:02|big}:{minute:02|big}" }
    screen Date(day: u8, month: u8) { "{day:2|big}.{month:<2|big}" }
}

lcd_runtime::screens! {
    display European { size: 16x2, rom: a02 }
    screen Blockless(n: u8) { "{n:1|big}" }
}

lcd_runtime::screens! {
    display Small { size: 16x2, rom: a00 }
    screen Narrow(n: u64) { "{n:010|big(1x2)}" }
    screen Seconds(h: u8, m: u8, s: u8) { "{h:02|big(2x2)}:{m:02|big(2x2)}:{s:02|big(2x2)}|" }
    screen Points(n: i16) { "{n:5.1|big(1x2)}|" }
    screen Signed(n: Option<i16>) { "{n:+5.1|big(2x2)}|" }
}

lcd_runtime::screens! {
    display Large { size: 20x4, rom: a00 }
    screen ThreeRows(n: u32) { "{n:05|big(3x3)}", "", "", "under" }
    screen FourRows(h: u8, m: u8) { "{h:02|big(3x4)}:{m:02|big(3x4)}|" }
}

/// The digit whose segments are lit, given the dots across of its left stem, its middle and its
/// right stem, and the dots down of its top, upper stems, middle bar, lower stems and bottom.
fn segments(sim: &Simulator, left: usize, across: [usize; 3], down: [&[usize]; 5]) -> char {
    let lit = |x: usize, y: &usize| dots(sim, left + x / 5, y / 8)[y % 8] << (x % 5) & 16 != 0;
    let probes = [(1, 0), (2, 1), (2, 3), (1, 4), (0, 3), (0, 1), (1, 2)];
    let lit: String = (probes.into_iter().zip('a'..))
        .filter(|&((x, y), _)| down[y].iter().any(|y| lit(across[x], y)))
        .map(|(_, name)| name)
        .collect();
    let digits = [
        "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
    ];
    match digits.iter().position(|digit| *digit == lit) {
        Some(digit) => char::from(b'0' + digit as u8),
        // A 1 with a stem in the middle.
        None if lit == "adg" => '1',
        None => '?',
    }
}

#[test]
fn every_size_has_the_ten_digits() {
    let two_rows: [&[usize]; 5] = [&[0], &[3], &[7, 8], &[12], &[15]];
    let sim = shown(Small, &Narrow { n: 123_456_789 });
    let digits = (0..10).map(|left| segments(&sim, left, [1, 2, 4], two_rows));
    assert_eq!(String::from_iter(digits), "0123456789");

    for (h, m, s) in [(12, 34, 56), (7, 8, 9)] {
        let sim = shown(Small, &Seconds { h, m, s });
        let digits = [0, 2, 5, 7, 10, 12].map(|left| segments(&sim, left, [3, 6, 9], two_rows));
        assert_eq!(String::from_iter(digits), format!("{h:02}{m:02}{s:02}"));
        assert_eq!([marks(&sim, 4), marks(&sim, 9)], [[true; 2]; 2]);
        assert_eq!(
            (sim.glass().codes()[0][14], glyph_rows_sent(&sim)),
            (b'|', 8 * 8)
        );
    }
    for n in [1234, 56789] {
        let sim = shown(Large, &ThreeRows { n });
        let down: [&[usize]; 5] = [&[0], &[6], &[11], &[17], &[23]];
        let digits = [0, 4, 8, 12, 16].map(|left| segments(&sim, left, [2, 7, 12], down));
        assert_eq!(String::from_iter(digits), format!("{n:05}"));
        assert_eq!(
            (sim.rows()[3].trim(), glyph_rows_sent(&sim)),
            ("under", 6 * 8)
        );
    }
    for (h, m) in [(1, 23), (45, 67), (89, 0)] {
        let sim = shown(Large, &FourRows { h, m });
        let down: [&[usize]; 5] = [&[0], &[9], &[14], &[20], &[31]];
        let digits = [0, 4, 8, 12].map(|left| segments(&sim, left, [2, 7, 12], down));
        assert_eq!(String::from_iter(digits), format!("{h:02}{m:02}"));
        assert_eq!(
            [0, 1, 2, 3].map(|row| dots(&sim, 7, row) != [0; 8]),
            [false, true, true, false]
        );
        assert_eq!(
            (sim.glass().codes()[0][15], glyph_rows_sent(&sim)),
            (b'|', 4 * 8)
        );
    }
}

#[test]
fn narrow_digits_have_a_gap_only_for_the_point() {
    shown(Small, &Points { n: -15 }).assert_rows([" -▣ ▣|", "  ▣.▣"]);
    shown(Small, &Points { n: -1000 }).assert_rows(["#####|", "#####"]);
    shown(Small, &Signed { n: Some(88) }).assert_rows(["   +▣▣ ▣▣|", "    ▣▣.▣▣"]);
}

/// The character in the three columns from `left`.
fn figure(sim: &Simulator, left: usize) -> char {
    let lit = |column, row, line: usize| dots(sim, left + column, row)[line] & 0b00100 != 0;
    // Top, upper right, lower right, bottom, lower left, upper left, middle; then the central stem.
    let probes = [
        (1, 0, 0),
        (2, 0, 3),
        (2, 1, 3),
        (1, 1, 7),
        (0, 1, 3),
        (0, 0, 3),
        (1, 0, 7),
        (1, 1, 2),
    ];
    let segments = probes.into_iter().zip("abcdefg|".chars());
    let segments: String = segments
        .filter_map(|((column, row, line), name)| lit(column, row, line).then_some(name))
        .collect();
    let figures = [
        "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
        "", "g", "g|",
    ];
    let index = figures.iter().position(|figure| *figure == segments);
    index.map_or('?', |index| b"0123456789 -+"[index].into())
}

fn read<const N: usize>(sim: &Simulator, columns: [usize; N]) -> String {
    columns.into_iter().map(|left| figure(sim, left)).collect()
}

/// Whether the upper and the lower cell have any dot lit.
fn marks(sim: &Simulator, column: usize) -> [bool; 2] {
    [0, 1].map(|row| dots(sim, column, row) != [0; 8])
}

#[test]
fn digits_and_the_minus_read_as_small_ones_would() {
    for n in [0, 123, 456, 789, -99, -1, 50] {
        let sim = shown(Panel, &Count { n });
        assert_eq!(read(&sim, [0, 4, 8]), format!("{n:3}"));
        assert_eq!([marks(&sim, 3), marks(&sim, 7)], [[false; 2]; 2]);
        assert_eq!(glyph_rows_sent(&sim), 5 * 8);
    }
}

#[test]
fn the_point_stands_in_the_gap_between_digits() {
    for (n, figures) in [(215, "+215"), (-5, " -05"), (0, " +00")] {
        let sim = shown(Panel, &Reading { n });
        assert_eq!(read(&sim, [0, 4, 8, 12]), figures);
        assert_eq!(
            [marks(&sim, 7), marks(&sim, 11)],
            [[false, false], [false, true]]
        );
        let codes = sim.glass().codes();
        assert_eq!([&codes[0][15..], &codes[1][15..]], [b"\xDFC   ", b" out "]);
        assert_eq!(glyph_rows_sent(&sim), 8 * 8);
    }
    let sim = shown(Panel, &Float { x: 9.96 });
    assert_eq!(read(&sim, [0, 4, 8]), "100");
    assert_eq!(glyph_rows_sent(&sim), 6 * 8);
}

#[test]
fn a_colon_or_a_point_between_big_numbers_is_big() {
    let clock = shown(
        Panel,
        &Clock {
            hour: 9,
            minute: 41,
        },
    );
    assert_eq!(
        (read(&clock, [0, 4, 8, 12]), marks(&clock, 7)),
        ("0941".into(), [true, true])
    );
    assert_eq!(glyph_rows_sent(&clock), 6 * 8);
    let date = shown(Panel, &Date { day: 3, month: 7 });
    assert_eq!(
        (read(&date, [0, 4, 8, 12]), marks(&date, 7)),
        (" 37 ".into(), [false, true])
    );
}

#[test]
fn what_cannot_be_drawn_is_hashes() {
    for n in [1000, -100, i32::MIN] {
        shown(Panel, &Count { n }).assert_rows(["### ### ###"; 2]);
    }
    shown(Panel, &Float { x: 99.96 }).assert_rows(["### ### ###"; 2]);
    shown(Panel, &Float { x: f32::NAN }).assert_rows(["    ### ###"; 2]);
}

#[test]
fn digits_need_nothing_of_the_rom() {
    let sim = shown_on(European, Rom::A02, &Blockless { n: 8 });
    assert_eq!((figure(&sim, 0), glyph_rows_sent(&sim)), ('8', 5 * 8));
}
