//! Turns lines into comments and keywords, each keyword with its strings joined and unescaped.

use std::fmt;

use super::CatalogueError;
use super::charset::Charset;
use super::source::{Line, Source};

pub(super) struct Token {
    pub line: usize,
    pub kind: Kind,
}

pub(super) enum Kind {
    /// A keyword and its text, which is `None` if no string follows.
    Field(Keyword, Option<Text>),
    Comment(Comment),
    /// Something already reported, so that the parser need not report what follows from it.
    Broken,
}

#[derive(Default)]
pub(super) struct Text {
    pub bytes: Vec<u8>,
    /// An escape gave a byte outside ASCII, which a check of the file's own bytes cannot see.
    pub has_escaped_bytes: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keyword {
    Context,
    Id,
    PluralId,
    Text,
    PluralText(usize),
}

pub(super) enum Comment {
    /// `#.`
    Extracted(String),
    /// `#, fuzzy`
    Fuzzy,
    /// A keyword behind `#~`. The comments above it belong to that entry.
    Obsolete,
    Other,
}

impl fmt::Display for Keyword {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Context => f.write_str("msgctxt"),
            Self::Id => f.write_str("msgid"),
            Self::PluralId => f.write_str("msgid_plural"),
            Self::Text => f.write_str("msgstr"),
            Self::PluralText(index) => write!(f, "msgstr[{index}]"),
        }
    }
}

pub(super) fn tokens(
    source: &Source,
    charset: &Charset,
    errors: &mut Vec<CatalogueError>,
) -> Vec<Token> {
    let mut lexer = Lexer {
        charset,
        errors,
        tokens: Vec::new(),
    };
    for line in source.lines() {
        lexer.line(line);
    }
    lexer.tokens
}

struct Lexer<'a> {
    charset: &'a Charset,
    errors: &'a mut Vec<CatalogueError>,
    tokens: Vec<Token>,
}

impl Lexer<'_> {
    fn line(&mut self, line: Line) {
        let mut rest = line.bytes.trim_ascii_start();
        let mut follows_string = false;
        loop {
            // In `"Tool "#1""` the quotes lack their backslashes; `#` starts no comment.
            let touches_string = follows_string && rest.starts_with(b"#");
            rest = rest.trim_ascii_start();
            match rest {
                [] => return,
                [b'#', comment @ ..] if !touches_string => return self.comment(comment, line),
                [b'"', string @ ..] => {
                    rest = self.string(string, line);
                    follows_string = true;
                }
                _ => {
                    let Some((keyword, after)) = keyword(rest) else {
                        return self.unexpected(rest, line, follows_string);
                    };
                    self.push(line, Kind::Field(keyword, None));
                    rest = after;
                    follows_string = false;
                }
            }
        }
    }

    fn comment(&mut self, body: &[u8], line: Line) {
        // Tools write these above an entry, never last.
        if line.unfinished && matches!(body, [b'.' | b':' | b',' | b'|', ..]) {
            self.report(
                line,
                "the file ends in the comments above an entry; it was cut off, so restore the rest",
            );
        }
        let is_fuzzy = |flags: &[u8]| {
            flags
                .split(|byte| *byte == b',' || byte.is_ascii_whitespace())
                .any(|flag| flag == b"fuzzy")
        };
        let comment = match body {
            [b'.', text @ ..] => Comment::Extracted(self.readable(text).trim().to_owned()),
            [b',' | b'=' | b'!', flags @ ..] if is_fuzzy(flags) => Comment::Fuzzy,
            [b'~', entry @ ..] if keyword(entry.trim_ascii_start()).is_some() => Comment::Obsolete,
            _ => Comment::Other,
        };
        self.push(line, Kind::Comment(comment));
    }

    /// Adds a string to the last keyword, and returns what follows its closing quote.
    fn string<'b>(&mut self, mut rest: &'b [u8], line: Line) -> &'b [u8] {
        let mut text = Vec::with_capacity(rest.len());
        let mut has_escaped_bytes = false;
        let after_string = loop {
            rest =
                match rest {
                    [b'"', after @ ..] => break after,
                    [] | [b'\\'] => {
                        self.report(line, if line.unfinished {
                        "the file ends inside a string; add the closing `\"`, or restore the \
                         rest if it was cut off"
                    } else {
                        "unterminated string; end this line with `\"`, and start the next with \
                         `\"` to continue it"
                    });
                        break &[];
                    }
                    [b'\\', after @ ..] => match escape(after) {
                        Ok((byte, after)) => {
                            text.push(byte);
                            has_escaped_bytes |= !byte.is_ascii();
                            after
                        }
                        Err(fault) => {
                            self.bad_escape(fault, after, line);
                            after
                        }
                    },
                    [lead, trail, after @ ..] if self.charset.is_lead_byte(*lead) => {
                        text.extend([lead, trail]);
                        after
                    }
                    [byte, after @ ..] => {
                        text.push(*byte);
                        after
                    }
                };
        };
        match self.tokens.last_mut().map(|token| &mut token.kind) {
            Some(Kind::Field(_, joined)) => {
                let joined = joined.get_or_insert_default();
                joined.bytes.append(&mut text);
                joined.has_escaped_bytes |= has_escaped_bytes;
            }
            Some(Kind::Broken) => {}
            Some(Kind::Comment(_)) | None => {
                self.report(
                    line,
                    "this string continues nothing; put it directly below its `msgid` or \
                     `msgstr`, with no comment between",
                );
                self.push(line, Kind::Broken);
            }
        }
        after_string
    }

    fn bad_escape(&mut self, fault: BadEscape, after_backslash: &[u8], line: Line) {
        let message = match fault {
            BadEscape::Unknown => format!(
                "a backslash before {} is not an escape; write `\\\\` for a backslash, and other \
                 characters as they are",
                self.first_character(after_backslash)
            ),
            BadEscape::TooLarge { length } => format!(
                "the escape `\\{}` does not fit in a byte; write the character itself, or end \
                 the escape early with `\"\"`",
                self.readable(&after_backslash[..length])
            ),
        };
        self.report(line, message);
    }

    fn unexpected(&mut self, rest: &[u8], line: Line, follows_string: bool) {
        let word = rest
            .split(|byte| !byte.is_ascii_graphic() || *byte == b'"')
            .next();
        let found = match word {
            Some(word @ [_, _, ..]) => format!("`{}`", self.readable(&word[..word.len().min(24)])),
            _ => self.first_character(rest),
        };
        if follows_string {
            // No token, so that the strings below still continue the same field.
            return self.report(
                line,
                format!(
                    "unexpected {found} after the closing quote; delete it, or write `\\\"` for a \
                 quote inside the text"
                ),
            );
        }
        let follows_keyword = self
            .tokens
            .last()
            .is_some_and(|token| token.line == line.number);
        let remedy = if follows_keyword {
            "put the text between straight double quotes"
        } else if line.unfinished && rest.starts_with(b"m") {
            "the file ends here, so restore the rest if it was cut off"
        } else {
            "a line of a `.po` file starts with `msgctxt`, `msgid`, `msgid_plural`, `msgstr`, \
             `\"` or `#`"
        };
        self.report(line, format!("unexpected {found}; {remedy}"));
        self.push(line, Kind::Broken);
    }

    /// Invalid bytes are replaced here because [`Charset::check`] reports them.
    fn readable(&self, bytes: &[u8]) -> String {
        self.charset
            .decode(bytes)
            .unwrap_or_else(|| String::from_utf8_lossy(bytes))
            .into_owned()
    }

    fn first_character(&self, bytes: &[u8]) -> String {
        let first =
            (1..=4).find_map(|length| self.charset.decode(bytes.get(..length)?)?.chars().next());
        let first = first.unwrap_or(char::REPLACEMENT_CHARACTER);
        format!("{first:?} (U+{:04X})", u32::from(first))
    }

    fn push(&mut self, line: Line, kind: Kind) {
        self.tokens.push(Token {
            line: line.number,
            kind,
        });
    }

    fn report(&mut self, line: Line, message: impl Into<String>) {
        self.errors.push(CatalogueError::new(line.number, message));
    }
}

/// The keyword at the start of `bytes`, and what follows it.
fn keyword(bytes: &[u8]) -> Option<(Keyword, &[u8])> {
    let length = bytes
        .iter()
        .take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_')
        .count();
    let (word, rest) = bytes.split_at(length);
    match (word, rest.trim_ascii_start()) {
        (b"msgctxt", _) => Some((Keyword::Context, rest)),
        (b"msgid", _) => Some((Keyword::Id, rest)),
        (b"msgid_plural", _) => Some((Keyword::PluralId, rest)),
        (b"msgstr", [b'[', inside @ ..]) => {
            let end = inside.iter().position(|byte| *byte == b']')?;
            let index = std::str::from_utf8(&inside[..end])
                .ok()?
                .trim()
                .parse()
                .ok()?;
            Some((Keyword::PluralText(index), &inside[end + 1..]))
        }
        (b"msgstr", _) => Some((Keyword::Text, rest)),
        _ => None,
    }
}

enum BadEscape {
    Unknown,
    TooLarge { length: usize },
}

/// The byte that an escape stands for, and what follows it. `bytes` starts after the backslash.
fn escape(bytes: &[u8]) -> Result<(u8, &[u8]), BadEscape> {
    let (first, rest) = bytes.split_first().ok_or(BadEscape::Unknown)?;
    let byte = match first {
        b'a' => 0x07,
        b'b' => 0x08,
        b't' => b'\t',
        b'n' => b'\n',
        b'v' => 0x0B,
        b'f' => 0x0C,
        b'r' => b'\r',
        b'\\' | b'"' | b'\'' | b'?' => *first,
        // As in C, a hexadecimal escape takes every digit that follows and an octal one three.
        b'x' => return numeric_escape(bytes, 1, 16, usize::MAX),
        _ => return numeric_escape(bytes, 0, 8, 3),
    };
    Ok((byte, rest))
}

fn numeric_escape(
    bytes: &[u8],
    start: usize,
    radix: u32,
    most_digits: usize,
) -> Result<(u8, &[u8]), BadEscape> {
    let digits = bytes[start..]
        .iter()
        .take(most_digits)
        .map_while(|byte| char::from(*byte).to_digit(radix));
    let (mut length, mut value) = (start, 0_u32);
    for digit in digits {
        value = value.saturating_mul(radix).saturating_add(digit);
        length += 1;
    }
    match u8::try_from(value) {
        _ if length == start => Err(BadEscape::Unknown),
        Ok(byte) => Ok((byte, &bytes[length..])),
        Err(_) => Err(BadEscape::TooLarge { length }),
    }
}
