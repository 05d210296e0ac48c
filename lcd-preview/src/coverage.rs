//! Whether a ROM can show a text.

use lcd_compiler::syntax::Block;
use lcd_compiler::{Errors, Files, NamedRom, clusters, encode_text};
use lcd_glyphs::counted;
use lcd_glyphs::export::printable;

/// More would only bury the answer.
const MOST_LISTED: usize = 8;

/// What one ROM makes of a text.
pub struct Coverage {
    /// The text's codes, if the ROM can show it by itself.
    pub codes: Option<Vec<u8>>,
    /// The cells that it takes, or else what the ROM lacks and the slots that would make up for it.
    pub detail: String,
}

impl Coverage {
    /// A ROM that is not built in must be among the `files`.
    pub fn new(rom: &NamedRom, text: &str, files: &mut Files) -> Self {
        let codes = encode_text(rom, text).ok();
        let detail = match &codes {
            Some(codes) => counted(codes.len(), "cell"),
            None => shortfall(rom, text, files),
        };
        Self { codes, detail }
    }
}

fn shortfall(rom: &NamedRom, text: &str, files: &mut Files) -> String {
    let mut lacking = letters(text);
    lacking.retain(|letter| encode_text(rom, letter).is_err());
    let mut listed: Vec<_> = lacking
        .iter()
        .take(MOST_LISTED)
        .map(|l| describe(l))
        .collect();
    if lacking.len() > MOST_LISTED {
        listed.push(format!("and {} more", lacking.len() - MOST_LISTED));
    }
    let remedy = fallback_slots(rom, &lacking.concat(), files).map_or(String::new(), |slots| {
        format!("; `fallback: builtin` needs {}", counted(slots, "slot"))
    });
    format!("lacks {}{remedy}", listed.join(", "))
}

/// Each different letter, with the marks that belong to it.
fn letters(text: &str) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    let mut letters = clusters(text);
    letters.retain(|letter| seen.insert(letter.clone()));
    letters
}

fn describe(letter: &str) -> String {
    let code_point = |character: char| format!("U+{:04X}", u32::from(character));
    let code_points: Vec<_> = letter.chars().map(code_point).collect();
    format!("'{}' ({})", printable(letter), code_points.join(" "))
}

/// The slots that a screen takes to draw these letters, if it can.
fn fallback_slots(rom: &NamedRom, letters: &str, files: &mut Files) -> Option<usize> {
    let rom = match NamedRom::builtin(&rom.name) {
        Some(_) => rom.name.clone(),
        None => format!("{:?}", rom.name),
    };
    let row = letters.replace('{', "{{").replace('}', "}}");
    let items = format!(
        "display Panel {{ size: 40x2, rom: {rom}, fallback: builtin }} screen Letters {{ {row:?} }}"
    );
    let mut errors = Errors::default();
    let block = Block::parse(items.parse().ok()?, &mut errors);
    let compiled = lcd_compiler::compile(&block, None, files, &mut errors);
    let page = compiled.screens.first()?.pages.first()?;
    errors.is_empty().then_some(page.slots.len())
}
