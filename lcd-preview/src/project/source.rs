//! Files of Rust source, and the way back from a token to its line.

use std::path::PathBuf;
use std::rc::Rc;

use proc_macro2::{Span, TokenStream};

use super::manifest::Manifest;
use crate::message::{Excerpt, Message, Result};
use crate::nesting;

/// A file of Rust source.
pub struct Source {
    /// As the user would write it.
    pub path: PathBuf,
    pub(super) canonical: PathBuf,
    /// Its crate.
    pub manifest: Rc<Manifest>,
    pub(super) tokens: TokenStream,
    text: String,
}

impl Source {
    /// Reads the tokens of a file. Its `canonical` path starts with the root of its crate.
    pub fn new(
        path: PathBuf,
        canonical: PathBuf,
        manifest: Rc<Manifest>,
        text: String,
    ) -> Result<Self> {
        let tokens = text
            .parse()
            .map_err(|error: proc_macro2::LexError| Message {
                text: "this is not Rust; look for an unclosed bracket, string or comment"
                    .to_owned(),
                excerpt: Excerpt::new(&path, &text, error.span().byte_range()),
            })?;
        if let Some(bracket) = nesting::too_deep(&tokens) {
            let excerpt = Excerpt::new(&path, &text, bracket.byte_range());
            let text = nesting::refusal();
            return Err(Message { text, excerpt });
        }
        Ok(Self {
            path,
            canonical,
            manifest,
            tokens,
            text,
        })
    }

    /// Whether a token is in this file.
    pub fn holds(&self, span: Span) -> bool {
        let first = self.tokens.clone().into_iter().next();
        // Spans of different files cannot be joined.
        first.is_some_and(|token| token.span().join(span).is_some())
    }

    pub(super) fn message(&self, span: Span, text: String) -> Message {
        let excerpt = Excerpt::new(&self.path, &self.text, span.byte_range());
        Message { text, excerpt }
    }

    /// Such as `src/ui.rs:12`.
    pub fn place(&self, span: Span) -> String {
        format!("{}:{}", self.path.display(), span.start().line)
    }

    /// The folders and the file's name, from the crate's root.
    pub fn path_in_crate(&self) -> Vec<String> {
        let path = self
            .canonical
            .strip_prefix(&self.manifest.root)
            .unwrap_or(&self.path);
        path.iter()
            .map(|part| part.to_string_lossy().into_owned())
            .collect()
    }
}
