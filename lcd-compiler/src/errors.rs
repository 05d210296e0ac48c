//! Gathers mistakes, so that all of a block's are reported together.

use std::collections::HashSet;
use std::fmt::Display;

use proc_macro2::Span;

/// The mistakes found so far, and the warnings.
#[derive(Clone, Debug, Default)]
pub struct Errors {
    list: Vec<syn::Error>,
    /// A row that several languages share is checked once for each.
    seen: HashSet<String>,
    warnings: Vec<syn::Error>,
}

impl Errors {
    /// Whether there is no mistake.
    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The mistake that was found first.
    pub fn first(&self) -> Option<&syn::Error> {
        self.list.first()
    }

    /// The mistakes, in the order in which they were found.
    pub fn into_vec(self) -> Vec<syn::Error> {
        self.list
    }

    /// Adds a mistake.
    pub fn push(&mut self, error: syn::Error) {
        if self.is_new(&error) {
            self.list.push(printable(error));
        }
    }

    pub(crate) fn add(&mut self, span: Span, message: impl Display) {
        self.push(syn::Error::new(span, message));
    }

    /// The value, or nothing once the mistake is noted.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// What looks wrong, but builds.
    pub fn warnings(&self) -> &[syn::Error] {
        &self.warnings
    }

    pub(crate) fn warn(&mut self, warning: syn::Error) {
        if self.is_new(&warning) {
            self.warnings.push(printable(warning));
        }
    }

    pub(crate) fn append(&mut self, other: Self) {
        other.list.into_iter().for_each(|error| self.push(error));
        (other.warnings.into_iter()).for_each(|warning| self.warn(warning));
    }

    fn is_new(&mut self, error: &syn::Error) -> bool {
        self.seen.insert(format!("{:?} {error}", error.span()))
    }
}

/// A message may quote the user's text, whose control characters would act on the terminal.
fn printable(error: syn::Error) -> syn::Error {
    let message = error.to_string();
    if !message.contains(char::is_control) {
        return error;
    }
    let escape = |character: char| match character.is_control() {
        true => character.escape_debug().to_string(),
        false => character.to_string(),
    };
    syn::Error::new(
        error.span(),
        message.chars().map(escape).collect::<String>(),
    )
}

/// Where a text was written.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub(crate) span: Span,
    /// For a translation, the catalogue and line, which a span cannot point at.
    pub(crate) entry: Option<String>,
    /// Such as "screen `Home`".
    pub(crate) item: String,
}

impl Site {
    pub(crate) fn source(span: Span, item: String) -> Self {
        let entry = None;
        Self { span, entry, item }
    }

    pub(crate) fn error(&self, message: impl Display) -> syn::Error {
        match &self.entry {
            Some(entry) => syn::Error::new(self.span, format!("{entry}: {}: {message}", self.item)),
            None => syn::Error::new(self.span, message),
        }
    }
}

/// "did you mean `x`?" if a known name is close, or else all of them.
pub(crate) fn suggest<'a>(name: &str, known: impl IntoIterator<Item = &'a str> + Clone) -> String {
    match lcd_glyphs::nearest(name, known.clone()) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!(
            "write {}",
            list(known.into_iter().map(|name| format!("`{name}`")), "or")
        ),
    }
}

/// "a, b and c"
pub(crate) fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let items: Vec<_> = items.into_iter().collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}
