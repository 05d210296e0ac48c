//! The methods through which a navigator reads and writes a menu's fields.

use lcd_compiler::encoding::{MENU_FLAGS, MENU_HAS_LIMITS, MENU_LISTS, MENU_PARTS, MENU_VALUES};
use lcd_compiler::model::{Access, Edited, Limit};
use lcd_compiler::rendering::Expression;
use lcd_compiler::syntax::Field;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::fields::Borrow;
use super::openings::Method;
use super::words::primitive;
use super::writer::{MenuWriter, choose};
use crate::screens::generator::generated_at;
use crate::screens::render::{FieldNaming, bound_field, moved_to};

impl MenuWriter<'_> {
    pub(super) fn accessors(&self) -> TokenStream {
        let (export, menu, number) = (&self.export, self.menu, quote!(__lcd_number));
        let (word, generics) = (quote!(LcdWord), quote!(<LcdWord: #export::Unsigned>));
        let method = |name, count, otherwise| Method {
            name,
            borrow: Borrow::Shared,
            count,
            needs: count,
            number: number.clone(),
            otherwise,
        };
        let bound = |field: usize, value: TokenStream| {
            let binding = self.bind(field);
            quote!({ #binding #value })
        };
        let flags = menu
            .flags
            .iter()
            .map(|&field| bound(field, self.number(field)));
        let flag = self.accessor(
            &method(quote!(flag), MENU_FLAGS, quote!(false)),
            &quote!(),
            &quote!(::core::primitive::bool),
            choose(&number, flags),
        );
        let lengths = (0..menu.lists.len()).map(|list| self.length(list));
        let length = self.accessor(
            &method(quote!(length), MENU_LISTS, quote!(0)),
            &quote!(),
            &quote!(::core::primitive::usize),
            choose(&number, lengths),
        );
        let words = menu
            .values
            .iter()
            .map(|value| bound(value.field, self.word(*value)));
        let get = self.accessor(
            &method(quote!(get), MENU_VALUES, quote!(#word::ZERO)),
            &generics,
            &word,
            choose(&number, words),
        );
        let set = Method {
            borrow: Borrow::Mutable,
            ..method(quote!(set), MENU_VALUES, TokenStream::new())
        };
        let set = self.accessor(
            &set,
            &generics,
            &TokenStream::new(),
            choose(&number, menu.values.iter().map(|it| self.set(*it))),
        );
        let crossed = quote!([#word::ONE, #word::ZERO]);
        let limits = menu.limits.iter().map(|limit| {
            let (part, ends) = (Literal::usize_unsuffixed(limit.part), self.ends(limit));
            quote!(#part => #ends,)
        });
        let limits =
            (!menu.limits.is_empty()).then(|| quote!(match #number { #(#limits)* _ => #crossed }));
        let ends = Method {
            needs: MENU_HAS_LIMITS,
            ..method(quote!(ends), MENU_PARTS, crossed)
        };
        let ends = self.accessor(&ends, &generics, &quote!([#word; 2]), limits);
        quote!(#flag #length #get #set #ends)
    }

    /// Nothing if the trait's own method will do.
    fn accessor(
        &self,
        method: &Method,
        generics: &TokenStream,
        output: &TokenStream,
        own: Option<TokenStream>,
    ) -> Option<TokenStream> {
        let (export, values, name) = (&self.export, self.values(None), &method.name);
        let sets = matches!(method.borrow, Borrow::Mutable);
        let (mutable, word) = (
            sets.then(|| quote!(mut)),
            sets.then(|| quote!(__lcd_word)).into_iter(),
        );
        let passed = self.pass_on(method, |number| {
            if sets {
                quote!(#number, __lcd_word)
            } else {
                number
            }
        });
        let own = own.or_else(|| (!passed.is_empty()).then(|| method.otherwise.clone()))?;
        let arrow = (!sets).then(|| quote!(->));
        let checks = sets.then(|| self.checks());
        Some(quote! {
            #[inline]
            fn #name #generics(
                __lcd_values: &#mutable #values,
                __lcd_lists: #export::Lists<'_>,
                __lcd_number: ::core::primitive::usize,
                #(#word: LcdWord,)*
            ) #arrow #output {
                #checks
                #passed
                #own
            }
        })
    }

    /// What only rustc can tell: whether a number overflows a `usize`, and the length of an array.
    fn checks(&self) -> TokenStream {
        let (fields, printer) = (&self.declared.fields, self.printer(FieldNaming::Bound));
        let bounds = self.menu.bounds.iter().map(|bound| {
            let primitive = primitive(&fields[bound.field].written);
            let value = printer.expression(&Expression::Integer(bound.value, bound.span));
            quote!(const _: #primitive = #value;)
        });
        let lengths = self
            .menu
            .values
            .iter()
            .filter_map(|value| match value.access {
                Access::Code { cell: 0, length } => {
                    Some(check_length(&fields[value.field], length))
                }
                _ => None,
            });
        bounds.chain(lengths).collect()
    }

    /// A `List` may be slow, so its length is kept for the rest of the call.
    fn length(&self, list: usize) -> TokenStream {
        let field = self.menu.lists[list];
        let (written, binding, name) = (
            &self.declared.fields[field].written,
            self.bind(field),
            bound_field(field),
        );
        let span = generated_at(written.span);
        let length = self
            .generator
            .menu_call(span, quote_spanned!(span=> List::len(#name)));
        match written.conversion {
            Some(_) => quote!(__lcd_lists.length(#list, || { #binding #length })),
            None => quote!({ #binding #length }),
        }
    }

    /// The same, beside a place that the pick indexes. Where the optimiser can see it, it drops the
    /// place's own check of the index, and so the panic.
    pub(super) fn length_to_check(&self, list: usize) -> TokenStream {
        let (export, values, length) = (&self.export, self.values(None), self.length(list));
        match self.declared.fields[self.menu.lists[list]]
            .written
            .conversion
        {
            Some(_) => {
                quote!(<Self as #export::Menu<#values>>::length(__lcd_values, __lcd_lists, #list))
            }
            None => quote!((#length)),
        }
    }

    fn set(&self, edited: Edited) -> TokenStream {
        let (bindings, place) = self.place(edited.field, Borrow::Mutable);
        let own = self.declared.fields[edited.field].written.elided();
        if let Access::Code { cell, .. } = edited.access {
            let code = self.of_word(edited);
            return quote!({ #bindings if let ::core::option::Option::Some(__lcd_code) = (#place).get_mut(#cell) { *__lcd_code = #code; } });
        }
        let value = self.converted(edited);
        // If the place has another type, rustc says so there.
        let field = &self.declared.fields[edited.field];
        let span = generated_at(
            field
                .expression
                .as_ref()
                .map_or(field.name.span(), |it| it.span()),
        );
        let new = quote_spanned!(span=> __lcd_value);
        quote!({
            let __lcd_value: ::core::option::Option<#own> = #value;
            if let ::core::option::Option::Some(#new) = __lcd_value { #bindings #place = #new; }
        })
    }

    fn ends(&self, Limit { value, ends, .. }: &Limit) -> TokenStream {
        let export = &self.export;
        let end = |nth: usize, function: TokenStream, open: TokenStream| match ends[nth] {
            Some(field) => {
                let (binding, number) = (self.bind(field), self.number(field));
                quote!(#function({ #binding #number }))
            }
            None => quote!(#function(::core::primitive::#open)),
        };
        if value.access == Access::Float {
            let to_word = || quote!(#export::Worded::to_word);
            let (low, high) = (
                end(0, to_word(), quote!(f32::MIN)),
                end(1, to_word(), quote!(f32::MAX)),
            );
            return quote!([#low, #high]);
        }
        let (widen, primitive) = (
            || quote!(#export::Integer::widen),
            primitive(&self.declared.fields[value.field].written),
        );
        let (low, high) = (
            end(0, widen(), quote!(i128::MIN)),
            end(1, widen(), quote!(i128::MAX)),
        );
        quote!(#export::integer_ends::<#primitive, _>(#low, #high))
    }
}

/// The length of an array may be a constant, which only rustc can read.
fn check_length(Field { name, written, .. }: &Field, length: usize) -> TokenStream {
    let message = format!(
        "an edit of `{name}` goes through {length} cells, but the array has another length; give its \
         field that length as its width"
    );
    let array = &written.inner;
    let check = quote!(::core::assert!(::core::mem::size_of::<#array>() == #length, #message));
    let check = moved_to(check, generated_at(name.span()));
    quote!(const _: () = #check;)
}
