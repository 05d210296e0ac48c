//! The `languages` item.

use proc_macro2::{Delimiter, Ident};
use syn::{Error, LitStr, Result};

use super::head::{Attributes, Head};
use super::marks::{Marks, mark};
use super::tokens::Tokens;
use crate::errors::Errors;

/// `languages Name { En, De = "po/de.po" }`
#[derive(Clone)]
pub struct Languages {
    /// Its name and attributes.
    pub head: Head,
    /// The languages, with the one that the firmware starts in first.
    pub variants: Vec<Variant>,
}

/// One of the languages.
#[derive(Clone)]
pub struct Variant {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its name.
    pub name: Ident,
    /// What follows the name, unless that could not be read.
    pub value: Option<Language>,
    pub(crate) marks: Marks,
}

/// Where a language's text comes from.
#[derive(Clone)]
pub enum Language {
    /// The rows and labels as they are written.
    Source,
    /// A gettext catalogue.
    Translated {
        /// The catalogue's path.
        path: LitStr,
        /// Whether `missing: source` lets the source text stand in.
        source_stands_in: bool,
        /// Whether `contexts: ignore` matches entries by `msgid` alone.
        ignores_contexts: bool,
    },
}

impl Languages {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        const WHAT: &str = "languages such as `En, De = \"po/de.po\"`";
        let mut variants: Vec<Variant> = Vec::new();
        let complete = tokens.body(WHAT, errors, |tokens, errors| {
            let attributes = Attributes::parse(tokens)?;
            let name = tokens.name("the name of a variant")?;
            let mut marks = Marks::default();
            let value = language(tokens, &mut marks);
            let is_repeated = variants.iter().any(|earlier| earlier.name == name);
            match (attributes.left_out, is_repeated) {
                (true, _) => {}
                (false, true) => {
                    let message = format!("`{name}` is declared twice; rename one");
                    errors.add(name.span(), message);
                }
                (false, false) => variants.push(Variant {
                    attributes,
                    name,
                    value: value.clone().ok(),
                    marks,
                }),
            }
            value.map(drop)
        });
        if complete && variants.is_empty() {
            errors.push(head.empty_error(WHAT));
        }
        variants.sort_by_key(|variant| !matches!(variant.value, Some(Language::Source)));
        Self { head, variants }
    }
}

#[derive(Clone, Copy)]
enum Key {
    Missing,
    Contexts,
    Decimal,
    Grouping,
}

const KEYS: [(&str, Key); 4] = [
    ("missing", Key::Missing),
    ("contexts", Key::Contexts),
    ("decimal", Key::Decimal),
    ("grouping", Key::Grouping),
];

fn language(tokens: &mut Tokens, marks: &mut Marks) -> Result<Language> {
    let path = (tokens.eat('='))
        .then(|| tokens.string("the path of a gettext catalogue"))
        .transpose()?;
    let (mut missing, mut contexts) = (None, None);
    if let Some(group) = tokens.eat_group(Delimiter::Brace) {
        Tokens::inside(&group).separated(|tokens| {
            let span = tokens.span();
            let key = tokens.one_of("option", &KEYS)?;
            tokens.punctuation(':', "and a value after the option")?;
            let repeated = match key {
                Key::Missing if path.is_none() => {
                    let message = "the source text's language lacks no text; remove `missing`";
                    return Err(Error::new(span, message));
                }
                Key::Missing => tokens.set(&mut missing, |tokens| {
                    tokens.one_of("value", &[("source", true), ("error", false)])
                }),
                Key::Contexts if path.is_none() => {
                    let message = "the source text's language has no catalogue; remove `contexts`";
                    return Err(Error::new(span, message));
                }
                Key::Contexts => tokens.set(&mut contexts, |tokens| {
                    tokens.one_of("value", &[("ignore", ())])
                }),
                Key::Decimal => tokens.set(&mut marks.decimal, mark),
                Key::Grouping => tokens.set(&mut marks.grouping, mark),
            };
            if repeated? {
                return Err(Error::new(span, "this option is given twice; remove one"));
            }
            Ok(())
        })?;
    }
    Ok(path.map_or(Language::Source, |path| Language::Translated {
        path,
        source_stands_in: missing.is_some_and(|missing| missing.value),
        ignores_contexts: contexts.is_some(),
    }))
}
