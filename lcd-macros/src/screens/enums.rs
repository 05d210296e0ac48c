//! The enums for `choice` and `languages`.

use std::hash::{DefaultHasher, Hash, Hasher};

use lcd_compiler::syntax::{Choice, Head, Language, Languages, Variant};
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::derives::UpTo;
use super::{Generator, docs};

impl Generator<'_> {
    pub(super) fn choice(&self, Choice { head, variants }: &Choice) -> TokenStream {
        let definition = enumeration(head, "A choice between labels.", variants, |label| {
            docs::code_block(&[label.value()])
        });
        let names = variants.iter().map(|variant| variant.name.unraw());
        let names: Vec<_> = names.map(|name| name.to_string()).collect();
        let (choice, name) = (self.choice_trait(&names), &head.name);
        quote! {
            #definition
            impl #choice for #name {
                #[inline]
                fn index(self) -> ::core::primitive::usize { self as ::core::primitive::usize }
            }
        }
    }

    /// The trait that only a choice of these variants has.
    pub(super) fn choice_trait(&self, variants: &[String]) -> TokenStream {
        let mut hasher = DefaultHasher::new();
        variants.hash(&mut hasher);
        let (root, hash) = (self.root, hasher.finish());
        quote!(#root::export::Choice<#hash>)
    }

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
        let first = variants.first().map(|variant| &variant.name).into_iter();
        quote! {
            #definition
            // The driver starts in it, so it is no dead code even if nothing names it.
            #(const _: #name = #name::#first;)*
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
    let (start, name) = (docs::item_start(head, UpTo::Hash, summary), &head.name);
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
    quote!(#start enum #name { #(#variants),* })
}
