//! Passes a call on to the opened menu that its number belongs to.

use lcd_compiler::encoding::MENU_LISTS;
use lcd_compiler::model::Opening;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::fields::{Borrow, rewritten};
use super::writer::MenuWriter;
use crate::screens::generator::{as_generated, generated_at};

/// An opened menu, as generated code reaches it.
pub(super) struct Opened<'a> {
    pub(super) opening: &'a Opening,
    pub(super) path: TokenStream,
    /// Where its numbers start.
    pub(super) start: TokenStream,
    /// What the call knows of its lists.
    pub(super) lists: TokenStream,
}

/// A method of the runtime's `Menu`, whose arguments start with the values and the lists.
pub(super) struct Method {
    pub(super) name: TokenStream,
    pub(super) borrow: Borrow,
    /// The fact that counts what its number tells apart.
    pub(super) count: u8,
    /// The fact without which it is never called.
    pub(super) needs: u8,
    pub(super) number: TokenStream,
    /// Its result while the picked name has vanished.
    pub(super) otherwise: TokenStream,
}

impl MenuWriter<'_> {
    /// None if the block has mistakes, since those may be a circle of them.
    pub(super) fn openings(&self) -> impl Iterator<Item = &Opening> {
        self.menu
            .openings
            .iter()
            .filter(|_| self.generator.faulty.is_none())
    }

    /// Statements that return the `result` of the menu whose `number` it is, unless that is this one.
    pub(super) fn each_opening(
        &self,
        count: u8,
        needs: u8,
        number: &TokenStream,
        result: impl Fn(&Opened<'_>) -> TokenStream,
    ) -> TokenStream {
        let test = |(nth, opening): (usize, &Opening)| {
            let opened = Opened {
                opening,
                path: as_generated(&opening.open.path),
                start: quote!(const { LCD_MENU.before(#count, #nth) }),
                lists: quote!(__lcd_lists.skip(const { LCD_MENU.before(#MENU_LISTS, #nth) })),
            };
            let (result, start) = (result(&opened), &opened.start);
            quote!(if const { LCD_MENU.opened_has(#nth, #needs) } && #number >= #start { return #result; })
        };
        Vec::from_iter(self.openings().enumerate().map(test))
            .into_iter()
            .rev()
            .collect()
    }

    /// The same for a method. `arguments` gives those after the lists, from the opened menu's number.
    pub(super) fn pass_on(
        &self,
        method: &Method,
        arguments: impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let Method {
            name,
            borrow,
            number,
            otherwise,
            ..
        } = method;
        self.each_opening(method.count, method.needs, number, |Opened { opening, path, start, lists }| {
            let (export, place) = (&self.export, &opening.open.place);
            let picked = opening.list.map(|list| {
                let length = self.length_to_check(list);
                quote! {
                    let __lcd_index = __lcd_lists.picked(#list);
                    if __lcd_index >= #length { return #otherwise; }
                }
            });
            let (bindings, tokens) = rewritten(self, place, *borrow, picked.is_some());
            let span = generated_at(place.span());
            let (check, reference) = match borrow {
                Borrow::Shared => (quote!(values_of), quote_spanned!(span=> &#tokens)),
                Borrow::Mutable => (quote!(values_to_change), quote_spanned!(span=> &mut #tokens)),
            };
            let values = if place.spelling() == "self" { tokens } else { reference };
            let values = quote!(#export::#check::<#path, _>(#values));
            let arguments = arguments(quote!(#number - #start));
            quote!({ #picked #bindings <#path as #export::Menu<_>>::#name(#values, #lists, #arguments) })
        })
    }
}
