//! The three types of a `menu`: its values, its navigator and its events.

use lcd_compiler::{model, syntax};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use super::derives::{Form, Shape, Trait};
use super::generator::{Generated, Generator};
use super::menu_values::unsigned;
use super::{docs, members};

impl Generator<'_> {
    pub(super) fn menu_shape<'a>(
        &self,
        declared: &'a syntax::Menu,
        menu: &model::Menu,
    ) -> Shape<'a> {
        let fields = declared.fields.iter().zip(&menu.fields);
        let members = fields
            .map(|(field, value)| self.member(field, *value))
            .collect();
        Shape {
            head: &declared.head,
            forms: vec![Form {
                variant: None,
                members,
            }],
        }
    }

    pub(super) fn menu(&self, declared: &syntax::Menu, menu: &model::Menu) -> Generated {
        let shape = self.menu_shape(declared, menu);
        let (name, lifetime, any_lifetime) =
            (&declared.head.name, shape.lifetime(), shape.any_lifetime());
        let (derives, traits) = (shape.derives(Trait::Eq), shape.conditional_impls());
        let start = docs::item_start(&declared.head, &docs::menu(name, menu));
        let fields = members::definitions(&declared.fields, &shape.forms[0].members, &quote!(pub));
        let body = match declared.is_unit {
            true => quote!(;),
            false => quote!({ #fields }),
        };
        let (navigator, events) = (self.navigator(&shape, menu), events(&declared.head, menu));

        let (root, items) = (self.root, self.menu_items(declared, menu));
        let shown = self.implement(&quote!(menu::export::Shown));
        let (has_cursor, draws_letters) = (menu.shape.cursors.is_some(), menu.letters.is_some());
        let buffer = self.fields_type(menu.field_bytes, draws_letters);
        let code = self.own_flash(&menu.program);
        Generated {
            types: quote!(#derives #start struct #name #lifetime #body #traits #navigator #events),
            impls: quote! {
                impl #root::menu::export::Menu for #name #any_lifetime { #items }
                #shown for #name #any_lifetime {
                    type Fields = #buffer;
                    const DRAWS_LETTERS: ::core::primitive::bool = #draws_letters;
                    const HAS_CURSOR: ::core::primitive::bool = #has_cursor;

                    #[inline(always)]
                    fn program() -> #root::export::Program<'static> {
                        #root::export::Program::new(#code, #root::export::Flash::NONE)
                    }
                }
            },
        }
    }

    fn navigator(&self, shape: &Shape<'_>, menu: &model::Menu) -> TokenStream {
        let (root, values, visibility) = (self.root, &shape.head.name, &shape.head.visibility);
        let (name, event) = (companion(values, "Navigator"), companion(values, "Event"));
        let (lifetime, any_lifetime) = (shape.lifetime(), shape.any_lifetime());
        let view_lifetimes = lifetime.as_ref().map_or(quote!(<'v>), |_| quote!(<'v, 'a>));
        let (place, levels, old) = (unsigned(menu.place_bytes), menu.levels, menu.old_bytes);
        let doc = format!("Where the user is in a [`{}`].", values.unraw());

        let is_narrow = u8::try_from(menu.events.len()).is_ok();
        let number = unsigned(if is_narrow { 1 } else { 2 });
        let arms = menu.events.iter().enumerate().map(|(index, it)| {
            let (variant, pattern) = (
                &it.name,
                super::menu_values::pattern(index, menu.events.len()),
            );
            let element = it.has_index.then(|| quote!((__lcd_report.element)));
            quote!(#pattern => #event::#variant #element)
        });
        quote! {
            #[doc = #doc]
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            #visibility struct #name(#root::menu::export::Navigator<#place, #levels, #old>);

            impl #name {
                /// On the first row.
                #[must_use]
                pub const fn new() -> Self {
                    Self(#root::menu::export::Navigator::NEW)
                }

                /// Acts on an input, and gives what the application should know of.
                #[inline(always)]
                pub fn handle(
                    &mut self,
                    __lcd_input: #root::menu::Input,
                    __lcd_values: &mut #values #any_lifetime,
                ) -> ::core::option::Option<#event> {
                    let __lcd_report = self.0.handle(__lcd_input, __lcd_values)?;
                    ::core::option::Option::Some(match __lcd_report.event as #number { #(#arms),* })
                }

                /// The rows that the user sees, as a screen.
                #[inline(always)]
                pub fn view #view_lifetimes (
                    &self,
                    __lcd_values: &'v #values #lifetime,
                ) -> #root::menu::View<'v, #values #lifetime> {
                    #root::menu::export::view(&self.0, __lcd_values)
                }

                /// Undoes any edit, and goes to the first row of the top level.
                #[inline(always)]
                pub fn reset(&mut self, __lcd_values: &mut #values #any_lifetime) {
                    self.0.reset(__lcd_values);
                }

                /// Whether a value is being edited, so that it is not yet the user's choice.
                #[must_use]
                #[inline(always)]
                pub fn is_editing(&self, __lcd_values: &#values #any_lifetime) -> ::core::primitive::bool {
                    self.0.is_editing(__lcd_values)
                }
            }

            impl ::core::default::Default for #name {
                fn default() -> Self {
                    Self::new()
                }
            }
        }
    }
}

/// Such as `SetupEvent`.
fn companion(menu: &Ident, suffix: &str) -> Ident {
    format_ident!("{}{suffix}", menu.unraw(), span = menu.span())
}

fn events(head: &syntax::Head, menu: &model::Menu) -> TokenStream {
    let (name, visibility) = (companion(&head.name, "Event"), &head.visibility);
    let doc = format!("What the user did in a [`{}`].", head.name.unraw());
    let variants = menu.events.iter().map(|event| {
        let (name, doc) = (&event.name, &event.meaning);
        let index = event.has_index.then(|| quote!((::core::primitive::usize)));
        quote!(#[doc = #doc] #name #index)
    });
    quote! {
        #[doc = #doc]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
        #visibility enum #name { #(#variants),* }
    }
}
