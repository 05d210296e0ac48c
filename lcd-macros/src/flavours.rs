//! Derives a blocking item from an async one.
//!
//! The twin has no `async` and no `.await`, and its names lose a leading `Async` or a trailing
//! `_async`.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub(crate) fn both(item: TokenStream) -> TokenStream {
    let twin = blocking(item.clone());
    quote!(#twin #[cfg(feature = "async")] #item)
}

fn blocking(tokens: TokenStream) -> TokenStream {
    let mut twin: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Ident(word) if word == "async" => {}
            // The dot before it.
            TokenTree::Ident(word) if word == "await" => drop(twin.pop()),
            TokenTree::Ident(word) => {
                let name = word.to_string();
                let shorter = name.strip_prefix("Async").or(name.strip_suffix("_async"));
                twin.push(
                    shorter
                        .map_or(word.clone(), |name| Ident::new(name, word.span()))
                        .into(),
                );
            }
            TokenTree::Group(group) => {
                let mut copy = Group::new(group.delimiter(), blocking(group.stream()));
                copy.set_span(group.span());
                twin.push(copy.into());
            }
            other => twin.push(other),
        }
    }
    twin.into_iter().collect()
}
