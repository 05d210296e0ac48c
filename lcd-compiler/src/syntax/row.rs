//! A string with the words before it.

use proc_macro2::TokenTree;
use syn::{Error, LitStr, Result};

use super::tokens::{Tokens, is_punctuation};
use crate::rendering::Align;

#[derive(Clone)]
pub(crate) struct Row {
    /// What catalogues call it within its item: its number from 1, or a variant's name. Rows that
    /// `#[cfg]` leaves out count.
    pub(crate) context: String,
    /// What they call it so that it can move, unless `context` is a name and so serves for that.
    pub(crate) place: Option<String>,
    pub(crate) align: Align,
    /// The rows that `wrap` gives the text.
    pub(crate) wrap: Option<usize>,
    pub(crate) text: LitStr,
}

impl Row {
    pub(crate) fn plain(context: String, text: LitStr) -> Self {
        Self {
            context,
            place: None,
            align: Align::Left,
            wrap: None,
            text,
        }
    }

    pub(super) fn parse(tokens: &mut Tokens, number: usize) -> Result<Self> {
        let (mut align, mut wrap) = (None, None);
        while matches!(tokens.peek(), Some(TokenTree::Ident(_))) {
            refuse_constant(tokens)?;
            let span = tokens.span();
            let words = [
                ("center", Some(Align::Center)),
                ("right", Some(Align::Right)),
                ("wrap", None),
            ];
            let repeated = match tokens.one_of("word before a row", &words)? {
                Some(alignment) => align.replace(alignment).is_some(),
                None => {
                    let rows: std::num::NonZeroU8 =
                        tokens.number("the number of rows, as in `wrap 2`")?;
                    wrap.replace(rows.get().into()).is_some()
                }
            };
            if repeated {
                return Err(Error::new(
                    span,
                    "a row has one alignment and one `wrap`; remove this",
                ));
            }
        }
        Ok(Self {
            context: number.to_string(),
            place: tokens.place(),
            align: align.unwrap_or(Align::Left),
            wrap,
            text: tokens.string("a row, as a string literal")?,
        })
    }
}

/// Explains a macro or a constant that stands where a string belongs.
pub(super) fn refuse_constant(tokens: &Tokens) -> Result<()> {
    let Some(TokenTree::Ident(word)) = tokens.peek() else {
        return Ok(());
    };
    let value = match tokens.peek_second() {
        Some(next) if is_punctuation(next, '!') => format!("{word}!(..)"),
        _ if looks_like_a_constant(&word.to_string()) => "\"..\"".to_owned(),
        _ => return Ok(()),
    };
    let message = format!(
        "only a string literal can stand here; add `text name = {value};` to the block, and write \
         \"{{name}}\""
    );
    Err(Error::new(word.span(), message))
}

/// Whether the name is in capitals, as Rust's constants are.
pub(crate) fn looks_like_a_constant(name: &str) -> bool {
    name.contains(char::is_uppercase) && !name.contains(char::is_lowercase)
}
