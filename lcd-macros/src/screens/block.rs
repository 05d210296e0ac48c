//! Joins what each item of a block becomes.

use proc_macro2::TokenStream;
use quote::quote;

use super::generator::{Generated, Generator};
use super::menu::MenuWriter;

impl Generator<'_> {
    /// If the block has mistakes, its types are made but draw nothing, so that code which uses
    /// them adds no errors of its own.
    pub(super) fn items(&self) -> TokenStream {
        let (block, compiled) = (self.block, self.compiled);
        let own_choices = compiled.choices.iter().filter(|choice| !choice.inherited);
        let screens = block.screens.iter().zip(&compiled.screens);
        let menus = block.menus.iter().zip(&compiled.menus);
        let sequences = block.sequences.iter().zip(&compiled.sequences);

        let mut items: Vec<Generated> = Vec::new();
        items.extend(block.display.iter().map(|it| self.display(it)));
        items.extend(block.languages.iter().map(|it| self.languages(it)));
        items.extend(own_choices.map(|choice| match &choice.declared.subject {
            Some(subject) => self.labels(choice, subject),
            None => self.choice(choice),
        }));
        items.extend(screens.map(|(declared, screen)| self.screen(declared, screen)));
        items.extend(menus.map(|(declared, menu)| MenuWriter::new(self, declared, menu).items()));
        items.extend(sequences.map(|(declared, code)| self.sequence(declared, code)));
        items.extend(block.groups.iter().map(|it| self.group(it)));

        let types = items.iter().map(|item| &item.types);
        let impls = items.iter().map(|item| &item.impls);
        let (statics, owner) = (self.statics(), self.own_labels_type());
        quote!(#(#types)* const _: () = { #statics #owner #(#impls)* };)
    }
}
