//! The fields of a screen or of a choice's variant.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Group, Ident, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::expression::Expression;
use super::field_type::WrittenType;
use super::head::{Attributes, visibility};
use super::tokens::{Tokens, is_punctuation, is_word};
use crate::errors::Errors;

/// `name: Type`, and in a menu also `name: Type = expression`
#[derive(Clone, Debug)]
pub struct Field {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its name.
    pub name: Ident,
    /// Its type.
    pub written: WrittenType,
    /// What follows `=`.
    pub expression: Option<Expression>,
    /// Whether a row of its menu edits it.
    pub(crate) is_edited: bool,
}

impl Field {
    /// Whether its type could not be read, which is reported already.
    pub(crate) fn is_faulty(&self) -> bool {
        self.written.is_unknown()
    }

    /// Reads those in a pair of parentheses. Tells whether all was well.
    pub(super) fn parse_list(list: &Group, fields: &mut Vec<Self>, errors: &mut Errors) -> bool {
        let is_sound = Self::parse_computable(list, fields, errors);
        for expression in fields
            .iter_mut()
            .filter_map(|field| field.expression.take())
        {
            let message = "only a menu's field can be computed; remove this, and give the value where the struct is made";
            errors.add(expression.span(), message);
        }
        is_sound
    }

    /// The name of a field where a menu's row uses one.
    pub(super) fn named(tokens: &mut Tokens, what: &str) -> Result<Ident> {
        let name = tokens.ident(what)?;
        let is_path = |tokens: &Tokens| {
            tokens.is_at('.')
                && tokens
                    .peek_second()
                    .is_some_and(|next| !is_punctuation(next, '.'))
                || matches!(tokens.peek(), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket)
        };
        let (mut path, mut last) = (name.to_string(), name.to_string());
        if !is_path(tokens) {
            return Ok(name);
        }
        while is_path(tokens) {
            path.extend(tokens.eat('.').then_some('.'));
            last = tokens
                .peek()
                .and_then(|next| matches!(next, TokenTree::Ident(_)).then(|| next.to_string()))
                .unwrap_or(last);
            path.extend(tokens.next().map(|token| token.to_string()));
        }
        let place = if name == "self" {
            path
        } else {
            format!("self.{path}")
        };
        let message = format!(
            "a row names only the menu's fields; declare `{last}: TYPE = {place}` among them, and write `{last}` here"
        );
        Err(Error::new(name.span(), message))
    }

    /// The same as `parse_list` for a menu, whose fields may be computed.
    pub(super) fn parse_computable(
        list: &Group,
        fields: &mut Vec<Self>,
        errors: &mut Errors,
    ) -> bool {
        let mut names = HashSet::new();
        Tokens::inside(list).each(errors, |tokens, errors| {
            let field = Self::parse(tokens, errors)?;
            if field.attributes.left_out {
                return Ok(());
            }
            if !names.insert(field.name.unraw()) {
                let message = format!("the field `{}` is declared twice; rename one", field.name);
                return Err(Error::new(field.name.span(), message));
            }
            fields.push(field);
            Ok(())
        })
    }

    /// A field whose type is missing or wrong is kept.
    fn parse(tokens: &mut Tokens, errors: &mut Errors) -> Result<Self> {
        let attributes = Attributes::parse(tokens)?;
        // Fields are always public, so a habitual `pub` does no harm.
        visibility(tokens);
        let name = tokens.name("a field such as `temp: i16`")?;
        let colon = tokens.punctuation(':', "and a type after the field's name, as in `temp: i16`");
        let has_colon = errors.keep(colon).is_some();
        let written = errors.keep(WrittenType::parse(&type_tokens(tokens), name.span()));
        if has_colon && written.as_ref().is_some_and(WrittenType::is_unknown) {
            errors.push(tokens.expected("the field's type, such as `i16`"));
        }
        let expression = tokens.eat('=').then(|| Expression::parse(tokens));
        if expression.as_ref().is_some_and(|it| it.tokens.is_empty()) {
            return Err(tokens.expected("an expression after `=`, such as `self.pid.p`"));
        }
        Ok(Self {
            attributes,
            expression,
            written: written.unwrap_or_else(|| WrittenType::unknown(name.span())),
            name,
            is_edited: false,
        })
    }
}

/// Up to the comma or `=`, or to the next field's name if the comma is missing.
pub(super) fn type_tokens(tokens: &mut Tokens) -> Vec<TokenTree> {
    let mut written = Vec::new();
    let mut depth = 0;
    while depth > 0 || !(tokens.is_at(',') || tokens.is_at('=') || is_next_field(&written, tokens))
    {
        let ends_arrow = written.last().is_some_and(|last| is_punctuation(last, '-'));
        depth += i32::from(tokens.is_at('<')) - i32::from(tokens.is_at('>') && !ends_arrow);
        let Some(token) = tokens.next() else { break };
        written.push(token);
    }
    written
}

fn is_next_field(written: &[TokenTree], tokens: &Tokens) -> bool {
    const JOINING: [&str; 5] = ["as", "const", "dyn", "impl", "mut"];
    let is_whole = match written {
        [.., tick, _] if is_punctuation(tick, '\'') => false,
        [.., TokenTree::Ident(word)] => !JOINING.iter().any(|joining| word == joining),
        [.., TokenTree::Group(_)] => true,
        _ => false,
    };
    is_whole && matches!(tokens.peek(), Some(next @ TokenTree::Ident(_)) if !is_word(next, "as"))
}
