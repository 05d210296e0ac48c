//! What every part of a menu's code needs to know.

use lcd_compiler::{model, syntax};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;

use crate::screens::derives::{Form, Shape};
use crate::screens::generator::{Generator, generated_at};
use crate::screens::render::{FieldNaming, Printer, moved_to};

pub(in crate::screens) struct MenuWriter<'a> {
    pub(super) generator: &'a Generator<'a>,
    pub(super) declared: &'a syntax::Menu,
    pub(super) menu: &'a model::Menu,
    /// The runtime's `menu::export`.
    pub(super) export: TokenStream,
    /// The names of the lifetimes of the menu's type.
    lifetimes: Vec<String>,
}

impl<'a> MenuWriter<'a> {
    pub(in crate::screens) fn new(
        generator: &'a Generator<'a>,
        declared: &'a syntax::Menu,
        menu: &'a model::Menu,
    ) -> Self {
        let root = generator.root;
        let mut writer = Self {
            generator,
            declared,
            menu,
            export: quote!(#root::menu::export),
            lifetimes: Vec::new(),
        };
        writer.lifetimes = match &declared.subject {
            Some(subject) => subject.lifetimes.clone(),
            None => writer
                .shape()
                .lifetime()
                .iter()
                .map(|_| "a".to_owned())
                .collect(),
        };
        writer
    }

    /// The fields that are not computed, each with its index.
    pub(super) fn stored_fields(&self) -> impl Iterator<Item = (usize, &'a syntax::Field)> {
        self.declared
            .fields
            .iter()
            .enumerate()
            .filter(|(_, field)| field.expression.is_none())
    }

    /// The struct of a menu that has no `for`.
    pub(super) fn shape(&self) -> Shape<'a> {
        let member = |(index, field)| self.generator.member(field, self.menu.fields[index]);
        let members = self.stored_fields().map(member).collect();
        Shape {
            head: &self.declared.head,
            forms: vec![Form {
                variant: None,
                members,
            }],
        }
    }

    /// Its lifetimes between commas: as they are declared, or else all the same one.
    pub(super) fn lifetimes(&self, all: Option<&str>) -> TokenStream {
        let names = self
            .lifetimes
            .iter()
            .map(|name| format!("'{},", all.unwrap_or(name)));
        names.collect::<String>().parse().unwrap_or_default()
    }

    /// The menu's own type, with those lifetimes.
    pub(super) fn name(&self, all: Option<&str>) -> TokenStream {
        let (name, lifetimes) = (&self.declared.head.name, self.lifetimes(all));
        if lifetimes.is_empty() {
            quote!(#name)
        } else {
            quote!(#name<#lifetimes>)
        }
    }

    /// The type of its values, with those lifetimes.
    pub(super) fn values(&self, all: Option<&str>) -> TokenStream {
        match (&self.declared.subject, all) {
            (Some(subject), Some(all)) => subject.with_lifetime(all),
            (Some(subject), None) => subject.tokens.clone(),
            (None, _) => self.name(all),
        }
    }

    /// The type of its view, in which every lifetime is `'a`.
    pub(in crate::screens) fn view(&self, lifetime: &str) -> TokenStream {
        let (root, name, values) = (
            self.generator.root,
            self.name(Some(lifetime)),
            self.values(Some(lifetime)),
        );
        let lifetime: TokenStream = format!("'{lifetime}").parse().unwrap_or_default();
        quote!(#root::menu::View<#lifetime, #name, #values>)
    }

    /// The runtime's `Declared` of the menu, for a place that has no lifetimes to name.
    pub(super) fn constants(&self) -> TokenStream {
        let (name, export) = (self.name(Some("static")), &self.export);
        quote!(<#name as #export::Declared>)
    }

    /// The unsigned type whose size a constant expression gives.
    pub(super) fn unsigned_of(&self, bytes: &TokenStream) -> TokenStream {
        let export = &self.export;
        quote!(<() as #export::OfSize<{ #bytes }>>::Type)
    }

    /// Such as `SetupEvent`. A program may have no use for it, which is no mistake.
    pub(super) fn companion(&self, suffix: &str) -> Ident {
        let menu = &self.declared.head.name;
        format_ident!("{}{suffix}", menu.unraw(), span = generated_at(menu.span()))
    }

    pub(super) fn printer(&self, naming: FieldNaming) -> Printer<'a> {
        Printer {
            generator: self.generator,
            fields: &self.declared.fields,
            naming,
            keeps_names: false,
        }
    }
}

impl Generator<'_> {
    /// A call into the runtime's `menu::export`, for which rustc reports errors at `span`. One that
    /// started with `$crate` would be reported on the whole block.
    pub(in crate::screens) fn menu_call(&self, span: Span, call: TokenStream) -> TokenStream {
        let (root, export) = (self.root, quote_spanned!(span=> __lcd_export));
        let call = moved_to(quote!(#export::#call), span);
        quote!({ use #root::menu::export as #export; #call })
    }
}

/// The unsigned type of this size.
pub(super) fn unsigned(bytes: u8) -> TokenStream {
    let name = format_ident!("u{}", u32::from(bytes) * 8);
    quote!(::core::primitive::#name)
}

/// The number as the narrowest type that has so many values, which compares fewest bits.
/// The optimiser reads the cases as signed, so more than 128 in a byte would become a table in an AVR's RAM.
pub(super) fn narrowed(number: &TokenStream, count: usize) -> TokenStream {
    let narrow = unsigned(if count > 128 { 2 } else { 1 });
    quote!(#number as #narrow)
}

/// Evaluates the arm that `number` is the index of. The last takes all other numbers, which spares a
/// comparison.
pub(super) fn choose(
    number: &TokenStream,
    arms: impl IntoIterator<Item = TokenStream>,
) -> Option<TokenStream> {
    let mut arms = Vec::from_iter(arms);
    let (number, last) = (narrowed(number, arms.len()), arms.pop()?);
    let patterns = (0..arms.len()).map(Literal::usize_unsuffixed);
    Some(quote!(match #number { #(#patterns => #arms,)* _ => #last }))
}
