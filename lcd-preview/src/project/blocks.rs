//! The blocks that the user gives, and all that is said about them.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::rc::Rc;

use lcd_compiler::syntax::{self, Open, cfg};
use lcd_compiler::{FileSystem, Memory};

use super::build::{Build, BuildFlags, Variation};
use super::call::Call;
use super::import::{self, Import, ItemKind};
use super::parsed::Parsed;
use super::search::{Inputs, Search};
use super::sources::Sources;
use super::unit::{Unit, Units};
use crate::message::{Message, Result, quoted_list, suggest};

/// One reading of the user's source.
pub struct Project {
    /// What the user may want to know.
    pub notes: Vec<Message>,
    /// What looks wrong, but builds.
    pub warnings: Vec<Message>,
    sources: Sources,
    units: Units,
    mistakes: Vec<Message>,
}

impl Project {
    /// It will find source with `search`, and what blocks name among the `files`.
    pub fn new(files: impl FileSystem + 'static, search: impl Search + 'static) -> Self {
        Self {
            notes: Vec::new(),
            warnings: Vec::new(),
            sources: Sources::new(Rc::new(files), Box::new(search)),
            units: Units::default(),
            mistakes: Vec::new(),
        }
    }

    /// It will find both among these files.
    pub fn in_memory(files: Memory) -> Self {
        Self::new(files.clone(), files)
    }

    /// Reads the given files and folders. If that fails, it has mistakes and no calls.
    pub fn open(&mut self, files: &[PathBuf], flags: &BuildFlags) {
        for path in files {
            let outcome = self.sources.read_given(path);
            self.add_mistakes(outcome.err());
        }
        if self.has_mistakes() {
            return;
        }
        if let Err(mistake) = self.take_calls(files, flags) {
            self.sources.given.clear();
            self.mistakes.push(mistake);
        }
    }

    fn take_calls(&mut self, files: &[PathBuf], flags: &BuildFlags) -> Result<()> {
        for call in &self.sources.calls {
            if call.has_fragments() {
                let text = "this block is skipped: only rustc can fill in its `$` fragments";
                self.notes
                    .push(call.source.message(call.span, text.to_owned()));
            } else {
                self.notes.extend(left_out(call, flags));
                self.sources.given.push(call.clone());
            }
        }
        if self.sources.given.is_empty() {
            let files = quoted_list(files.iter().map(|path| path.display()));
            return Err(Message::new(if self.sources.calls.is_empty() {
                format!("found no `screens!` block in {files}; give the file that has one")
            } else {
                format!("every block in {files} is skipped; write one outside `macro_rules!`")
            }));
        }
        let features = flags.features().unwrap_or_default();
        features
            .into_iter()
            .try_for_each(|feature| self.check_feature(feature))
    }

    /// The calls in the files that the user gives.
    pub fn given(&self) -> &[Rc<Call>] {
        &self.sources.given
    }

    /// What was read, even if that failed.
    pub fn inputs(&self) -> &Inputs {
        &self.sources.inputs
    }

    /// Nothing if the build leaves the call out.
    pub fn parse(&mut self, call: &Rc<Call>, build: Build<'_>) -> Result<Option<Parsed>> {
        let locate = |error| self.sources.locate(&error, call);
        if !(build.holds(&call.source.shown_if, &call.source.manifest)).map_err(locate)? {
            return Ok(None);
        }
        let parsed = Parsed::new(call, build).map_err(locate)?;
        parsed.map(|it| self.with_home(it, build)).transpose()
    }

    fn with_home(&mut self, mut parsed: Parsed, build: Build<'_>) -> Result<Parsed> {
        if let Some(syntax::Import { path, name, .. }) = &parsed.block.import {
            let import = Import {
                kind: ItemKind::Display,
                path,
                name,
            };
            let home = import::home(&mut self.sources, &parsed.call, &import, build)?;
            parsed.home = Some(Box::new(home));
        }
        Ok(parsed)
    }

    /// The block of the menu that a row of this call opens.
    pub(super) fn opened(
        &mut self,
        call: &Rc<Call>,
        open: &Open,
        build: Build<'_>,
    ) -> Result<Rc<Unit>> {
        let import = Import {
            kind: ItemKind::Menu,
            path: &open.path,
            name: &open.name,
        };
        let parsed = import::home(&mut self.sources, call, &import, build)?;
        let parsed = self.with_home(parsed, build.used_by(&call.source.manifest))?;
        Ok(self.units.get(parsed, &mut self.sources))
    }

    /// Compiles a call. Its mistakes are not yet the project's.
    pub fn compile(&mut self, parsed: Parsed) -> Rc<Unit> {
        let unit = self.units.get(parsed, &mut self.sources);
        for warning in &unit.warnings {
            if !self.warnings.contains(warning) {
                self.warnings.push(warning.clone());
            }
        }
        unit
    }

    fn check_feature(&mut self, feature: &str) -> Result<()> {
        let calls = self.sources.calls.iter();
        let manifests: Vec<_> = calls.map(|call| call.source.manifest.clone()).collect();
        let declared = manifests.iter().flat_map(|it| it.features.keys());
        let mut known: BTreeSet<_> = declared.cloned().collect();
        if feature == "default" || known.contains(feature) {
            return Ok(());
        }
        for manifest in manifests {
            self.sources.read_crate(&manifest.root)?;
        }
        known.extend(
            self.sources
                .calls
                .iter()
                .flat_map(|call| call.named_features()),
        );
        if known.contains(feature) {
            return Ok(());
        }
        let remedy = suggest(feature, known.iter().map(String::as_str));
        Err(Message::new(format!(
            "unknown feature `{feature}`; {remedy}"
        )))
    }

    /// The builds that may show more of a call: each feature switched, and then all of them on.
    pub fn variations(&self, call: &Call, build: Build<'_>) -> Vec<Variation> {
        // Any of the crate's blocks may be the one that declares the call's display.
        let same_crate =
            |other: &&Rc<Call>| other.source.manifest.root == call.source.manifest.root;
        let calls = self.sources.calls.iter().filter(same_crate);
        let features: BTreeSet<_> = calls.flat_map(|call| call.named_features()).collect();
        let all = (features.len() > 1).then_some(Variation::AllFeatures);
        let switched = features.into_iter().map(|feature| {
            if build.has_feature(&feature, &call.source.manifest) {
                Variation::Without(feature)
            } else {
                Variation::With(feature)
            }
        });
        switched.chain(all).collect()
    }

    /// Adds those that are new.
    pub fn add_mistakes(&mut self, mistakes: impl IntoIterator<Item = Message>) {
        for mistake in mistakes {
            if !self.mistakes.contains(&mistake) {
                self.mistakes.push(mistake);
            }
        }
    }

    /// Whether there is any mistake so far.
    pub fn has_mistakes(&self) -> bool {
        !self.mistakes.is_empty()
    }

    /// All the mistakes so far, by file and line.
    pub fn mistakes(&self) -> Vec<Message> {
        let mut mistakes = self.mistakes.clone();
        mistakes.sort_by_cached_key(Message::order);
        mistakes
    }
}

/// A note, if a condition that only the user can set hides the call or a part of it.
fn left_out(call: &Call, flags: &BuildFlags) -> Option<Message> {
    let (manifest, whole) = (&call.source.manifest, call.predicate());
    let lacking = |predicate: &_| flags.lacking(predicate, manifest);
    let (subject, remedy) = if flags.build().holds(&whole, manifest).ok()? {
        let parts = cfg::predicates(call.items.clone());
        ("a part of this block", parts.iter().find_map(lacking)?)
    } else {
        ("this block", lacking(&whole)?)
    };
    let text = format!("a `#[cfg]` leaves out {subject}; `{remedy}` brings it in");
    Some(call.source.message(call.span, text))
}
