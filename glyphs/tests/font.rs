//! The built-in font: what it covers, and that its letters can be told apart.

use std::collections::HashMap;
use std::fs;

use lcd_glyphs::rom::Rom;
use lcd_glyphs::{Baseline, CellSize, font};

const BASELINES: [Baseline; 2] = [Baseline::Row6, Baseline::Row7];

fn rows(character: char, baseline: Baseline) -> Vec<u8> {
    font::cell(character, baseline)
        .unwrap()
        .rows(CellSize::Dots5x8)
        .to_vec()
}

fn assert_drawn(characters: impl IntoIterator<Item = char>) {
    for character in characters {
        for baseline in BASELINES {
            let is_blank = font::cell(character, baseline).map(|cell| cell.is_blank());
            assert_eq!(is_blank, Some(character.is_whitespace()), "{character:?}");
        }
    }
}

/// Each character on a `same` line of the sheets, and the one whose dots it takes.
fn declared_aliases() -> HashMap<char, char> {
    let character = |word: &str| match word.strip_prefix("U+") {
        Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).unwrap()).unwrap(),
        None => word.parse().unwrap(),
    };
    let mut aliases = HashMap::new();
    for sheet in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/data/font")).unwrap() {
        let text = fs::read_to_string(sheet.unwrap().path()).unwrap();
        for line in text.lines().filter_map(|line| line.strip_prefix("same ")) {
            let mut characters = line.split(' ').map(character);
            let original = characters.next().unwrap();
            aliases.extend(characters.map(|alias| (alias, original)));
        }
    }
    aliases
}

#[test]
fn latin_is_covered() {
    assert_drawn((' '..='~').chain('\u{A0}'..='\u{17F}').chain('Ș'..='ț'));
}

#[test]
fn the_schwa_is_an_e_turned_round() {
    assert_drawn("Əəǝ".chars());
    let turned = rows('e', Baseline::Row6)[2..7]
        .iter()
        .rev()
        .map(|row| row.reverse_bits() >> 3)
        .collect::<Vec<_>>();
    assert_eq!(rows('ə', Baseline::Row6)[2..7], turned);
}

#[test]
fn vietnamese_is_covered() {
    assert_drawn(('Ạ'..='ỹ').chain("ĂăĐđĨĩŨũƠơƯư₫".chars()));
}

#[test]
fn a_dot_below_stands_clear_of_its_letter() {
    for character in "ạậặẹệịọộợụựẠẬẶẸỆỊỌỘỢỤỰỴ".chars()
    {
        for rows in BASELINES.map(|baseline| rows(character, baseline)) {
            assert_eq!((rows[6], rows[7].count_ones()), (0, 1), "{character}");
        }
    }
}

#[test]
fn greek_is_covered() {
    assert_drawn(('Ύ'..='Ρ').chain('Σ'..='ώ').chain("ΆΈΉΊΌ".chars()));
}

#[test]
fn cyrillic_is_covered() {
    assert_drawn(('\u{400}'..='\u{45F}').chain(['Ґ', 'ґ']));
}

#[test]
fn hebrew_is_covered() {
    assert_drawn(('\u{5D0}'..='\u{5EA}').chain(['\u{5F3}', '\u{5F4}', '\u{5BE}', '₪']));
}

#[test]
fn katakana_is_covered_in_both_widths_but_voiced_kana_are_not_one_cell() {
    let half_width = '\u{FF61}'..='\u{FF9F}';
    let full_width = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト\
                      ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";
    assert_eq!(half_width.clone().count(), full_width.chars().count());
    assert_drawn(full_width.chars());
    for (half, full) in half_width.zip(full_width.chars()) {
        assert_eq!(rows(half, Baseline::Row6), rows(full, Baseline::Row6));
    }
    assert_eq!(font::cell('ガ', Baseline::Row6), None);
}

#[test]
fn common_symbols_are_covered() {
    assert_drawn("€‰…•№™←↑→↓↔↕≠≈≤≥√∞‘’‚“”„–—♠♣♥♦♪♫✓✗".chars());
}

#[test]
fn every_character_of_every_rom_is_covered() {
    for rom in Rom::NAMES.map(|name| Rom::builtin(name).unwrap()) {
        assert_drawn(rom.mappings().map(|(character, _)| character));
    }
}

#[test]
fn no_two_characters_share_dots_unless_declared() {
    let aliases = declared_aliases();
    for baseline in BASELINES {
        let mut owners = HashMap::new();
        for character in font::characters() {
            let dots = rows(character, baseline);
            match aliases.get(&character) {
                Some(&original) => assert_eq!(dots, rows(original, baseline), "{character}"),
                None => assert_eq!(
                    owners.insert(dots, character),
                    None,
                    "{character} {baseline:?}"
                ),
            }
        }
    }
}

#[test]
fn capitals_stand_on_the_baseline() {
    let with_tails = "ÇĄĘĢĮĶĻŅŊŖŞȘŢȚŲЂЏДЦЩẠẬẶẸỆỊỌỘỢỤỰỴ";
    for capital in font::characters().filter(|c| c.is_uppercase() && !with_tails.contains(*c)) {
        let lowest =
            BASELINES.map(|baseline| rows(capital, baseline).iter().rposition(|&row| row != 0));
        assert_eq!(lowest, [Some(6), Some(7)], "{capital}");
    }
}

#[test]
fn the_lower_baseline_moves_letters_down_a_row() {
    assert_eq!(rows('T', Baseline::Row6), [31, 4, 4, 4, 4, 4, 4, 0]);
    assert_eq!(rows('T', Baseline::Row7), [0, 31, 4, 4, 4, 4, 4, 4]);
}

#[test]
fn a_letter_with_a_tail_gives_up_a_repeated_row_and_keeps_the_tail() {
    assert_eq!(rows('ц', Baseline::Row6), [0, 0, 18, 18, 18, 18, 31, 1]);
    assert_eq!(rows('ц', Baseline::Row7), [0, 0, 0, 18, 18, 18, 31, 1]);
    assert_eq!(rows('ę', Baseline::Row7), rows('ę', Baseline::Row6));
}

#[test]
fn blocks_and_box_drawing_fill_the_cell_on_both_baselines() {
    for baseline in BASELINES {
        assert_eq!(rows('█', baseline), [31; 8]);
        assert!(!rows('│', baseline).contains(&0));
    }
}
