//! A call with its conditions decided and its syntax read.

use std::rc::Rc;

use lcd_compiler::Errors;
use lcd_compiler::syntax::{Block, Languages};

use super::build::Build;
use super::call::Call;

/// A call as one build sees it.
pub struct Parsed {
    pub(crate) call: Rc<Call>,
    pub(crate) block: Block,
    /// Its items as text, which tell one build of the call from another.
    items: String,
    pub(super) errors: Errors,
    /// The block that declares the display, if this one imports it.
    pub(super) home: Option<Box<Parsed>>,
}

impl Parsed {
    pub(super) fn new(call: &Rc<Call>, build: Build<'_>) -> syn::Result<Option<Self>> {
        let manifest = &call.source.manifest;
        for predicate in &call.surroundings.predicates {
            if !build.holds(predicate, manifest)? {
                return Ok(None);
            }
        }
        let mut errors = Errors::default();
        let items = build.settle(call.items.clone(), manifest)?;
        let (block, items) = (Block::parse(items.clone(), &mut errors), items.to_string());
        let (call, home) = (call.clone(), None);
        Ok(Some(Self {
            call,
            block,
            items,
            errors,
            home,
        }))
    }

    /// It is equal for those that compile alike.
    pub(super) fn key(&self) -> String {
        let (call, has_languages) = (Rc::as_ptr(&self.call), self.block.languages.is_some());
        let home = self.home.as_ref().map(|home| home.key());
        format!(
            "{call:?} {has_languages} {} {}",
            self.items,
            home.unwrap_or_default()
        )
    }

    /// Whether its syntax is right.
    pub fn is_well_formed(&self) -> bool {
        self.errors.is_empty()
    }

    /// The display's languages, wherever it is declared.
    pub fn languages(&mut self) -> &mut Option<Languages> {
        match &mut self.home {
            Some(home) => &mut home.block.languages,
            None => &mut self.block.languages,
        }
    }
}
