//! Files of Rust source, and the way back from a token to its line.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::manifest::Manifest;
use super::outline::Outline;
use crate::message::{Excerpt, Message, Result};
use crate::nesting;

/// The program that a crate's library is, together with its `main.rs`.
pub const LIBRARY: &str = "src";

/// A file of Rust source.
pub struct Source {
    /// As the user would write it.
    pub path: PathBuf,
    pub(super) canonical: PathBuf,
    /// Its crate.
    pub manifest: Rc<Manifest>,
    /// The modules that it is, each as the name of a program and then the path within that.
    pub modules: Vec<Vec<String>>,
    /// The predicate under which its crate has it.
    pub compiled_if: TokenStream,
    /// The same, without the conditions on the way to the file or folder that the user gives.
    pub shown_if: TokenStream,
    tokens: TokenStream,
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
            modules: vec![module_by_layout(
                canonical.strip_prefix(&manifest.root).unwrap_or(&path),
            )],
            compiled_if: quote!(true),
            shown_if: quote!(true),
            path,
            canonical,
            manifest,
            tokens,
            text,
        })
    }

    /// Its calls and its modules.
    pub fn outline(&self) -> Outline {
        Outline::of(self.tokens.clone())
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

/// The module that a file is by Cargo's usual layout: `src/bin/a/ui/mod.rs` is `["src/bin/a", "ui"]`.
pub fn module_by_layout(path_in_crate: &Path) -> Vec<String> {
    let path = path_in_crate.with_extension("");
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    let mut names: Vec<&str> = parts.iter().map(|part| &**part).collect();
    if matches!(names.last(), Some(&("lib" | "main" | "mod"))) {
        names.pop();
    }
    let (program, modules) = names.split_at(match names[..] {
        [LIBRARY, "bin", _, ..] => 3,
        ["examples" | "tests" | "benches", _, ..] => 2,
        [LIBRARY, ..] => 1,
        _ => 0,
    });
    let modules = modules.iter().map(|name| name.to_string());
    [program.join("/")].into_iter().chain(modules).collect()
}
