//! Glyphs as arrays of rows.

use super::glyph::{Glyph, GlyphCell};
use super::language::Language;
use super::names::Names;

/// A declaration for each glyph: an array of rows for one cell, and an array of those for more.
pub fn arrays(language: Language, glyphs: &[Glyph]) -> String {
    let mut names = Names::default();
    let declarations: String = glyphs
        .iter()
        .map(|glyph| declaration(language, &names.identifier(&glyph.name), &glyph.cells))
        .collect();
    match language {
        Language::C => format!("#include <stdint.h>\n\n{declarations}"),
        Language::Rust | Language::Python => declarations,
    }
}

fn declaration(language: Language, name: &str, cells: &[GlyphCell]) -> String {
    let (open, close) = match language {
        Language::C => ('{', '}'),
        Language::Rust | Language::Python => ('[', ']'),
    };
    let list = |cell: &GlyphCell| {
        let rows: Vec<_> = cell.rows.iter().map(|row| format!("0x{row:02X}")).collect();
        format!("{open}{}{close}", rows.join(", "))
    };
    let line = |cell: &GlyphCell| format!("    {},{}\n", list(cell), language.comment(&cell.label));
    let (count, height) = (cells.len(), cells.first().map_or(0, |cell| cell.rows.len()));
    let (rust_type, c_lengths, value) = match cells {
        [cell] => (format!("[u8; {height}]"), format!("[{height}]"), list(cell)),
        _ => (
            format!("[[u8; {height}]; {count}]"),
            format!("[{count}][{height}]"),
            format!(
                "{open}\n{}{close}",
                cells.iter().map(line).collect::<String>()
            ),
        ),
    };
    let constant = name.to_uppercase();
    match language {
        Language::Rust => format!("pub const {constant}: {rust_type} = {value};\n"),
        // Not `const`, which Arduino's `createChar` does not take.
        Language::C => format!("uint8_t {name}{c_lengths} = {value};\n"),
        Language::Python => format!("{constant} = {value}\n"),
    }
}
