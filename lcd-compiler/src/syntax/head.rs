//! What comes before a name: attributes and visibility.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use super::cfg;
use super::tokens::Tokens;

/// Doc comments and other attributes, to pass on as they are.
#[derive(Clone, Debug, Default)]
pub struct Attributes {
    /// All of them.
    pub tokens: TokenStream,
    /// Whether one is a doc comment.
    pub documented: bool,
    pub(super) left_out: bool,
}

impl Attributes {
    pub(super) fn parse(tokens: &mut Tokens) -> syn::Result<Self> {
        let mut attributes = Self::default();
        while tokens.is_at('#') {
            attributes.tokens.extend(tokens.next());
            let group = (tokens.eat_group(Delimiter::Bracket))
                .ok_or_else(|| tokens.expected("an attribute in square brackets"))?;
            attributes.left_out |= cfg::leaves_out(&group);
            attributes.documented |= Tokens::inside(&group).eat_word("doc").is_some();
            attributes.tokens.extend([TokenTree::from(group)]);
        }
        Ok(attributes)
    }
}

/// The start of an item that becomes a type.
#[derive(Clone, Debug)]
pub struct Head {
    /// Its attributes.
    pub attributes: Attributes,
    /// `pub`, `pub(crate)` and so on, or nothing.
    pub visibility: TokenStream,
    /// The type's name.
    pub name: Ident,
}

impl Head {
    /// Whether it is plain `pub`.
    pub fn is_public(&self) -> bool {
        self.visibility.to_string() == "pub"
    }
}

pub(super) fn visibility(tokens: &mut Tokens) -> TokenStream {
    let Some(keyword) = tokens.eat_word("pub") else {
        return TokenStream::new();
    };
    let restriction = tokens
        .eat_group(Delimiter::Parenthesis)
        .map(TokenTree::from);
    [keyword.into()].into_iter().chain(restriction).collect()
}
