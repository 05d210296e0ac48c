//! Finds Rust source on the disk.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use lcd_preview::Message;
use lcd_preview::project::{Inputs, MACRO_NAME, Manifest, Search, Source};
use walkdir::{DirEntry, WalkDir};

use super::manifest;
use super::text_file::read_text;

#[derive(Default)]
pub(super) struct DiskSearch {
    manifests: Vec<Rc<Manifest>>,
}

impl Search for DiskSearch {
    fn given(&mut self, path: &Path, inputs: &mut Inputs) -> Result<Vec<Source>, Message> {
        if !path.is_dir() {
            return self.read_file(path, true, inputs).map(Vec::from_iter);
        }
        inputs.folders.insert(path.to_owned());
        let read = |file: PathBuf| self.read_file(&file, false, inputs).transpose();
        rust_files(path).into_iter().filter_map(read).collect()
    }

    fn whole_crate(&mut self, root: &Path, inputs: &mut Inputs) -> Result<Vec<Source>, Message> {
        self.manifest(root, inputs)?;
        inputs.folders.insert(root.to_owned());
        let here = std::env::current_dir().and_then(|folder| folder.canonicalize());
        let here = here.unwrap_or_default();
        let mut sources = Vec::new();
        for file in rust_files(root) {
            let path = file.strip_prefix(&here).unwrap_or(&file);
            match self.read_file(path, false, inputs) {
                Ok(source) => sources.extend(source),
                Err(_) => drop(inputs.unreadable.insert(path.to_owned())),
            }
        }
        Ok(sources)
    }
}

impl DiskSearch {
    /// A file that is not `named` by the user need not be sound, unless it may call the macro.
    fn read_file(
        &mut self,
        path: &Path,
        named: bool,
        inputs: &mut Inputs,
    ) -> Result<Option<Source>, Message> {
        inputs.files.insert(path.to_owned());
        let text = read_text(path)?;
        let canonical = located(path).map_err(|error| Message::in_file(path, error))?;
        if !(named || text.contains(MACRO_NAME)) {
            return Ok(None);
        }
        let manifest = self.manifest(manifest::root_of(&canonical), inputs)?;
        Source::new(path.to_owned(), canonical, manifest, text).map(Some)
    }

    fn manifest(&mut self, root: &Path, inputs: &mut Inputs) -> Result<Rc<Manifest>, Message> {
        if let Some(known) = self.manifests.iter().find(|manifest| manifest.root == root) {
            return Ok(known.clone());
        }
        let manifest = Rc::new(manifest::read(root, inputs)?);
        self.manifests.push(manifest.clone());
        Ok(manifest)
    }
}

/// The `.rs` files under a folder, without hidden files, build output and other crates.
pub(crate) fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let is_foreign = |entry: &DirEntry| {
        let has = |name| entry.file_type().is_dir() && entry.path().join(name).exists();
        entry.file_name().as_encoded_bytes().starts_with(b".")
            || has(manifest::FILE_NAME)
            || has("CACHEDIR.TAG")
    };
    WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| entry.depth() == 0 || !is_foreign(entry))
        .filter_map(|entry| Some(entry.ok()?.into_path()))
        .filter(|path| path.extension().is_some_and(|end| end == "rs") && path.is_file())
        .collect()
}

/// The file in its real folder. If it is a link, it belongs to the crate that links to it.
fn located(path: &Path) -> std::io::Result<PathBuf> {
    let absolute = std::path::absolute(path)?;
    let folder = absolute.parent().unwrap_or(&absolute).canonicalize()?;
    Ok(folder.join(absolute.file_name().unwrap_or_default()))
}
