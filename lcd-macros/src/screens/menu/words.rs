//! Turns a field into the word that an edit steps, and back.

use lcd_compiler::model::{Access, Edited};
use lcd_compiler::rendering::{Expression, Reading};
use lcd_compiler::syntax::{self, Case, WrittenType};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::writer::{MenuWriter, choose};
use crate::screens::generator::{as_generated, generated_at};
use crate::screens::render::{FieldNaming, bound_field};

impl MenuWriter<'_> {
    /// The primitive that a bound field has, or is shown as.
    pub(super) fn number(&self, field: usize) -> TokenStream {
        let conversion = &self.declared.fields[field].written.conversion;
        self.read(
            field,
            conversion
                .as_ref()
                .map_or(Reading::Copy, |it| Reading::Into(it.to_string())),
        )
    }

    fn read(&self, field: usize, reading: Reading) -> TokenStream {
        self.printer(FieldNaming::Bound)
            .expression(&Expression::Read {
                value: Expression::Field(field).into(),
                reading,
                span: self.declared.fields[field].written.span,
            })
    }

    /// The word of a bound field.
    pub(super) fn word(&self, Edited { field, access }: Edited) -> TokenStream {
        let (export, name) = (&self.export, bound_field(field));
        let value = match access {
            Access::Code { cell, .. } => {
                quote!(#name.get(#cell).map_or(0, |__lcd_code| *__lcd_code))
            }
            Access::Variant(choice) => self.read(field, Reading::Variant(choice)),
            Access::Arm(choice) => self.read(field, Reading::Arm(choice)),
            Access::Integer(_) | Access::Float | Access::Bool => self.number(field),
        };
        quote!(#export::Worded::to_word(#value))
    }

    /// The value that `__lcd_word` stands for, before any conversion to the application's type.
    pub(super) fn of_word(&self, Edited { field, access }: Edited) -> TokenStream {
        let (export, written) = (&self.export, &self.declared.fields[field].written);
        let as_type = |name: TokenStream| quote!(<#name as #export::Worded>::from_word(__lcd_word));
        let (Access::Variant(choice) | Access::Arm(choice)) = access else {
            return as_type(match access {
                Access::Code { .. } => quote!(::core::primitive::u8),
                _ => primitive(written),
            });
        };
        let (choice, root) = (
            &self.generator.compiled.choices[choice],
            self.generator.root,
        );
        let arms = &choice.declared.arms;
        // The application's values may be in any order, which on AVR would take a table.
        let is_ordered = matches!(access, Access::Variant(_)) || arms.len() <= 2;
        let values = arms.iter().enumerate().map(|(index, arm)| {
            let value = value_of(arm, choice.inherited, written);
            if is_ordered {
                value
            } else {
                quote!({ #root::export::arm(#index); #value })
            }
        });
        choose(&as_type(quote!(::core::primitive::u8)), values).unwrap_or_default()
    }

    /// An `Option` of the same as the field's own type, which may refuse a number.
    pub(super) fn converted(&self, edited: Edited) -> TokenStream {
        let (written, value) = (
            &self.declared.fields[edited.field].written,
            self.of_word(edited),
        );
        if written.conversion.is_none() {
            return quote!(::core::option::Option::Some(#value));
        }
        let (span, own) = (generated_at(written.span), written.elided());
        let call = self.generator.menu_call(
            span,
            quote_spanned!(span=> convert::<#own, _>(__lcd_number)),
        );
        quote!({ let __lcd_number = #value; #call })
    }
}

/// The type that a number is edited as.
pub(super) fn primitive(written: &WrittenType) -> TokenStream {
    match &written.conversion {
        Some(name) => as_generated(&quote!(::core::primitive::#name)),
        None => as_generated(&written.inner),
    }
}

/// The value that shows a label. The paths of an `inherited` choice may mean nothing in this block,
/// so its variants are reached through the field's type.
fn value_of(arm: &syntax::Arm, inherited: bool, field: &WrittenType) -> TokenStream {
    let of_field = as_generated(&field.elided());
    let constant = arm.constant().unwrap_or_default();
    let is_variant =
        |name: &Ident| constant.len() > 1 || name.to_string().contains(char::is_lowercase);
    match (&arm.case, constant.last()) {
        (Case::Variant { name, .. }, _) => quote!(<#of_field>::#name),
        (_, Some(TokenTree::Ident(name))) if inherited && is_variant(name) => {
            quote!(<#of_field>::#name)
        }
        _ => as_generated(&constant.into_iter().collect()),
    }
}
