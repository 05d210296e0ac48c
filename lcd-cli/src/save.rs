//! Writes files whole or not at all.

use std::io;
use std::path::Path;

use lcd_compiler::catalogue::Catalogue;

use crate::failure::{Failure, Result};
use crate::project::Inputs;

/// Files that people write by hand, and that a slip in the arguments must not replace.
const SOURCE_EXTENSIONS: [&str; 2] = ["po", "rs"];

const PRECIOUS: &str = "this would replace source or translations; write somewhere else";

pub(crate) fn save(path: &Path, bytes: &[u8], inputs: &Inputs) -> Result<()> {
    // Through a link, the file that it names would be replaced, not the link.
    let existing = path.canonicalize().ok();
    let refusal = match &existing {
        Some(file) if file.is_dir() => Some("this is a folder; name a file in it"),
        Some(file) if is_input(file, inputs) => Some("this file is an input; write somewhere else"),
        Some(file) if has_source_extension(path) || has_source_extension(file) => Some(PRECIOUS),
        Some(file) if has_translations(file) => Some(PRECIOUS),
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

fn has_source_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    (SOURCE_EXTENSIONS.iter()).any(|end| extension.eq_ignore_ascii_case(end))
}

/// A catalogue may have any name, such as `de.pot` for a template that was filled in.
fn has_translations(file: &Path) -> bool {
    // Reading a pipe or a terminal would wait.
    file.is_file() && !translated_ids(file).is_empty()
}

/// The ids that a catalogue translates; none if it cannot be read.
pub(crate) fn translated_ids(path: &Path) -> Vec<String> {
    let parsed = std::fs::read(path).map(|bytes| Catalogue::parse(&bytes).unwrap_or_default());
    let catalogue = parsed.unwrap_or_default();
    let entries = catalogue.entries().iter().filter(|it| !it.text.is_empty());
    entries.map(|entry| entry.id.clone()).collect()
}
