//! The menu's own type, and the impls that join all its code.

use lcd_compiler::encoding::MENU_WORD_BYTES;
use proc_macro2::TokenStream;
use quote::quote;

use super::writer::MenuWriter;
use crate::screens::derives::{Trait, derives};
use crate::screens::generator::Generated;
use crate::screens::{docs, members};

impl MenuWriter<'_> {
    pub(in crate::screens) fn items(&self) -> Generated {
        let (own, navigator, events) = (self.own_type(), self.navigator(), self.events());
        let (export, name, values, lifetimes) = (
            &self.export,
            self.name(None),
            self.values(None),
            self.lifetimes(None),
        );
        let is_sound = self.generator.faulty.is_none();
        let (render, shares_code) = if is_sound {
            self.render()
        } else {
            Default::default()
        };
        let methods = is_sound
            .then(|| [self.accessors(), render, self.pages()])
            .into_iter()
            .flatten();
        let constants = self.constant_items(shares_code);
        let word = self.unsigned_of(&quote!(LCD_LAYOUT.fact(#MENU_WORD_BYTES)));
        let place = self.unsigned_of(&quote!(LCD_LAYOUT.place_bytes()));
        Generated {
            types: quote!(#own #navigator #events),
            impls: quote! {
                const _: () = {
                    #constants

                    impl<#lifetimes> #export::Menu<#values> for #name {
                        type Word = #word;
                        type Place = #place;
                        type Lists = [#export::Known; LCD_LAYOUT.known_lists()];
                        type Draft = [::core::primitive::u8; LCD_LAYOUT.draft_bytes()];
                        const IS_LARGE: ::core::primitive::bool = LCD_LAYOUT.is_large();

                        #[inline(always)]
                        fn shape(_: &#values) -> #export::Shape<'static> {
                            <Self as #export::Declared>::table()
                        }

                        #[inline(always)]
                        fn look(_: &#values, __lcd_row: ::core::primitive::usize) -> #export::Look<'static> {
                            <Self as #export::Declared>::look_of(__lcd_row)
                        }

                        #(#methods)*
                    }
                };
            },
        }
    }

    /// The struct of its values, or with `for` a type that only names the menu.
    fn own_type(&self) -> TokenStream {
        let head = &self.declared.head;
        let start = docs::item_start(head, &docs::menu(self.declared, self.menu));
        let name = self.name(None);
        if let Some(subject) = &self.declared.subject {
            let (derives, subject) = (derives(head, Trait::Debug), &subject.tokens);
            return quote!(#derives #start struct #name(::core::marker::PhantomData<#subject>););
        }
        let shape = self.shape();
        let (derives, traits) = (shape.derives(Trait::Eq), shape.conditional_impls());
        let stored: Vec<_> = self
            .stored_fields()
            .map(|(_, field)| field.clone())
            .collect();
        let fields = members::definitions(&stored, &shape.forms[0].members, &quote!(pub));
        let body = if self.declared.is_unit {
            quote!(;)
        } else {
            quote!({ #fields })
        };
        quote!(#derives #start struct #name #body #traits)
    }
}
