//! Writes files whole or not at all.

use std::io;
use std::path::Path;

use crate::failure::{Failure, Result};
use crate::project::Inputs;

/// Files that people write by hand, and that a slip in the arguments must not replace.
const SOURCE_EXTENSIONS: [&str; 2] = ["po", "rs"];

pub(crate) fn save(path: &Path, bytes: &[u8], inputs: &Inputs) -> Result<()> {
    // Through a link, the file that it names would be replaced, not the link.
    let existing = path.canonicalize().ok();
    let refusal = match &existing {
        Some(file) if file.is_dir() => Some("this is a folder; name a file in it"),
        Some(file) if is_input(file, inputs) => Some("this file is an input; write somewhere else"),
        Some(file)
            if SOURCE_EXTENSIONS
                .map(|end| Some(end.as_ref()))
                .contains(&file.extension()) =>
        {
            Some("this would replace source or translations; write somewhere else")
        }
        _ => None,
    };
    if let Some(refusal) = refusal {
        return Err(Failure::in_file(path, refusal));
    }
    lcd_sim::write_whole(path, bytes).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        io::ErrorKind::NotFound => Failure::in_file(path, "no such folder; create it first"),
        _ => Failure::in_file(path, format!("cannot write the file: {error}")),
    })
}

/// Whether one of the inputs is this file, under any name.
fn is_input(canonical: &Path, inputs: &Inputs) -> bool {
    let mut files = inputs.files.iter();
    files.any(|file| file.canonicalize().is_ok_and(|file| file == canonical))
}
