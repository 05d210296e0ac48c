//! The built-in ROM tables and the font against the reference tables and their dots.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::{env, fs};

use lcd_glyphs::rom::Rom;
use lcd_glyphs::{Cell, CellSize, font};

const ROMS_WITH_DOTS: [&str; 4] = ["a00", "a02", "cyrillic", "st7066u_0b"];

/// One line of a reference table.
struct ChartLine {
    character: Option<char>,
    also: Vec<char>,
    is_blank: bool,
}

fn hexadecimal(digits: &str) -> u8 {
    u8::from_str_radix(digits.trim_start_matches("0x"), 16).unwrap()
}

/// Reads the columns after each of the 240 codes.
fn read<T>(folder: &str, rom: &str, columns: fn(&[&str]) -> T) -> BTreeMap<u8, T> {
    let root = PathBuf::from(env::var_os("LCD_REFERENCE_DIR").expect("LCD_REFERENCE_DIR"));
    let path = root.join(folder).join(rom.replace('_', "-") + ".tsv");
    let mut table = BTreeMap::new();
    for line in fs::read_to_string(path).unwrap().lines().skip(1) {
        let line: Vec<&str> = line.split('\t').collect();
        table.insert(hexadecimal(line[0]), columns(&line[1..]));
    }
    assert_eq!(table.len(), 240);
    table
}

fn entries(rom: &str) -> BTreeMap<u8, ChartLine> {
    read("roms", rom, |columns| {
        let [_, character, also, _, note] = columns else {
            panic!("not five columns: {columns:?}");
        };
        let code_point = |text: &str| {
            char::from_u32(u32::from_str_radix(&text["U+".len()..], 16).unwrap()).unwrap()
        };
        ChartLine {
            character: (!character.is_empty()).then(|| code_point(character)),
            also: also.split_whitespace().map(code_point).collect(),
            is_blank: note.starts_with("blank") || note.starts_with("space"),
        }
    })
}

fn dots(rom: &str) -> BTreeMap<u8, Cell> {
    read("roms/dots", rom, |columns| {
        Cell::from_rows(columns[0].split(' ').take(8).map(hexadecimal))
    })
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_every_code_shows_what_the_reference_says() {
    for name in Rom::NAMES {
        let rom = Rom::builtin(name).unwrap();
        for (code, entry) in entries(name) {
            assert_eq!(rom.character(code), entry.character, "{name} {code:#04X}");
            assert_eq!(rom.is_blank(code), entry.is_blank, "{name} {code:#04X}");
        }
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_characters_and_look_alikes_are_exactly_those_of_the_reference() {
    for name in Rom::NAMES {
        let rom = Rom::builtin(name).unwrap();
        let mut expected = BTreeMap::new();
        for (code, entry) in entries(name) {
            for character in entry.character.into_iter().chain(entry.also) {
                assert_eq!(rom.code(character), Some(code), "{name} {character}");
                expected.insert(character, code);
            }
        }
        for (character, code) in rom.mappings() {
            assert_eq!(
                expected.remove(&character),
                Some(code),
                "{name} {character}"
            );
        }
        assert!(expected.is_empty(), "{name} does not list {expected:?}");
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_no_fallback_letter_looks_like_a_different_one_in_the_rom() {
    let mut clashes = Vec::new();
    for name in ROMS_WITH_DOTS {
        let rom = Rom::builtin(name).unwrap();
        let drawn = |character| font::cell(character, rom.baseline()).unwrap();
        for (code, cell) in dots(name) {
            let Some(own) = rom.character(code).filter(|own| own.is_alphanumeric()) else {
                continue;
            };
            // A letter that the font declares the same as the ROM's is not a different one.
            let clashing = font::characters()
                .filter(|&other| other.is_alphabetic() && rom.code(other).is_none())
                .filter(|&other| drawn(other) == cell && drawn(other) != drawn(own));
            clashes.extend(clashing.map(|other| format!("{other} is {own} of {name}")));
        }
    }
    assert!(clashes.is_empty(), "{clashes:?}");
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_letters_and_digits_fill_the_same_rows_as_in_the_rom() {
    let extent = |cell: Cell| {
        let rows = cell.rows(CellSize::Dots5x8).iter();
        (
            rows.clone().position(|&row| row != 0),
            rows.clone().rposition(|&row| row != 0),
        )
    };
    for name in ROMS_WITH_DOTS {
        let baseline = Rom::builtin(name).unwrap().baseline();
        let dots = dots(name);
        for code in (0..=127).filter(u8::is_ascii_alphanumeric) {
            let character = char::from(code);
            let ours = font::cell(character, baseline).unwrap();
            let ((top, bottom), (rom_top, rom_bottom)) = (extent(ours), extent(dots[&code]));
            assert_eq!(bottom, rom_bottom, "{character} on {name}");
            // On one baseline, a00 starts its g in row 1 and st7066u_0b in row 2.
            let roms_disagree = (character, name) == ('g', "st7066u_0b");
            assert!(top == rom_top || roms_disagree, "{character} on {name}");
        }
    }
}
