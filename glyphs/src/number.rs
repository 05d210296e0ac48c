//! Numbers as programming languages and YAML write them.

use crate::cell::CELL_WIDTH;
use crate::error::excerpt;

#[derive(Clone, Copy)]
pub(crate) struct Number {
    pub(crate) value: u32,
    pub(crate) spelling: Spelling,
}

/// How a number is written, which hints at what it is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spelling {
    Decimal,
    /// Five binary digits, one for each dot of a row.
    Dots,
    /// Hexadecimal, octal, or any other count of binary digits.
    Bits,
}

impl Number {
    /// Reads a literal, or says why it is none.
    pub(crate) fn parse(word: &str) -> Result<Self, String> {
        let quoted = excerpt(word);
        let bare = word.replace(['_', '\''], "");
        let bare = bare.trim_end_matches("u8");
        let bare = bare.trim_end_matches(['u', 'U', 'l', 'L']);
        let (radix, digits) = match (prefixed(bare), bare.strip_prefix("0o")) {
            (Some(number), _) => number,
            (None, Some(digits)) => (8, digits),
            (None, None) => (10, bare),
        };
        let value = u32::from_str_radix(digits, radix).map_err(|_| {
            if word.starts_with(|c: char| c.is_alphabetic() || c == '_') {
                format!(
                    "`{quoted}` is not a number, and constants are not looked up; \
                     write each row as 0b01110, B01110, 0x0E or 14"
                )
            } else {
                not_a_row(word)
            }
        })?;
        let spelling = match radix {
            10 if value > 7 && digits.starts_with('0') => {
                return Err(format!(
                    "`{quoted}` starts with a zero, which makes it octal in some languages; \
                     write 0b01110, 0x0E or 14"
                ));
            }
            10 => Spelling::Decimal,
            2 if digits.len() == CELL_WIDTH => Spelling::Dots,
            _ => Spelling::Bits,
        };
        Ok(Self { value, spelling })
    }

    /// Reads `016` as octal too. `01110` stays an error, since whoever writes that means binary.
    pub(crate) fn parse_c(word: &str) -> Result<Self, String> {
        let is_octal = word.starts_with('0') && word.len() < CELL_WIDTH;
        match Self::parse(word) {
            Err(cause) if is_octal => Self::parse(&format!("0o{word}")).or(Err(cause)),
            outcome => outcome,
        }
    }
}

/// The radix and digits of a number that says which radix it has.
pub(crate) fn prefixed(word: &str) -> Option<(u32, &str)> {
    match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some((16, &word[2..])),
        [b'0', b'b' | b'B', ..] => Some((2, &word[2..])),
        [b'B' | b'b', b'0' | b'1', ..] => Some((2, &word[1..])),
        _ => None,
    }
}

pub(crate) fn not_a_row(text: &str) -> String {
    let quoted = excerpt(text);
    format!("`{quoted}` is not a row of dots; write 0b01110, B01110, 0x0E or 14")
}
