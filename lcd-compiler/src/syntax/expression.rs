//! Rust that a menu passes on to rustc: a computed field, or the values of a menu that it opens.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

use super::tokens::{Tokens, is_punctuation, is_word, spelling};

/// An expression in which `self` is the menu's values.
#[derive(Clone, Debug)]
pub struct Expression {
    /// As it is written.
    pub tokens: TokenStream,
}

/// What expressions read of `self`.
#[derive(Default)]
pub(crate) struct Mentions {
    pub(crate) fields: HashSet<Ident>,
    /// Whether one uses `self` as a whole, and so perhaps any field.
    pub(crate) has_all: bool,
}

impl Expression {
    pub(super) fn new(tokens: Vec<TokenTree>) -> Self {
        let tokens = tokens.into_iter().collect();
        Self { tokens }
    }

    /// Reads up to the next field. A comma within `::<A, B>` has no name and colon after it.
    pub(super) fn parse(tokens: &mut Tokens) -> Self {
        Self::new(tokens.until(|tokens| {
            let ahead = |nth| tokens.peek_nth(nth);
            let is_colon = matches!(ahead(2), Some(TokenTree::Punct(colon))
                if colon.as_char() == ':' && !(colon.spacing() == Spacing::Joint && ahead(3).is_some_and(|next| is_punctuation(next, ':'))));
            let starts_field = ahead(1).is_none_or(|next| is_punctuation(next, '#') || is_word(next, "pub"));
            tokens.is_at(',') && (is_colon || starts_field)
        }))
    }

    /// The expression as it is usually typed.
    pub fn spelling(&self) -> String {
        spelling(&Vec::from_iter(self.tokens.clone()))
    }

    /// Whether it can be assigned to: `self`, and then only fields, indices and `*`.
    pub fn is_place(&self) -> bool {
        let mut tokens = Tokens::new(self.tokens.clone(), Span::call_site());
        while tokens.eat('*') {}
        let is_root = match tokens.eat_group(Delimiter::Parenthesis) {
            Some(group) => Self {
                tokens: group.stream(),
            }
            .is_place(),
            None => tokens.eat_word("self").is_some(),
        };
        while tokens.eat_group(Delimiter::Bracket).is_some()
            || tokens.eat('.')
                && matches!(
                    tokens.next(),
                    Some(TokenTree::Ident(_) | TokenTree::Literal(_))
                )
        {}
        is_root && tokens.is_empty()
    }

    /// That of its first token, since stable Rust cannot join spans.
    pub fn span(&self) -> Span {
        let first = self.tokens.clone().into_iter().next();
        first.map_or_else(Span::call_site, |token| token.span())
    }
}

impl Mentions {
    pub(crate) fn add(&mut self, tokens: &TokenStream) {
        let tokens = Vec::from_iter(tokens.clone());
        for (index, token) in tokens.iter().enumerate() {
            match (token, &tokens[index + 1..]) {
                (TokenTree::Group(group), _) => self.add(&group.stream()),
                (_, _) if !is_word(token, "self") => {}
                (_, [dot, TokenTree::Ident(name), rest @ ..])
                    if is_punctuation(dot, '.')
                        && !matches!(rest, [TokenTree::Group(call), ..] if call.delimiter() == Delimiter::Parenthesis) =>
                {
                    self.fields.insert(name.unraw());
                }
                _ => self.has_all = true,
            }
        }
    }
}
