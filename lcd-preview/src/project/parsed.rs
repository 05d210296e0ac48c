//! A call with its conditions decided and its syntax read.

use std::rc::Rc;

use lcd_compiler::Errors;
use lcd_compiler::syntax::{Block, Languages};

use super::build::Build;
use super::call::Call;

/// A call as one build sees it.
pub struct Parsed {
    pub(crate) call: Rc<Call>,
    pub(crate) block: Rc<Block>,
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
        let tokens = build.settle(call.items.clone(), manifest)?;
        let items = tokens.to_string();
        let parse = || {
            let mut errors = Errors::default();
            (Rc::new(Block::parse(tokens, &mut errors)), errors)
        };
        let (block, errors) = (call.blocks.borrow_mut().entry(items.clone()))
            .or_insert_with(parse)
            .clone();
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
    pub(super) fn languages(&self) -> Option<&Languages> {
        self.home
            .as_deref()
            .unwrap_or(self)
            .block
            .languages
            .as_ref()
    }

    /// Takes those away, so that it compiles without their catalogues.
    pub fn take_languages(&mut self) -> Option<Languages> {
        let block = self
            .home
            .as_mut()
            .map_or(&mut self.block, |home| &mut home.block);
        Rc::make_mut(block).languages.take()
    }
}
