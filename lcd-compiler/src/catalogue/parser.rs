//! Groups tokens into entries.

use std::iter::Peekable;
use std::vec;

use super::charset::Charset;
use super::entry::CatalogueEntry;
use super::error::CatalogueError;
use super::lexer;
use super::source::Source;
use super::token::{Comment, Keyword, Kind, Text, Token};

/// All that could be read, the header included, and what was wrong with the rest.
pub(super) struct Parsed {
    pub entries: Vec<CatalogueEntry>,
    pub errors: Vec<CatalogueError>,
}

pub(super) fn parse(source: &Source, charset: &Charset) -> Parsed {
    let mut errors = Vec::new();
    let tokens = lexer::tokens(source, charset, &mut errors)
        .into_iter()
        .peekable();
    let mut parser = Parser {
        charset,
        tokens,
        errors,
        previous: None,
    };
    let mut entries = Vec::new();
    loop {
        let notes = parser.notes();
        if parser.tokens.peek().is_none() {
            return Parsed {
                entries,
                errors: parser.errors,
            };
        }
        // All domains make one catalogue, as they do for `msgfmt -o`.
        if parser.optional(Keyword::Domain).is_some() {
            continue;
        }
        match parser.entry(notes) {
            Some(entry) => entries.push(entry),
            None => parser.skip_to_next_entry(),
        }
    }
}

struct Parser<'a> {
    charset: &'a Charset,
    tokens: Peekable<vec::IntoIter<Token>>,
    errors: Vec<CatalogueError>,
    /// The last keyword read in this entry, and its line.
    previous: Option<(Keyword, usize)>,
}

/// What the comments above an entry say.
#[derive(Default)]
struct Notes {
    fuzzy: bool,
    comments: Vec<String>,
}

struct Field {
    line: usize,
    text: String,
}

impl Parser<'_> {
    fn notes(&mut self) -> Notes {
        let mut notes = Notes::default();
        while let Some(Token {
            kind: Kind::Comment(comment),
            ..
        }) = self
            .tokens
            .next_if(|token| matches!(token.kind, Kind::Comment(_)))
        {
            match comment {
                Comment::Extracted(text) => notes.comments.push(text),
                Comment::Fuzzy => notes.fuzzy = true,
                Comment::Obsolete => notes = Notes::default(),
                Comment::Other => {}
            }
        }
        notes
    }

    fn entry(&mut self, Notes { fuzzy, comments }: Notes) -> Option<CatalogueEntry> {
        self.previous = None;
        let context = self.optional(Keyword::Context).map(|field| field.text);
        let id = self.required(Keyword::Id)?.text;
        let plural = self.optional(Keyword::PluralId).is_some();
        let Field { line, text } = self.required(if plural {
            Keyword::PluralText(0)
        } else {
            Keyword::Text
        })?;
        if plural {
            let mut index = 1;
            while matches!(
                self.tokens.peek(),
                Some(Token {
                    kind: Kind::Field(Keyword::PluralText(_), _),
                    ..
                })
            ) {
                self.required(Keyword::PluralText(index))?;
                index += 1;
            }
        }
        Some(CatalogueEntry {
            context,
            id,
            text,
            line,
            fuzzy,
            plural,
            comments,
        })
    }

    fn optional(&mut self, keyword: Keyword) -> Option<Field> {
        let is_wanted =
            |token: &Token| matches!(token.kind, Kind::Field(found, _) if found == keyword);
        let Token { line, kind } = self.tokens.next_if(is_wanted)?;
        self.previous = Some((keyword, line));
        let text = match kind {
            Kind::Field(_, Some(text)) => self.decode(&text, keyword, line),
            _ => {
                let message = format!(
                    "`{keyword}` has no string; {}",
                    self.remedy("add one in double quotes")
                );
                self.errors.push(CatalogueError::new(line, message));
                // A stand-in that passes for neither the header nor a duplicate.
                format!("{} {line}", char::REPLACEMENT_CHARACTER)
            }
        };
        Some(Field { line, text })
    }

    fn decode(&mut self, text: &Text, keyword: Keyword, line: usize) -> String {
        if let Some(decoded) = self.charset.decode(&text.bytes) {
            return decoded.into_owned();
        }
        // `Charset::check` reports the invalid bytes that are not escaped.
        if text.has_escaped_bytes {
            self.errors.push(CatalogueError::new(
                line,
                format!(
                    "the escaped bytes in this `{keyword}` are not valid {}; write the characters \
                 themselves",
                    self.charset.name()
                ),
            ));
        }
        String::from_utf8_lossy(&text.bytes).into_owned()
    }

    fn required(&mut self, wanted: Keyword) -> Option<Field> {
        let field = self.optional(wanted);
        if field.is_none() {
            let error = self.missing(wanted);
            self.errors.extend(error);
        }
        field
    }

    fn missing(&mut self, wanted: Keyword) -> Option<CatalogueError> {
        let next = self.tokens.peek().map(|token| (&token.kind, token.line));
        let (line, message) = match (self.previous, next) {
            (_, Some((Kind::Broken, _))) => return None,
            (None, Some((Kind::Field(found, _), line))) => (
                line,
                format!(
                    "`{found}` has no `msgid` of its own above it; add one, or delete this line"
                ),
            ),
            (
                Some(_),
                Some((Kind::Field(found @ (Keyword::Text | Keyword::PluralText(_)), _), line)),
            ) => (
                line,
                format!(
                    "expected `{wanted}`, found `{found}`; {}",
                    match wanted {
                        Keyword::Text => "remove the index, or add a `msgid_plural`",
                        Keyword::PluralText(_) =>
                            "number the translations of a plural entry from 0, in order",
                        _ => "add it above this line",
                    }
                ),
            ),
            (Some((previous, line)), _) => {
                let remedy = self.remedy("put one directly below, with no comment between");
                (
                    line,
                    format!("`{previous}` is not followed by `{wanted}`; {remedy}"),
                )
            }
            (None, _) => return None,
        };
        Some(CatalogueError::new(line, message))
    }

    fn remedy(&mut self, within_file: &'static str) -> &'static str {
        match self.tokens.peek() {
            Some(_) => within_file,
            None => "the file ends here, so add it, or restore the rest if it was cut off",
        }
    }

    /// Comments go too, so that one inside an entry does not cause a second error.
    fn skip_to_next_entry(&mut self) {
        let starts_entry =
            |token: &Token| matches!(token.kind, Kind::Field(Keyword::Context | Keyword::Id, _));
        while self.tokens.next_if(|token| !starts_entry(token)).is_some() {}
    }
}
