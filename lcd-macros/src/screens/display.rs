//! The type for a `display`, and the macro through which other blocks `use` it.

use std::hash::{DefaultHasher, Hash, Hasher};

use lcd_compiler::syntax::{Display, Family, Head};
use lcd_compiler::{StartUp, Timing};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::derives::{Trait, derives};
use super::docs;
use super::generator::{Generated, Generator};

impl Generator<'_> {
    pub(super) fn display(&self, Display { head, .. }: &Display) -> Generated {
        let (root, name) = (self.root, &head.name);
        let derives = derives(head, Trait::Debug);
        let start = docs::item_start(head, &docs::display(self.compiled));
        let geometry = self.compiled.geometry;
        let [columns, rows, line_length, controllers, languages] = [
            geometry.columns,
            geometry.rows,
            geometry.line_length(),
            geometry.controllers(),
            self.compiled.languages.len().max(1),
        ]
        .map(|count| count as u8);
        let (two_lines, tall, pairs) = (
            geometry.two_lines(),
            geometry.is_tall(),
            geometry.memory_bytes().div_ceil(2),
        );
        let frame_pairs = ((geometry.memory_bytes() * 9).div_ceil(8) + 1).div_ceil(2);
        let is_large = geometry.is_large();
        let Timing {
            execution_us,
            data_us,
            clear_us,
        } = self.compiled.timing;
        let language = match &self.block.languages {
            Some(languages) => languages.head.name.to_token_stream(),
            None => quote!(#root::export::NoLanguagesDeclared),
        };
        let (chip, text, handover) = (self.chip(), self.text_items(), self.handover(head));
        let impls = quote! {
            impl #root::Display for #name {
                const COLUMNS: ::core::primitive::u8 = #columns;
                const ROWS: ::core::primitive::u8 = #rows;
                const PROFILE: #root::export::Profile = #root::export::Profile {
                    line_length: #line_length,
                    two_lines: #two_lines,
                    tall: #tall,
                    controllers: #controllers,
                    execution_us: #execution_us,
                    data_us: #data_us,
                    clear_us: #clear_us,
                    is_large: #is_large,
                    languages: #languages,
                };
                type Language = #language;
                type Memory = [[::core::primitive::u8; 2]; #pairs];
                type Frame = [[::core::primitive::u8; 2]; #frame_pairs];
                #chip
                #text
            }
        };
        Generated {
            types: quote!(#derives #start struct #name; #handover),
            impls,
        }
    }

    /// The items that set a display's controller apart from an HD44780.
    fn chip(&self) -> Option<TokenStream> {
        let (root, geometry) = (self.root, self.compiled.geometry);
        if geometry.family == Family::Hd44780 {
            return None;
        }
        let family = format_ident!("{}", format!("{:?}", geometry.family));
        let row_stride = (geometry.row_stride())
            .map(|stride| quote!(row_stride: ::core::option::Option::Some(#stride),));
        let start_up = self.compiled.start_up.as_ref().map(|start_up| {
            let StartUp {
                power_on_us,
                handshake,
                handshakes,
                widenings,
                font_table,
                home_after_clear,
                ..
            } = start_up;
            quote! {
                power_on_us: #power_on_us,
                handshake: ::core::option::Option::Some(#handshake),
                handshakes: #handshakes,
                handshake_us: 0,
                widenings: #widenings,
                font_table: #font_table,
                has_set_up: true,
                home_after_clear: #home_after_clear,
            }
        });
        let set_up = self.compiled.set_up.as_ref().map(|code| {
            let code = self.own_flash(code);
            quote!(fn set_up() -> #root::export::Flash<'static> { #code })
        });
        // One update could name every field, which Clippy would report in the user's crate.
        Some(quote! {
            const CHIP: #root::export::Chip = #root::export::Chip {
                family: #root::export::Family::#family,
                #row_stride
                ..#root::export::Chip { #start_up ..#root::export::Chip::HD44780 }
            };
            #set_up
        })
    }

    /// What the `Display` trait has for run-time text.
    fn text_items(&self) -> Option<TokenStream> {
        let (root, tables) = (self.root, &self.compiled.display_tables);
        let canvas = self.compiled.canvas.as_ref()?;
        let cells = self.compiled.geometry.columns * self.compiled.geometry.rows;
        let (has_letters, is_ordered) = (tables.letters.is_some(), tables.bidi_classes.is_some());
        let (has_only_ascii, has_quick_text) = (tables.has_only_ascii, canvas.has_quick_text);
        let fields = self.fields_type(cells, has_letters);
        let [charmap, bidi_classes, letters, stand_ins] = [
            tables.charmap,
            tables.bidi_classes,
            tables.letters,
            canvas.stand_ins,
        ]
        .map(|id| id.map_or(quote!(#root::export::Flash::NONE), |id| self.table(id)));
        let (usable_codes, program) = (canvas.usable_codes, self.canvas_flash(&canvas.program));
        Some(quote! {
            type Cells = [[::core::primitive::u8; 2]; #cells];
            type CanvasFields = #fields;
            const HAS_LETTERS: ::core::primitive::bool = #has_letters;
            const HAS_ONLY_ASCII: ::core::primitive::bool = #has_only_ascii;
            const HAS_QUICK_TEXT: ::core::primitive::bool = #has_quick_text;
            const HAS_RIGHT_TO_LEFT: ::core::primitive::bool = #is_ordered;
            const TEXT: #root::export::TextTables = #root::export::TextTables {
                charmap: #charmap,
                bidi_classes: #bidi_classes,
                letters: #letters,
                stand_ins: #stand_ins,
                usable_codes: #usable_codes,
                canvas_program: #program,
            };
        })
    }

    /// Macros and types have separate names, so one path leads to both.
    fn handover(&self, head: &Head) -> Option<TokenStream> {
        let (root, name) = (self.root, &head.name);
        let handover = self.compiled.handover.as_ref()?.to_tokens();
        // Macros are also in scope by their place in the text, where two of one name would clash.
        let mut hasher = DefaultHasher::new();
        format!("{handover} {:?} {:?}", name.span(), Span::call_site()).hash(&mut hasher);
        let unique = format_ident!("lcd_display_{:x}", hasher.finish());
        let (export, visibility) = match head.is_public() {
            true => (
                quote!(#[macro_export] #[doc(hidden)] #[allow(non_local_definitions)]),
                quote!(pub),
            ),
            false => (TokenStream::new(), head.visibility.clone()),
        };
        Some(quote! {
            #export
            macro_rules! #unique {
                ($($items:tt)*) => {
                    #root::export::screens! { #root { #handover }; $($items)* }
                };
            }
            #[doc(hidden)]
            #[allow(clippy::pub_use)]
            #visibility use #unique as #name;
        })
    }
}
