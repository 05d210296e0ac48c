//! Gives each row and label its wording in one language.

use syn::LitStr;

use super::changes::changes;
use super::index::Index;
use super::lookup::{Gap, Query};
use super::wording::{Original, Wording};
use crate::catalogue::Catalogue;
use crate::errors::{Errors, Site};
use crate::files::Files;
use crate::syntax::Language;

/// One language's texts. The default is the source language's.
#[derive(Default)]
pub(crate) struct Translator {
    translations: Option<Translations>,
}

struct Translations {
    path: String,
    /// Nothing if the catalogue could not be read, which is reported once and not for every text.
    index: Option<Index>,
    source_stands_in: bool,
    ignores_contexts: bool,
}

/// Reads a catalogue.
pub(crate) fn load_index(path: &LitStr, files: &mut Files, errors: &mut Errors) -> Option<Index> {
    let parsed = Catalogue::parse(&errors.keep(files.read(path))?);
    for fault in parsed.as_ref().err().into_iter().flatten() {
        errors.add(
            path.span(),
            format!("{}:{}: {}", path.value(), fault.line, fault.message),
        );
    }
    parsed.as_ref().ok().map(Index::new)
}

impl Translator {
    pub(crate) fn new(language: &Language, index: Option<Index>) -> Self {
        let translations = match language {
            Language::Source => None,
            Language::Translated {
                path,
                source_stands_in,
                ignores_contexts,
            } => Some(Translations {
                path: path.value(),
                index,
                source_stands_in: *source_stands_in,
                ignores_contexts: *ignores_contexts,
            }),
        };
        Self { translations }
    }

    /// The text in this language, or nothing if a mistake was reported. The source text cannot
    /// stand in then: it might be refused for reasons that the translation would not be.
    pub(crate) fn translate(&self, original: &Original, errors: &mut Errors) -> Option<Wording> {
        let source = &original.wording;
        let translations = self.translations.as_ref();
        let Some(translations) = translations.filter(|_| source.template.faults.is_empty()) else {
            return Some(source.clone());
        };
        let path = &translations.path;
        let site = |line: Option<usize>| Site {
            entry: Some(line.map_or(path.clone(), |line| format!("{path}:{line}"))),
            ..source.site.clone()
        };
        let query = Query {
            index: translations.index.as_ref()?,
            id: &source.text,
            contexts: &original.contexts,
        };
        let found = match translations.ignores_contexts {
            true => query.find_by_id(),
            false => query.find(),
        };
        let has_words = source.template.has_words();
        let (line, cause) = match found {
            Ok(entry) => return checked(entry.text, site(Some(entry.line)), source, errors),
            Err(Gap::Slip { line, message }) => {
                errors.push(site(Some(line)).error(message));
                return None;
            }
            Err(_) if translations.source_stands_in => return Some(source.clone()),
            Err(Gap::Unfinished {
                line,
                message,
                matters_without_words,
            }) if has_words || matters_without_words => (Some(line), message),
            Err(Gap::Absent) if has_words || query.is_left_behind() => {
                (None, query.explain_absence())
            }
            Err(_) => return Some(source.clone()),
        };
        errors.push(site(line).error(format!(
            "{cause}, or write `{{ missing: source }}` after the catalogue's path to show the \
             source text"
        )));
        None
    }
}

/// The translation, if it is well formed and keeps the fields and glyphs of its source.
fn checked(text: String, site: Site, source: &Wording, errors: &mut Errors) -> Option<Wording> {
    let wording = Wording::new(text, site, errors);
    if !wording.template.faults.is_empty() {
        return None;
    }
    let changes = changes(&source.template, &wording.template);
    for change in &changes {
        errors.push(wording.site.error(change));
    }
    changes.is_empty().then_some(wording)
}
