//! The struct for a `screen`, and its impls.

use lcd_compiler::{model, syntax};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;

use super::derives::{Form, Shape, Trait};
use super::generator::{Generated, Generator};
use super::render::{FieldNaming, Printer};
use super::{docs, members};

impl Generator<'_> {
    pub(super) fn screen_shape<'a>(
        &self,
        declared: &'a syntax::Screen,
        screen: &model::Screen,
    ) -> Shape<'a> {
        let fields = declared.fields.iter().zip(&screen.fields);
        let members =
            fields.map(|(field, known)| self.member(field, known.as_ref().map(|it| it.value)));
        Shape {
            head: &declared.head,
            forms: vec![Form {
                variant: None,
                members: members.collect(),
            }],
        }
    }

    pub(super) fn screen(&self, declared: &syntax::Screen, screen: &model::Screen) -> Generated {
        let shape = self.screen_shape(declared, screen);
        let (name, lifetime, any_lifetime) =
            (&declared.head.name, shape.lifetime(), shape.any_lifetime());
        let (derives, traits) = (shape.derives(Trait::Eq), shape.conditional_impls());
        let start = docs::item_start(&declared.head, &docs::screen(screen, self.compiled));
        let fields = members::definitions(&declared.fields, &shape.forms[0].members, &quote!(pub));
        let body = match declared.is_unit {
            true => quote!(;),
            false => quote!({ #fields }),
        };

        let (implement, items) = (
            self.implement(&quote!(Screen)),
            self.screen_items(declared, screen),
        );
        let mut inherent = self.places(declared, screen);
        // A row that could not be read may have been one that scrolls.
        inherent.extend((self.faulty.is_some() || screen.scrolls()).then(|| self.scrolled()));
        let inherent =
            (!inherent.is_empty()).then(|| quote!(impl #name #any_lifetime { #inherent }));
        Generated {
            types: quote!(#derives #start struct #name #lifetime #body #traits),
            impls: quote!(#implement for #name #any_lifetime { #items } #inherent),
        }
    }

    /// What the `Screen` trait asks for.
    fn screen_items(&self, declared: &syntax::Screen, screen: &model::Screen) -> TokenStream {
        let (root, draws_letters) = (self.root, screen.letters.is_some());
        let fields = self.fields_type(screen.field_bytes, draws_letters);
        let printer = Printer {
            generator: self,
            fields: &declared.fields,
            naming: FieldNaming::OfSelf,
            keeps_names: false,
        };
        let renderings = screen.renderings.iter().filter(|_| self.faulty.is_none());
        let renderings = renderings.map(|rendering| printer.statements(&rendering.statements));
        // AVR reaches only 64 bytes of a frame cheaply, and the slots take as many of the caller's.
        let inline = match draws_letters {
            true => quote!(#[inline(never)]),
            false => quote!(#[inline]),
        };
        let (only_text, program) = self.program(screen, screen.renderings.is_empty());
        let start = self.screen_start(screen, &printer);
        quote! {
            type Fields = #fields;
            const DRAWS_LETTERS: ::core::primitive::bool = #draws_letters;
            #only_text

            #inline
            fn render(
                &self,
                __lcd_context: #root::export::Context,
                __lcd_fields: &mut [::core::primitive::u8],
            ) -> #root::export::Program<'static> {
                #start
                #({ #renderings })*
                #program
            }
        }
    }

    /// What a screen or a menu's page does before it renders its fields.
    pub(super) fn screen_start(
        &self,
        screen: &model::Screen,
        printer: &Printer<'_>,
    ) -> TokenStream {
        let root = self.root;
        let blank = (screen.starts_blank).then(|| quote!(#root::export::blank(__lcd_fields);));
        let letters = screen.letters.iter().filter(|_| self.faulty.is_none());
        let letters = letters.map(|letters| printer.letters(letters));
        quote!(#(#letters)* #blank)
    }

    /// Any item that the `Screen` trait needs for the program, and the expression that gives it.
    pub(super) fn program(
        &self,
        screen: &model::Screen,
        is_only_text: bool,
    ) -> (Option<TokenStream>, TokenStream) {
        let (root, display) = (self.root, &self.display);
        let none = quote!(#root::export::Program::new(#root::export::Flash::NONE, #root::export::Flash::NONE));
        let Some(model::Packed { dictionary, start }) = screen.packed else {
            // Naming the pool would link it, and the code that reads it.
            let (code, pool) = match screen.pooled_bytes {
                0 => (
                    self.own_flash(&screen.program),
                    quote!(#root::export::Flash::NONE),
                ),
                _ => (self.pooled_flash(&screen.program, None), self.pool()),
            };
            return (None, quote!(#root::export::Program::new(#code, #pool)));
        };
        let records = self.pooled_flash(&screen.program, Some(dictionary));
        let (dictionary, end) = (self.table(dictionary), screen.field_bytes);
        let packed = quote!(#root::export::Packed { records: #records, dictionary: #dictionary });
        let unpack =
            quote!(unpack(__lcd_context.language, #root::export::part(__lcd_fields, #start, #end)));
        if !is_only_text {
            return (None, quote!(#packed.#unpack));
        }
        let item = quote! {
            const ONLY_TEXT: ::core::option::Option<#root::export::Packed> = ::core::option::Option::Some(#packed);
        };
        let program = quote!(match <Self as #root::Screen<#display>>::ONLY_TEXT {
            ::core::option::Option::Some(__lcd_text) => __lcd_text.#unpack,
            ::core::option::Option::None => #none,
        });
        (Some(item), program)
    }

    /// A constant for each field's place.
    fn places(&self, declared: &syntax::Screen, screen: &model::Screen) -> TokenStream {
        let (root, display) = (self.root, self.display.as_ref().or(self.faulty.as_ref()));
        let mut constants = TokenStream::new();
        let mut taken = Vec::new();
        for (field, known) in declared.fields.iter().zip(&screen.fields) {
            let name = field.name.unraw();
            let constant = format_ident!("{}", name.to_string().to_uppercase());
            if taken.contains(&constant) {
                continue;
            }
            let doc = format!("Where `{name}` is shown, for placing the cursor.");
            let places = (known.as_ref()).map_or(quote!(#root::export::Flash::NONE), |it| {
                self.table(it.places)
            });
            constants.extend(quote! {
                #[doc = #doc]
                pub const #constant: #root::Field<#display> = #root::export::field(#places);
            });
            taken.push(constant);
        }
        constants
    }

    /// The method that moves marquees.
    pub(super) fn scrolled(&self) -> TokenStream {
        let root = self.root;
        quote! {
            /// This screen with its `scroll` fields moved left by this many cells, or up by
            /// this many rows if they wrap.
            #[must_use]
            pub const fn scrolled(&self, __lcd_step: ::core::primitive::u32) -> #root::Scrolled<'_, Self> {
                #root::export::scrolled(self, __lcd_step)
            }
        }
    }
}
