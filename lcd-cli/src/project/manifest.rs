//! Reads `Cargo.toml`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lcd_preview::Message;
use lcd_preview::project::{Dependency, Inputs, Manifest};
use toml::{Table, Value};

use super::text_file::read_text;

pub(super) const FILE_NAME: &str = "Cargo.toml";

/// The `[workspace]` that keys with `workspace = true` are taken from.
#[derive(Default)]
pub(super) struct Workspace {
    pub(super) root: PathBuf,
    pub(super) table: Table,
}

/// The folder of the nearest `Cargo.toml` above a file, or else the file's own.
pub(super) fn root_of(file: &Path) -> &Path {
    let mut folders = file.ancestors().skip(1);
    let root = folders.find(|folder| folder.join(FILE_NAME).is_file());
    root.or(file.parent()).unwrap_or(file)
}

pub(super) fn read(root: &Path, inputs: &mut Inputs) -> Result<Manifest, Message> {
    let table = read_table(root, inputs)?;
    let workspace = Workspace::above(root, inputs).unwrap_or_default();
    let package = |key: &str| {
        let value = table.get("package")?.get(key)?;
        workspace.inherited("package", key, value).or(Some(value))
    };
    let features = entries(table.get("features"));
    Ok(Manifest {
        root: root.to_owned(),
        package: package("name").and_then(Value::as_str).map(str::to_owned),
        features: features
            .map(|(name, implied)| (name.clone(), strings(Some(implied))))
            .collect(),
        variables: variables(package),
        dependencies: dependencies(&table, root, &workspace),
    })
}

impl Workspace {
    pub(super) fn above(root: &Path, inputs: &mut Inputs) -> Option<Self> {
        let folders = root.ancestors();
        folders
            .filter(|folder| folder.join(FILE_NAME).is_file())
            .find_map(|folder| {
                let table = read_table(folder, inputs).ok()?.remove("workspace")?;
                Some(Self {
                    root: folder.to_owned(),
                    table: table.as_table()?.clone(),
                })
            })
    }

    /// The workspace's own value, if `value` asks for it.
    fn inherited(&self, section: &str, key: &str, value: &Value) -> Option<&Value> {
        value.get("workspace")?;
        self.table.get(section)?.get(key)
    }
}

pub(super) fn read_table(root: &Path, inputs: &mut Inputs) -> Result<Table, Message> {
    let path = root.join(FILE_NAME);
    inputs.files.insert(path.clone());
    if !path.is_file() {
        return Ok(Table::new());
    }
    let text = read_text(&path)?;
    text.parse().map_err(|error: toml::de::Error| {
        let before = error.span().and_then(|span| text.get(..span.start));
        let line = before.unwrap_or_default().matches('\n').count() + 1;
        Message::in_file(&path, format!("line {line}: {}", error.message()))
    })
}

fn variables<'a>(package: impl Fn(&str) -> Option<&'a Value>) -> BTreeMap<String, String> {
    let text = |key| package(key).and_then(Value::as_str);
    let version = text("version").unwrap_or("0.0.0");
    let without_build = version.split('+').next().unwrap_or_default();
    let (numbers, pre) = without_build.split_once('-').unwrap_or((without_build, ""));
    let authors = strings(package("authors")).join(":");
    let plain = [
        "name",
        "description",
        "homepage",
        "repository",
        "license",
        "license-file",
        "rust-version",
        "readme",
    ];
    let numbers = ["version-major", "version-minor", "version-patch"]
        .into_iter()
        .zip(numbers.split('.'));
    (plain.into_iter())
        .map(|key| (key, text(key).unwrap_or_default()))
        .chain([
            ("version", version),
            ("version-pre", pre),
            ("authors", &authors),
        ])
        .chain(numbers)
        .map(|(key, value)| {
            let name = key.to_uppercase().replace('-', "_");
            (format!("CARGO_PKG_{name}"), value.to_owned())
        })
        .collect()
}

fn dependencies(manifest: &Table, root: &Path, workspace: &Workspace) -> Vec<Dependency> {
    let targets = entries(manifest.get("target")).filter_map(|(_, target)| target.as_table());
    let lists = [manifest].into_iter().chain(targets);
    let declared = lists.flat_map(|table| {
        entries(table.get("dependencies")).chain(entries(table.get("dev-dependencies")))
    });
    let dependency = |(key, own): (&String, &Value)| {
        let inherited = workspace.inherited("dependencies", key, own);
        let (base, full) = inherited.map_or((root, own), |full| (&workspace.root, full));
        let mut features = [own, full].map(|it| strings(it.get("features"))).concat();
        if full.get("default-features").and_then(Value::as_bool) != Some(false) {
            features.push("default".to_owned());
        }
        Some(Dependency {
            key: key.clone(),
            root: base.join(full.get("path")?.as_str()?).canonicalize().ok()?,
            features,
        })
    };
    declared.filter_map(dependency).collect()
}

fn entries(table: Option<&Value>) -> impl Iterator<Item = (&String, &Value)> {
    table.and_then(Value::as_table).into_iter().flatten()
}

pub(super) fn strings(list: Option<&Value>) -> Vec<String> {
    let entries = list.and_then(Value::as_array).into_iter().flatten();
    entries
        .filter_map(|entry| Some(entry.as_str()?.to_owned()))
        .collect()
}
