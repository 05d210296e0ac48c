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
        let block = Block::parse(build.settle(call.items.clone(), manifest)?, &mut errors);
        let (call, home) = (call.clone(), None);
        Ok(Some(Self {
            call,
            block,
            errors,
            home,
        }))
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
