//! The lossy replacements of `fold`.

use unicode_normalization::UnicodeNormalization;

use crate::syntax::Fold;

const HIRAGANA_TO_KATAKANA: u32 = 0x60;
const MICRO_SIGN: char = '\u{B5}';

/// The folds to try together. Accents go before the case changes, as they do at run time.
const CHAINS: [&[Fold]; 4] = [
    &[Fold::Hiragana],
    &[Fold::Case],
    &[Fold::Accents],
    &[Fold::Accents, Fold::Case],
];

/// What may replace a letter, with the least loss first.
pub(super) fn replacements(cluster: &str, folds: &[Fold]) -> Vec<String> {
    // This loses nothing but takes more room, so a font's own ellipsis comes before it.
    if cluster == "…" {
        return vec!["...".to_owned()];
    }
    CHAINS
        .iter()
        .filter(|chain| chain.iter().all(|fold| folds.contains(fold)))
        .map(|chain| (chain.iter()).fold(cluster.to_owned(), |text, fold| apply(*fold, &text)))
        .filter(|text| text != cluster && !text.is_empty())
        .collect()
}

fn apply(fold: Fold, text: &str) -> String {
    match fold {
        Fold::Hiragana => text.chars().map(katakana).collect(),
        // Its capital would turn microseconds into megaseconds.
        Fold::Case if text.starts_with(MICRO_SIGN) => text.to_owned(),
        // Its capital would be "SS", in the middle of a word.
        Fold::Case if text == "ß" => "ss".to_owned(),
        Fold::Case if text.starts_with(char::is_uppercase) => text.to_lowercase(),
        Fold::Case => text.to_uppercase().nfc().collect(),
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

/// The marks above and below Latin, Greek and Cyrillic letters, and Hebrew points. A voicing mark
/// makes another syllable, and a stroke through a sign, as in ≠, makes its opposite.
fn is_accent(character: char) -> bool {
    matches!(
        character,
        '\u{300}'..='\u{333}'
            | '\u{339}'..='\u{36F}'
            | '\u{591}'..='\u{5BD}'
            | '\u{5BF}'
            | '\u{5C1}'..='\u{5C2}'
            | '\u{5C7}'
    )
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
