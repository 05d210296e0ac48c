//! `lcd decode`

mod files;
mod recordings;
mod reference;
mod simulations;
mod wave;

use crate::support::{Folder, text};

/// What the command makes of a file.
struct Decoded {
    /// The lines of stdout, without their blanks at the end.
    lines: Vec<String>,
    told: String,
}

#[track_caller]
fn decode(file: impl AsRef<[u8]>, flags: &[&str]) -> Decoded {
    let folder = Folder::with(&[]);
    folder.write("capture", file);
    let output = folder.output(&[&["decode", "capture", "--format=text"], flags].concat());
    let (printed, told) = (text(&output.stdout), text(&output.stderr));
    assert!(output.status.success(), "{told}");
    let lines = printed
        .lines()
        .map(|line| line.trim_end().to_owned())
        .collect();
    Decoded { lines, told }
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>, flags: &[&str]) -> String {
    let folder = Folder::with(&[]);
    folder.write("capture", file);
    folder.refusal(&[&["decode", "capture"], flags].concat())
}
