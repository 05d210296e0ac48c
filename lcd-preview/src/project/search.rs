//! How source is found, which is the caller's business.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lcd_compiler::{FileSystem, Memory};

use super::source::Source;
use crate::message::{Message, Result};

/// What has been read: the command watches these files, and never overwrites them.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Inputs {
    /// Every file that was asked for, even in vain.
    pub files: BTreeSet<PathBuf>,
    /// The folders that were searched for Rust source.
    pub folders: BTreeSet<PathBuf>,
    /// The files that were passed over, since they could not be read as Rust.
    pub unreadable: BTreeSet<PathBuf>,
}

/// Finds files of Rust source. Each may be found more than once.
pub trait Search {
    /// Those that a file or a folder of the user's choice stands for.
    fn given(&mut self, path: &Path, inputs: &mut Inputs) -> Result<Vec<Source>>;

    /// Those of the crate in this folder, for a display that the given ones do not declare.
    fn whole_crate(&mut self, _root: &Path, _inputs: &mut Inputs) -> Result<Vec<Source>> {
        Ok(Vec::new())
    }
}

/// The files make one crate, with no features.
impl Search for Memory {
    fn given(&mut self, path: &Path, _inputs: &mut Inputs) -> Result<Vec<Source>> {
        let bytes = self.read(path).unwrap_or(Err("no such file".to_owned()));
        let bytes = bytes.map_err(|cause| Message::in_file(path, cause))?;
        let text = lcd_glyphs::file::decode(&bytes).map_err(|it| Message::in_file(path, it))?;
        let source = Source::new(path.to_owned(), path.to_owned(), Rc::default(), text)?;
        Ok(vec![source])
    }
}
