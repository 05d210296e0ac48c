//! The limit on brackets within brackets. What reads tokens calls itself for each, and so would
//! overflow the stack.

use proc_macro2::{Span, TokenStream, TokenTree};

const MAX_DEPTH: usize = 128;

/// The first bracket that lies too deep.
pub(crate) fn too_deep(tokens: &TokenStream) -> Option<Span> {
    let mut open = vec![tokens.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > MAX_DEPTH => {
                return Some(group.span_open());
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    None
}

pub(crate) fn refusal() -> String {
    format!("brackets are nested more than {MAX_DEPTH} deep, which is the limit; use fewer")
}
