//! A menu's navigator: a thin type round the runtime's, with the methods that the menu asks for.

use lcd_compiler::encoding::{MENU_HOME, MENU_KEEPS_PICKS, MENU_LISTS, MENU_OLD_BYTES};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::writer::MenuWriter;

impl MenuWriter<'_> {
    pub(super) fn navigator(&self) -> TokenStream {
        let (root, export, visibility) = (
            self.generator.root,
            &self.export,
            &self.declared.head.visibility,
        );
        let (name, event, constants) = (
            self.companion("Navigator"),
            self.companion("Event"),
            self.constants(),
        );
        let (menu, values, lifetimes) = (self.name(None), self.values(None), self.lifetimes(None));
        let doc = format!(
            "Where the user is in a [`{}`].",
            self.declared.head.name.unraw()
        );
        let place = self.unsigned_of(&quote!(#constants::LAYOUT.place_bytes()));
        // An option that could not be read may have been one that adds a method.
        let is_faulty = self.generator.faulty.is_some();
        let has_time = self.declared.time_out().is_some() || is_faulty;
        let timer = if has_time {
            quote!(#export::Timer)
        } else {
            quote!(())
        };
        let to_event = quote! {
            let __lcd_lists: ::core::cell::Cell<<#menu as #export::Menu<#values>>::Lists> = self.0.lists();
            let __lcd_lists = #export::KnownLists::all(&__lcd_lists);
            ::core::option::Option::Some(#constants::event(__lcd_lists, __lcd_report.event, __lcd_report.element))
        };
        let time_out = match self.declared.time_out().and_then(|time_out| time_out.ms) {
            Some(ms) => quote!(::core::option::Option::Some(#ms)),
            None => quote!(::core::option::Option::None),
        };
        let tick = has_time.then(|| quote! {
            /// Lets time pass: moves `scroll` fields, watches the selected row, and reports `Closed`
            /// at a time-out. Call it in every pass. The clock may wrap round.
            #[inline(always)]
            pub fn tick<#lifetimes>(&mut self, __lcd_now_ms: ::core::primitive::u32, __lcd_values: &mut #values) -> ::core::option::Option<#event> {
                let __lcd_report = self.0.tick::<#menu, _>(__lcd_now_ms, #time_out, __lcd_values)?;
                #to_event
            }
        });
        let is_open = (self.menu.description.fact(MENU_HOME) != 0 || is_faulty).then(|| {
            quote! {
                /// Whether the user is in the menu, and not on its home page.
                #[must_use]
                #[inline(always)]
                pub fn is_open(&self) -> ::core::primitive::bool {
                    self.0.is_open(#constants::table())
                }
            }
        });
        let named_rows = self.named_row_methods();
        quote! {
            #[doc = #doc]
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            #visibility struct #name(#export::Navigator<
                #place,
                { #constants::LAYOUT.levels },
                { #constants::LAYOUT.fact(#MENU_OLD_BYTES) },
                { #constants::LAYOUT.count_if(#MENU_LISTS, #MENU_KEEPS_PICKS) },
                #timer,
            >);

            impl #name {
                /// On the first row, or on the home page.
                #[must_use]
                pub const fn new() -> Self {
                    Self(#export::Navigator::new(const { (#constants::LAYOUT.home() as #place).to_le_bytes() }))
                }

                /// Acts on an input, and gives what the application should know of.
                #[inline(always)]
                pub fn handle<#lifetimes>(
                    &mut self,
                    __lcd_input: #root::menu::Input,
                    __lcd_values: &mut #values,
                ) -> ::core::option::Option<#event> {
                    let __lcd_report = self.0.handle::<#menu, _>(__lcd_input, __lcd_values)?;
                    #to_event
                }

                /// What the user sees, as a screen.
                #[inline(always)]
                pub fn view<'v, #lifetimes>(&self, __lcd_values: &'v #values) -> #root::menu::View<'v, #menu, #values> {
                    self.0.view(__lcd_values)
                }

                /// Undoes any edit, and goes to the first row of the top level, or to the home page.
                #[inline(always)]
                pub fn reset<#lifetimes>(&mut self, __lcd_values: &mut #values) {
                    self.0.reset::<#menu, _>(__lcd_values);
                }

                /// Whether a value is being edited, so that it is not yet the user's choice.
                #[must_use]
                #[inline(always)]
                pub fn is_editing<#lifetimes>(&self, __lcd_values: &#values) -> ::core::primitive::bool {
                    self.0.is_editing::<#menu, _>(__lcd_values)
                }

                #tick
                #is_open
                #named_rows
            }

            impl ::core::default::Default for #name {
                fn default() -> Self {
                    Self::new()
                }
            }

            impl ::core::cmp::PartialEq for #name {
                fn eq(&self, __lcd_other: &Self) -> ::core::primitive::bool {
                    self.0.is_like(&__lcd_other.0, #constants::table())
                }
            }

            impl ::core::cmp::Eq for #name {}
        }
    }

    fn named_row_methods(&self) -> Option<TokenStream> {
        self.named_rows().next()?;
        let (root, row) = (self.generator.root, self.companion("Row"));
        let (menu, values, lifetimes) = (self.name(None), self.values(None), self.lifetimes(None));
        let (indices, names): (Vec<_>, Vec<_>) = self
            .named_rows()
            .map(|(index, name)| (Literal::usize_unsuffixed(index), name))
            .unzip();
        Some(quote! {
            /// Undoes any edit and selects that row, with the submenus above it open. If the row is
            /// hidden it does nothing, and gives `false`.
            #[inline(always)]
            pub fn go_to<#lifetimes>(&mut self, __lcd_row: #row, __lcd_values: &mut #values) -> ::core::primitive::bool {
                let __lcd_row = match __lcd_row { #(#row::#names => #root::export::arm(#indices)),* };
                self.0.go_to::<#menu, _>(__lcd_row, __lcd_values)
            }

            /// The selected row, or else the nearest named row that leads to it.
            #[must_use]
            pub fn row<#lifetimes>(&self, __lcd_values: &#values) -> ::core::option::Option<#row> {
                self.0.row::<#menu, _, _>(__lcd_values, |__lcd_row| match __lcd_row {
                    #(#indices => { #root::export::arm(#indices); ::core::option::Option::Some(#row::#names) })*
                    _ => ::core::option::Option::None,
                })
            }
        })
    }
}
