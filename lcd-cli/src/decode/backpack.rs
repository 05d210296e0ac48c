//! The wirings of a PCF8574 board.

use lcd_sim::replay::{Levels, Signal};
use lcd_sim::{Line, Wiring};

use super::pins::signal_named;

/// As in `lcd_runtime::bus::wiring`. Of those that fit a recording equally well, the first is taken.
pub(super) const WIRINGS: [(&str, Wiring); 5] = [
    ("Common", Wiring::COMMON),
    ("Lcm1602", Wiring::LCM1602),
    ("Mjkdz", Wiring::MJKDZ),
    ("AdafruitI2c", Wiring::ADAFRUIT_I2C),
    ("AdafruitSpi", Wiring::ADAFRUIT_SPI),
];

const LINES: [(Line, Signal); 8] = [
    (Line::Rs, Signal::Rs),
    (Line::E, Signal::E),
    (Line::D4, Signal::D4),
    (Line::D5, Signal::D5),
    (Line::D6, Signal::D6),
    (Line::D7, Signal::D7),
    // A board may lack these.
    (Line::Rw, Signal::Rw),
    (Line::E2, Signal::E2),
];
const NEEDED_LINES: usize = 6;

/// Reads a wiring's name, or the line on each output from P0 to P7.
pub(super) fn wiring(text: &str) -> Result<Wiring, &'static str> {
    let name = text.replace(['-', '_'], "");
    if let Some(&(_, wiring)) = WIRINGS
        .iter()
        .find(|(own, _)| own.eq_ignore_ascii_case(&name))
    {
        return Ok(wiring);
    }
    let line = |word: &str| match word {
        "light" => Some(Line::Backlight),
        "-" => Some(Line::Unused),
        _ => (LINES.iter())
            .find_map(|&(line, own)| (signal_named(word) == Some(own)).then_some(line)),
    };
    let lines = text.split(',').map(line).collect::<Option<Vec<_>>>();
    let lines: Option<[Line; 8]> = lines.and_then(|lines| lines.try_into().ok());
    let is_whole = |lines: &[Line; 8]| {
        LINES[..NEEDED_LINES]
            .iter()
            .all(|(line, _)| lines.contains(line))
    };
    lines.filter(is_whole).map(Wiring).ok_or(
        "write common, lcm1602, mjkdz, adafruit-i2c or adafruit-spi; or the lines on P0 to P7, \
         with `-` for none, as in `rs,e2,e,light,d4,d5,d6,d7`",
    )
}

/// The display's lines while the outputs are `byte`.
pub(super) fn levels(wiring: Wiring, byte: u8) -> Levels {
    LINES
        .into_iter()
        .fold(Levels::IDLE, |levels, (line, signal)| {
            let bit = wiring.0.iter().position(|&own| own == line);
            bit.map_or(levels, |bit| levels.with(signal, byte >> bit & 1 == 1))
        })
}

/// Whether a PCF8574 or a PCF8574A can have this address.
pub(super) fn is_address(address: u8) -> bool {
    matches!(address, 0x20..=0x27 | 0x38..=0x3F)
}

pub(super) fn address(text: &str) -> Result<u8, &'static str> {
    let address = u8::from_str_radix(text.trim_start_matches("0x"), 16).ok();
    (address.filter(|&address| address < 0x80)).ok_or("write the 7-bit address, such as `0x27`")
}
