//! Prints a rendering as Rust. It knows no kind of field.
//!
//! Variables have a prefix, since hygiene does not hide a user's constant of the same name.

use std::ops::Range;

use lcd_compiler::model;
use lcd_compiler::rendering::{Align, Expression, Function, Local, Reading, Statement};
use lcd_compiler::syntax::Field;
use proc_macro2::{Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::generator::{Generator, generated_at};

pub(super) struct Printer<'a> {
    pub(super) generator: &'a Generator<'a>,
    /// Those of `self`.
    pub(super) fields: &'a [Field],
    pub(super) naming: FieldNaming,
    /// Whether a `List`'s name is read several times, and so is worth keeping.
    pub(super) keeps_names: bool,
}

/// Where printed code finds a field.
#[derive(Clone, Copy)]
pub(super) enum FieldNaming {
    OfSelf,
    /// In the reference that [`bound_field`] names.
    Bound,
    /// In `__lcd_value`, whichever field it is.
    Shared,
}

pub(super) fn bound_field(index: usize) -> Ident {
    format_ident!("__lcd_field_{index}")
}

impl Printer<'_> {
    pub(super) fn statements(&self, statements: &[Statement]) -> TokenStream {
        statements.iter().map(|it| self.statement(it)).collect()
    }

    /// Binds what [`Expression::Letters`] names, and leaves the rest of the fields' buffer.
    pub(super) fn letters(&self, letters: &model::Letters) -> TokenStream {
        let (root, table) = (self.generator.root, self.generator.table(letters.table));
        let rows = self.generator.compiled.geometry.font.rows() as u8;
        let usable = self.expression(&letters.usable_codes);
        let shared = letters.shared.iter().map(|record| self.expression(record));
        quote! {
            let (__lcd_fields, mut __lcd_letters) =
                #root::export::letters::<#rows>(__lcd_fields, #table, #usable);
            #(__lcd_letters.share_all(#shared);)*
        }
    }

    fn statement(&self, statement: &Statement) -> TokenStream {
        match statement {
            Statement::Run(expression) => {
                let expression = self.expression(expression);
                quote!(#expression;)
            }
            Statement::Let(local, expression) => {
                let (name, expression) = (name(*local), self.expression(expression));
                quote!(let #name = #expression;)
            }
            Statement::Buffer(local, width) => {
                let name = name(*local);
                quote!(let mut #name = [b' '; #width];)
            }
            Statement::IfSome {
                option,
                content,
                some,
                none,
            } => {
                let (option, content) = (self.expression(option), name(*content));
                let (some, none) = (self.statements(some), self.statements(none));
                quote!(if let ::core::option::Option::Some(#content) = #option { #some } else { #none })
            }
        }
    }

    pub(super) fn expression(&self, expression: &Expression) -> TokenStream {
        let (generator, root) = (self.generator, self.generator.root);
        match expression {
            Expression::Call(function, arguments) => {
                if let (Function::CopyRecord, [record, cells]) = (function, &arguments[..]) {
                    if let Some(entry) = self.entry(record) {
                        let cells = self.expression(cells);
                        return quote!(#root::export::copy_record(#entry, #cells));
                    }
                }
                let path = function.path().split("::").map(|it| format_ident!("{it}"));
                let arguments = arguments.iter().map(|it| self.expression(it));
                quote!(#root::export #(::#path)*(#(#arguments),*))
            }
            Expression::Local(local) => {
                let name = name(*local);
                quote!(#name)
            }
            Expression::Borrow(inner) => {
                let inner = self.expression(inner);
                quote!(&#inner)
            }
            Expression::Field(index) => {
                let (name, bound) = (&self.fields[*index].name, bound_field(*index));
                match self.naming {
                    FieldNaming::OfSelf => quote!(&self.#name),
                    FieldNaming::Bound => quote!(#bound),
                    FieldNaming::Shared => quote!(&__lcd_value),
                }
            }
            Expression::Bound {
                value,
                matched,
                arm,
            } => {
                let (value, matched) = (self.expression(value), name(*matched));
                quote!((#matched == #arm).then_some(#value))
            }
            Expression::VariantField {
                choice,
                variant,
                field,
            } => {
                let choice = self.expression(choice);
                quote!(<_ as #root::export::VariantField<#variant, #field, _>>::get(#choice))
            }
            Expression::Read {
                value,
                reading,
                span,
            } => self.read(value, reading, generated_at(*span)),
            Expression::Cells(Range { start, end }) => {
                quote!(#root::export::part(__lcd_fields, #start, #end))
            }
            Expression::LanguageCells(table) => {
                let table = generator.table(*table);
                quote!(#root::export::language_part(__lcd_fields, #table, __lcd_context.language))
            }
            Expression::Buffer(local) => {
                let name = name(*local);
                quote!(&mut #name)
            }
            Expression::Table(table) => generator.table(*table),
            Expression::Record { .. } => {
                let entry = self.entry(expression);
                quote!(#root::export::record(#entry))
            }
            Expression::Letters => quote!(&mut __lcd_letters),
            Expression::Step => quote!(__lcd_context.step),
            Expression::Language => quote!(__lcd_context.language),
            Expression::Byte(byte) => quote!(#byte),
            Expression::Bool(holds) => quote!(#holds),
            Expression::Integer(number, span) => {
                // Only at the user's own tokens does rustc refuse what overflows a `usize`.
                let mut number = Literal::i128_unsuffixed(*number);
                number.set_span(*span);
                quote!(#number)
            }
            Expression::F32(number) => quote!(#number),
            Expression::F64(number) => quote!(#number),
            Expression::Align(Align::Left) => quote!(#root::export::Align::Left),
            Expression::Align(Align::Center) => quote!(#root::export::Align::Center),
            Expression::Align(Align::Right) => quote!(#root::export::Align::Right),
            Expression::Radix { bits, ten } => {
                quote!(#root::export::Radix { bits: #bits, ten: #ten })
            }
        }
    }

    /// The table and the index of a record.
    fn entry(&self, record: &Expression) -> Option<TokenStream> {
        let Expression::Record {
            table,
            per_language,
            nth,
        } = record
        else {
            return None;
        };
        let (table, nth) = (self.generator.table(*table), self.expression(nth));
        Some(quote!(#table, __lcd_context.entry(#per_language, ::core::convert::From::from(#nth))))
    }

    /// If the value cannot be read so, rustc says it at `span`.
    fn read(&self, value: &Expression, reading: &Reading, span: Span) -> TokenStream {
        let (root, choices) = (self.generator.root, &self.generator.compiled.choices);
        let value = moved_to(self.expression(value), span);
        let export = quote_spanned!(span=> __lcd_export);
        let call = match reading {
            Reading::Copy => return quote!(*#value),
            Reading::Codes => return quote!(::core::iter::Iterator::copied((#value).iter())),
            Reading::Into(primitive) => {
                let primitive = format_ident!("{primitive}");
                quote_spanned!(span=> #export::as_number::<_, ::core::primitive::#primitive>(#value))
            }
            Reading::Str => quote_spanned!(span=> #export::as_str(#value)),
            Reading::Display => quote_spanned!(span=> #export::as_display(#value)),
            Reading::Element => {
                return quote!(#root::menu::export::element(#value, __lcd_line.element));
            }
            Reading::Name => {
                let element = quote!(__lcd_line.element);
                let name = self
                    .generator
                    .menu_call(span, quote_spanned!(span=> Name(#value, #element)));
                let keep = self.keeps_names.then(|| quote!(.keep()));
                return quote!(&#name #keep);
            }
            Reading::Variant(choice) => {
                let id = choices[*choice].id;
                quote_spanned!(span=> #export::Choice::<#id>::index(#value))
            }
            Reading::Arm(choice) => {
                let choice = &choices[*choice];
                let (id, owner) = (choice.id, self.generator.labels_owner(choice));
                quote_spanned!(span=> <#owner as #export::Labels<#id, _>>::index(#value))
            }
        };
        // A call that started with `$crate` would be reported on the whole block.
        quote!({ use #root::export as #export; #call })
    }
}

fn name(Local(number): Local) -> Ident {
    format_ident!("__lcd_{number}")
}

/// The same code, which rustc takes to be written at `span`.
pub(super) fn moved_to(tokens: TokenStream, span: Span) -> TokenStream {
    let moved = |mut token: TokenTree| {
        // rustc joins the spans of an expression only if they have one hygiene. That of `$crate` is
        // what tells the crate.
        let place = match token.to_string() == "$crate" {
            true => token.span().located_at(span),
            false => span,
        };
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), moved_to(group.stream(), span)).into();
        }
        token.set_span(place);
        token
    };
    tokens.into_iter().map(moved).collect()
}
