//! Finds the block that declares what a path names: the display of a `use`, or an opened menu.
//!
//! Only rustc knows where a path leads. Most paths follow the modules, so those are tried first;
//! for re-exports, the name has to do.

use std::rc::Rc;

use lcd_compiler::syntax::Block;
use proc_macro2::{Ident, TokenStream, TokenTree};

use super::build::Build;
use super::call::Call;
use super::manifest::Dependency;
use super::parsed::Parsed;
use super::source::LIBRARY;
use super::sources::Sources;
use crate::message::{Message, quoted_list};

/// A path to an item of some block.
pub(super) struct Import<'a> {
    pub(super) kind: ItemKind,
    pub(super) path: &'a TokenStream,
    /// Its last segment.
    pub(super) name: &'a Ident,
}

#[derive(Clone, Copy)]
pub(super) enum ItemKind {
    Display,
    Menu,
}

impl ItemKind {
    fn word(self) -> &'static str {
        match self {
            Self::Display => "display",
            Self::Menu => "menu",
        }
    }
}

impl Import<'_> {
    fn is_in(&self, block: &Block) -> bool {
        match self.kind {
            ItemKind::Display => block.display.iter().any(|it| it.head.name == *self.name),
            ItemKind::Menu => block.menus.iter().any(|it| it.head.name == *self.name),
        }
    }
}

/// How well a block fits a path, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    NameInAnotherProgram,
    Name,
    NameInGivenFile,
    NameAndLastModule,
    NameInNamedCrate,
    NameAndLastModuleInNamedCrate,
    WholePath,
}

pub(super) fn home(
    sources: &mut Sources,
    call: &Rc<Call>,
    import: &Import<'_>,
    build: Build<'_>,
) -> Result<Parsed, Message> {
    let mut found = best_fits(sources, sources.given.clone(), call, import, build);
    if !matches!(found.first(), Some((Fit::WholePath, _))) {
        sources.read_crate(&call.source.manifest.root)?;
        if let Some(dependency) = dependency(call, import) {
            sources.read_crate(&dependency.root)?;
        }
        found = best_fits(sources, sources.calls.clone(), call, import, build);
    }
    let name = import.name;
    let kind = import.kind.word();
    let text = match found.len() {
        1 => return Ok(found.remove(0).1),
        0 => {
            let mut text = format!(
                "no `screens!` block in the given files, their crate or a dependency with a `path` \
                     declares `{kind} {name}`; check the name and the features, or give its file too"
            );
            if !sources.inputs.unreadable.is_empty() {
                let paths =
                    quoted_list(sources.inputs.unreadable.iter().map(|path| path.display()));
                text += &format!(" ({paths} could not be read as Rust)");
            }
            text
        }
        _ => {
            let places = found
                .iter()
                .map(|(_, home)| home.call.source.place(home.call.span));
            format!(
                "`{kind} {name}` is declared at {}, and the path does not tell which is \
                     meant; write the path of its own module, or give only one of those files",
                quoted_list(places)
            )
        }
    };
    Err(call.source.message(name.span(), text))
}

fn best_fits(
    sources: &Sources,
    candidates: Vec<Rc<Call>>,
    call: &Call,
    import: &Import<'_>,
    build: Build<'_>,
) -> Vec<(Fit, Parsed)> {
    let build = build.used_by(&call.source.manifest);
    let name = TokenTree::from(import.name.clone()).to_string();
    let mut fits: Vec<_> = candidates
        .into_iter()
        .filter(|other| {
            let tokens: Vec<_> = other.items.clone().into_iter().collect();
            tokens.windows(2).any(|pair| match pair {
                [TokenTree::Ident(kind), TokenTree::Ident(word)] => {
                    kind == import.kind.word() && *word == name
                }
                _ => false,
            })
        })
        .filter_map(|other| Parsed::new(&other, build).ok()?)
        .filter(|home| import.is_in(&home.block))
        .filter_map(|home| {
            let fit_at = |there: Vec<_>| fit(sources, &home.call, &there, call, import);
            Some((modules_of(&home.call).filter_map(fit_at).max()?, home))
        })
        .collect();
    // A file that this build leaves out still counts, since the user may give one of its submodules.
    let rank = |(fit, home): &(Fit, Parsed)| {
        let source = &home.call.source;
        let is_compiled = build.holds(&source.compiled_if, &source.manifest);
        (*fit == Fit::WholePath, is_compiled.unwrap_or(false), *fit)
    };
    let best = fits.iter().map(rank).max();
    fits.retain(|fit| Some(rank(fit)) == best);
    fits
}

fn fit(
    sources: &Sources,
    home: &Rc<Call>,
    there: &[String],
    call: &Call,
    import: &Import<'_>,
) -> Option<Fit> {
    let is_given = sources.is_given(home);
    let here = modules_of(call).next()?;
    let root = &home.source.manifest.root;
    let target = if *root == call.source.manifest.root {
        resolve(&here, segments(import))
    } else if dependency(call, import).is_some_and(|dependency| dependency.root == *root) {
        return fit_in_library(there, import);
    } else {
        return is_given.then_some(Fit::NameInGivenFile);
    };
    Some(if there == target {
        Fit::WholePath
    } else if there.len() > 1 && there.last() == target.last() {
        Fit::NameAndLastModule
    } else if is_given {
        Fit::NameInGivenFile
    } else if there[0] == here[0] {
        Fit::Name
    } else {
        Fit::NameInAnotherProgram
    })
}

fn fit_in_library(there: &[String], import: &Import<'_>) -> Option<Fit> {
    let library = [LIBRARY.to_owned()];
    let target = resolve(&library, segments(import).skip(1));
    (there[0] == LIBRARY).then_some(if there == target {
        Fit::WholePath
    } else if there.len() > library.len() && there.last() == target.last() {
        Fit::NameAndLastModuleInNamedCrate
    } else {
        Fit::NameInNamedCrate
    })
}

/// The crate that the path starts with.
fn dependency<'a>(call: &'a Call, import: &Import<'_>) -> Option<&'a Dependency> {
    call.source.manifest.dependency(&segments(import).next()?)
}

fn segments(import: &Import<'_>) -> impl Iterator<Item = String> {
    import
        .path
        .clone()
        .into_iter()
        .filter_map(|token| match token {
            TokenTree::Ident(segment) => Some(segment.to_string()),
            _ => None,
        })
}

/// Each module that a call is in, as the name of a program and then the path within that.
fn modules_of(call: &Call) -> impl Iterator<Item = Vec<String>> {
    call.source.modules.iter().map(|file| {
        let inline = call.surroundings.modules.iter().map(|it| &it.name);
        file.iter().chain(inline).cloned().collect()
    })
}

/// The module that holds what the import names.
fn resolve(here: &[String], segments: impl Iterator<Item = String>) -> Vec<String> {
    let mut module = here.to_vec();
    for segment in segments {
        match segment.as_str() {
            "crate" => module = here[..1].to_vec(),
            "super" => drop(module.pop()),
            "self" => {}
            _ => module.push(segment),
        }
    }
    module.pop();
    module
}
