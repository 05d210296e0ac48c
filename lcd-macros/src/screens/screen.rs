//! The struct for a `screen`, and its impls.

use lcd_compiler::model::{self, FieldInfo};
use lcd_compiler::syntax::{self, Field, FieldType};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use super::derives::UpTo;
use super::{Generator, docs, pool_name};

pub(super) struct Item<'a> {
    pub(super) generator: &'a Generator<'a>,
    pub(super) declared: &'a syntax::Screen,
    pub(super) screen: &'a model::Screen,
}

impl Item<'_> {
    fn fields(&self) -> impl Iterator<Item = (&Field, Option<&FieldInfo>)> {
        let infos = self.screen.fields.iter().map(Option::as_ref);
        self.declared.fields.iter().zip(infos)
    }

    fn borrows(&self) -> bool {
        self.declared.fields.iter().any(|field| field.borrowed)
    }

    pub(super) fn definition(&self) -> TokenStream {
        let syntax::Screen { head, fields, .. } = self.declared;
        let has_float = fields.iter().any(|field| field.kind == FieldType::Float);
        let traits = if has_float { UpTo::PartialEq } else { UpTo::Eq };
        let text = docs::screen(self.screen, self.generator.compiled);
        let (start, name) = (docs::item_start(head, traits, &text), &head.name);
        if self.declared.is_unit {
            return quote!(#start struct #name;);
        }
        let lifetime = self.borrows().then(|| quote!(<'a>));
        let members = self.fields().map(|(field, info)| {
            let stand_in = self.generator.faulty.as_ref().filter(|_| info.is_none());
            member(field, stand_in.unwrap_or(&field.type_tokens))
        });
        quote!(#start struct #name #lifetime { #(#members),* })
    }

    pub(super) fn impls(&self) -> TokenStream {
        let Generator { root, faulty, .. } = self.generator;
        let implement = self.generator.implement(&quote!(Screen));
        let (name, lifetime) = (
            &self.declared.head.name,
            self.borrows().then(|| quote!(<'_>)),
        );
        let pairs = self.screen.field_bytes.div_ceil(2);
        let mut ways = self.screen.renders.iter().map(|render| &render.how);
        let blank = (!ways.all(|how| matches!(how, model::Rendering::Number(_))))
            .then(|| quote!(#root::export::blank(__lcd_fields);));
        let renders = self.screen.renders.iter().filter(|_| faulty.is_none());
        let renders = renders.filter_map(|render| {
            let (field, info) = self.fields().nth(render.field)?;
            Some(self.generator.render(render, field, info?))
        });
        let code = self.generator.own_flash(&self.screen.program);
        // Naming the pool would link it, and the code that reads it.
        let pool = match self.screen.pooled_bytes {
            0 => quote!(#root::export::Flash::NONE),
            _ => self.generator.flash(&pool_name()),
        };
        let members = self.inherent_members();
        let inherent = (!members.is_empty()).then(|| quote!(impl #name #lifetime { #members }));
        quote! {
            #implement for #name #lifetime {
                type Fields = [[::core::primitive::u8; 2]; #pairs];

                #[inline]
                fn render(
                    &self,
                    __lcd_context: #root::export::Context,
                    __lcd_fields: &mut [::core::primitive::u8],
                ) -> #root::export::Program<'static> {
                    #blank
                    #(#renders)*
                    #root::export::Program { code: #code, pool: #pool }
                }
            }
            #inherent
        }
    }

    /// A constant for each field's place, and `scrolled` if anything scrolls.
    fn inherent_members(&self) -> TokenStream {
        let Generator {
            root,
            display,
            faulty,
            ..
        } = self.generator;
        let display = display.as_ref().or(faulty.as_ref());
        let mut members = TokenStream::new();
        let mut taken = Vec::new();
        for (field, info) in self.fields() {
            let name = field.name.unraw();
            let constant = format_ident!("{}", name.to_string().to_uppercase());
            if taken.contains(&constant) {
                continue;
            }
            let doc = format!("Where `{name}` is shown, for placing the cursor.");
            let places = info.map_or(quote!(#root::export::Flash::NONE), |info| {
                self.generator.table(info.places)
            });
            members.extend(quote! {
                #[doc = #doc]
                pub const #constant: #root::Field<#display> = #root::export::field(#places);
            });
            taken.push(constant);
        }
        // A row that could not be read may have been one that scrolls.
        if faulty.is_some()
            || self
                .screen
                .renders
                .iter()
                .any(|render| render.how.scrolls())
        {
            members.extend(quote! {
                /// This screen with its `scroll` fields moved left by this many cells.
                #[must_use]
                pub const fn scrolled(
                    &self,
                    __lcd_step: ::core::primitive::u32,
                ) -> #root::Scrolled<'_, Self> {
                    #root::export::scrolled(self, __lcd_step)
                }
            });
        }
        members
    }
}

fn member(field: &Field, referent: &TokenStream) -> TokenStream {
    let name = &field.name;
    let tokens = &field.attributes.tokens;
    let doc = (!field.attributes.documented)
        .then(|| format!("The value shown as `{{{}}}`.", name.unraw()))
        .into_iter();
    let reference = field.borrowed.then(|| quote!(&'a));
    quote!(#tokens #(#[doc = #doc])* pub #name: #reference #referent)
}
