//! Makes users' text safe to print.

/// The text with control characters, and others that cannot be seen, as escapes such as `\n`.
pub fn printable(text: &str) -> String {
    let show = |character: char| match character {
        '"' | '\'' | '\\' | '\u{A0}' | '\u{3000}' => character.to_string(),
        // Accents and voicing marks are escaped only at the start of a string.
        _ => format!(" {character}").escape_debug().skip(1).collect(),
    };
    text.chars().map(show).collect()
}
