//! Writing a file whole or not at all.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::Path,
    process,
    sync::atomic::{AtomicU64, Ordering},
};

/// Writes a draft beside `path`, then renames it. A link is followed, and permissions are kept.
///
/// # Errors
///
/// If it cannot be written. An older file is then as it was.
pub fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    static DRAFTS: AtomicU64 = AtomicU64::new(0);

    let older = fs::metadata(path).ok();
    if older.as_ref().is_some_and(|older| !older.is_file()) {
        // A pipe or a device must not be replaced, and a folder gives its own error.
        return fs::write(path, bytes);
    }
    let permissions = older.map(|older| older.permissions());
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let number = DRAFTS.fetch_add(1, Ordering::Relaxed);
    let draft = target.with_file_name(format!(".lcd-{}-{number}.tmp", process::id()));

    let mut file = File::create_new(&draft)?;
    let written = file
        .write_all(bytes)
        .and_then(|()| permissions.map_or(Ok(()), |older| file.set_permissions(older)))
        .and_then(|()| file.sync_all());
    drop(file);
    written
        .and_then(|()| fs::rename(&draft, &target))
        .inspect_err(|_| {
            // The first error is the one that tells the cause.
            let _ = fs::remove_file(&draft);
        })
}
