//! Reads the files that a declaration names, and remembers them so that editing one rebuilds.

use std::collections::{BTreeMap, BTreeSet};
use std::env::VarError;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use syn::LitStr;

use crate::file_system::{Disk, FileSystem, Memory};

/// A file, under the path that a declaration gives.
#[derive(Clone, Debug)]
pub(crate) struct FileContent {
    pub(crate) path: String,
    pub(crate) bytes: Rc<[u8]>,
}

/// The files and the environment of one macro call.
pub struct Files {
    system: Rc<dyn FileSystem>,
    root: PathBuf,
    read: BTreeMap<PathBuf, Rc<[u8]>>,
    variables: BTreeMap<String, String>,
}

impl Files {
    /// The files on the disk. It takes the folder of the user's `Cargo.toml`.
    pub fn new(root: impl Into<PathBuf>) -> Self {
        Self::on(Rc::new(Disk), root)
    }

    /// The files of any `system`, where paths start at `root`.
    pub fn on(system: Rc<dyn FileSystem>, root: impl Into<PathBuf>) -> Self {
        Self {
            system,
            root: root.into(),
            read: BTreeMap::new(),
            variables: BTreeMap::new(),
        }
    }

    /// These files and no others. They may be another crate's.
    pub(crate) fn only(files: &[FileContent]) -> Self {
        let files = files.iter().map(|file| (&file.path, &*file.bytes));
        Self::on(Rc::new(Memory::from_iter(files)), "")
    }

    /// Gives `env!` a value in place of the environment's.
    pub fn set_variable(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.variables.insert(name.into(), value.into());
    }

    pub(crate) fn variable(&self, name: &LitStr) -> syn::Result<String> {
        let text = name.value();
        let value = self.variables.get(&text).cloned();
        value.map_or_else(|| self.system.variable(&text), Ok).map_err(|error| {
            let fault = match error {
                VarError::NotPresent => {
                    format!("is not set; set it for the build, or print `cargo::rustc-env={text}=..` in build.rs")
                }
                VarError::NotUnicode(_) => "is not UTF-8; set it to text that is".to_owned(),
            };
            syn::Error::new(name.span(), format!("the environment variable `{text}` {fault}"))
        })
    }

    /// Every file that was asked for, even in vain.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.read.keys().map(PathBuf::as_path)
    }

    pub(crate) fn read(&mut self, path: &LitStr) -> syn::Result<Rc<[u8]>> {
        let full = self.root.join(path.value());
        let bytes = self.read.entry(full.clone()).or_default();
        if bytes.is_empty() {
            let read = self.system.read(&full);
            let read = read.unwrap_or_else(|| Err(missing(&*self.system, &full)));
            *bytes = read.map_err(|cause| in_file(path, cause))?.into();
        }
        Ok(bytes.clone())
    }
}

/// An error about the content of a file, on the path that names it.
pub(crate) fn in_file(path: &LitStr, error: impl std::fmt::Display) -> syn::Error {
    syn::Error::new(path.span(), format!("{}: {error}", path.value()))
}

fn missing(system: &dyn FileSystem, path: &Path) -> String {
    let siblings = BTreeSet::from_iter(system.names_in(path.parent().unwrap_or(path)));
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    match lcd_glyphs::nearest(&name, siblings.iter().map(String::as_str)) {
        Some(nearest) => format!("no such file; did you mean `{nearest}`?"),
        None => "no such file; paths start at the folder of the crate's Cargo.toml".to_owned(),
    }
}
