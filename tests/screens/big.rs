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
