//! The characters that `run_time_letters` lists.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use crate::syntax::{Letters, Script};
use crate::unicode::compose;

const ASCII: RangeInclusive<char> = ' '..='~';

/// They include ASCII.
pub(super) fn listed<'a>(list: impl IntoIterator<Item = &'a Letters>) -> BTreeSet<char> {
    let characters = list.into_iter().flat_map(|letters| match letters {
        Letters::Script(script) => characters(*script),
        Letters::Each(text) => compose(&text.value()).chars().collect(),
    });
    characters.chain(ASCII).collect()
}

fn characters(script: Script) -> Vec<char> {
    let (ranges, others): (&[RangeInclusive<char>], _) = match script {
        Script::Latin => (&['À'..='Ö', 'Ø'..='ö', 'ø'..='ſ', 'Ș'..='ț'], "ẞ¡¿"),
        Script::Cyrillic => (&['\u{400}'..='\u{4FF}'], "№"),
        Script::Greek => (&['\u{370}'..='\u{3FF}'], ""),
        Script::Hebrew => (&['\u{5D0}'..='\u{5F4}'], "\u{5BE}₪"),
        Script::Katakana => (
            &['\u{30A1}'..='\u{30FE}', '\u{FF61}'..='\u{FF9F}'],
            "、。「」゛゜千万円",
        ),
        Script::Vietnamese => (
            &['Ạ'..='ỹ'],
            "ÀÁÂÃÈÉÊÌÍÒÓÔÕÙÚÝàáâãèéêìíòóôõùúýĂăĐđĨĩŨũƠơƯư₫",
        ),
        Script::Symbols => return symbols(),
    };
    let ranges = ranges.iter().cloned().flatten();
    ranges.chain(others.chars()).collect()
}

/// What the built-in font has besides the letters of the other scripts.
fn symbols() -> Vec<char> {
    let scripts = Script::NAMES.into_iter().map(|(_, script)| script);
    let others = scripts.filter(|script| *script != Script::Symbols);
    // The schwa is in no script, so that only a program that lists it pays for it.
    let letters: BTreeSet<char> = others.flat_map(characters).chain("Əəǝ".chars()).collect();
    let is_symbol = |it: &char| !letters.contains(it) || "¡¿№₪₫".contains(*it);
    lcd_glyphs::font::characters().filter(is_symbol).collect()
}
