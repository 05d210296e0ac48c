//! What a command has read: these files are watched, and never overwritten.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Inputs {
    /// Every file that was asked for, even in vain.
    pub(crate) files: BTreeSet<PathBuf>,
    /// The folders that were searched for Rust source.
    pub(crate) folders: BTreeSet<PathBuf>,
}

impl Inputs {
    /// Whether one of the files is this one, under any name.
    pub(crate) fn holds(&self, canonical: &Path) -> bool {
        let is_it = |file: &PathBuf| file.canonicalize().is_ok_and(|file| file == canonical);
        self.files.iter().any(is_it)
    }
}
