//! The traits that generated types derive.

use lcd_compiler::syntax::Head;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The module of `core` and the name of each. A type has the first so many.
const TRAITS: [(&str, &str); 6] = [
    ("clone", "Clone"),
    ("marker", "Copy"),
    ("fmt", "Debug"),
    ("cmp", "PartialEq"),
    ("cmp", "Eq"),
    ("hash", "Hash"),
];

/// The last of the traits that a type has.
#[derive(Clone, Copy)]
pub(super) enum UpTo {
    Debug = 2,
    PartialEq,
    Eq,
    Hash,
}

/// Leaves out those that the user derives out of habit, which would clash.
pub(super) fn derives(head: &Head, last: UpTo) -> TokenStream {
    let paths = TRAITS[..=last as usize]
        .iter()
        .filter(|(_, name)| !head.attributes.derives(name))
        .map(|(module, name)| {
            let (module, name) = (format_ident!("{module}"), format_ident!("{name}"));
            quote!(::core::#module::#name)
        });
    quote!(#[derive(#(#paths),*)])
}
