//! Takes one call through the compiler, as the macro does.

use std::path::PathBuf;
use std::rc::Rc;

use lcd_compiler::model::Compiled;
use lcd_compiler::syntax::{Block, Languages};
use lcd_compiler::{Errors, Files};

use super::{Build, Call, Project};
use crate::failure::Message;

/// A call as one build sees it.
pub(crate) struct Parsed {
    pub(crate) call: Rc<Call>,
    pub(crate) block: Block,
    errors: Errors,
    /// The block that declares the display, if this one imports it.
    home: Option<Box<Parsed>>,
}

/// A compiled call.
pub(crate) struct Unit {
    pub(crate) call: Rc<Call>,
    pub(crate) block: Block,
    pub(crate) compiled: Compiled,
    pub(crate) mistakes: Vec<Message>,
}

impl Project {
    /// Nothing if the build leaves the call out.
    pub(crate) fn parse(
        &mut self,
        call: &Rc<Call>,
        build: Build<'_>,
    ) -> Result<Option<Parsed>, Message> {
        let parsed = Parsed::new(call, build).map_err(|error| self.locate(&error, call))?;
        let Some(mut parsed) = parsed else {
            return Ok(None);
        };
        if let Some(import) = &parsed.block.import {
            parsed.home = Some(Box::new(self.home(call, import, build)?));
        }
        Ok(Some(parsed))
    }

    pub(crate) fn compile(&mut self, parsed: Parsed) -> Unit {
        let Parsed {
            call,
            block,
            mut errors,
            home,
        } = parsed;
        let mut files = Files::new(&call.source.manifest.root);
        let declaring = home.as_ref().map(|home| &home.block);
        let compiled = lcd_compiler::compile(&block, declaring, &mut files, &mut errors);
        self.inputs.files.extend(files.paths().map(PathBuf::from));
        let errors = errors.into_vec().into_iter().flatten();
        let mut mistakes: Vec<_> = errors.map(|error| self.locate(&error, &call)).collect();
        // The compiler leaves a display's mistakes to its own block.
        if let Some(home) = home.filter(|home| !self.is_given(&home.call)) {
            mistakes.extend(self.compile(*home).mistakes);
        }
        Unit {
            call,
            block,
            compiled,
            mistakes,
        }
    }

    /// An error on no token at all is shown on the call.
    fn locate(&self, error: &syn::Error, call: &Call) -> Message {
        let (span, text) = (error.span(), error.to_string());
        match self.calls.iter().find(|call| call.source.holds(span)) {
            Some(call) => call.source.message(span, text),
            None => call.source.message(call.span, text),
        }
    }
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
    pub(crate) fn is_well_formed(&self) -> bool {
        self.errors.is_empty()
    }

    /// The display's languages, wherever it is declared.
    pub(crate) fn languages(&mut self) -> &mut Option<Languages> {
        match &mut self.home {
            Some(home) => &mut home.block.languages,
            None => &mut self.block.languages,
        }
    }
}
