//! The statements that render one use of a field.
//!
//! Their variables have a prefix, since hygiene does not hide a user's constant of the same name.

use std::ops::Range;

use lcd_compiler::model::{
    Align, BarRange, Digits, FieldInfo, NumberFormat, Padding, Reload, Render, Rendering, TableId,
    TextSource,
};
use lcd_compiler::syntax::Field;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Generator;

impl Generator<'_> {
    pub(super) fn render(&self, render: &Render, field: &Field, info: &FieldInfo) -> TokenStream {
        let name = &field.name;
        let (root, value, cells) = (self.root, quote!(self.#name), self.part(&render.cells));
        let statements = match render.how {
            Rendering::Number(format) => self.number(format, &cells, &value),
            Rendering::Big {
                format,
                width,
                font,
            } => {
                let (small, font) = (
                    self.number(format, &quote!(&mut __lcd_small), &value),
                    self.record(font, 1, &quote!(0)),
                );
                quote! {
                    let mut __lcd_small = [b' '; #width];
                    #small
                    #root::export::big(#cells, &__lcd_small, &#font);
                }
            }
            Rendering::Bar {
                range,
                steps_per_cell,
                palette,
                ref reload,
            } => {
                let steps = steps_per_cell * render.cells.len() as u8;
                let lit = match range {
                    BarRange::Integer { min, max } => {
                        // Only at the user's own tokens does rustc refuse what overflows a `usize`.
                        let [min, max] = [min, max].map(|end| {
                            let mut end = Literal::i128_unsuffixed(end);
                            end.set_span(name.span());
                            end
                        });
                        quote!(#root::export::scale(#value, #min, #max, #steps))
                    }
                    BarRange::Float { min, max } => {
                        quote!(#root::export::scale_float(#value, #min, #max, #steps))
                    }
                };
                let palette = self.record(palette, 1, &quote!(0));
                let reload = self.reload(
                    reload.as_ref(),
                    steps_per_cell.into(),
                    &quote!(__lcd_level as ::core::primitive::usize),
                );
                quote! {
                    let __lcd_level =
                        #root::export::bar(#cells, #lit, #steps_per_cell, &#palette);
                    #reload
                }
            }
            Rendering::Label {
                variants,
                labels,
                ref reload,
                scroll,
                has_kana,
            } => {
                let (choice, written) = (self.choice_trait(&info.variants), &field.type_tokens);
                let variant = quote!(__lcd_variant);
                let (label, reload) = (
                    self.record(labels, variants, &variant),
                    self.reload(reload.as_ref(), variants, &variant),
                );
                let write = if scroll {
                    let codes = quote!(#root::export::codes(#label, #has_kana));
                    quote!(#root::export::scroll(#cells, #codes, __lcd_context.step))
                } else {
                    quote!(#label.copy_to(#cells))
                };
                quote!(let #variant = <#written as #choice>::index(#value); #write; #reload)
            }
            Rendering::Text {
                source,
                scroll,
                padding,
            } => self.text(source, scroll, padding, &cells, &value),
        };
        quote!({ #statements })
    }

    fn number(
        &self,
        format: NumberFormat,
        cells: &TokenStream,
        value: &TokenStream,
    ) -> TokenStream {
        let (root, plus) = (self.root, format.plus);
        let digits = match format.digits {
            Digits::Decimal(decimals) => {
                quote!(#root::export::decimal(#cells, #value, #decimals, #plus);)
            }
            Digits::Float(decimals) => {
                quote!(#root::export::float(#cells, #value, #decimals, #plus);)
            }
            Digits::Radix { bits, ten } => {
                let radix = quote!(#root::export::Radix { bits: #bits, ten: #ten });
                quote!(#root::export::radix(#cells, #value, #radix, #plus);)
            }
        };
        let zeros = format
            .zeros
            .then(|| quote!(#root::export::pad_with_zeros(#cells);));
        let padding = format
            .padding
            .map(|padding| self.padding(padding))
            .into_iter();
        quote!(#digits #zeros #(#root::export::align_number(#cells, #padding);)*)
    }

    fn text(
        &self,
        source: TextSource,
        scroll: bool,
        padding: Option<Padding>,
        cells: &TokenStream,
        value: &TokenStream,
    ) -> TokenStream {
        let root = self.root;
        let (characters, bidi) = match source {
            TextSource::Codes { has_kana } => {
                let codes = quote!(::core::iter::Iterator::copied(#value.iter()));
                (quote!(#root::export::codes(#codes, #has_kana)), None)
            }
            TextSource::Str { charmap, bidi } => {
                let charmap = self.table(charmap);
                (quote!(#root::export::characters(#value, #charmap)), bidi)
            }
        };
        let write = if scroll {
            quote!(#root::export::scroll(#cells, #characters, __lcd_context.step))
        } else {
            quote!(#root::export::write_text(#cells, #characters))
        };
        let bidi = bidi.map(|classes| self.table(classes)).into_iter();
        let padding = padding.map(|padding| self.padding(padding)).into_iter();
        quote! {
            let __lcd_used = #write;
            #(#root::export::reorder(#cells, __lcd_used, #bidi);)*
            #(#root::export::align_text(#cells, __lcd_used, #padding);)*
        }
    }

    fn padding(&self, Padding { align, fill }: Padding) -> TokenStream {
        let root = self.root;
        let align = match align {
            Align::Left => quote!(Left),
            Align::Center => quote!(Center),
            Align::Right => quote!(Right),
        };
        quote!(#root::export::Align::#align, #fill)
    }

    /// The record `nth` of the current language, in a table with `per_language` for each.
    fn record(&self, table: TableId, per_language: usize, nth: &TokenStream) -> TokenStream {
        let (root, table) = (self.root, self.table(table));
        quote!(#root::export::record(#table, __lcd_context.entry(#per_language, #nth)))
    }

    fn reload(
        &self,
        reload: Option<&Reload>,
        per_language: usize,
        nth: &TokenStream,
    ) -> Option<TokenStream> {
        let Reload { table, rows } = reload?;
        let (record, rows) = (self.record(*table, per_language, nth), self.part(rows));
        Some(quote!(#record.copy_to(#rows);))
    }

    fn part(&self, Range { start, end }: &Range<usize>) -> TokenStream {
        let root = self.root;
        quote!(#root::export::part(__lcd_fields, #start, #end))
    }
}
