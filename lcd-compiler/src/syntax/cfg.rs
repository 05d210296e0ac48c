//! `#[cfg]` inside a block, which is settled before the block is read.
//!
//! A macro cannot evaluate a predicate. It can expand to two calls of itself, one for each answer,
//! and leave rustc to drop the wrong one.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// The predicate that marks what is left out.
const NEVER: &str = "any()";

/// The predicate of an attribute's brackets, if it is a `cfg`.
fn predicate_of(attribute: &Group) -> Option<TokenStream> {
    let mut tokens = attribute.stream().into_iter();
    match (tokens.next()?, tokens.next()) {
        // A `$meta:meta` of `macro_rules!`.
        (TokenTree::Group(inner), None) => predicate_of(&inner),
        (TokenTree::Ident(name), Some(TokenTree::Group(predicate))) if name == "cfg" => {
            Some(predicate.stream())
        }
        _ => None,
    }
}

fn is_never(predicate: &TokenStream) -> bool {
    predicate.to_string().replace(' ', "") == NEVER
}

pub(super) fn leaves_out(attribute: &Group) -> bool {
    predicate_of(attribute).is_some_and(|predicate| is_never(&predicate))
}

/// A predicate that is not settled yet, if there is one.
pub fn first_predicate(tokens: TokenStream) -> Option<TokenStream> {
    tokens.into_iter().find_map(|token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
            predicate_of(&group).filter(|predicate| !is_never(predicate))
        }
        TokenTree::Group(group) => first_predicate(group.stream()),
        _ => None,
    })
}

/// Settles every `#[cfg(predicate)]`, given whether it `holds`.
pub fn settle(tokens: TokenStream, predicate: &TokenStream, holds: bool) -> TokenStream {
    let wanted = predicate.to_string();
    let mut settled = Vec::new();
    for token in tokens {
        let TokenTree::Group(group) = token else {
            settled.push(token);
            continue;
        };
        let is_wanted = group.delimiter() == Delimiter::Bracket
            && predicate_of(&group).is_some_and(|found| found.to_string() == wanted);
        let inner = match (is_wanted, holds) {
            (true, true) => {
                // The attribute's `#`.
                settled.pop();
                continue;
            }
            (true, false) => format!("cfg({NEVER})").parse().unwrap_or_default(),
            (false, _) => settle(group.stream(), predicate, holds),
        };
        let mut replacement = Group::new(group.delimiter(), inner);
        replacement.set_span(group.span());
        settled.push(replacement.into());
    }
    settled.into_iter().collect()
}
