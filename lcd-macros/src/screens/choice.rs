//! The enum for a `choice`.

use lcd_compiler::model::Choice;
use lcd_compiler::syntax::{Arm, Case};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::derives::{Form, Shape, Trait};
use super::generator::{Generated, Generator};
use super::{docs, members};

impl Generator<'_> {
    pub(super) fn choice(&self, choice: &Choice) -> Generated {
        let (head, arms) = (&choice.declared.head, &choice.declared.arms);
        let forms = arms.iter().zip(&choice.variants).map(|(arm, types)| {
            let fields = arm.fields.iter().enumerate();
            Form {
                variant: variant_name(arm).cloned(),
                members: (fields
                    .map(|(at, field)| self.member(field, types.get(at).copied().flatten())))
                .collect(),
            }
        });
        let shape = Shape {
            head,
            forms: forms.collect(),
        };

        let variants = arms.iter().zip(&shape.forms).map(|(arm, form)| {
            let attributes = docs::attributes(&arm.attributes, &docs::code_block(&[arm.label()]));
            let (name, is_unit) = (
                &form.variant,
                matches!(arm.case, Case::Variant { is_unit: true, .. }),
            );
            let fields = members::definitions(&arm.fields, &form.members, &TokenStream::new());
            let fields = (!is_unit).then(|| quote!({ #fields }));
            quote!(#attributes #name #fields)
        });
        let (name, lifetime, any_lifetime) = (&head.name, shape.lifetime(), shape.any_lifetime());
        let (derives, traits) = (shape.derives(Trait::Hash), shape.conditional_impls());
        let start = docs::item_start(head, "A choice between labels.");

        let (root, id, getters) = (self.root, choice.id, self.variant_fields(&shape));
        let (names, indices) = (shape.forms.iter().map(|form| &form.variant), 0..arms.len());
        Generated {
            types: quote!(#derives #start enum #name #lifetime { #(#variants),* } #traits #getters),
            impls: quote! {
                impl #root::export::Choice<#id> for #name #any_lifetime {
                    #[inline]
                    fn index(&self) -> ::core::primitive::usize {
                        match *self { #(Self::#names { .. } => #indices),* }
                    }
                }
            },
        }
    }

    /// A block that shows the choice may have no name for its enum, so it asks for fields by place.
    fn variant_fields(&self, shape: &Shape<'_>) -> TokenStream {
        let (root, name, lifetime) = (self.root, &shape.head.name, shape.lifetime());
        let others = (shape.forms.len() > 1).then(|| quote!(_ => ::core::option::Option::None));
        let mut impls = TokenStream::new();
        for (variant_index, Form { variant, members }) in shape.forms.iter().enumerate() {
            for (field_index, member) in members.iter().enumerate() {
                let (field, type_tokens) = (&member.name, &member.type_tokens);
                impls.extend(quote! {
                    impl #lifetime #root::export::VariantField<#variant_index, #field_index, #type_tokens>
                        for #name #lifetime
                    {
                        fn get(&self) -> ::core::option::Option<&#type_tokens> {
                            match self {
                                Self::#variant { #field: __lcd_value, .. } =>
                                    ::core::option::Option::Some(__lcd_value),
                                #others
                            }
                        }
                    }
                });
            }
        }
        impls
    }
}

fn variant_name(arm: &Arm) -> Option<&Ident> {
    match &arm.case {
        Case::Variant { name, .. } => Some(name),
        Case::Pattern(_) => None,
    }
}
