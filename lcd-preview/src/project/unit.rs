//! Takes one call through the compiler, as the macro does.

use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;

use lcd_compiler::Files;
use lcd_compiler::model::Compiled;
use lcd_compiler::syntax::Block;

use super::call::Call;
use super::parsed::Parsed;
use super::sources::Sources;
use crate::message::Message;

/// A compiled call.
pub struct Unit {
    pub(crate) call: Rc<Call>,
    pub(crate) block: Rc<Block>,
    /// What the compiler makes of it.
    pub compiled: Compiled,
    /// If there are any, the compiled bytes mean nothing.
    pub mistakes: Vec<Message>,
    pub(super) warnings: Vec<Message>,
    /// Whether neither it nor the block of its display has a mistake.
    pub(super) is_sound: bool,
    /// The call that declares its display.
    pub(super) home: Rc<Call>,
}

/// The calls that are compiled already. Every block needs that of its display.
#[derive(Default)]
pub(super) struct Units(HashMap<String, Rc<Unit>>);

impl Units {
    pub(super) fn get(&mut self, parsed: Parsed, sources: &mut Sources) -> Rc<Unit> {
        let key = parsed.key();
        if !self.0.contains_key(&key) {
            let unit = Unit::new(parsed, sources, self);
            self.0.insert(key.clone(), Rc::new(unit));
        }
        self.0[&key].clone()
    }
}

impl Unit {
    pub(super) fn new(parsed: Parsed, sources: &mut Sources, units: &mut Units) -> Self {
        let Parsed {
            call,
            block,
            mut errors,
            home,
            ..
        } = parsed;
        let mut files = Files::on(sources.files.clone(), &call.source.manifest.root);
        for (name, value) in &call.source.manifest.variables {
            files.set_variable(name, value);
        }
        let home = home.map(|home| units.get(*home, sources));
        let handover = (home.as_ref()).and_then(|home| home.compiled.handover.as_ref());
        let compiled = lcd_compiler::compile(&block, handover, &mut files, &mut errors);
        sources
            .inputs
            .files
            .extend(files.paths().map(PathBuf::from));
        let warnings = errors.warnings().iter();
        let warnings = warnings.map(|it| sources.locate(it, &call)).collect();
        let errors = errors.into_vec().into_iter().flatten();
        let mut mistakes: Vec<_> = errors.map(|error| sources.locate(&error, &call)).collect();
        // The compiler leaves a display's mistakes to its own block.
        if let Some(home) = home.as_ref().filter(|home| !sources.is_given(&home.call)) {
            mistakes.extend(home.mistakes.iter().cloned());
        }
        Self {
            is_sound: mistakes.is_empty() && home.as_ref().is_none_or(|home| home.is_sound),
            home: home.map_or(call.clone(), |home| home.call.clone()),
            call,
            block,
            compiled,
            mistakes,
            warnings,
        }
    }
}
