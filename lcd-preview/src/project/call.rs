//! A call of `screens!`.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use lcd_compiler::Errors;
use lcd_compiler::syntax::{Block, cfg};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use super::build::Condition;
use super::outline::Surroundings;
use super::source::Source;
use super::tokens::is_punctuation;

/// One `screens! { .. }`.
pub struct Call {
    /// Its file.
    pub source: Rc<Source>,
    /// The macro's name.
    pub span: Span,
    pub(super) items: TokenStream,
    pub(super) surroundings: Surroundings,
    /// By its items in each build. Every block that uses its display or opens its menus asks again.
    pub(super) blocks: RefCell<BTreeMap<String, (Rc<Block>, Errors)>>,
}

impl Call {
    pub(super) fn all_in(source: &Rc<Source>) -> Vec<Self> {
        let call = |(span, items, surroundings)| Self {
            source: source.clone(),
            span,
            items,
            surroundings,
            blocks: RefCell::default(),
        };
        source.outline().calls.into_iter().map(call).collect()
    }

    /// What must hold for it to be shown.
    pub(super) fn predicate(&self) -> TokenStream {
        let (file, own) = (&self.source.shown_if, &self.surroundings.predicates);
        quote!(all(#file, #(#own),*))
    }

    /// The features that its conditions name.
    pub(super) fn named_features(&self) -> BTreeSet<String> {
        let (file, items) = (&self.source.compiled_if, &self.items);
        let predicates = [file.clone(), self.predicate()].into_iter();
        let conditions = predicates
            .chain(cfg::predicates(items.clone()))
            .flat_map(Condition::all_in);
        conditions.filter_map(Condition::into_feature).collect()
    }

    /// Whether it has a `$name`, which only a `macro_rules!` around it can fill in.
    pub(super) fn has_fragments(&self) -> bool {
        fn any_in(tokens: TokenStream) -> bool {
            tokens.into_iter().any(|token| match token {
                TokenTree::Group(group) => any_in(group.stream()),
                other => is_punctuation(&other, '$'),
            })
        }
        any_in(self.items.clone())
    }
}
