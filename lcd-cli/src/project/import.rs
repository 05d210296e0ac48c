//! Finds the block that declares the display of a `use path::Panel;`.
//!
//! Only rustc knows where a path leads. Most paths follow the folders, so those are tried first;
//! for re-exports and `#[path]`, the display's name has to do.

use std::rc::Rc;

use lcd_compiler::syntax::Import;
use proc_macro2::TokenTree;

use super::build::Build;
use super::call::Call;
use super::{Parsed, Project};
use crate::failure::{Message, quoted_list};

/// How well a block fits a path, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    NameInAnotherProgram,
    Name,
    NameInGivenFile,
    NameAndLastModule,
    WholePath,
}

impl Project {
    pub(super) fn home(
        &mut self,
        call: &Rc<Call>,
        import: &Import,
        build: Build<'_>,
    ) -> Result<Parsed, Message> {
        let mut found = self.best_fits(self.given.clone(), call, import, build);
        if !matches!(found.first(), Some((Fit::WholePath, _))) {
            self.read_crate(&call.source.manifest);
            found = self.best_fits(self.calls.clone(), call, import, build);
        }
        let name = &import.name;
        let text = match found.len() {
            1 => return Ok(found.remove(0).1),
            0 => {
                let mut text = format!(
                    "no `screens!` block in the given files or their crate declares \
                     `display {name}`; check the name and the features, or give its file too"
                );
                if !self.unreadable.is_empty() {
                    let paths = quoted_list(self.unreadable.iter().map(|path| path.display()));
                    text += &format!(" ({paths} could not be read as Rust)");
                }
                text
            }
            _ => {
                let places = found
                    .iter()
                    .map(|(_, home)| home.call.source.place(home.call.span));
                format!(
                    "`display {name}` is declared at {}, and the path does not tell which is \
                     meant; write the path of its own module, or give only one of those files",
                    quoted_list(places)
                )
            }
        };
        Err(call.source.message(name.span(), text))
    }

    fn best_fits(
        &self,
        candidates: Vec<Rc<Call>>,
        call: &Call,
        import: &Import,
        build: Build<'_>,
    ) -> Vec<(Fit, Parsed)> {
        let name = TokenTree::from(import.name.clone()).to_string();
        let mut fits: Vec<_> = candidates
            .into_iter()
            .filter(|other| {
                other.items.clone().into_iter().any(|token| match token {
                    TokenTree::Ident(word) => word == name,
                    _ => false,
                })
            })
            .filter_map(|other| Parsed::new(&other, build).ok()?)
            .filter(|home| {
                home.block
                    .display
                    .as_ref()
                    .is_some_and(|it| it.head.name == name)
            })
            .filter_map(|home| Some((self.fit(&home.call, call, import)?, home)))
            .collect();
        let best = fits.iter().map(|(fit, _)| *fit).max();
        fits.retain(|(fit, _)| Some(*fit) == best);
        fits
    }

    fn fit(&self, home: &Rc<Call>, call: &Call, import: &Import) -> Option<Fit> {
        let is_given = self.is_given(home);
        if home.source.manifest.root != call.source.manifest.root {
            return is_given.then_some(Fit::NameInGivenFile);
        }
        let (here, there) = (module_of(call), module_of(home));
        let target = resolve(&here, import);
        Some(if there == target {
            Fit::WholePath
        } else if there.len() > program_of(&there).len() && there.last() == target.last() {
            Fit::NameAndLastModule
        } else if is_given {
            Fit::NameInGivenFile
        } else if program_of(&there) == program_of(&here) {
            Fit::Name
        } else {
            Fit::NameInAnotherProgram
        })
    }
}

/// A module by its place in the crate's folder: `src/ui/mod.rs` is `["src", "ui"]`.
fn module_of(call: &Call) -> Vec<String> {
    let mut module = call.source.path_in_crate();
    let file = module.pop().unwrap_or_default();
    let stem = file.trim_end_matches(".rs");
    if !matches!(stem, "lib" | "main" | "mod") {
        module.push(stem.to_owned());
    }
    module.extend(call.surroundings.modules.iter().cloned());
    module
}

/// What `crate` means in a module, by Cargo's layout.
fn program_of(module: &[String]) -> &[String] {
    let names: Vec<_> = module.iter().map(String::as_str).collect();
    let depth = match names[..] {
        ["src", "bin", _, ..] => 3,
        ["examples" | "tests" | "benches", _, ..] => 2,
        ["src", ..] => 1,
        _ => 0,
    };
    &module[..depth]
}

/// The module that holds what the import names.
fn resolve(here: &[String], import: &Import) -> Vec<String> {
    let mut module = here.to_vec();
    for token in import.path.clone() {
        match token {
            TokenTree::Ident(segment) if segment == "crate" => module = program_of(here).to_vec(),
            TokenTree::Ident(segment) if segment == "super" => drop(module.pop()),
            TokenTree::Ident(segment) if segment != "self" => module.push(segment.to_string()),
            _ => {}
        }
    }
    module.pop();
    module
}
