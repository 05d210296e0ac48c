//! Finds each text's translation, and checks that it keeps the text's fields and glyphs.

use syn::LitStr;

use crate::catalogue::{Catalogue, Entry};
use crate::encoding::MAX_LANGUAGES;
use crate::errors::{Errors, Site};
use crate::files::Files;
use crate::model::Message;
use crate::syntax::{Language, Languages};
use crate::template::{Placeholder, Template};

/// A text in one language.
#[derive(Clone)]
pub(crate) struct Wording {
    pub(crate) text: String,
    pub(crate) template: Template,
    pub(crate) site: Site,
}

/// A row or a label as it is written.
pub(crate) struct Original {
    pub(crate) wording: Wording,
    item: String,
    exact_context: String,
}

impl Original {
    /// Takes the item's keyword and name, and the row's number or the variant's name.
    pub(crate) fn new(
        literal: &LitStr,
        keyword: &str,
        item: &str,
        member: &str,
        errors: &mut Errors,
    ) -> Self {
        let site = Site::source(literal.span(), format!("{keyword} `{item}`"));
        Self {
            wording: Wording::new(literal.value(), site, errors),
            item: item.to_owned(),
            exact_context: format!("{item}.{member}"),
        }
    }

    pub(crate) fn message(&self) -> Message {
        Message {
            id: self.wording.text.clone(),
            item: self.item.clone(),
            exact_context: self.exact_context.clone(),
            has_words: self.wording.template.has_words(),
            span: self.wording.site.span,
            room: None,
        }
    }
}

impl Wording {
    fn new(text: String, site: Site, errors: &mut Errors) -> Self {
        let template = Template::parse(&text);
        for fault in &template.faults {
            errors.push(site.error(fault));
        }
        Self {
            text,
            template,
            site,
        }
    }
}

/// One language's texts. The default is the source language's.
#[derive(Default)]
pub(crate) struct Translator {
    book: Option<Book>,
}

struct Book {
    path: String,
    /// Nothing if it could not be read, which is reported once rather than for every text.
    catalogue: Option<Catalogue>,
    source_stands_in: bool,
}

/// A translator for each language, or one for a display without languages.
pub(crate) fn translators(
    languages: Option<&Languages>,
    files: &mut Files,
    errors: &mut Errors,
) -> Vec<Translator> {
    let mut translators = Vec::new();
    for (index, variant) in languages
        .iter()
        .flat_map(|languages| &languages.variants)
        .enumerate()
    {
        let name = &variant.name;
        if index == MAX_LANGUAGES.into() {
            errors.add(name.span(), format!("one firmware holds at most {MAX_LANGUAGES} languages; leave some out with `#[cfg]`"));
        }
        let book = match &variant.value {
            Some(Language::Translated {
                path,
                source_stands_in,
            }) => Some(Book {
                path: path.value(),
                catalogue: load(path, files, errors),
                source_stands_in: *source_stands_in,
            }),
            Some(Language::Source) if index > 0 => {
                errors.add(name.span(), format!("only the source text's language has no catalogue; write `{name} = \"po/{}.po\"`", name.to_string().to_lowercase()));
                None
            }
            _ => None,
        };
        translators.push(Translator { book });
    }
    if translators.is_empty() {
        translators.push(Translator::default());
    }
    translators
}

fn load(path: &LitStr, files: &mut Files, errors: &mut Errors) -> Option<Catalogue> {
    let parsed = Catalogue::parse(&errors.keep(files.read(path))?);
    for fault in parsed.as_ref().err().into_iter().flatten() {
        errors.add(
            path.span(),
            format!("{}:{}: {}", path.value(), fault.line, fault.message),
        );
    }
    parsed.ok()
}

impl Translator {
    /// The text in this language, or nothing if a mistake was reported. The source text cannot
    /// stand in then: it might be refused for reasons that the translation would not be.
    pub(crate) fn translate(&self, original: &Original, errors: &mut Errors) -> Option<Wording> {
        let source = &original.wording;
        let Some(book) = self
            .book
            .as_ref()
            .filter(|_| source.template.faults.is_empty())
        else {
            return Some(source.clone());
        };
        let catalogue = book.catalogue.as_ref()?;
        let contexts = [
            Some(original.exact_context.as_str()),
            Some(original.item.as_str()),
            None,
        ];
        let entry = contexts
            .into_iter()
            .find_map(|context| catalogue.get(context, &source.text));
        let place = entry.map_or(book.path.clone(), |entry| {
            format!("{}:{}", book.path, entry.line)
        });
        let site = Site {
            entry: Some(place),
            ..source.site.clone()
        };

        let entry = match usable(entry, &source.text) {
            Ok(entry) => entry,
            Err(_) if book.source_stands_in || !source.template.has_words() => {
                return Some(source.clone());
            }
            Err(fault) => {
                errors.push(site.error(format!("{fault}, or write `{{ missing: source }}` after the catalogue's path to show the source text")));
                return None;
            }
        };
        let before = errors.count();
        let wording = Wording::new(entry.text.clone(), site, errors);
        if wording.template.faults.is_empty() {
            for change in changes(&source.template, &wording.template) {
                errors.push(wording.site.error(change));
            }
        }
        (errors.count() == before).then_some(wording)
    }
}

fn usable<'a>(entry: Option<&'a Entry>, id: &str) -> Result<&'a Entry, String> {
    match entry {
        None => Err(format!("there is no entry for {id:?}; add one")),
        Some(entry) if entry.text.is_empty() => {
            Err(format!("{id:?} is not translated; fill in its `msgstr`"))
        }
        Some(entry) if entry.fuzzy => Err(format!(
            "the translation of {id:?} is fuzzy; check it and remove the flag"
        )),
        Some(entry) if entry.plural => Err(format!(
            "{id:?} has plural forms, but a row has one text; give it a plain entry"
        )),
        Some(entry) => Ok(entry),
    }
}

fn changes(source: &Template, translation: &Template) -> Vec<String> {
    let mut added: Vec<&Placeholder> = translation.placeholders().collect();
    let mut dropped = Vec::new();
    for placeholder in source.placeholders() {
        match added.iter().position(|other| *other == placeholder) {
            Some(index) => drop(added.remove(index)),
            None => dropped.push(placeholder),
        }
    }
    let mut changes = Vec::new();
    for Placeholder { name, quoted, .. } in dropped {
        changes.push(match added.iter().position(|other| other.name == *name) {
            Some(index) => format!(
                "the translation changes {quoted} to {}; copy it exactly",
                added.remove(index).quoted
            ),
            None => format!("the translation drops {quoted}; put it back, anywhere in the text"),
        });
    }
    let added = added.into_iter().map(|Placeholder { quoted, .. }| {
        format!("the translation adds {quoted}, which the source text does not have; remove it")
    });
    changes.into_iter().chain(added).collect()
}
