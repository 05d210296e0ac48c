//! Finds Rust source on the disk.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lcd_preview::Message;
use lcd_preview::project::{Inputs, MACRO_NAME, Manifest, Search, Source};
use quote::quote;
use walkdir::{DirEntry, WalkDir};

use super::modules::{Routes, located};
use super::text_file::read_text;
use super::{manifest, targets};

#[derive(Default)]
pub(super) struct DiskSearch {
    /// By their folders.
    crates: BTreeMap<PathBuf, Rc<Crate>>,
}

struct Crate {
    manifest: Rc<Manifest>,
    routes: Routes,
}

impl Search for DiskSearch {
    fn given(&mut self, path: &Path, inputs: &mut Inputs) -> Result<Vec<Source>, Message> {
        let unreadable = |error| Message::in_file(path, error);
        if !path.is_dir() {
            inputs.files.insert(path.to_owned());
            let (text, file) = (read_text(path)?, located(path).map_err(unreadable)?);
            let owner = self.crate_in(manifest::root_of(&file), inputs)?;
            return Ok(vec![owner.source(path, &file, &file, text)?]);
        }
        let (folder, mut sources) = (path.canonicalize().map_err(unreadable)?, Vec::new());
        let members = targets::members(&folder, inputs);
        for part in [folder.clone()].into_iter().chain(members) {
            let written = |file: &Path| match file.strip_prefix(&folder) {
                Ok(below) => path.join(below),
                Err(_) => from_here(file),
            };
            let owner =
                self.crate_in(manifest::root_of(&part.join(manifest::FILE_NAME)), inputs)?;
            for file in owner.files_of(&part, inputs) {
                sources.extend(owner.read(&written(&file), &file, &folder, inputs)?);
            }
        }
        Ok(sources)
    }

    fn whole_crate(&mut self, root: &Path, inputs: &mut Inputs) -> Result<Vec<Source>, Message> {
        let (owner, mut sources) = (self.crate_in(root, inputs)?, Vec::new());
        for file in owner.files_of(root, inputs) {
            match owner.read(&from_here(&file), &file, root, inputs) {
                Ok(source) => sources.extend(source),
                Err(_) => drop(inputs.unreadable.insert(from_here(&file))),
            }
        }
        Ok(sources)
    }
}

impl DiskSearch {
    fn crate_in(&mut self, root: &Path, inputs: &mut Inputs) -> Result<Rc<Crate>, Message> {
        if let Some(known) = self.crates.get(root) {
            return Ok(known.clone());
        }
        let (manifest, mut routes) = (Rc::new(manifest::read(root, inputs)?), Routes::default());
        for (file, route) in targets::all(root, inputs)? {
            routes.add(file, route, &mut |file| {
                inputs.files.insert(file.to_owned());
                let text = read_text(file).ok()?;
                let source = Source::new(file.to_owned(), file.to_owned(), manifest.clone(), text);
                Some(source.ok()?.outline())
            });
        }
        let found = Rc::new(Crate { manifest, routes });
        self.crates.insert(root.to_owned(), found.clone());
        Ok(found)
    }
}

impl Crate {
    /// The files in one of its folders, and then those elsewhere that a `#[path]` there leads to.
    fn files_of(&self, folder: &Path, inputs: &mut Inputs) -> Vec<PathBuf> {
        inputs.folders.insert(folder.to_owned());
        let mut files = rust_files(folder);
        for (file, routes) in &self.routes.0 {
            if !files.contains(file) && routes.iter().any(|route| route.passes(folder)) {
                files.push(file.clone());
            }
        }
        files
    }

    /// A file that the user does not name need not be sound, unless it may call the macro.
    fn read(
        &self,
        written: &Path,
        file: &Path,
        given: &Path,
        inputs: &mut Inputs,
    ) -> Result<Option<Source>, Message> {
        inputs.files.insert(written.to_owned());
        let text = Some(read_text(written)?).filter(|text| text.contains(MACRO_NAME));
        text.map(|text| self.source(written, file, given, text))
            .transpose()
    }

    /// Conditions on the way to the `given` file or folder do not hide it.
    fn source(
        &self,
        written: &Path,
        file: &Path,
        given: &Path,
        text: String,
    ) -> Result<Source, Message> {
        let mut source = Source::new(
            written.to_owned(),
            file.to_owned(),
            self.manifest.clone(),
            text,
        )?;
        // It may be included, or declared by a macro.
        let by_layout = vec![targets::route_by_layout(&self.manifest.root, file)];
        let routes = self.routes.0.get(file).unwrap_or(&by_layout);
        let predicate_from = |folder| {
            let predicates = routes.iter().map(|route| route.predicate_from(folder));
            quote!(any(#(#predicates),*))
        };
        source.modules = routes.iter().map(|route| route.module.clone()).collect();
        source.compiled_if = predicate_from(&self.manifest.root);
        source.shown_if = predicate_from(given);
        Ok(source)
    }
}

/// As the user would write it.
fn from_here(file: &Path) -> PathBuf {
    let here = std::env::current_dir().and_then(|folder| folder.canonicalize());
    let below = here.ok().and_then(|here| file.strip_prefix(here).ok());
    below.unwrap_or(file).to_owned()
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
