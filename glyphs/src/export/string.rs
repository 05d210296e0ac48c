//! ROM codes as a string constant.

use super::language::Language;

/// The declaration of `codes`, with the text that they show as a comment.
pub fn text(language: Language, text: &str, codes: &[u8]) -> String {
    let (literal, length) = (literal(language, codes), codes.len());
    let declaration = match language {
        Language::Rust => format!("pub const TEXT: &[u8; {length}] = b{literal};"),
        Language::C => format!("const char text[] = {literal};"),
        Language::Python => format!("TEXT = b{literal}"),
    };
    let comment = if text.is_empty() {
        String::new()
    } else {
        language.comment(text)
    };
    format!("{declaration}{comment}\n")
}

fn literal(language: Language, codes: &[u8]) -> String {
    let is_plain = |code: u8| code == b' ' || code.is_ascii_graphic();
    let mut literal = String::from('"');
    let mut previous = b' ';
    for &code in codes {
        if language == Language::C {
            // C's `\x` takes every digit that follows, and `??` starts a trigraph.
            if !is_plain(previous) && code.is_ascii_hexdigit() {
                literal += "\" \"";
            } else if [previous, code] == *b"??" {
                literal.push('\\');
            }
        }
        match code {
            b'"' | b'\\' => literal.extend(['\\', code.into()]),
            _ if is_plain(code) => literal.push(code.into()),
            _ => literal += &format!("\\x{code:02X}"),
        }
        previous = code;
    }
    literal + "\""
}
