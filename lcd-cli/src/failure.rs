//! Why a command stopped, shown as rustc shows its errors.

use std::fmt::Display;
use std::io;
use std::ops::Range;
use std::path::Path;
use std::process::ExitCode;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::terminal::{self, printable};

/// More names than this are no help as a list.
const MOST_LISTED: usize = 24;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub(crate) enum Failure {
    Mistakes(Vec<Message>),
    /// The reader has all that it wants, as `head` has.
    ClosedPipe,
}

/// A mistake or a note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Message {
    pub(crate) text: String,
    pub(crate) excerpt: Option<Excerpt>,
}

/// The lines of source that a message is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt {
    path: String,
    first_line: usize,
    lines: String,
    marked: Range<usize>,
}

impl Failure {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Self::several([text.into()])
    }

    pub(crate) fn several(texts: impl IntoIterator<Item = String>) -> Self {
        Self::Mistakes(texts.into_iter().map(Message::new).collect())
    }

    pub(crate) fn in_file(path: &Path, cause: impl Display) -> Self {
        Self::new(format!("{}: {cause}", path.display()))
    }

    pub(crate) fn report(&self) -> ExitCode {
        let Self::Mistakes(mistakes) = self else {
            return ExitCode::SUCCESS;
        };
        for mistake in mistakes {
            mistake.show(Level::ERROR);
        }
        ExitCode::FAILURE
    }
}

impl From<lcd_sim::SetupError> for Failure {
    fn from(error: lcd_sim::SetupError) -> Self {
        Self::new(error.to_string())
    }
}

impl From<Message> for Failure {
    fn from(mistake: Message) -> Self {
        Self::Mistakes(vec![mistake])
    }
}

impl Message {
    pub(crate) fn new(text: String) -> Self {
        let excerpt = None;
        Self { text, excerpt }
    }

    /// Sorts messages by file and line.
    pub(crate) fn order(&self) -> Option<(String, usize)> {
        let excerpt = self.excerpt.as_ref()?;
        Some((excerpt.path.clone(), excerpt.first_line))
    }

    pub(crate) fn show_as_note(&self) {
        self.show(Level::NOTE);
    }

    fn show(&self, level: Level<'_>) {
        let mut group = Group::with_title(level.primary_title(printable(&self.text)));
        if let Some(excerpt) = &self.excerpt {
            let snippet = Snippet::source(&excerpt.lines)
                .path(&excerpt.path)
                .line_start(excerpt.first_line)
                .annotation(AnnotationKind::Primary.span(excerpt.marked.clone()));
            group = group.element(snippet);
        }
        let renderer = if terminal::has_colour(&io::stderr()) {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        let gap = if self.excerpt.is_some() { "\n" } else { "" };
        terminal::tell(&(renderer.render(&[group]) + gap));
    }
}

impl Excerpt {
    /// The lines of `source` that hold the `marked` bytes.
    pub(crate) fn new(path: &Path, source: &str, marked: Range<usize>) -> Option<Self> {
        let (before, after) = (source.get(..marked.start)?, source.get(marked.end..)?);
        // One character for one, so that the column stays true.
        let visible = |text: &str| -> String {
            let keeps =
                |c: char| matches!(c, '\n' | '\t') || printable(&c.to_string()).starts_with(c);
            let show = |c| {
                if keeps(c) {
                    c
                } else {
                    char::REPLACEMENT_CHARACTER
                }
            };
            text.chars().map(show).collect()
        };
        let left = visible(before.rsplit('\n').next()?);
        let middle = visible(source.get(marked)?);
        let right = visible(after.split('\n').next()?);
        Some(Self {
            path: printable(&path.to_string_lossy()),
            first_line: before.matches('\n').count() + 1,
            marked: left.len()..left.len() + middle.len(),
            lines: left + &middle + &right,
        })
    }
}

/// "did you mean `x`?" if a known name is close, or else all of them if they are few.
pub(crate) fn suggest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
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
