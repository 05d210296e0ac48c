//! Maps Unicode text to what a ROM and its glyphs can show.

mod alphabet;
mod bidi;
mod charmap;
mod equivalents;
mod fold;
mod refusal;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

pub(crate) use alphabet::{Alphabet, FallbackFont, Folded};
pub(crate) use bidi::{OBJECT, is_direction_mark, levels, mirrored, visual_order};
pub(crate) use charmap::{bidi_classes, charmap};
pub(crate) use refusal::{Context, describe};

use crate::display::NamedRom;
use crate::line::Line;
use crate::symbol::Symbol;

/// The text with its accents and voicing marks joined to their letters.
pub fn compose(text: &str) -> String {
    text.nfc().collect()
}

/// Cuts composed text into letters, each with any marks that could not be joined to it.
pub fn clusters(text: &str) -> Vec<String> {
    let mut clusters: Vec<String> = Vec::new();
    for character in text.nfc() {
        match clusters.last_mut() {
            Some(last) if is_combining_mark(character) => last.push(character),
            _ => clusters.push(character.into()),
        }
    }
    clusters
}

/// The codes of `text!`.
///
/// # Errors
///
/// A message for each character that the ROM cannot show.
pub fn encode_text(rom: &NamedRom, text: &str) -> Result<Vec<u8>, Vec<String>> {
    let alphabet = Alphabet::plain(rom.clone());
    let line = Line::of_text(text, &alphabet);
    if !line.refused.is_empty() {
        return Err(alphabet.explain(&line.refused, Context::Codes));
    }
    let codes = line
        .visual_symbols()
        .into_iter()
        .filter_map(|symbol| match symbol {
            Symbol::Code(code) => Some(code),
            Symbol::Glyph(_) => None,
        });
    Ok(codes.collect())
}
