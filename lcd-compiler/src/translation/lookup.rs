//! Finds a text's entry in a catalogue, or the reason why there is none to use.

use super::index::{Index, IndexedEntry, State};
use super::wording::Contexts;
use crate::errors::list;
use crate::unicode::compose;

/// A menu may have a "Back" on every level.
const MOST_LISTED: usize = 4;

/// What is looked up, and where.
pub(super) struct Query<'a> {
    pub(super) index: &'a Index,
    pub(super) id: &'a str,
    pub(super) contexts: &'a Contexts,
}

/// Why a text has no translation.
pub(super) enum Gap {
    /// Finished work that a slip hides.
    Slip {
        line: usize,
        message: String,
    },
    Unfinished {
        line: usize,
        message: String,
        /// Whether even a text with no words would lose a translation by it.
        matters_without_words: bool,
    },
    Absent,
}

impl Query<'_> {
    /// The most specific entry decides, even if it is unfinished: another may mean something else.
    pub(super) fn find(&self) -> Result<IndexedEntry, Gap> {
        let (id, contexts) = (self.id, self.contexts);
        // Descriptions are not typed by hand, and one that is nearly the same is another row's.
        let stable = compose(&contexts.stable);
        let mut described = self.entries(Some(&stable)).into_iter();
        if let Some(entry) = described.find(|it| compose(&it.context) == stable) {
            return self.usable(entry);
        }
        for wanted in [&contexts.short, &contexts.item].map(|it| compose(it)) {
            let mut entries = self.entries(Some(&wanted));
            if let Some(exact) = entries.iter().position(|it| compose(&it.context) == wanted) {
                return self.usable(entries.swap_remove(exact));
            }
            if let Some(entry) = entries.first() {
                let slip = compose(&entry.context);
                return Err(Gap::Slip {
                    line: entry.line,
                    message: format!(
                        "the entry for {id:?} has `msgctxt {slip:?}`; write `msgctxt {wanted:?}`"
                    ),
                });
            }
        }
        let general = self
            .entries(Some(""))
            .into_iter()
            .find(|it| it.context.is_empty());
        self.usable(general.ok_or(Gap::Absent)?)
    }

    /// For `contexts: ignore`. All the finished entries with the id must agree.
    pub(super) fn find_by_id(&self) -> Result<IndexedEntry, Gap> {
        let outcomes = self.entries(None).into_iter().map(|it| self.usable(it));
        let (finished, gaps): (Vec<_>, Vec<_>) = outcomes.partition(Result::is_ok);
        let mut finished = finished.into_iter().flatten();
        let Some(first) = finished.next() else {
            return gaps.into_iter().next().unwrap_or(Err(Gap::Absent));
        };
        match finished.find(|other| compose(&other.text) != compose(&first.text)) {
            None => Ok(first),
            Some(other) => Err(Gap::Slip {
                line: other.line,
                message: format!(
                    "{:?} is {:?} here and {:?} on line {}, which `contexts: ignore` cannot tell \
                     apart; make them equal, or remove one",
                    self.id, other.text, first.text, first.line
                ),
            }),
        }
    }

    /// Whether it was translated for a row of this item that has changed since.
    pub(super) fn is_left_behind(&self) -> bool {
        let start = compose(&format!("{}: ", self.contexts.item));
        let mut entries = self.entries(None).into_iter();
        entries.any(|it| !it.text.is_empty() && compose(&it.context).starts_with(&start))
    }

    /// Those with the same id, under this context or one that is nearly it, or under any.
    fn entries(&self, context: Option<&str>) -> Vec<IndexedEntry> {
        let mut entries = self.index.near(self.id, context);
        entries.retain(|entry| self.has_same_id(entry));
        // gettext lets a catalogue hold both the composed and the decomposed form.
        entries.sort_by_key(|entry| entry.id != self.id);
        entries
    }

    fn has_same_id(&self, entry: &IndexedEntry) -> bool {
        entry.id == self.id || compose(&entry.id) == compose(self.id)
    }

    fn usable(&self, entry: IndexedEntry) -> Result<IndexedEntry, Gap> {
        let (id, line) = (self.id, entry.line);
        let message = match entry.state {
            State::Plural => {
                format!("{id:?} has plural forms, but a row has one text; give it a plain entry")
            }
            _ if entry.text.is_empty() => format!("{id:?} is not translated; fill in its `msgstr`"),
            State::Fuzzy | State::FuzzyOffer => {
                format!("the translation of {id:?} is fuzzy; check it and remove the flag")
            }
            State::Plain => return Ok(entry),
        };
        Err(Gap::Unfinished {
            line,
            message,
            matters_without_words: entry.state == State::FuzzyOffer && !entry.text.is_empty(),
        })
    }

    /// Points at what the reader would take for the entry: the same id in other contexts, or else
    /// a similar one.
    pub(super) fn explain_absence(&self) -> String {
        let (id, Contexts { stable, item, .. }) = (self.id, self.contexts);
        let entries = self.index.near(id, None).into_iter();
        let (same, similar): (Vec<_>, Vec<_>) = entries.partition(|it| self.has_same_id(it));
        if !same.is_empty() {
            let others = same
                .iter()
                .take(MOST_LISTED)
                .map(|it| format!("{:?} (line {})", it.context, it.line));
            return format!(
                "{id:?} has an entry only with `msgctxt` {}; give it one with {stable:?}, {item:?} \
                 or no `msgctxt`",
                list(others, "or")
            );
        }
        match similar.first() {
            Some(entry) => format!(
                "there is no entry for {id:?}, and {:?} (line {}) differs in spaces or case; \
                 add one",
                entry.id, entry.line
            ),
            None => format!("there is no entry for {id:?}; add one"),
        }
    }
}
