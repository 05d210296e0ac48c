//! Where files and environment variables come from.

use std::collections::BTreeMap;
use std::env::VarError;
use std::path::{Component, Path, PathBuf};

/// All that the compiler knows of the world outside a block.
pub trait FileSystem {
    /// A file's content, or why it cannot be read. Nothing if there is no such file.
    fn read(&self, path: &Path) -> Option<Result<Vec<u8>, String>>;

    /// The names in a folder, from which to suggest one.
    fn names_in(&self, folder: &Path) -> Vec<String>;

    /// The value of an environment variable.
    fn variable(&self, name: &str) -> Result<String, VarError>;
}

/// This machine's files, and this process's environment.
pub struct Disk;

impl FileSystem for Disk {
    fn read(&self, path: &Path) -> Option<Result<Vec<u8>, String>> {
        let read = || lcd_glyphs::file::read(path).map_err(|error| error.to_string());
        path.exists().then(read)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        let entries = folder.read_dir().into_iter().flatten();
        let names = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
        names.collect()
    }

    fn variable(&self, name: &str) -> Result<String, VarError> {
        std::env::var(name)
    }
}

/// Some files and no others. No variable is set.
#[derive(Clone, Debug, Default)]
pub struct Memory(BTreeMap<PathBuf, Vec<u8>>);

impl<P: AsRef<Path>, B: Into<Vec<u8>>> FromIterator<(P, B)> for Memory {
    fn from_iter<I: IntoIterator<Item = (P, B)>>(files: I) -> Self {
        let file = |(path, bytes): (P, B)| (without_dots(path.as_ref()), bytes.into());
        Self(files.into_iter().map(file).collect())
    }
}

impl FileSystem for Memory {
    fn read(&self, path: &Path) -> Option<Result<Vec<u8>, String>> {
        self.0.get(&without_dots(path)).cloned().map(Ok)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        let folder = without_dots(folder);
        let paths = self.0.keys().filter(|path| path.parent() == Some(&folder));
        let names = paths.filter_map(|path| Some(path.file_name()?.to_str()?.to_owned()));
        names.collect()
    }

    fn variable(&self, _name: &str) -> Result<String, VarError> {
        Err(VarError::NotPresent)
    }
}

/// Leaves out each `.`. A `..` stays, since on a disk it may follow a link to another file.
fn without_dots(path: &Path) -> PathBuf {
    let parts = path.components();
    parts.filter(|part| *part != Component::CurDir).collect()
}
