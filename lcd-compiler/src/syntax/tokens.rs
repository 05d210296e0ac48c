//! A cursor over tokens that can carry on after a mistake.

use std::collections::VecDeque;
use std::str::FromStr;

use lcd_glyphs::Size;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Lit, LitChar, LitStr, Result};

use super::places::Places;
use crate::errors::{Errors, suggest};

/// A value, and where it was written.
#[derive(Clone, Debug)]
pub(crate) struct Setting<T> {
    pub(crate) value: T,
    pub(crate) span: Span,
}

pub(super) fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}

pub(super) fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// The tokens as they are usually typed: with spaces only between words.
pub(super) fn spelling(tokens: &[TokenTree]) -> String {
    let mut text = String::new();
    for token in tokens {
        let joins_words =
            text.ends_with(char::is_alphanumeric) && matches!(token, TokenTree::Ident(_));
        text += &format!("{}{token}", if joins_words { " " } else { "" });
    }
    text
}

pub(super) struct Tokens {
    rest: VecDeque<TokenTree>,
    /// Where to point when the tokens run out.
    last: Span,
    /// Those of its entries, if it is the body of an item.
    places: Places,
}

impl Tokens {
    pub(super) fn new(stream: TokenStream, last: Span) -> Self {
        let mut rest = VecDeque::new();
        flatten(stream, &mut rest);
        let places = Places::default();
        Self { rest, last, places }
    }

    pub(super) fn inside(group: &Group) -> Self {
        Self::new(group.stream(), group.span())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub(super) fn peek(&self) -> Option<&TokenTree> {
        self.rest.front()
    }

    pub(super) fn peek_second(&self) -> Option<&TokenTree> {
        self.peek_nth(1)
    }

    pub(super) fn peek_nth(&self, nth: usize) -> Option<&TokenTree> {
        self.rest.get(nth)
    }

    pub(super) fn left(&self) -> usize {
        self.rest.len()
    }

    /// The tokens up to the next comma, which stay where they are.
    pub(super) fn entry(&self) -> Vec<TokenTree> {
        let tokens = self.rest.iter();
        let entry = tokens.take_while(|token| !is_punctuation(token, ','));
        entry.cloned().collect()
    }

    /// Describes the entry that is being read, in words that do not depend on its position.
    pub(super) fn place(&self) -> Option<String> {
        self.places.at(self.rest.len()).map(str::to_owned)
    }

    /// Takes tokens until the rest satisfies `stop`.
    pub(super) fn until(&mut self, stop: impl Fn(&Self) -> bool) -> Vec<TokenTree> {
        std::iter::from_fn(|| if stop(self) { None } else { self.next() }).collect()
    }

    pub(super) fn next(&mut self) -> Option<TokenTree> {
        let token = self.rest.pop_front()?;
        self.last = token.span();
        Some(token)
    }

    pub(super) fn span(&self) -> Span {
        self.peek().map_or(self.last, TokenTree::span)
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        Error::new(self.span(), format!("expected {what}"))
    }

    /// Takes the next token if `convert` accepts it.
    fn take<T>(&mut self, convert: impl FnOnce(&TokenTree) -> Option<T>) -> Option<T> {
        let value = convert(self.peek()?)?;
        self.next();
        Some(value)
    }

    pub(super) fn is_at(&self, punctuation: char) -> bool {
        self.peek()
            .is_some_and(|next| is_punctuation(next, punctuation))
    }

    pub(super) fn eat(&mut self, punctuation: char) -> bool {
        self.is_at(punctuation) && self.next().is_some()
    }

    pub(super) fn punctuation(&mut self, punctuation: char, context: &str) -> Result<()> {
        if self.eat(punctuation) {
            return Ok(());
        }
        Err(self.expected(&format!("`{punctuation}` {context}")))
    }

    pub(super) fn eat_ident(&mut self) -> Option<Ident> {
        self.take(|token| match token {
            TokenTree::Ident(ident) => Some(ident.clone()),
            _ => None,
        })
    }

    pub(super) fn eat_word(&mut self, word: &str) -> Option<Ident> {
        self.take(|token| match token {
            TokenTree::Ident(ident) if ident == word => Some(ident.clone()),
            _ => None,
        })
    }

    pub(super) fn ident(&mut self, what: &str) -> Result<Ident> {
        self.eat_ident().ok_or_else(|| self.expected(what))
    }

    /// A name that generated code can declare, so no keyword.
    pub(super) fn name(&mut self, what: &str) -> Result<Ident> {
        let name = self.ident(what)?;
        syn::parse2::<Ident>(TokenTree::from(name.clone()).into()).map_err(|_| {
            Error::new(
                name.span(),
                format!("`{name}` is a keyword of Rust; choose another name"),
            )
        })
    }

    /// One of the words in `table`.
    pub(super) fn one_of<T: Copy>(&mut self, what: &str, table: &[(&str, T)]) -> Result<T> {
        let words = table.iter().map(|(word, _)| *word);
        let Some(ident) = self.eat_ident() else {
            return Err(self.expected(&format!("the {what}; {}", suggest("", words))));
        };
        let found = table.iter().find(|(word, _)| ident == word);
        found.map(|(_, value)| *value).ok_or_else(|| {
            let remedy = suggest(&ident.to_string(), words);
            Error::new(ident.span(), format!("unknown {what} `{ident}`; {remedy}"))
        })
    }

    pub(super) fn eat_group(&mut self, delimiter: Delimiter) -> Option<Group> {
        self.take(|token| match token {
            TokenTree::Group(group) if group.delimiter() == delimiter => Some(group.clone()),
            _ => None,
        })
    }

    pub(super) fn group(&mut self, delimiter: Delimiter, what: &str) -> Result<Self> {
        let group = self
            .eat_group(delimiter)
            .ok_or_else(|| self.expected(what))?;
        Ok(Self::inside(&group))
    }

    fn eat_literal<T>(&mut self, convert: impl FnOnce(Lit) -> Option<T>) -> Option<T> {
        self.take(|token| match token {
            TokenTree::Literal(literal) => convert(Lit::new(literal.clone())),
            _ => None,
        })
    }

    pub(super) fn eat_string(&mut self) -> Option<LitStr> {
        self.eat_literal(|literal| match literal {
            Lit::Str(string) if string.suffix().is_empty() => Some(string),
            _ => None,
        })
    }

    pub(super) fn string(&mut self, what: &str) -> Result<LitStr> {
        self.eat_string().ok_or_else(|| self.expected(what))
    }

    pub(super) fn eat_char(&mut self) -> Option<LitChar> {
        self.eat_literal(|literal| match literal {
            Lit::Char(character) => Some(character),
            _ => None,
        })
    }

    pub(super) fn eat_number<T: FromStr>(&mut self) -> Option<T> {
        self.eat_literal(|literal| match literal {
            Lit::Int(number) if number.suffix().is_empty() => number.base10_digits().parse().ok(),
            _ => None,
        })
    }

    pub(super) fn number<T: FromStr>(&mut self, what: &str) -> Result<T> {
        self.eat_number().ok_or_else(|| self.expected(what))
    }

    /// Such as `16x2`, which Rust reads as a number with a suffix, or `0x1`, a hexadecimal one.
    pub(super) fn size(&mut self, example: &str) -> Result<Size> {
        let size = self.take(|token| Size::parse(&token.to_string()));
        size.ok_or_else(|| self.expected(&format!("a size such as `{example}`")))
    }

    pub(super) fn end(&self) -> Result<()> {
        if self.is_empty() {
            return Ok(());
        }
        Err(Error::new(
            self.span(),
            "nothing more belongs here; remove this",
        ))
    }

    /// Reads a value into `setting`, and tells whether it had one already.
    pub(super) fn set<T>(
        &mut self,
        setting: &mut Option<Setting<T>>,
        parse: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<bool> {
        let span = self.span();
        let value = parse(self)?;
        Ok(setting.replace(Setting { value, span }).is_some())
    }

    /// Reads entries between commas, up to the first mistake.
    pub(super) fn separated<T>(
        mut self,
        mut entry: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut entries = Vec::new();
        while !self.is_empty() {
            entries.push(entry(&mut self)?);
            if !self.is_empty() {
                self.punctuation(',', "before this")?;
            }
        }
        Ok(entries)
    }

    /// Reads entries between commas, skipping each faulty one. Tells whether none was faulty.
    pub(super) fn each(
        mut self,
        errors: &mut Errors,
        mut entry: impl FnMut(&mut Self, &mut Errors) -> Result<()>,
    ) -> bool {
        let mut own = Errors::default();
        while !self.is_empty() {
            let result = entry(&mut self, &mut own);
            if own.keep(result).is_none() {
                while !self.eat(',') && self.next().is_some() {}
            } else if !self.is_empty() && !self.eat(',') {
                if self.eat(';') {
                    own.add(self.last, "entries are separated by `,`, not `;`");
                } else {
                    own.push(self.expected("`,` before this"));
                }
            }
        }
        let is_sound = own.is_empty();
        errors.append(own);
        is_sound
    }

    /// Reads the entries in an item's braces. Tells whether all was well.
    pub(super) fn body(
        &mut self,
        what: &str,
        errors: &mut Errors,
        entry: impl FnMut(&mut Self, &mut Errors) -> Result<()>,
    ) -> bool {
        let body = self.group(Delimiter::Brace, &format!("{what} in braces"));
        errors.keep(body).is_some_and(|mut body| {
            body.places = Places::new(body.rest.make_contiguous(), self.place().as_deref());
            body.each(errors, entry)
        })
    }
}

/// Opens the invisible groups in which `macro_rules!` passes its fragments on.
fn flatten(stream: TokenStream, into: &mut VecDeque<TokenTree>) {
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flatten(group.stream(), into);
            }
            token => into.push_back(token),
        }
    }
}
