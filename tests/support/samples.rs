//! The lines of text in a 3D printer's firmware.

use std::path::PathBuf;
use std::{env, fs};

pub(crate) fn samples() -> PathBuf {
    PathBuf::from(env::var_os("LCD_REFERENCE_DIR").expect("LCD_REFERENCE_DIR")).join("samples")
}

/// A language's lines, without the `<NAME>` placeholders and the markers that the firmware fills.
pub(crate) fn lines(language: &str) -> Vec<String> {
    let is_name = |name: &str| {
        let mut characters = name.chars();
        !name.is_empty() && characters.all(|c| matches!(c, 'A'..='Z' | '0'..='9' | '_'))
    };
    let clean = |line: &str| {
        let mut pieces = line.split('<');
        let mut text = pieces.next().unwrap().to_owned();
        for piece in pieces {
            match piece.split_once('>') {
                Some((name, rest)) if is_name(name) => text += rest,
                _ => text += &format!("<{piece}"),
            }
        }
        text.replace(['$', '~', '{', '*', '@'], "")
    };
    let text = fs::read_to_string(samples().join(format!("strings/{language}.txt"))).unwrap();
    text.lines().map(clean).collect()
}
