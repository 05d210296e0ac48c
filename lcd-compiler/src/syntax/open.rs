//! What follows `open` in a menu's row.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::{Error, Result};

use super::expression::Expression;
use super::field_type::leading_path;
use super::tokens::{Tokens, spelling};

/// `path::Menu(place)`
#[derive(Clone, Debug)]
pub struct Open {
    /// The menu's path.
    pub path: TokenStream,
    /// Its last segment.
    pub name: Ident,
    /// Its values.
    pub place: Expression,
}

impl Open {
    /// The path as it is written.
    pub fn spelling(&self) -> String {
        spelling(&Vec::from_iter(self.path.clone()))
    }

    /// Whether the path may mean a menu of the same block.
    pub fn is_bare(&self) -> bool {
        [self.name.to_string(), format!("self::{}", self.name)].contains(&self.spelling())
    }

    pub(super) fn parse(tokens: &mut Tokens) -> Result<Self> {
        let entry = tokens.entry();
        let path = leading_path(&entry);
        let Some(TokenTree::Ident(name)) = path.last() else {
            return Err(tokens.expected("a menu and its values, as in `open Network(self.net)`"));
        };
        path.iter().for_each(|_| drop(tokens.next()));
        let written = spelling(path);
        let values = tokens.eat_group(Delimiter::Parenthesis);
        let place = values.map(|group| Expression::new(Tokens::inside(&group).until(|_| false)));
        let Some(place) = place.filter(|place| !place.tokens.is_empty()) else {
            let message = format!(
                "say which values `{name}` works on, as in `open {written}(self)` or \
                 `open {written}(self.part)`; one with no fields takes `open {written}({written})`"
            );
            return Err(Error::new(name.span(), message));
        };
        if !place.is_place() && place.spelling() != written {
            let message = format!(
                "`{name}` changes its values, but this is not a place; write one such as `self`, \
                 `self.net` or `self.zones[index]`, with no `&` and no call"
            );
            return Err(Error::new(place.span(), message));
        }
        Ok(Self {
            path: path.iter().cloned().collect(),
            name: name.clone(),
            place,
        })
    }
}
