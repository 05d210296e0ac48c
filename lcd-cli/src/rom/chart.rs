//! A ROM's chart, laid out as in the datasheets: a column for each high digit of the code.

use std::ops::RangeInclusive;

use lcd_glyphs::CellSize;
use lcd_glyphs::rom::Rom;
use lcd_sim::Glass;
use unicode_width::UnicodeWidthStr;

use crate::failure::Result;
use crate::terminal::printable;

/// The codes below 0x10 are CGRAM.
const HIGH_DIGITS: RangeInclusive<u8> = 0x1..=0xF;
const LOW_DIGITS: RangeInclusive<u8> = 0x0..=0xF;
const COLUMN_WIDTH: usize = 4;
const UNKNOWN: &str = "--";

// The picture's rules, as glyphs in CGRAM.
const UPRIGHT: u8 = 0;
const LEVEL: u8 = 1;
const CROSSING: u8 = 2;
const RULES: [[u8; 8]; 3] = [
    [0x04; 8],
    [0, 0, 0, 0x1F, 0, 0, 0, 0],
    [0x04, 0x04, 0x04, 0x1F, 0x04, 0x04, 0x04, 0x04],
];

pub(super) fn text(rom: &Rom) -> String {
    let line = |label: String, cells: Vec<String>| {
        // Terminals give a half-width voicing mark a column, though Unicode gives it none.
        let padded = |cell: &String| {
            cell.clone() + &" ".repeat(COLUMN_WIDTH.saturating_sub(cell.width().max(1)))
        };
        let line = padded(&label) + &cells.iter().map(padded).collect::<String>();
        line.trim_end().to_owned() + "\n"
    };
    let mut chart = line(
        " ".to_owned(),
        HIGH_DIGITS.map(|high| format!("{high:X}_")).collect(),
    );
    for low in LOW_DIGITS {
        let cells = HIGH_DIGITS.map(|high| cell(rom, high << 4 | low));
        chart += &line(format!("_{low:X}"), cells.collect());
    }
    chart
        + &format!("\n00 to 0F show custom characters. {UNKNOWN} marks a code that is not known.\n")
}

fn cell(rom: &Rom, code: u8) -> String {
    match rom.character(code) {
        Some(character) => printable(&character.to_string()),
        None if rom.is_blank(code) => " ".to_owned(),
        None => UNKNOWN.to_owned(),
    }
}

pub(super) fn glass(rom: &Rom) -> Result<Glass> {
    let digit = |value: u8| {
        let character = char::from_digit(value.into(), 16).map(|c| c.to_ascii_uppercase());
        character
            .and_then(|character| rom.code(character))
            .unwrap_or(b' ')
    };
    let row = |label, rule, cell: &dyn Fn(u8) -> [u8; 2]| -> Vec<u8> {
        [label, rule]
            .into_iter()
            .chain(HIGH_DIGITS.flat_map(cell))
            .collect()
    };
    let mut rows = vec![
        row(b' ', UPRIGHT, &|high| [b' ', digit(high)]),
        row(LEVEL, CROSSING, &|_| [LEVEL; 2]),
    ];
    rows.extend(LOW_DIGITS.map(|low| row(digit(low), UPRIGHT, &|high| [b' ', high << 4 | low])));
    let cgram = std::array::from_fn(|index| *RULES.as_flattened().get(index).unwrap_or(&0));
    let (width, height) = (rows[0].len(), rows.len());
    Ok(Glass::from_table(
        width,
        height,
        rom,
        &rows,
        &cgram,
        CellSize::Dots5x8,
    )?)
}
