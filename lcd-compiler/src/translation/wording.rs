//! A row or a label: as it is written, as it is translated, and as a catalogue sees it.

use proc_macro2::Span;

use crate::errors::{Errors, Site};
use crate::syntax::Row;
use crate::syntax::template::Template;
use crate::unicode::compose;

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
    pub(super) contexts: Contexts,
}

/// The `msgctxt`s that a text answers to, besides none. The first that a catalogue has decides.
#[derive(Clone, Debug)]
pub struct Contexts {
    /// Such as `Gate: Open if shut` or `Mode.Heat`. It tells the text from all others, and follows
    /// it when it moves.
    pub stable: String,
    /// Such as `Gate.2` or `Mode.Heat`. A number stays behind when its row moves.
    pub short: String,
    /// The name of the screen, menu or choice.
    pub item: String,
}

impl Original {
    /// Takes the item's keyword and name.
    pub(crate) fn new(row: &Row, keyword: &str, item: &str, errors: &mut Errors) -> Self {
        let site = Site::source(row.text.span(), format!("{keyword} `{item}`"));
        let short = format!("{item}.{}", row.context);
        let described = row.place.as_ref().map(|place| format!("{item}: {place}"));
        Self {
            wording: Wording::new(row.text.value(), site, errors),
            contexts: Contexts {
                stable: described.unwrap_or_else(|| short.clone()),
                short,
                item: item.to_owned(),
            },
        }
    }

    pub(crate) fn message(&self) -> Message {
        let template = &self.wording.template;
        Message {
            id: self.wording.text.clone(),
            contexts: self.contexts.clone(),
            has_words: template.has_words(),
            placeholders: template.placeholders().count(),
            span: self.wording.site.span,
            room: None,
        }
    }
}

impl Wording {
    pub(super) fn new(text: String, site: Site, errors: &mut Errors) -> Self {
        // An accent that is typed apart from its letter would cut a word in two.
        let template = Template::parse(&compose(&text));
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

/// A row or a label, as a catalogue sees it.
#[derive(Clone, Debug)]
pub struct Message {
    /// The text as written: the `msgid`.
    pub id: String,
    /// What tells it from equal texts.
    pub contexts: Contexts,
    /// Whether a catalogue must translate it.
    pub has_words: bool,
    /// How many fields and glyphs it has.
    pub placeholders: usize,
    /// Where it is written.
    pub span: Span,
    /// Its room, unless it is a label that scrolls or that no screen of this block shows.
    pub room: Option<Room>,
}

impl Message {
    /// Ends the comment of a template's entry for a text with no words.
    pub const OPTIONAL: &str = "may be left empty";
}

/// The room for a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// The cells in each of its rows.
    pub columns: usize,
    /// Its rows: more than one with `wrap`.
    pub rows: usize,
    /// The cells that its fields and glyphs take of all these.
    pub taken: usize,
}
