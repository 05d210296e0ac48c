//! What Cargo builds: the members of a workspace, and the targets of a crate.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use lcd_preview::Message;
use lcd_preview::project::{Inputs, LIBRARY, module_by_layout};
use toml::Value;

use super::manifest::{self, FILE_NAME, Workspace, read_table, strings};
use super::modules::Route;

/// The keys of the targets that a crate may have many of, and their usual folders.
const KINDS: [(&str, &str); 4] = [
    ("bin", "src/bin"),
    ("example", "examples"),
    ("test", "tests"),
    ("bench", "benches"),
];

/// The folders of the crates below this one that are members of its workspace.
pub(super) fn members(folder: &Path, inputs: &mut Inputs) -> BTreeSet<PathBuf> {
    let Some(Workspace { root, table }) = Workspace::above(folder, inputs) else {
        return BTreeSet::new();
    };
    let (listed, excluded) = (strings(table.get("members")), strings(table.get("exclude")));
    let is_under =
        |path: &Path, list: &[String]| list.iter().any(|it| path.starts_with(root.join(it)));
    let mut pending: Vec<_> = listed.iter().flat_map(|it| matches(&root, it)).collect();
    pending.push(root.clone());
    let mut members = BTreeSet::new();
    while let Some(member) = pending.pop() {
        let member = member.canonicalize().unwrap_or(member);
        let is_member = member.starts_with(&root)
            && member.join(FILE_NAME).is_file()
            && (is_under(&member, &listed) || !is_under(&member, &excluded));
        if is_member && members.insert(member.clone()) {
            // What a member names by its `path` is a member too.
            let dependencies = manifest::read(&member, inputs).map(|it| it.dependencies);
            pending.extend(dependencies.into_iter().flatten().map(|it| it.root));
        }
    }
    members.retain(|member| member.starts_with(folder) && member != folder);
    members
}

/// The first file of each of a crate's targets. Some may not exist.
pub(super) fn all(root: &Path, inputs: &mut Inputs) -> Result<Vec<(PathBuf, Route)>, Message> {
    let table = read_table(root, inputs)?;
    let path_of = |target: &Value| Some(root.join(target.get("path")?.as_str()?));
    let route = |program: String, is_test| Route::new(root.join(FILE_NAME), vec![program], is_test);
    let library = table.get("lib").and_then(path_of);
    let files = [
        library.unwrap_or(root.join("src/lib.rs")),
        root.join("src/main.rs"),
    ];
    let mut targets = Vec::from(files.map(|file| (file, route(LIBRARY.to_owned(), false))));
    for (key, folder) in KINDS {
        let listed = table
            .get(key)
            .and_then(Value::as_array)
            .into_iter()
            .flatten();
        let usual = ["*.rs", "*/main.rs"].map(|it| matches(&root.join(folder), it));
        for file in listed.filter_map(path_of).chain(usual.concat()) {
            if targets.iter().all(|(known, _)| *known != file) {
                let program = module_by_layout(file.strip_prefix(root).unwrap_or(&file)).join("/");
                targets.push((file, route(program, matches!(key, "test" | "bench"))));
            }
        }
    }
    Ok(targets)
}

/// For a file that no `mod` leads to.
pub(super) fn route_by_layout(root: &Path, file: &Path) -> Route {
    let path = file.strip_prefix(root).unwrap_or(file);
    let is_test = path.starts_with("tests") || path.starts_with("benches");
    Route::new(root.join(FILE_NAME), module_by_layout(path), is_test)
}

fn matches(folder: &Path, pattern: &str) -> Vec<PathBuf> {
    let folder = glob::Pattern::escape(&folder.to_string_lossy());
    let found = glob::glob(&Path::new(&folder).join(pattern).to_string_lossy());
    found.into_iter().flatten().flatten().collect()
}
