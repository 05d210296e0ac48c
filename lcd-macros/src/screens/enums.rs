//! The enums for `choice` and `languages`.

use lcd_compiler::syntax::{Choice, Head, Language, Languages, Variant};
use proc_macro2::TokenStream;
use quote::quote;

use super::{Generator, docs};

pub(super) fn choice(choice: &Choice) -> TokenStream {
    enumeration(
        &choice.head,
        "A choice between labels.",
        &choice.variants,
        |label| docs::code_block(&[label.value()]),
    )
}

impl Generator<'_> {
    pub(super) fn languages(&self, Languages { head, variants }: &Languages) -> TokenStream {
        let (root, name) = (self.root, &head.name);
        let definition = enumeration(
            head,
            "The languages of a display, which starts in the first.",
            variants,
            |language| match language {
                Language::Source => "The language of the source text.".to_owned(),
                Language::Translated { path, .. } => {
                    format!("Translated in:\n\n{}", docs::code_block(&[path.value()]))
                }
            },
        );
        quote! {
            #definition
            impl #root::export::Language for #name {
                #[inline]
                fn index(self) -> ::core::primitive::u8 { self as ::core::primitive::u8 }
            }
        }
    }
}

fn enumeration<T>(
    head: &Head,
    summary: &str,
    variants: &[Variant<T>],
    describe: impl Fn(&T) -> String,
) -> TokenStream {
    let (start, name) = (docs::item_start(head, summary), &head.name);
    let variants = variants.iter().map(
        |Variant {
             attributes,
             name,
             value,
         }| {
            let attributes = docs::attributes(
                attributes,
                &value.as_ref().map(&describe).unwrap_or_default(),
            );
            quote!(#attributes #name)
        },
    );
    quote! {
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #start enum #name { #(#variants),* }
    }
}
