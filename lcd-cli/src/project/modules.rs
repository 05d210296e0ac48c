//! Follows a crate's `mod name;`s from each of its targets, as rustc does.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lcd_preview::project::{Module, Outline};
use proc_macro2::TokenStream;
use quote::quote;

/// `#[path]` can make a circle of files, which this ends.
const MOST_ROUTES: usize = 64;

/// One way by which a file is part of a crate.
#[derive(Clone)]
pub(super) struct Route {
    /// The name of a program, and then the path within that.
    pub(super) module: Vec<String>,
    /// Each file on the way, from `Cargo.toml` on, with its condition for having the next.
    steps: Vec<(PathBuf, TokenStream)>,
}

/// The routes to each file of a crate, by its real path.
#[derive(Default)]
pub(super) struct Routes(pub(super) BTreeMap<PathBuf, Vec<Route>>);

impl Route {
    /// To the first file of a target.
    pub(super) fn new(manifest: PathBuf, module: Vec<String>, is_test: bool) -> Self {
        let condition = if is_test { quote!(test) } else { quote!(true) };
        let steps = vec![(manifest, condition)];
        Self { module, steps }
    }

    /// Whether it passes a file in this folder.
    pub(super) fn passes(&self, folder: &Path) -> bool {
        self.steps.iter().any(|(file, _)| file.starts_with(folder))
    }

    /// Its conditions, from its first file in this folder on.
    pub(super) fn predicate_from(&self, folder: &Path) -> TokenStream {
        let steps = self.steps.iter();
        let steps = steps.skip_while(|(file, _)| !file.starts_with(folder));
        let predicates = steps.map(|(_, predicate)| predicate);
        quote!(all(#(#predicates),*))
    }
}

impl Routes {
    /// Adds the first file of a target and all that it leads to. `read` gives nothing for a file
    /// that is not Rust.
    pub(super) fn add(
        &mut self,
        file: PathBuf,
        route: Route,
        read: &mut impl FnMut(&Path) -> Option<Outline>,
    ) {
        // The flag says whether the file's submodules are in a folder of its own name.
        let mut pending = vec![(file, false, route)];
        while let Some((file, has_folder, route)) = pending.pop() {
            let Some(file) = located(&file).ok().filter(|file| file.is_file()) else {
                continue;
            };
            let known = self.0.entry(file.clone()).or_default();
            if known.len() == MOST_ROUTES {
                continue;
            }
            known.push(route.clone());
            for child in read(&file).unwrap_or_default().files {
                let (mut route, predicates) = (route.clone(), child.predicates);
                (route.module).extend(child.modules.iter().map(|it| it.name.clone()));
                (route.steps).push((file.clone(), quote!(all(#(#predicates),*))));
                let (next, has_folder) = file_of(&child.modules, &file, has_folder);
                pending.push((next, has_folder, route));
            }
        }
    }
}

/// The file of the last of some `modules` that are nested in `parent`, and whether it has a folder.
fn file_of(modules: &[Module], parent: &Path, has_folder: bool) -> (PathBuf, bool) {
    let mut start_of_paths = parent.with_file_name("");
    let mut place = if has_folder {
        parent.with_extension("")
    } else {
        start_of_paths.clone()
    };
    for module in modules {
        place = match &module.path {
            Some(path) => start_of_paths.join(path),
            None => place.join(&module.name),
        };
        start_of_paths.clone_from(&place);
    }
    if modules.last().is_some_and(|module| module.path.is_some()) {
        (place, false)
    } else if place.with_extension("rs").is_file() {
        (place.with_extension("rs"), true)
    } else {
        (place.join("mod.rs"), false)
    }
}

/// The file in its real folder. If it is a link, it belongs to the crate that links to it.
pub(super) fn located(path: &Path) -> std::io::Result<PathBuf> {
    let absolute = std::path::absolute(path)?;
    let folder = absolute.parent().unwrap_or(&absolute).canonicalize()?;
    Ok(folder.join(absolute.file_name().unwrap_or_default()))
}
