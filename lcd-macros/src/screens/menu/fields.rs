//! Reaches the fields of a menu: those of its struct, or the user's expressions.

use lcd_compiler::syntax::{Expression, FieldType};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::writer::MenuWriter;
use crate::screens::generator::generated_at;
use crate::screens::render::bound_field;

#[derive(Clone, Copy)]
pub(super) enum Borrow {
    Shared,
    Mutable,
}

/// The variables that stand for the user's words, as far as an expression has those.
#[derive(Default)]
struct Variables {
    values: Option<Ident>,
    index: Option<Ident>,
}

/// Statements that bind `self`, and `index` if a list was picked from, and the expression to follow them.
///
/// Each variable takes the span of the user's word, so that rustc's errors stay on the user's tokens.
pub(super) fn rewritten(
    writer: &MenuWriter<'_>,
    expression: &Expression,
    borrow: Borrow,
    has_index: bool,
) -> (TokenStream, TokenStream) {
    let mut variables = Variables::default();
    let tokens = variables.replace(expression.tokens.clone(), &writer.values(None));
    let (values, index) = (
        variables.values.iter(),
        variables.index.iter().filter(|_| has_index),
    );
    let borrowed = match borrow {
        Borrow::Shared => quote!(&*__lcd_values),
        Borrow::Mutable => quote!(&mut *__lcd_values),
    };
    (
        quote!(#(let #values = #borrowed;)* #(let #index = __lcd_index; let _ = #index;)*),
        tokens,
    )
}

impl Variables {
    fn replace(&mut self, tokens: TokenStream, values_type: &TokenStream) -> TokenStream {
        let (mut replaced, mut tokens) = (TokenStream::new(), tokens.into_iter().peekable());
        while let Some(token) = tokens.next() {
            let is_path =
                matches!(tokens.peek(), Some(TokenTree::Punct(colon)) if colon.as_char() == ':');
            replaced.extend(match token {
                TokenTree::Group(group) => {
                    let mut copy =
                        Group::new(group.delimiter(), self.replace(group.stream(), values_type));
                    copy.set_span(group.span());
                    quote!(#copy)
                }
                TokenTree::Ident(word) if word == "self" && !is_path => {
                    let first = self
                        .values
                        .get_or_insert_with(|| Ident::new("__lcd_self", word.span()));
                    let name = Ident::new("__lcd_self", word.span().resolved_at(first.span()));
                    quote!(#name)
                }
                TokenTree::Ident(word) if word == "Self" && is_path => quote!(<#values_type>),
                TokenTree::Ident(word) if word == "index" => {
                    self.index.get_or_insert_with(|| word.clone());
                    quote!(#word)
                }
                token => quote!(#token),
            });
        }
        replaced
    }
}

impl MenuWriter<'_> {
    /// Statements, and then the field as a place or a value.
    pub(super) fn place(&self, index: usize, borrow: Borrow) -> (TokenStream, TokenStream) {
        let field = &self.declared.fields[index];
        let name = &field.name;
        match &field.expression {
            Some(expression) => rewritten(self, expression, borrow, false),
            None => (
                TokenStream::new(),
                quote_spanned!(generated_at(name.span())=> __lcd_values.#name),
            ),
        }
    }

    /// Statements that bind a reference to the field, as a printer names it.
    pub(super) fn bind(&self, index: usize) -> TokenStream {
        let (field, name) = (&self.declared.fields[index], bound_field(index));
        let (bindings, place) = self.place(index, Borrow::Shared);
        if field.expression.is_none() && self.declared.subject.is_none() {
            return quote!(let #name = &#place;);
        }
        let (written, elided) = (&field.written, field.written.elided());
        let is_primitive = matches!(
            written.kind,
            FieldType::Integer(_) | FieldType::Float(_) | FieldType::Char
        ) || written.is_bool();
        // A copy can be coerced, as an array is to a slice, and can be read from a packed struct.
        if is_primitive && written.conversion.is_none() || written.is_shared_reference() {
            return quote!(#bindings let #name: #elided = #place; let #name = &#name;);
        }
        let span = generated_at(
            field
                .expression
                .as_ref()
                .map_or(field.name.span(), Expression::span),
        );
        let reference = quote_spanned!(span=> &(#place));
        quote!(#bindings let #name: &(#elided) = #reference;)
    }
}
