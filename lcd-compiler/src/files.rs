//! Reads the files that a declaration names, and remembers them so that editing one rebuilds.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use syn::LitStr;

/// The files of one macro call.
#[derive(Debug)]
pub struct Files {
    root: PathBuf,
    read: BTreeMap<PathBuf, Rc<[u8]>>,
}

impl Files {
    /// Takes the folder of the user's `Cargo.toml`.
    pub fn new(root: impl Into<PathBuf>) -> Self {
        Self {
            root: root.into(),
            read: BTreeMap::new(),
        }
    }

    /// Every file that was asked for, even in vain.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.read.keys().map(PathBuf::as_path)
    }

    pub(crate) fn read(&mut self, path: &LitStr) -> syn::Result<Rc<[u8]>> {
        let full = self.root.join(path.value());
        let exists = full.exists();
        let bytes = self.read.entry(full.clone()).or_default();
        if bytes.is_empty() {
            *bytes = match lcd_glyphs::file::read(&full) {
                Ok(bytes) => bytes.into(),
                Err(error) if exists => return Err(in_file(path, error)),
                Err(_) => return Err(in_file(path, missing(&full))),
            };
        }
        Ok(bytes.clone())
    }
}

/// An error about the content of a file, on the path that names it.
pub(crate) fn in_file(path: &LitStr, error: impl std::fmt::Display) -> syn::Error {
    syn::Error::new(path.span(), format!("{}: {error}", path.value()))
}

fn missing(path: &Path) -> String {
    let siblings: BTreeSet<String> = (path.parent().and_then(|folder| folder.read_dir().ok()))
        .into_iter()
        .flatten()
        .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
        .collect();
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    match lcd_glyphs::nearest(&name, siblings.iter().map(String::as_str)) {
        Some(nearest) => format!("no such file; did you mean `{nearest}`?"),
        None => "no such file; paths start at the folder of the crate's Cargo.toml".to_owned(),
    }
}
