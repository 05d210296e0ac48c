//! Compiles the build that the user asks for, and any other that has a further language.
//!
//! A feature that adds a language may also change the ROM or the fallback, so the language can
//! only be judged in a build that has it.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::rc::Rc;

use super::blocks::Project;
use super::build::{BuildFlags, Variation};
use super::call::Call;
use super::joined::Joined;
use super::parsed::Parsed;
use super::unit::Unit;
use crate::message::{Message, quoted_list};

/// A block in one build.
pub struct Built {
    pub(crate) unit: Rc<Unit>,
    /// Each of its menus, unless there are mistakes.
    pub(crate) menus: Vec<Joined>,
    pub(crate) variation: Variation,
    /// The languages that an earlier build shows already.
    pub(crate) repeated: BTreeSet<String>,
}

/// Compiles the blocks in these files and folders. It gives nothing if the project has mistakes.
pub fn compile(project: &mut Project, paths: &[PathBuf], flags: &BuildFlags) -> Option<Vec<Built>> {
    project.open(paths, flags);
    let mut builds = Vec::new();
    let mut variations = BTreeSet::new();
    for call in project.given().to_vec() {
        let asked_for = project.parse(&call, flags.build());
        let others = match flags.features() {
            Some(_) => Vec::new(),
            None => project.variations(&call, flags.build()),
        };
        match asked_for {
            Ok(Some(parsed)) => builds.extend(of_call(project, &call, parsed, flags, &others)),
            outcome => project.add_mistakes(outcome.err()),
        }
        variations.extend(others);
    }
    for built in &builds {
        variations.remove(&built.variation);
    }
    let unseen: Vec<_> = variations
        .iter()
        .filter_map(Variation::added_feature)
        .collect();
    if !unseen.is_empty() {
        project.notes.push(Message::new(format!(
            "this is the build without {}; choose another with `--features`",
            quoted_list(unseen)
        )));
    }
    (!project.has_mistakes()).then_some(builds)
}

fn of_call(
    project: &mut Project,
    call: &Rc<Call>,
    asked_for: Parsed,
    flags: &BuildFlags,
    variations: &[Variation],
) -> Vec<Built> {
    let mut seen = language_names(&asked_for);
    let mut others = Vec::new();
    for variation in variations {
        if let Ok(Some(parsed)) = project.parse(call, flags.build().varied(variation)) {
            let names = language_names(&parsed);
            if !names.is_subset(&seen) {
                others.push((parsed, variation.clone(), seen.clone()));
                seen.extend(names);
            }
        }
    }
    // If every language is behind a feature, there is no build without one.
    let is_empty = asked_for
        .languages()
        .is_some_and(|it| it.variants.is_empty());
    let first =
        (!is_empty || others.is_empty()).then(|| (asked_for, Variation::None, BTreeSet::new()));

    let mut builds: Vec<Built> = Vec::new();
    for (parsed, variation, repeated) in first.into_iter().chain(others) {
        let unit = project.compile(parsed);
        let is_new = |mistake: &&Message| {
            !builds
                .iter()
                .any(|earlier| earlier.unit.mistakes.contains(mistake))
        };
        project.add_mistakes(unit.mistakes.iter().filter(is_new).map(|mistake| Message {
            text: format!("{}{variation}", mistake.text),
            ..mistake.clone()
        }));
        let mut menus = Vec::new();
        for menu in (0..unit.block.menus.len()).filter(|_| unit.is_sound) {
            match Joined::new(project, &unit, menu, flags.build().varied(&variation)) {
                Ok(joined) => menus.push(joined),
                Err(mistakes) => project.add_mistakes(mistakes),
            }
        }
        builds.push(Built {
            unit,
            menus,
            variation,
            repeated,
        });
    }
    builds
}

fn language_names(parsed: &Parsed) -> BTreeSet<String> {
    let variants = parsed
        .languages()
        .into_iter()
        .flat_map(|languages| &languages.variants);
    variants.map(|variant| variant.name.to_string()).collect()
}
