//! The enums of a menu's events and of its named rows.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::openings::Opened;
use super::writer::{MenuWriter, choose};
use crate::screens::generator::{as_generated, generated_at};

impl MenuWriter<'_> {
    pub(super) fn events(&self) -> TokenStream {
        let (export, menu, name) = (&self.export, self.menu, self.declared.head.name.unraw());
        let index = quote!(::core::primitive::usize);
        let own = menu.events.iter().map(|event| {
            let (name, doc, index) = (
                &event.name,
                &event.meaning,
                event.has_index.then(|| quote!((#index))),
            );
            quote!(#[doc = #doc] #name #index)
        });
        let mut paths = vec![None; menu.opened_events.len()];
        for opening in self.openings() {
            paths[opening.event] = Some(as_generated(&opening.open.path));
        }
        let opened = menu.opened_events.iter().zip(paths).map(|(event, path)| {
            let (name, doc, index) = (&event.name, &event.meaning, event.has_index.then_some(&index).into_iter());
            let inner = path.map(|path| quote!(<fn(&()) -> <#path as #export::Declared>::Event as #export::Gives>::Output));
            let inner = inner.or_else(|| self.generator.faulty.clone());
            quote!(#[doc = #doc] #name(#(#index,)* #inner))
        });
        let mut enums = self.enumeration(
            "Event",
            &format!("What the user did in a [`{name}`]."),
            own.chain(opened),
        );
        if self.named_rows().next().is_some() {
            let rows = self.named_rows().map(|(row, name)| {
                let doc = crate::screens::docs::code_block(&menu.rows[row].texts[..1]);
                quote!(#[doc = #doc] #name)
            });
            enums.extend(self.enumeration("Row", &format!("A named row of a [`{name}`]."), rows));
        }
        enums
    }

    fn enumeration(
        &self,
        suffix: &str,
        doc: &str,
        variants: impl Iterator<Item = TokenStream>,
    ) -> TokenStream {
        let (export, name, visibility) = (
            &self.export,
            self.companion(suffix),
            &self.declared.head.visibility,
        );
        quote! {
            #export::loggable! {
                #[doc = #doc]
                #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
                #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
                #visibility enum #name { #(#variants),* }
            }
        }
    }

    /// The index and the name of each. A name may serve only a catalogue, which is no mistake.
    pub(super) fn named_rows(&self) -> impl Iterator<Item = (usize, Ident)> {
        self.menu
            .rows
            .iter()
            .enumerate()
            .filter_map(|(index, row)| {
                let mut name = row.name.clone()?;
                name.set_span(generated_at(name.span()));
                Some((index, name))
            })
    }

    /// The menu's own event that `__lcd_event` is the number of.
    pub(super) fn own_event(&self) -> Option<TokenStream> {
        let name = self.companion("Event");
        let variants = self.menu.events.iter().map(|event| {
            let (variant, element) = (
                &event.name,
                event.has_index.then(|| quote!((__lcd_element))),
            );
            quote!(#name::#variant #element)
        });
        choose(&quote!(__lcd_event), variants)
    }

    pub(super) fn opened_event(
        &self,
        Opened {
            opening,
            path,
            start,
            lists,
        }: &Opened<'_>,
    ) -> TokenStream {
        let (export, name, variant) = (
            &self.export,
            self.companion("Event"),
            &self.menu.opened_events[opening.event].name,
        );
        let list = opening.list.iter();
        quote!(#name::#variant(
            #(__lcd_lists.picked(#list),)*
            <#path as #export::Declared>::event(#lists, __lcd_event - #start, __lcd_element),
        ))
    }
}
