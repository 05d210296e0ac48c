//! Rows that are written between quotes.

use crate::art::drawing;
use crate::cell::CellSize;
use crate::number::{Number, Spelling};

/// The row of `"01110"` or `".###."`.
pub(super) fn dots(quoted: &str) -> Option<Number> {
    let picture = drawing::read(&[unquoted(quoted)?], CellSize::Dots5x8).ok()?;
    let [cell] = picture.cells() else { return None };
    Some(Number {
        value: cell.rows(CellSize::Dots5x8)[0].into(),
        spelling: Spelling::Dots,
    })
}

/// The rows of `b"\x00\n\x1f"`. Every row is a control code, so one with plain text is no glyph.
pub(super) fn bytes(quoted: &str) -> Option<Vec<Number>> {
    let row = |escape: &str| {
        let value = match escape {
            "t" => 0x09,
            "n" => 0x0A,
            "r" => 0x0D,
            _ => match escape.strip_prefix('x') {
                Some(digits) if digits.len() == 2 => u32::from_str_radix(digits, 16).ok()?,
                None if escape.len() <= 3 => u32::from_str_radix(escape, 8).ok()?,
                _ => return None,
            },
        };
        let spelling = Spelling::Bits;
        Some(Number { value, spelling })
    };
    let escapes = unquoted(quoted)?.strip_prefix('\\')?;
    escapes.split('\\').map(row).collect()
}

fn unquoted(text: &str) -> Option<&str> {
    text.strip_prefix(['"', '\''])?.strip_suffix(['"', '\''])
}
