//! A field of a screen or of a variant, with all that decides which values it takes.

use std::collections::HashMap;

use lcd_compiler::NamedRom;
use lcd_compiler::model::{Compiled, ValueType};
use lcd_compiler::syntax;
use proc_macro2::TokenTree;
use syn::ext::IdentExt;

use crate::uses::{Place, Uses};

/// What the fields of one screen share.
pub(crate) struct Surroundings<'a> {
    pub(crate) compiled: &'a Compiled,
    pub(crate) rom: &'a NamedRom,
    pub(crate) uses: HashMap<Place, Uses<'a>>,
}

pub(crate) struct Field<'a> {
    pub(crate) surroundings: &'a Surroundings<'a>,
    pub(crate) declared: &'a syntax::Field,
    pub(crate) value: &'a ValueType,
    pub(crate) place: Place,
}

impl<'a> Field<'a> {
    pub(crate) fn name(&self) -> String {
        self.declared.name.unraw().to_string()
    }

    pub(crate) fn uses(&self) -> Option<&'a Uses<'a>> {
        self.surroundings.uses.get(&self.place)
    }

    pub(crate) fn choice(&self, index: usize) -> &'a syntax::Choice {
        &self.surroundings.compiled.choices[index].declared
    }

    /// The `choice .. for` items that give it a label.
    pub(crate) fn label_sets(&self) -> impl Iterator<Item = &'a syntax::Choice> {
        let indices = self.uses().into_iter().flat_map(|uses| &uses.choices);
        indices.map(|index| self.choice(*index))
    }

    /// The fields of a variant of the choice that it holds.
    pub(crate) fn fields_of(&self, choice: usize, variant: usize) -> Vec<Self> {
        let types = self.surroundings.compiled.choices[choice].variants[variant].iter();
        let declared = self.choice(choice).arms[variant].fields.iter();
        let field = |(index, (declared, value))| Self {
            surroundings: self.surroundings,
            declared,
            value,
            place: [&self.place[..], &[variant, index]].concat(),
        };
        declared
            .zip(types.flatten())
            .enumerate()
            .map(field)
            .collect()
    }

    /// The `N` of `[u8; N]`, if it is written as a number.
    pub(crate) fn array_length(&self) -> Option<usize> {
        let TokenTree::Group(array) = self.declared.written.inner.clone().into_iter().last()?
        else {
            return None;
        };
        let length = array.stream().into_iter().skip(2).collect();
        syn::parse2::<syn::LitInt>(length).ok()?.base10_parse().ok()
    }
}
