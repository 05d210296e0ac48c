//! Reads the files that the user gives, and the rest of their crate when that is needed.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lcd_compiler::FileSystem;

use super::call::Call;
use super::search::{Inputs, Search};
use super::source::Source;
use crate::message::{Message, Result};

pub(super) struct Sources {
    /// What the blocks' paths lead to.
    pub(super) files: Rc<dyn FileSystem>,
    search: Box<dyn Search>,
    pub(super) inputs: Inputs,
    /// The calls in the files that the user gives.
    pub(super) given: Vec<Rc<Call>>,
    /// Those, and the ones found elsewhere in their crates and in crates that they use.
    pub(super) calls: Vec<Rc<Call>>,
    files_read: BTreeSet<PathBuf>,
    crates_read: BTreeSet<PathBuf>,
}

impl Sources {
    pub(super) fn new(files: Rc<dyn FileSystem>, search: Box<dyn Search>) -> Self {
        Self {
            files,
            search,
            inputs: Inputs::default(),
            given: Vec::new(),
            calls: Vec::new(),
            files_read: BTreeSet::new(),
            crates_read: BTreeSet::new(),
        }
    }

    pub(super) fn is_given(&self, call: &Rc<Call>) -> bool {
        self.given.iter().any(|given| Rc::ptr_eq(given, call))
    }

    /// An error on no token at all is shown on the call.
    pub(super) fn locate(&self, error: &syn::Error, call: &Call) -> Message {
        let (span, text) = (error.span(), error.to_string());
        match self.calls.iter().find(|call| call.source.holds(span)) {
            Some(call) => call.source.message(span, text),
            None => call.source.message(call.span, text),
        }
    }

    pub(super) fn read_given(&mut self, path: &Path) -> Result<()> {
        let found = self.search.given(path, &mut self.inputs);
        found.map(|sources| self.add(sources))
    }

    pub(super) fn read_crate(&mut self, root: &Path) -> Result<()> {
        if !self.crates_read.contains(root) {
            let sources = self.search.whole_crate(root, &mut self.inputs)?;
            self.add(sources);
            self.crates_read.insert(root.to_owned());
        }
        Ok(())
    }

    fn add(&mut self, sources: Vec<Source>) {
        for source in sources {
            if self.files_read.insert(source.canonical.clone()) {
                let calls = Call::all_in(&Rc::new(source));
                self.calls.extend(calls.into_iter().map(Rc::new));
            }
        }
    }
}
