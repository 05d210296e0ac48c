//! The page's stand-in for a crate's folder and its build's environment.

use std::env::VarError;
use std::path::Path;

use lcd_compiler::{FileSystem, Memory};

/// The user's files, in a crate such as `cargo new firmware` makes.
pub struct NewCrate(pub Memory);

impl FileSystem for NewCrate {
    fn read(&self, path: &Path) -> Option<Result<Vec<u8>, String>> {
        self.0.read(path)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        self.0.names_in(folder)
    }

    fn variable(&self, name: &str) -> Result<String, VarError> {
        match name {
            "CARGO_PKG_NAME" => Ok("firmware".to_owned()),
            "CARGO_PKG_VERSION" => Ok("0.1.0".to_owned()),
            _ => Err(VarError::NotPresent),
        }
    }
}
