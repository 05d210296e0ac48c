//! Reads a screen's program back as text, for tests and for debugging.

use crate::encoding::{
    OWN_FRAME, RUN_BLANKS, RUN_FIELD, RUN_INLINE, RUN_LENGTH_MASK, SELECT_LOWER, SELECT_UPPER,
    SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS,
};
use crate::model::Compiled;

/// A line for each operation of one of a block's screens, in one language. A packed screen has its
/// tokens first, and then its frame.
///
/// # Panics
///
/// If the block has no such screen or language, or had errors.
pub fn dump_program(block: &Compiled, screen: usize, language: usize) -> String {
    let (screen, mut lines) = (&block.screens[screen], Vec::new());
    let mut code = &*screen.program;
    if let Some(packed) = screen.packed {
        for _ in 0..language {
            code = &code[1 + usize::from(code[0])..];
        }
        let (frame, tokens) = match &code[1..=code[0].into()] {
            [OWN_FRAME, frame, tokens @ ..] => (*frame, tokens),
            tokens => (0, tokens),
        };
        lines.push(format!("tokens {tokens:02X?}"));
        code = entry(&block.tables[packed.dictionary.0], frame.into());
    } else if screen.pages.len() > 1 {
        code = entry(code, language);
    }
    // The first byte is the length of what loads the fixed glyphs.
    code = &code[1..];
    while let [op @ ..=SELECT_LOWER, rest @ ..] = code {
        let length = usize::from(op & RUN_LENGTH_MASK) + 1;
        let (line, operands) = match (*op, op & !RUN_LENGTH_MASK) {
            (SELECT_UPPER, _) => ("upper controller".to_owned(), 0),
            (SELECT_LOWER, _) => ("lower controller".to_owned(), 0),
            (SET_DDRAM_ADDRESS.., _) => (format!("DDRAM {:02X}", op - SET_DDRAM_ADDRESS), 0),
            (SET_CGRAM_ADDRESS.., _) => (format!("CGRAM {:02X}", op - SET_CGRAM_ADDRESS), 0),
            (_, RUN_INLINE) => (format!("  \"{}\"", rest[..length].escape_ascii()), length),
            (_, RUN_BLANKS) => (format!("  blanks {length}"), 0),
            (_, RUN_FIELD) => (format!("  fields {:?}", span(rest[0], length)), 1),
            _ if screen.packed.is_some() => (format!("  unpacked {:?}", span(rest[0], length)), 1),
            _ => {
                let text = &entry_at(&block.pool, rest)[..length];
                (format!("  pool \"{}\"", text.escape_ascii()), 2)
            }
        };
        lines.push(line);
        code = &rest[operands..];
    }
    lines.join("\n")
}

fn span(start: u8, length: usize) -> std::ops::Range<usize> {
    start.into()..usize::from(start) + length
}

fn entry(table: &[u8], nth: usize) -> &[u8] {
    entry_at(table, &table[2 * nth..])
}

/// What the first two bytes of `offset` lead to.
fn entry_at<'a>(table: &'a [u8], offset: &[u8]) -> &'a [u8] {
    &table[u16::from_le_bytes([offset[0], offset[1]]).into()..]
}
