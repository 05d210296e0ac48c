//! Takes one call through the compiler, as the macro does.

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
    pub(crate) block: Block,
    /// What the compiler makes of it.
    pub compiled: Compiled,
    /// If there are any, the compiled bytes mean nothing.
    pub mistakes: Vec<Message>,
    pub(super) warnings: Vec<Message>,
}

impl Unit {
    pub(super) fn new(parsed: Parsed, sources: &mut Sources) -> Self {
        let Parsed {
            call,
            block,
            mut errors,
            home,
        } = parsed;
        let mut files = Files::on(sources.files.clone(), &call.source.manifest.root);
        for (name, value) in &call.source.manifest.variables {
            files.set_variable(name, value);
        }
        let home = home.map(|home| Self::new(*home, sources));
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
        if let Some(home) = home.filter(|home| !sources.is_given(&home.call)) {
            mistakes.extend(home.mistakes);
        }
        Self {
            call,
            block,
            compiled,
            mistakes,
            warnings,
        }
    }
}
