//! A menu's description, the table that the runtime's linker makes of it, and what it is drawn by.

use lcd_compiler::encoding::{MENU_EVENTS, MENU_ROWS, MENU_SHARES_CODE};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::writer::MenuWriter;
use crate::screens::generator::{as_generated, flash_section, generated_at, own_section};
use crate::screens::render::moved_to;

fn array<T: Copy + Into<u128>>(numbers: &[T]) -> TokenStream {
    let numbers = numbers
        .iter()
        .map(|number| Literal::u128_unsuffixed((*number).into()));
    quote!([#(#numbers),*])
}

impl MenuWriter<'_> {
    /// Defines `LCD_MENU` and `LCD_LAYOUT`, and implements `Declared` and `Shown`.
    pub(super) fn constant_items(&self, shares_code: bool) -> TokenStream {
        let (generator, export, root) = (self.generator, &self.export, self.generator.root);
        let (name, constants, event) = (
            self.name(Some("_")),
            self.constants(),
            self.companion("Event"),
        );
        let (description, table) = (
            self.description(shares_code),
            format_ident!("LCD_MENU_TABLE"),
        );
        let section = flash_section(&own_section(&table));
        let fault = quote!(
            if let ::core::option::Option::Some(__lcd_fault) = LCD_LAYOUT.fault {
                ::core::panic!("{}", __lcd_fault)
            }
        );
        let fault = moved_to(fault, generated_at(self.declared.head.name.span()));
        let tables = self
            .menu
            .tables
            .map(|id| id.map_or(quote!(#root::export::Flash::NONE), |id| generator.table(id)));
        let looks = self.each_opening(MENU_ROWS, MENU_ROWS, &quote!(__lcd_row), |opening| {
            let (path, start) = (&opening.path, &opening.start);
            quote!(<#path as #export::Declared>::look_of(__lcd_row - #start).after(#start))
        });
        let events = self.each_opening(MENU_EVENTS, MENU_EVENTS, &quote!(__lcd_event), |opening| {
            self.opened_event(opening)
        });
        let (own_event, shown) = (self.own_event(), self.shown());
        quote! {
            const LCD_MENU: &#export::Description<'static> = #constants::A_MENU_MUST_NOT_OPEN_ITSELF;
            const LCD_LAYOUT: #export::Layout = #constants::LAYOUT;
            const _: () = #fault;
            #section
            static #table: [::core::primitive::u8; LCD_LAYOUT.bytes] = LCD_LAYOUT.table(LCD_MENU);

            impl #export::Declared for #name {
                const A_MENU_MUST_NOT_OPEN_ITSELF: &'static #export::Description<'static> = &#description;
                type Event = #event;

                #[inline(always)]
                fn table() -> #export::Shape<'static> {
                    #export::Shape { layout: &LCD_LAYOUT, table: #root::export::Flash::new(&#table) }
                }

                #[inline(always)]
                fn look_of(__lcd_row: ::core::primitive::usize) -> #export::Look<'static> {
                    #looks
                    #export::Look { first_row: 0, facts: const { LCD_MENU.facts }, tables: [#(#tables),*] }
                }

                #[inline(always)]
                fn event(
                    __lcd_lists: #export::Lists<'_>,
                    __lcd_event: ::core::primitive::usize,
                    __lcd_element: ::core::primitive::usize,
                ) -> #event {
                    #events
                    #own_event
                }
            }

            #shown
        }
    }

    /// That of a faulty menu is empty, so that the linker adds no error of its own.
    fn description(&self, shares_code: bool) -> TokenStream {
        let (export, description) = (&self.export, &self.menu.description);
        if self.generator.faulty.is_some() {
            return quote!(#export::Description::EMPTY);
        }
        let mut facts = description.facts;
        facts[usize::from(MENU_SHARES_CODE)] = shares_code.into();
        let (facts, entries, ranges) = (
            array(&facts),
            description.entries.iter().map(|it| array(it)),
            description.ranges.iter().map(|it| array(it)),
        );
        let [extras, cursors] =
            [&description.extras, &description.cursors].map(|it| Literal::byte_string(it));
        let openings = self.menu.openings.iter().map(|opening| {
            let (row, depth, path) = (opening.row, opening.depth, as_generated(&opening.open.path));
            quote!(#export::Opening { row: #row, depth: #depth, menu: <#path as #export::Declared>::A_MENU_MUST_NOT_OPEN_ITSELF })
        });
        quote! {
            #export::Description {
                facts: #facts,
                entries: &[#(#entries),*],
                ranges: &[#(#ranges),*],
                extras: #extras,
                cursors: #cursors,
                openings: &[#(#openings),*],
            }
        }
    }

    /// Naming each opened menu's program is also what checks that it is of the same display.
    fn shown(&self) -> TokenStream {
        let (generator, export, root) = (self.generator, &self.export, self.generator.root);
        let (shown, name) = (
            generator.implement(&quote!(menu::export::Shown)),
            self.name(Some("_")),
        );
        let (display, code) = (&generator.display, generator.own_flash(&self.menu.program));
        let opened = self.openings().enumerate().map(|(nth, opening)| {
            let (span, path) = (
                generated_at(opening.open.name.span()),
                as_generated(&opening.open.path),
            );
            let program = quote_spanned!(span=> <#path as #export::Shown<#display>>::program());
            quote!(if const { LCD_MENU.takes_window_of(#nth) } { return #program; })
        });
        quote! {
            #shown for #name {
                type Fields = [[::core::primitive::u8; 2]; LCD_LAYOUT.field_pairs()];
                const DRAWS_LETTERS: ::core::primitive::bool = LCD_LAYOUT.has_letters();
                const HAS_CURSOR: ::core::primitive::bool = LCD_LAYOUT.has_cursor();

                #[inline(always)]
                fn program() -> #root::export::Program<'static> {
                    #(#opened)*
                    #root::export::Program::new(#code, #root::export::Flash::NONE)
                }
            }
        }
    }
}
