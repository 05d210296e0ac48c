//! The crate that a source file belongs to.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// What a crate's `Cargo.toml` says.
#[derive(Default)]
pub struct Manifest {
    /// The folder that paths in macros start at.
    pub root: PathBuf,
    /// Its name. Nothing for a file that is in no crate.
    pub package: Option<String>,
    /// Each feature, with those that it turns on.
    pub features: BTreeMap<String, Vec<String>>,
    /// What Cargo tells `env!` about the package, such as `CARGO_PKG_VERSION`.
    pub variables: BTreeMap<String, String>,
    /// The crates that it names by their `path`. Where Cargo keeps any other is not known here.
    pub dependencies: Vec<Dependency>,
}

/// A crate that another names by its `path`.
pub struct Dependency {
    /// Its name, as `Cargo.toml` writes it.
    pub key: String,
    /// Its folder.
    pub root: PathBuf,
    /// The features that are always asked of it.
    pub features: Vec<String>,
}

impl Manifest {
    /// The dependency that Rust source calls `name`.
    pub(super) fn dependency(&self, name: &str) -> Option<&Dependency> {
        let mut dependencies = self.dependencies.iter();
        dependencies.find(|dependency| dependency.key.replace('-', "_") == name)
    }

    /// These features, and all that they turn on.
    pub(super) fn enabled<'a>(&'a self, mut pending: Vec<&'a str>) -> BTreeSet<&'a str> {
        let mut enabled = BTreeSet::new();
        while let Some(feature) = pending.pop() {
            if enabled.insert(feature) {
                let implied = self.features.get(feature).into_iter().flatten();
                pending.extend(implied.map(String::as_str));
                // `serde/std` also turns on the feature `serde`.
                pending.extend(feature.split('/').next());
            }
        }
        enabled
    }

    /// The features that this crate, with the `chosen` ones of its own, asks of the one in `root`.
    pub(super) fn features_of_dependency<'a>(
        &'a self,
        root: &Path,
        chosen: Vec<&'a str>,
    ) -> Option<Vec<&'a str>> {
        let dependency = self.dependencies.iter().find(|it| it.root == root)?;
        let passed_on = self.enabled(chosen).into_iter().filter_map(|entry| {
            let (key, feature) = entry.split_once('/')?;
            (key.trim_end_matches('?') == dependency.key).then_some(feature)
        });
        let listed = dependency.features.iter().map(String::as_str);
        Some(listed.chain(passed_on).collect())
    }
}
