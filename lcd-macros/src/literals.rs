//! `text!`, `glyph!` and `charset!`, which expand to a constant expression.

use lcd_compiler::syntax::{Source, TextCall};
use lcd_compiler::{Errors, Files, GlyphRows, load_rom};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::output::{crate_files, epilogue};

pub(crate) fn text(input: TokenStream) -> TokenStream {
    expression(|files, errors| {
        let call = errors.keep(TextCall::parse(input))?;
        let rom = load_rom(&call.rom, files, errors)?;
        let codes = lcd_compiler::encode_text(&rom, &call.text.value());
        for message in codes.as_ref().err().into_iter().flatten() {
            errors.push(syn::Error::new(call.text.span(), message));
        }
        let codes = Literal::byte_string(&codes.ok()?);
        Some(quote!(#codes))
    })
}

pub(crate) fn glyph(input: TokenStream) -> TokenStream {
    expression(|files, errors| {
        let source = errors.keep(Source::parse(input))?;
        let rows = lcd_compiler::compile_glyph(&source, files, errors);
        Some(array(&errors.keep(rows)?))
    })
}

pub(crate) fn charset(input: TokenStream) -> TokenStream {
    expression(|files, errors| {
        let source = errors.keep(Source::parse(input))?;
        let glyphs = lcd_compiler::compile_charset(&source, files, errors);
        let glyphs = errors.keep(glyphs)?;
        let glyphs = glyphs.iter().map(array);
        Some(quote!([#(#glyphs),*]))
    })
}

fn array(rows: &GlyphRows) -> TokenStream {
    quote!([#(#rows),*])
}

fn expression(value: impl FnOnce(&mut Files, &mut Errors) -> Option<TokenStream>) -> TokenStream {
    let (mut files, mut errors) = (crate_files(), Errors::default());
    let value = value(&mut files, &mut errors);
    let epilogue = epilogue(errors, &files);
    // Without a value the last error ends the block, and rustc lets that have any type.
    match value {
        Some(value) if epilogue.is_empty() => value,
        value => quote!({ #epilogue #value }),
    }
}
