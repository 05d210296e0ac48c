//! The items that become enums: `choice` and `languages`.

use proc_macro2::{Delimiter, Ident};
use syn::{LitStr, Result};

use super::block::body;
use super::head::{Attributes, Head};
use super::tokens::Tokens;
use crate::errors::Errors;

/// A variant of either enum.
#[derive(Clone)]
pub struct Variant<T> {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its name.
    pub name: Ident,
    /// What follows the name, unless that could not be read.
    pub value: Option<T>,
}

fn variants<T>(
    head: &Head,
    what: &str,
    tokens: &mut Tokens,
    errors: &mut Errors,
    value: impl Fn(&mut Tokens) -> Result<T>,
) -> Vec<Variant<T>> {
    let mut variants: Vec<Variant<T>> = Vec::new();
    let complete = body(tokens, what, errors, |tokens, errors| {
        let attributes = Attributes::parse(tokens)?;
        let name = tokens.name("the name of a variant")?;
        let value = value(tokens);
        let outcome = value.as_ref().map(drop).map_err(Clone::clone);
        if attributes.left_out {
            return outcome;
        }
        if variants.iter().any(|earlier| earlier.name == name) {
            errors.add(
                name.span(),
                format!("`{name}` is declared twice; rename one"),
            );
        } else {
            let value = value.ok();
            variants.push(Variant {
                attributes,
                name,
                value,
            });
        }
        outcome
    });
    if complete && variants.is_empty() {
        errors.add(
            head.name.span(),
            format!("`{}` is empty; give it {what}", head.name),
        );
    }
    variants
}

/// `choice Name { A = "label", .. }`
#[derive(Clone)]
pub struct Choice {
    /// Its name and attributes.
    pub head: Head,
    /// Its variants, each with its label.
    pub variants: Vec<Variant<LitStr>>,
}

impl Choice {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let variants = variants(
            &head,
            "variants such as `On = \"ON\"`",
            tokens,
            errors,
            |tokens| {
                tokens.punctuation('=', "and a label, as in `On = \"ON\"`")?;
                tokens.string("the label, as a string literal")
            },
        );
        Self { head, variants }
    }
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
    },
}

/// `languages Name { En, De = "po/de.po" }`
#[derive(Clone)]
pub struct Languages {
    /// Its name and attributes.
    pub head: Head,
    /// The languages, with the one that the firmware starts in first.
    pub variants: Vec<Variant<Language>>,
}

impl Languages {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let what = "languages such as `En, De = \"po/de.po\"`";
        let mut variants = variants(&head, what, tokens, errors, language);
        variants.sort_by_key(|variant| !matches!(variant.value, Some(Language::Source)));
        Self { head, variants }
    }
}

fn language(tokens: &mut Tokens) -> Result<Language> {
    if !tokens.eat('=') {
        return Ok(Language::Source);
    }
    let path = tokens.string("the path of a gettext catalogue")?;
    let mut source_stands_in = false;
    if let Some(group) = tokens.eat_group(Delimiter::Brace) {
        let mut options = Tokens::inside(&group);
        options.one_of("option", &[("missing", ())])?;
        options.punctuation(':', "and a value after the option")?;
        source_stands_in = options.one_of("value", &[("source", true), ("error", false)])?;
        options.eat(',');
        options.end()?;
    }
    Ok(Language::Translated {
        path,
        source_stands_in,
    })
}
