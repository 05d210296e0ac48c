//! The `match`es that render the fields of a menu's rows and of its pages.
//!
//! Rows that show only the value that they edit, and in the same way, share an arm. It gets the
//! value as an edit does, so a further such row adds no code for rendering.

use std::collections::{BTreeSet, HashMap};

use lcd_compiler::encoding::{MENU_HAS_PAGES, MENU_LINES, MENU_ROWS};
use lcd_compiler::model::{Access, Drafted, MenuRow, Rendering};
use lcd_compiler::rendering::Expression;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::fields::Borrow;
use super::openings::Method;
use super::writer::{MenuWriter, narrowed, unsigned};
use crate::screens::render::{FieldNaming, Printer, bound_field};

/// Fewer rows take less code with an arm each.
const FEWEST_TO_SHARE: usize = 3;

impl MenuWriter<'_> {
    /// The method `render`, and whether any rows share an arm in it.
    pub(super) fn render(&self) -> (TokenStream, bool) {
        let (menu, root, export) = (self.menu, self.generator.root, &self.export);
        let mut groups: Vec<(Option<TokenStream>, Vec<usize>)> = Vec::new();
        let mut known = HashMap::new();
        for (index, row) in menu.rows.iter().enumerate() {
            let shared = self.shared_arm(row);
            let group = match &shared {
                _ if row.renderings.is_empty() => continue,
                Some(arm) => *known.entry(arm.to_string()).or_insert(groups.len()),
                None => groups.len(),
            };
            if group == groups.len() {
                groups.push((shared, Vec::new()));
            }
            groups[group].1.push(index);
        }
        let arms = groups.iter().enumerate().map(|(index, (shared, rows))| {
            let patterns = rows.iter().copied().map(Literal::usize_unsuffixed);
            if rows.len() >= FEWEST_TO_SHARE {
                return quote!(#(#patterns)|* => { #root::export::arm(#index); #shared });
            }
            let arms = rows
                .iter()
                .map(|row| self.renderings(&menu.rows[*row], &menu.rows[*row].renderings));
            quote!(#(#patterns => { #arms })*)
        });
        let method = row_method(
            quote!(render),
            MENU_ROWS,
            quote!(__lcd_line.row),
            TokenStream::new(),
        );
        let passed = self.pass_on(&method, |row| {
            quote!(#export::Line { row: #row, ..__lcd_line }, __lcd_word, __lcd_draft, __lcd_context, __lcd_fields, __lcd_slots)
        });
        // The slots of the letters are apart from the row's buffer.
        let letters = menu.letters.as_ref().map(|letters| {
            let binding = self.printer(FieldNaming::Bound).letters(letters);
            quote!(let mut __lcd_letters = { let __lcd_fields = __lcd_slots; #binding __lcd_letters };)
        });
        // The markers come after the rows, and may be those of the menu that opened this one.
        let (row, values) = (
            narrowed(&method.number, menu.description.fact(MENU_LINES) + 4),
            self.values(None),
        );
        let render = quote! {
            #[inline]
            fn render<LcdWord: #export::Unsigned>(
                __lcd_values: &#values,
                __lcd_lists: #export::Lists<'_>,
                __lcd_line: #export::Line,
                __lcd_word: LcdWord,
                __lcd_draft: &[::core::primitive::u8],
                __lcd_context: #root::export::Context,
                __lcd_fields: &mut [::core::primitive::u8],
                __lcd_slots: &mut [::core::primitive::u8],
            ) {
                #passed
                #letters
                match #row { #(#arms)* _ => {} }
            }
        };
        (
            render,
            groups.iter().any(|(_, rows)| rows.len() >= FEWEST_TO_SHARE),
        )
    }

    /// The method `page`.
    pub(super) fn pages(&self) -> TokenStream {
        let (generator, root, export, values) = (
            self.generator,
            self.generator.root,
            &self.export,
            self.values(None),
        );
        let arms = self
            .menu
            .rows
            .iter()
            .enumerate()
            .filter_map(|(index, row)| {
                let (page, pattern) = (
                    &self.menu.pages[row.page?],
                    Literal::usize_unsuffixed(index),
                );
                let start = generator.screen_start(page, &self.printer(FieldNaming::Bound));
                let (renderings, (_, program)) = (
                    self.renderings(row, &page.renderings),
                    generator.program(page, false),
                );
                Some(
                    quote!(#pattern => { #root::export::arm(#index); #start #renderings #program }),
                )
            });
        let method = row_method(
            quote!(page),
            MENU_HAS_PAGES,
            quote!(__lcd_row),
            quote!(#export::NO_PROGRAM),
        );
        let passed = self.pass_on(
            &method,
            |row| quote!(#row, __lcd_draft, __lcd_context, __lcd_fields),
        );
        let row = narrowed(&method.number, self.menu.rows.len());
        quote! {
            #[inline(never)]
            fn page(
                __lcd_values: &#values,
                __lcd_lists: #export::Lists<'_>,
                __lcd_row: ::core::primitive::usize,
                __lcd_draft: &[::core::primitive::u8],
                __lcd_context: #root::export::Context,
                __lcd_fields: &mut [::core::primitive::u8],
            ) -> #root::export::Program<'static> {
                #passed
                let __lcd_line = #export::Line { row: __lcd_row, element: 0 };
                match #row { #(#arms)* _ => #export::NO_PROGRAM }
            }
        }
    }

    /// Those of a row or of its page, each after the fields that it reads.
    fn renderings(&self, row: &MenuRow, renderings: &[Rendering]) -> TokenStream {
        let export = &self.export;
        let rendering = |rendering: &Rendering| {
            let printer = Printer {
                keeps_names: rendering.has(|it| matches!(it, Expression::Step)),
                ..self.printer(FieldNaming::Bound)
            };
            let bindings = rendering
                .fields()
                .into_iter()
                .map(|field| [self.bind(field), self.drafted(field, &row.draft)]);
            let picked = row.picks.iter().find(|list| {
                self.menu.lists[**list] == rendering.field && row.list != Some(rendering.field)
            });
            let (bindings, picked, statements) = (
                bindings.flatten(),
                picked.into_iter(),
                printer.statements(&rendering.statements),
            );
            quote!({ #(#bindings)* #(let __lcd_line = #export::with_pick(__lcd_line, __lcd_lists, #picked);)* #statements })
        };
        renderings.iter().map(rendering).collect()
    }

    /// Binds a field again, to its draft while it has one.
    fn drafted(&self, field: usize, draft: &[Drafted]) -> TokenStream {
        let Some(Drafted {
            value,
            offset,
            size,
        }) = draft.iter().find(|it| it.value.field == field)
        else {
            return TokenStream::new();
        };
        let (export, name, word) = (&self.export, bound_field(field), unsigned(*size));
        let drafted = if let Access::Code { .. } = value.access {
            quote!(__lcd_draft.get(#offset..).and_then(<[_]>::first_chunk).copied())
        } else {
            let value = self.converted(*value);
            quote!(match #export::drafted::<#word>(__lcd_draft, #offset) {
                ::core::option::Option::Some(__lcd_word) => #value,
                ::core::option::Option::None => ::core::option::Option::None,
            })
        };
        let own = self.declared.fields[field].written.elided();
        quote! {
            let __lcd_drafted: ::core::option::Option<#own> = #drafted;
            let #name = __lcd_drafted.as_ref().unwrap_or(#name);
        }
    }

    /// The row's arm without the name of its field, if it can do without.
    fn shared_arm(&self, row: &MenuRow) -> Option<TokenStream> {
        let edited = self.menu.values[row.value?];
        let is_alone = self.declared.fields[edited.field]
            .written
            .conversion
            .is_none()
            && !matches!(edited.access, Access::Code { .. })
            && row
                .renderings
                .iter()
                .all(|it| it.fields() == BTreeSet::from([edited.field]));
        let (printer, value) = (self.printer(FieldNaming::Shared), self.of_word(edited));
        let renderings = row
            .renderings
            .iter()
            .map(|it| printer.statements(&it.statements));
        is_alone.then(|| quote!(let __lcd_value = #value; #({ #renderings })*))
    }
}

fn row_method(name: TokenStream, needs: u8, number: TokenStream, otherwise: TokenStream) -> Method {
    Method {
        name,
        borrow: Borrow::Shared,
        count: MENU_ROWS,
        needs,
        number,
        otherwise,
    }
}
