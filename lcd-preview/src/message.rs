//! Mistakes, warnings and notes.

use std::fmt::Display;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// More names than this are no help as a list.
const MOST_LISTED: usize = 24;

pub(crate) type Result<T> = std::result::Result<T, Message>;

/// A mistake, a warning or a note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// What it says. It may quote control characters.
    pub text: String,
    /// The source that it is about, if any.
    pub excerpt: Option<Box<Excerpt>>,
}

/// The lines of source that a message is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    /// Their file.
    pub path: PathBuf,
    /// Where the marked text is in that file, once every line ends in `\n`.
    pub bytes: Range<usize>,
    /// Counted from 1.
    pub first_line: usize,
    /// The start of the first line, up to the marked text.
    pub before: String,
    /// The text that the message is about.
    pub marked: String,
    /// The rest of the last line.
    pub after: String,
}

impl From<lcd_sim::SetupError> for Message {
    fn from(error: lcd_sim::SetupError) -> Self {
        Self::new(error.to_string())
    }
}

impl Message {
    /// A message about no source.
    pub fn new(text: impl Into<String>) -> Self {
        let (text, excerpt) = (text.into(), None);
        Self { text, excerpt }
    }

    /// A message about a whole file.
    pub fn in_file(path: &Path, cause: impl Display) -> Self {
        Self::new(format!("{}: {cause}", path.display()))
    }

    /// Sorts messages by file and line.
    pub(crate) fn order(&self) -> Option<(PathBuf, usize)> {
        let excerpt = self.excerpt.as_ref()?;
        Some((excerpt.path.clone(), excerpt.first_line))
    }
}

impl Excerpt {
    /// The lines of `source` that hold the marked `bytes`.
    pub(crate) fn new(path: &Path, source: &str, bytes: Range<usize>) -> Option<Box<Self>> {
        let (before, after) = (source.get(..bytes.start)?, source.get(bytes.end..)?);
        Some(Box::new(Self {
            path: path.to_owned(),
            first_line: before.matches('\n').count() + 1,
            before: before.rsplit('\n').next()?.to_owned(),
            marked: source.get(bytes.clone())?.to_owned(),
            after: after.split('\n').next()?.to_owned(),
            bytes,
        }))
    }
}

/// "did you mean `x`?" if a known name is close, or else all of them if they are few.
pub fn suggest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: std::collections::BTreeSet<_> = known.into_iter().collect();
    match lcd_glyphs::nearest(name, known.iter().copied()) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None if known.is_empty() => "there are none".to_owned(),
        None if known.len() > MOST_LISTED => format!("none of the {} is like it", known.len()),
        None => format!("choose from {}", quoted_list(known)),
    }
}

/// "`a`, `b`, `c`"
pub(crate) fn quoted_list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| format!("`{item}`")).collect();
    items.join(", ")
}
