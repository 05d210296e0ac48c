//! The user's source, compiled as the macro would compile it.

mod build;
mod call;
mod files;
mod import;
mod manifest;
mod source;
mod unit;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::rc::Rc;

use proc_macro2::TokenTree;

pub(crate) use build::{Build, BuildFlags, Variation};
pub(crate) use call::Call;
pub(crate) use source::{Source, rust_files};
pub(crate) use unit::{Parsed, Unit};

use crate::failure::{Failure, Message, Result, quoted_list, suggest};
use crate::inputs::Inputs;
use manifest::Manifest;

#[derive(clap::Args)]
#[group(skip)]
pub(crate) struct Arguments {
    /// Rust files that call screens!, or folders to search for them
    #[arg(required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    pub(crate) flags: BuildFlags,
}

#[derive(Default)]
pub(crate) struct Project {
    pub(crate) inputs: Inputs,
    pub(crate) notes: Vec<Message>,
    /// The calls in the files that the user gives.
    pub(crate) given: Vec<Rc<Call>>,
    /// Those, and the ones found elsewhere in their crates.
    calls: Vec<Rc<Call>>,
    manifests: Vec<Rc<Manifest>>,
    files_read: BTreeSet<PathBuf>,
    crates_read: BTreeSet<PathBuf>,
    unreadable: Vec<PathBuf>,
    mistakes: Vec<Message>,
}

impl Project {
    /// Reads the given files. Even if that fails, `inputs` says what was tried.
    pub(crate) fn open(&mut self, Arguments { files, flags }: &Arguments) -> Result<()> {
        for path in files {
            if let Err(Failure::Mistakes(mistakes)) = self.read_given(path) {
                self.add_mistakes(mistakes);
            }
        }
        self.check()?;
        for call in &self.calls {
            if call.has_fragments() {
                let text = "this block is skipped: only rustc can fill in its `$` fragments";
                self.notes
                    .push(call.source.message(call.span, text.to_owned()));
            } else {
                self.given.push(call.clone());
            }
        }
        if self.given.is_empty() {
            let files = quoted_list(files.iter().map(|path| path.display()));
            return Err(Failure::new(if self.calls.is_empty() {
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

    fn check_feature(&mut self, feature: &str) -> Result<()> {
        let declared = self
            .manifests
            .iter()
            .flat_map(|manifest| manifest.features.keys());
        let mut known: BTreeSet<_> = declared.cloned().collect();
        if feature == "default" || known.contains(feature) {
            return Ok(());
        }
        for manifest in self.manifests.clone() {
            self.read_crate(&manifest);
        }
        known.extend(self.calls.iter().flat_map(|call| named_features(call)));
        if known.contains(feature) {
            return Ok(());
        }
        let remedy = suggest(feature, known.iter().map(String::as_str));
        Err(Failure::new(format!(
            "unknown feature `{feature}`; {remedy}"
        )))
    }

    /// The builds that may show more of a call: each feature switched, and then all of them on.
    pub(crate) fn variations(&self, call: &Call, build: Build<'_>) -> Vec<Variation> {
        // Any of the crate's blocks may be the one that declares the call's display.
        let same_crate =
            |other: &&Rc<Call>| Rc::ptr_eq(&other.source.manifest, &call.source.manifest);
        let calls = self.calls.iter().filter(same_crate);
        let features: BTreeSet<_> = calls.flat_map(|call| named_features(call)).collect();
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

    pub(crate) fn add_mistakes(&mut self, mistakes: impl IntoIterator<Item = Message>) {
        for mistake in mistakes {
            if !self.mistakes.contains(&mistake) {
                self.mistakes.push(mistake);
            }
        }
    }

    pub(crate) fn has_mistakes(&self) -> bool {
        !self.mistakes.is_empty()
    }

    /// Fails with all the mistakes so far.
    pub(crate) fn check(&mut self) -> Result<()> {
        if !self.has_mistakes() {
            return Ok(());
        }
        self.mistakes.sort_by_cached_key(Message::order);
        Err(Failure::Mistakes(std::mem::take(&mut self.mistakes)))
    }

    fn is_given(&self, call: &Rc<Call>) -> bool {
        self.given.iter().any(|given| Rc::ptr_eq(given, call))
    }
}

fn named_features(call: &Call) -> BTreeSet<String> {
    let mut features = BTreeSet::new();
    for tokens in call.surroundings.predicates.iter().chain([&call.items]) {
        build::add_named_features(tokens.clone(), &mut features);
    }
    features
}

fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}
