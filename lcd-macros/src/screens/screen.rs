//! The struct for a `screen`, and its impls.

use lcd_compiler::model;
use lcd_compiler::syntax::{self, Field, FieldType};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use super::{Generator, docs, pool_name};

pub(super) struct Item<'a> {
    generator: &'a Generator<'a>,
    declared: &'a syntax::Screen,
    screen: &'a model::Screen,
    lifetime: Option<TokenStream>,
    /// A type parameter for each field whose own type is faulty, and may not even exist.
    stand_ins: Vec<Option<Ident>>,
}

impl<'a> Item<'a> {
    pub(super) fn new(
        generator: &'a Generator<'a>,
        declared: &'a syntax::Screen,
        screen: &'a model::Screen,
    ) -> Self {
        let mut fields = declared.fields.iter().zip(&screen.fields);
        let borrows = fields.any(|(field, info)| field.borrowed && info.is_some());
        let stand_in = |(index, info): (usize, &Option<_>)| {
            info.is_none().then(|| format_ident!("Unknown{index}"))
        };
        let stand_ins = screen.fields.iter().enumerate().map(stand_in).collect();
        Self {
            generator,
            declared,
            screen,
            lifetime: borrows.then(|| quote!('a,)),
            stand_ins,
        }
    }

    pub(super) fn definition(&self) -> TokenStream {
        let syntax::Screen { head, fields, .. } = self.declared;
        let start = docs::item_start(head, &docs::screen(self.screen, self.generator.compiled));
        let (name, lifetime, stand_ins) =
            (&head.name, &self.lifetime, self.stand_ins.iter().flatten());
        let has_float = fields.iter().any(|field| field.kind == FieldType::Float);
        let eq = (!has_float).then(|| quote!(::core::cmp::Eq));
        let members = fields
            .iter()
            .zip(&self.stand_ins)
            .map(|(field, stand_in)| member(field, stand_in.as_ref()));
        let body = if self.declared.is_unit {
            quote!(;)
        } else {
            quote!({ #(#members),* })
        };
        quote! {
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq, #eq)]
            #start struct #name<#lifetime #(#stand_ins = ()),*> #body
        }
    }

    pub(super) fn impls(&self, sound: bool) -> Option<TokenStream> {
        let Generator { root, display, .. } = self.generator;
        let display = display.as_ref()?;
        let stand_ins: Vec<_> = self.stand_ins.iter().flatten().collect();
        let (name, lifetime) = (
            &self.declared.head.name,
            self.lifetime.as_ref().map(|_| quote!('_,)),
        );
        let (generics, this) = (
            quote!(<#(#stand_ins),*>),
            quote!(#name<#lifetime #(#stand_ins),*>),
        );

        let field_bytes = self.screen.field_bytes;
        let renders = self.screen.renders.iter().filter(|_| sound);
        let renders = renders.map(|render| {
            self.generator
                .render(render, &self.declared.fields[render.field].name)
        });
        let code = self.generator.own_flash(&self.screen.program);
        // Naming the pool would link it, and the code that reads it.
        let pool = match self.screen.pooled_bytes {
            0 => quote!(#root::export::Flash::NONE),
            _ => self.generator.flash(&pool_name()),
        };
        let members = self.inherent_members(display, sound);
        let inherent = (!members.is_empty()).then(|| quote!(impl #generics #this { #members }));
        Some(quote! {
            impl #generics #root::Screen<#display> for #this {
                type Fields = [::core::primitive::u8; #field_bytes];

                #[inline]
                fn render(&self, _context: #root::export::Context, _fields: &mut Self::Fields) -> #root::export::Program<'static> {
                    #(#renders)*
                    #root::export::Program { code: #code, pool: #pool }
                }
            }
            #inherent
        })
    }

    /// A constant for each field's place, and `scrolled` if anything scrolls.
    fn inherent_members(&self, display: &TokenStream, sound: bool) -> TokenStream {
        let root = self.generator.root;
        let mut members = TokenStream::new();
        let mut taken = Vec::new();
        for (field, info) in self.declared.fields.iter().zip(&self.screen.fields) {
            let name = field.name.unraw();
            let constant = format_ident!("{}", name.to_string().to_uppercase());
            if taken.contains(&constant) {
                continue;
            }
            let doc = format!("Where `{name}` is shown, for placing the cursor.");
            let places = info
                .as_ref()
                .map_or(quote!(#root::export::Flash::NONE), |info| {
                    self.generator.table(info.places)
                });
            members.extend(quote! {
                #[doc = #doc]
                pub const #constant: #root::Field<#display> = #root::export::field(#places);
            });
            taken.push(constant);
        }
        if !sound
            || self
                .screen
                .renders
                .iter()
                .any(|render| render.how.scrolls())
        {
            members.extend(quote! {
                /// This screen with its `scroll` fields moved left by `step` cells, to show or update.
                #[must_use]
                pub const fn scrolled(&self, step: ::core::primitive::u32) -> #root::Scrolled<'_, Self> {
                    #root::export::scrolled(self, step)
                }
            });
        }
        members
    }
}

fn member(field: &Field, stand_in: Option<&Ident>) -> TokenStream {
    let Field {
        name, type_tokens, ..
    } = field;
    let tokens = &field.attributes.tokens;
    let doc = (!field.attributes.documented)
        .then(|| format!("The value shown as `{{{}}}`.", name.unraw()))
        .into_iter();
    let written = match stand_in {
        Some(stand_in) => quote!(#stand_in),
        None if field.borrowed => quote!(&'a #type_tokens),
        None => type_tokens.clone(),
    };
    quote!(#tokens #(#[doc = #doc])* pub #name: #written)
}
