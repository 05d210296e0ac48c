//! The statements that render one use of a field.

use std::ops::Range;

use lcd_compiler::model::{
    Align, BarRange, Digits, NumberFormat, Padding, Reload, Render, Rendering, TableId, TextSource,
};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Generator;

impl Generator<'_> {
    pub(super) fn render(&self, render: &Render, field: &Ident) -> TokenStream {
        let (root, value, cells) = (self.root, quote!(self.#field), part(&render.cells));
        let statements = match render.how {
            Rendering::Number(format) => self.number(format, &cells, &value),
            Rendering::Big {
                format,
                width,
                font,
            } => {
                let (small, font) = (
                    self.number(format, &quote!(&mut _small), &value),
                    self.record(font, 1, &quote!(0)),
                );
                quote! {
                    let mut _small = [b' '; #width];
                    #small
                    #root::export::big(#cells, &_small, &#font);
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
                        let [min, max] = [min, max].map(Literal::i128_unsuffixed);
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
                    &quote!(_level as ::core::primitive::usize),
                );
                quote! {
                    let _level = #root::export::bar(#cells, #lit, #steps_per_cell, &#palette);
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
                let variant = quote!(#value as ::core::primitive::usize);
                let (label, reload) = (
                    self.record(labels, variants, &variant),
                    self.reload(reload.as_ref(), variants, &variant),
                );
                if scroll {
                    quote!(#root::export::scroll(#cells, #root::export::codes(#label, #has_kana), _context.step); #reload)
                } else {
                    quote!(#label.copy_to(#cells); #reload)
                }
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
                quote!(#root::export::radix(#cells, #value, #root::export::Radix { bits: #bits, ten: #ten }, #plus);)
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
            TextSource::Codes { has_kana } => (
                quote!(#root::export::codes(#value.iter().copied(), #has_kana)),
                None,
            ),
            TextSource::Str { charmap, bidi } => {
                let charmap = self.table(charmap);
                (quote!(#root::export::characters(#value, #charmap)), bidi)
            }
        };
        let write = if scroll {
            quote!(#root::export::scroll(#cells, #characters, _context.step))
        } else {
            quote!(#root::export::write_text(#cells, #characters))
        };
        let bidi = bidi.map(|classes| self.table(classes)).into_iter();
        let padding = padding.map(|padding| self.padding(padding)).into_iter();
        quote! {
            let _used = #write;
            #(#root::export::reorder(#cells, _used, #bidi);)*
            #(#root::export::align_text(#cells, _used, #padding);)*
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
        quote!(#root::export::record(#table, _context.entry(#per_language, #nth)))
    }

    fn reload(
        &self,
        reload: Option<&Reload>,
        per_language: usize,
        nth: &TokenStream,
    ) -> Option<TokenStream> {
        let Reload { table, rows } = reload?;
        let (record, rows) = (self.record(*table, per_language, nth), part(rows));
        Some(quote!(#record.copy_to(#rows);))
    }
}

fn part(Range { start, end }: &Range<usize>) -> TokenStream {
    quote!(&mut _fields[#start..#end])
}
