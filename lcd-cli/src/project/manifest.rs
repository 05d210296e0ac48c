//! The crate that a source file belongs to.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Result};
use crate::inputs::Inputs;

pub(super) const FILE_NAME: &str = "Cargo.toml";

pub(crate) struct Manifest {
    /// The folder that paths in macros start at.
    pub(crate) root: PathBuf,
    /// Nothing for a file that is in no crate.
    pub(crate) package: Option<String>,
    /// Each feature, with those that it turns on.
    pub(super) features: BTreeMap<String, Vec<String>>,
}

impl Manifest {
    /// The folder of the nearest `Cargo.toml` above a file, or else the file's own.
    pub(super) fn root_of(file: &Path) -> &Path {
        let mut folders = file.ancestors().skip(1);
        let root = folders.find(|folder| folder.join(FILE_NAME).is_file());
        root.or(file.parent()).unwrap_or(file)
    }

    pub(super) fn read(root: &Path, inputs: &mut Inputs) -> Result<Self> {
        let path = root.join(FILE_NAME);
        inputs.files.insert(path.clone());
        let text = if path.is_file() {
            super::source::read_text(&path)?
        } else {
            String::new()
        };
        let table: toml::Table = text.parse().map_err(|error: toml::de::Error| {
            let before = error.span().and_then(|span| text.get(..span.start));
            let line = before.unwrap_or_default().matches('\n').count() + 1;
            Failure::in_file(&path, format!("line {line}: {}", error.message()))
        })?;
        let strings = |list: &toml::Value| {
            let entries = list.as_array().into_iter().flatten();
            entries
                .filter_map(|entry| Some(entry.as_str()?.to_owned()))
                .collect()
        };
        let features = table.get("features").and_then(toml::Value::as_table);
        let package = table
            .get("package")
            .and_then(|package| package.get("name")?.as_str());
        Ok(Self {
            root: root.to_owned(),
            package: package.map(str::to_owned),
            features: (features.into_iter().flatten())
                .map(|(name, implied)| (name.clone(), strings(implied)))
                .collect(),
        })
    }

    /// These features, and all that they turn on.
    pub(super) fn enabled<'a>(&'a self, mut pending: Vec<&'a str>) -> BTreeSet<&'a str> {
        let mut enabled = BTreeSet::new();
        while let Some(feature) = pending.pop() {
            if enabled.insert(feature) {
                let implied = self.features.get(feature).into_iter().flatten();
                // `serde/std` also turns on the feature `serde`.
                pending.extend(implied.filter_map(|entry| entry.split('/').next()));
            }
        }
        enabled
    }
}
