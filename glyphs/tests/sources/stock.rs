use std::collections::HashSet;

use lcd_glyphs::{font8x8, font8x8_box, icon, icon_names};

use crate::{SIZE, cells};

#[test]
fn icons_are_distinct_and_named_as_identifiers() {
    let mut seen = HashSet::new();
    for name in icon_names() {
        let cell = icon(name).unwrap();
        assert!(!cell.is_blank() && seen.insert(cell), "{name}");
        assert!(name.starts_with(|c: char| c.is_ascii_lowercase()) && !name.contains('-'));
    }
    assert!(seen.len() >= 40);
    assert_eq!(
        icon("bell").unwrap().rows(SIZE),
        [4, 14, 14, 14, 31, 0, 4, 0]
    );
    assert_eq!(icon("bel"), None);
}

#[test]
fn a_font8x8_letter_takes_a_second_cell_only_if_it_must() {
    // The crate's `!` is 18 3C 3C 18 18 00 18 00, and its `L` is 0F 06 06 06 46 66 7F 00,
    // with bit 0 leftmost.
    assert_eq!(cells(&font8x8('!').unwrap()), [[6, 15, 15, 6, 6, 0, 6, 0]]);
    let halves = [[30, 12, 12, 12, 12, 12, 31, 0], [0, 0, 0, 0, 8, 24, 24, 0]];
    assert_eq!(cells(&font8x8('L').unwrap()), halves);
    assert_eq!(cells(&font8x8(' ').unwrap()), [[0; 8]]);
    assert_eq!([font8x8('漢'), font8x8('\n')], [None, None]);
}

#[test]
fn no_font8x8_letter_loses_a_dot() {
    let lit = |rows: &[u8]| rows.iter().map(|row| row.count_ones()).sum::<u32>();
    let letters = font8x8::BASIC_UNICODE
        .iter()
        .chain(&font8x8::HIRAGANA_UNICODE);
    for letter in letters.filter(|letter| lit(&letter.1) > 0) {
        let rows = cells(&font8x8(letter.0).unwrap()).concat();
        assert_eq!(lit(&rows), lit(&letter.1), "{}", letter.0);
    }
}

#[test]
fn narrowed_lines_join_their_neighbours() {
    let rows = |character| font8x8_box(character).unwrap().rows(SIZE).to_vec();
    let edge = |character, bit: u8| {
        rows(character)
            .iter()
            .map(|r| r >> bit & 1)
            .collect::<Vec<_>>()
    };
    assert_eq!(rows('┼'), [4, 4, 4, 4, 31, 4, 4, 4]);
    for frame in ["┌─┐│└┘", "┏━┓┃┗┛", "╔═╗║╚╝", "╭─╮│╰╯"]
    {
        let frame: Vec<char> = frame.chars().collect();
        let [top_left, across, top_right, down, bottom_left, bottom_right] = frame[..] else {
            unreachable!()
        };
        for (left, right) in [(top_left, top_right), (bottom_left, bottom_right)] {
            assert_eq!(edge(left, 0), edge(across, 4), "{left}");
            assert_eq!(edge(across, 0), edge(right, 4), "{right}");
        }
        for (top, bottom) in [(top_left, bottom_left), (top_right, bottom_right)] {
            assert_eq!(rows(top)[7], rows(down)[0], "{top}");
            assert_eq!(rows(down)[7], rows(bottom)[0], "{bottom}");
        }
    }
}

#[test]
fn no_two_narrowed_characters_are_alike() {
    let narrowed: Vec<_> = ('─'..='▟').filter_map(font8x8_box).collect();
    assert_eq!(
        narrowed.iter().collect::<HashSet<_>>().len(),
        narrowed.len()
    );
    assert_eq!(font8x8_box('█').unwrap().rows(SIZE), [31; 8]);
    assert_eq!([font8x8_box('▉'), font8x8_box('A')], [None, None]);
}
