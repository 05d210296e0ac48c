//! The `match` for a `choice .. for`.

use lcd_compiler::model::Choice;
use lcd_compiler::syntax::{Case, WrittenType};
use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::generator::{Generated, Generator, generated_at};

impl Generator<'_> {
    pub(super) fn labels(&self, choice: &Choice, subject: &WrittenType) -> Generated {
        if self.faulty.is_some() && self.block.display.is_none() {
            return Generated::default();
        }
        let root = self.root;
        let is_str = subject.spelling() == "str";
        // Two values make no table, and are smaller with no branch.
        let is_bool = subject.spelling() == "bool";
        let arms = choice
            .declared
            .arms
            .iter()
            .enumerate()
            .filter_map(|(index, arm)| {
                let Case::Pattern(pattern) = &arm.case else {
                    return None;
                };
                let (attributes, pattern) = (&arm.attributes, by_reference(pattern, is_str));
                // A doc comment on an arm would get a warning.
                let attributes = (!attributes.documented).then_some(&attributes.tokens);
                // rustc suggests a missing arm after the last one.
                let mut index = Literal::usize_unsuffixed(index);
                index.set_span(arm.label_span());
                // The label shows a binding from the value itself.
                let bound = arm.fields.first().map(|field| &field.name);
                Some(match is_bool {
                    _ if bound.is_some() => quote!(#attributes #pattern => { let _ = #bound; #root::export::arm(#index) }),
                    true => quote!(#attributes #pattern => #index,),
                    false => quote_spanned!(arm.label_span()=> #attributes #pattern => __lcd_arm(#index),),
                })
            });
        // An arm that could not be read may have been the one that completes the match.
        let rest = self.faulty.as_ref().map(|_| quote!(_ => 0));
        let value = quote_spanned!(generated_at(choice.declared.head.name.span())=> __lcd_value);
        let (id, owner) = (choice.id, self.labels_owner(choice));
        // With a path in it, an arm would not end at its label.
        let import = (!is_bool).then(|| quote!(use #root::export::arm as __lcd_arm;));
        let (lifetime, subject) = (
            subject.borrows.then(|| quote!(<'a>)),
            subject.of_member(false),
        );
        let subject = (self.faulty.as_ref().filter(|_| subject.is_empty())).unwrap_or(&subject);
        Generated {
            types: TokenStream::new(),
            impls: quote! {
                impl #lifetime #root::export::Labels<#id, #subject> for #owner {
                    #[inline]
                    fn index(#value: &#subject) -> ::core::primitive::usize {
                        #import
                        match #value { #(#arms)* #rest }
                    }
                }
            },
        }
    }

    /// The type that has a choice's `match`: the display, through which other blocks reach it, or
    /// in those blocks a type of their own, since the display may be another crate's.
    pub(super) fn labels_owner(&self, choice: &Choice) -> TokenStream {
        let is_shared = choice.inherited || self.block.display.is_some();
        (self.display.clone().filter(|_| is_shared)).unwrap_or_else(|| quote!(LcdOwnLabels))
    }

    /// The definition of that type, if the block needs it.
    pub(super) fn own_labels_type(&self) -> Option<TokenStream> {
        let has_labels = self.block.choices.iter().any(|it| it.subject.is_some());
        (has_labels && self.block.display.is_none()).then(|| {
            quote!(
                enum LcdOwnLabels {}
            )
        })
    }
}

/// A pattern for a reference to the value, so that its bindings move nothing.
///
/// Rust looks through the reference by itself, but not for a constant or a string.
fn by_reference(arm: &TokenStream, is_str: bool) -> TokenStream {
    let is_mark =
        |token: &TokenTree, mark| matches!(token, TokenTree::Punct(it) if it.as_char() == mark);
    let tokens: Vec<_> = arm.clone().into_iter().collect();
    let guard = tokens
        .iter()
        .position(|it| matches!(it, TokenTree::Ident(word) if word == "if"));
    let (pattern, guard) = tokens.split_at(guard.unwrap_or(tokens.len()));
    let alternatives = pattern
        .split(|token| is_mark(token, '|'))
        .map(|alternative| {
            let at = alternative.iter().position(|token| is_mark(token, '@'));
            let (binding, rest) = alternative.split_at(at.map_or(0, |at| at + 1));
            let is_path = || {
                rest.iter()
                    .all(|it| matches!(it, TokenTree::Ident(_)) || is_mark(it, ':'))
            };
            let is_constant = match rest {
                [TokenTree::Literal(literal)] => literal.to_string().ends_with(['"', '#']),
                [TokenTree::Ident(name)] => name.to_string().starts_with(char::is_uppercase),
                [_, _, _, ..] => is_path(),
                _ => false,
            };
            let reference =
                (is_constant && !is_str).then(|| quote_spanned!(generated_at(rest[0].span())=> &));
            quote!(#(#binding)* #reference #(#rest)*)
        });
    quote!(#(#alternatives)|* #(#guard)*)
}
