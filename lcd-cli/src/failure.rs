//! Why a command stopped.

use std::fmt::Display;
use std::path::Path;

pub(crate) use lcd_preview::{Excerpt, Message, suggest};

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub(crate) enum Failure {
    Mistakes(Vec<Message>),
    /// The reader has all that it wants, as `head` has.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Message::new(text).into()
    }

    pub(crate) fn several(texts: impl IntoIterator<Item = String>) -> Self {
        Self::Mistakes(texts.into_iter().map(Message::new).collect())
    }

    pub(crate) fn in_file(path: &Path, cause: impl Display) -> Self {
        Message::in_file(path, cause).into()
    }
}

impl<T: Into<Message>> From<T> for Failure {
    fn from(mistake: T) -> Self {
        Self::Mistakes(vec![mistake.into()])
    }
}
