//! The lossy replacements of `fold`.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::syntax::Fold;

const HIRAGANA_TO_KATAKANA: u32 = 0x60;
const MICRO_SIGN: char = '\u{B5}';

/// What may replace a letter, with the least loss first.
pub(super) fn replacements(cluster: &str, folds: &[Fold]) -> Vec<String> {
    // This loses nothing but takes more room, so a font's own ellipsis comes before it.
    if cluster == "…" {
        return vec!["...".to_owned()];
    }
    let mut texts = vec![cluster.to_owned()];
    for fold in [Fold::Hiragana, Fold::Case, Fold::Accents] {
        if folds.contains(&fold) {
            let replaced: Vec<_> = texts.iter().map(|text| apply(fold, text)).collect();
            texts.extend(replaced);
        }
    }
    texts.retain(|text| text != cluster && !text.is_empty());
    texts
}

fn apply(fold: Fold, text: &str) -> String {
    match fold {
        Fold::Hiragana => text.chars().map(katakana).collect(),
        // Its capital would turn microseconds into megaseconds.
        Fold::Case if text.starts_with(MICRO_SIGN) => text.to_owned(),
        Fold::Case if text.starts_with(char::is_uppercase) => text.to_lowercase(),
        Fold::Case => text.to_uppercase().nfc().collect(),
        // A stroke through a sign, as in ≠, is no accent.
        Fold::Accents if !text.starts_with(char::is_alphabetic) => text.to_owned(),
        Fold::Accents => text
            .nfd()
            .filter(|mark| !is_accent(*mark))
            .map(plain_letters)
            .collect(),
    }
}

fn katakana(character: char) -> char {
    match character {
        'ぁ'..='ゖ' | 'ゝ' | 'ゞ' => {
            char::from_u32(u32::from(character) + HIRAGANA_TO_KATAKANA).unwrap_or(character)
        }
        _ => character,
    }
}

/// A voicing mark is no accent: it makes another syllable.
fn is_accent(character: char) -> bool {
    is_combining_mark(character) && !matches!(character, '\u{3099}' | '\u{309A}')
}

/// The Latin letters that Unicode does not take apart.
fn plain_letters(letter: char) -> String {
    const LETTERS: [(&str, &str); 27] = [
        ("Ł", "L"),
        ("ł", "l"),
        ("Ŀ", "L"),
        ("ŀ", "l"),
        ("ĐÐ", "D"),
        ("đð", "d"),
        ("Ø", "O"),
        ("ø", "o"),
        ("Ħ", "H"),
        ("ħ", "h"),
        ("Ŧ", "T"),
        ("ŧ", "t"),
        ("Ŋ", "N"),
        ("ŋ", "n"),
        ("ı", "i"),
        ("ß", "ss"),
        ("ẞ", "SS"),
        ("Æ", "AE"),
        ("æ", "ae"),
        ("Œ", "OE"),
        ("œ", "oe"),
        ("Ĳ", "IJ"),
        ("ĳ", "ij"),
        ("Þ", "Th"),
        ("þ", "th"),
        ("Ґ", "Г"),
        ("ґ", "г"),
    ];
    let found = LETTERS.iter().find(|(letters, _)| letters.contains(letter));
    found.map_or_else(|| letter.into(), |(_, plain)| (*plain).to_owned())
}
