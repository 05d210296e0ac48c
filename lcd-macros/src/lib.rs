//! The macros of `lcd-runtime`. Depend on that crate, which re-exports and documents them.

mod flavours;
mod literals;
mod output;
mod screens;

use proc_macro::TokenStream;
use quote::{format_ident, quote};

#[doc(hidden)]
#[proc_macro]
pub fn screens(input: TokenStream) -> TokenStream {
    screens::expand(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn text(input: TokenStream) -> TokenStream {
    literals::text(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn glyph(input: TokenStream) -> TokenStream {
    literals::glyph(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn charset(input: TokenStream) -> TokenStream {
    literals::charset(input.into()).into()
}

/// For the runtime's own source: the constants of the encoding, which the compiler defines.
#[doc(hidden)]
#[proc_macro]
pub fn encoding_constants(_: TokenStream) -> TokenStream {
    let constants = lcd_compiler::encoding::CONSTANTS
        .iter()
        .map(|(name, value)| {
            let name = format_ident!("{name}");
            quote!(pub(crate) const #name: u8 = #value;)
        });
    quote!(#(#constants)*).into()
}

/// For the runtime's own source: keeps an async item behind the `async` feature, and adds its
/// blocking twin.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn both_flavours(_: TokenStream, item: TokenStream) -> TokenStream {
    flavours::both(item.into()).into()
}
