//! The enum for a `group`.

use lcd_compiler::syntax::{self, Group};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::derives::{Form, Member, Shape};
use super::docs;
use super::generator::{Generated, Generator, generated_at};
use super::menu::MenuWriter;

/// The parts of a group's `impl Screen`.
struct GroupRendering {
    /// The pairs of bytes that the largest of the screens needs.
    pairs: TokenStream,
    /// An arm that renders each.
    arms: TokenStream,
    /// The items that pass on a menu's cursor and the use of run-time letters.
    passed_on: TokenStream,
}

impl Generator<'_> {
    pub(super) fn group(&self, Group { head, members }: &Group) -> Generated {
        let forms = members.iter().map(|member| Form {
            variant: Some(member.name.clone()),
            members: vec![self.group_member(member)],
        });
        let shape = Shape {
            head,
            forms: forms.collect(),
        };
        let names: Vec<_> = members.iter().map(|member| &member.name).collect();
        let types: Vec<_> = shape
            .forms
            .iter()
            .map(|form| &form.members[0].type_tokens)
            .collect();
        let attributes =
            (members.iter()).map(|it| docs::attributes(&it.attributes, "The screen of this name."));

        let (name, lifetime, any_lifetime) = (&head.name, shape.lifetime(), shape.any_lifetime());
        let (start, traits) = (
            docs::item_start(head, "One of several screens."),
            shape.conditional_impls(),
        );
        let (root, implement, scrolled) =
            (self.root, self.implement(&quote!(Screen)), self.scrolled());
        let GroupRendering {
            pairs,
            arms,
            passed_on,
        } = match self.display.as_ref().filter(|_| self.faulty.is_none()) {
            Some(display) => self.group_rendering(members, display),
            None => GroupRendering {
                pairs: quote!(0),
                arms: quote!(_ => #root::export::Program::new(#root::export::Flash::NONE, #root::export::Flash::NONE)),
                passed_on: TokenStream::new(),
            },
        };
        Generated {
            types: quote! {
                #start enum #name #lifetime { #(#attributes #names(#types)),* }
                #traits
                #(impl #lifetime ::core::convert::From<#types> for #name #lifetime {
                    #[inline]
                    fn from(__lcd_screen: #types) -> Self { Self::#names(__lcd_screen) }
                })*
                #implement for #name #any_lifetime {
                    type Fields = [[::core::primitive::u8; 2]; #pairs];

                    #[inline]
                    fn render(
                        &self,
                        __lcd_context: #root::export::Context,
                        __lcd_fields: &mut [::core::primitive::u8],
                    ) -> #root::export::Program<'static> {
                        match self { #arms }
                    }

                    #passed_on
                }
                impl #name #any_lifetime { #scrolled }
            },
            impls: TokenStream::new(),
        }
    }

    fn group_rendering(&self, members: &[syntax::Member], display: &TokenStream) -> GroupRendering {
        let root = self.root;
        let screens: Vec<_> = (members.iter())
            .map(|member| {
                let path = self.menu_of(member).map_or(member.path.clone(), |menu| menu.view("_"));
                quote_spanned!(generated_at(member.name.span())=> <#path as #root::Screen<#display>>)
            })
            .collect();
        let names: Vec<_> = members.iter().map(|member| &member.name).collect();
        let pairs = quote!(#root::export::most_pairs(&[#((::core::mem::size_of::<#screens::Fields>(), #screens::DRAWS_LETTERS)),*]));
        // Two arms make no table.
        let barriers = (0..members.len())
            .map(|index| (members.len() > 2).then(|| quote!(#root::export::arm(#index);)));
        let arms = quote!(#(Self::#names(__lcd_screen) => {
            #barriers
            #screens::render(__lcd_screen, __lcd_context, __lcd_fields)
        })*);
        let passed_on = quote! {
            const DRAWS_LETTERS: ::core::primitive::bool = false #(|| #screens::DRAWS_LETTERS)*;
            const HAS_CURSOR: ::core::primitive::bool = false #(|| #screens::HAS_CURSOR)*;

            fn cursor(&self, __lcd_language: ::core::primitive::u8) -> ::core::option::Option<#root::Position> {
                match self { #(Self::#names(__lcd_screen) => #screens::cursor(__lcd_screen, __lcd_language),)* }
            }
        };
        GroupRendering {
            pairs,
            arms,
            passed_on,
        }
    }

    /// The menu of this block that it names, if it does.
    fn menu_of(&self, member: &syntax::Member) -> Option<MenuWriter<'_>> {
        let mut menus = self.block.menus.iter().zip(&self.compiled.menus);
        let (declared, menu) =
            menus.find(|(it, _)| member.is_bare() && it.head.name == member.name)?;
        Some(MenuWriter::new(self, declared, menu))
    }

    fn group_member(&self, member: &syntax::Member) -> Member {
        if let Some(menu) = self.menu_of(member) {
            return Member {
                name: None,
                type_tokens: menu.view("a"),
                last_trait: None,
                borrows: true,
            };
        }
        let lacks_lifetime = self.lacks_lifetime(member, self.block.groups.len());
        Member {
            name: None,
            type_tokens: member.written.of_member(lacks_lifetime),
            last_trait: None,
            borrows: member.written.borrows || lacks_lifetime,
        }
    }

    /// Whether it is a screen or a group of this block that borrows, written without its lifetime.
    /// `depth` ends the search in a group that holds itself, which rustc refuses.
    fn lacks_lifetime(&self, member: &syntax::Member, depth: usize) -> bool {
        if !member.is_bare() || !member.written.lacks_lifetime() || depth == 0 {
            return false;
        }
        if self.menu_of(member).is_some() {
            return true;
        }
        let mut screens = self.block.screens.iter().zip(&self.compiled.screens);
        if let Some((declared, screen)) = screens.find(|(it, _)| it.head.name == member.name) {
            return self.screen_shape(declared, screen).lifetime().is_some();
        }
        let groups = self
            .block
            .groups
            .iter()
            .filter(|it| it.head.name == member.name);
        (groups.flat_map(|group| &group.members))
            .any(|inner| inner.written.borrows || self.lacks_lifetime(inner, depth - 1))
    }
}
