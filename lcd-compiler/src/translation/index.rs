//! A catalogue as one sorted text, which can be searched without reading all of it.
//!
//! Every block that `use`s a display gets its catalogues. If each read them whole, build time
//! would grow with the square of the screens.
//!
//! A line is an entry: its id and its context in their loose forms, which it is sorted by, and then
//! its line, state, context, id and text, all parted by tabs.

use std::fmt::Write;
use std::rc::Rc;

use super::wording::Message;
use crate::catalogue::Catalogue;
use crate::unicode::compose;

#[derive(Clone, Debug)]
pub(crate) struct Index(Rc<str>);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum State {
    Plain,
    Fuzzy,
    Plural,
    /// Fuzzy, where a template offered a text with no words. Any other fuzzy entry for such a text
    /// is passed over.
    FuzzyOffer,
}

pub(super) struct IndexedEntry {
    pub(super) line: usize,
    pub(super) state: State,
    /// Empty if it has none.
    pub(super) context: String,
    pub(super) id: String,
    pub(super) text: String,
}

impl Index {
    pub(super) fn new(catalogue: &Catalogue) -> Self {
        let mut lines = Vec::new();
        for entry in catalogue.entries() {
            let context = entry.context.as_deref().unwrap_or_default();
            let is_offer = (entry.comments.iter()).any(|it| it.ends_with(Message::OPTIONAL));
            let state = match (entry.plural, entry.fuzzy) {
                (true, _) => State::Plural,
                (_, true) if is_offer => State::FuzzyOffer,
                (_, true) => State::Fuzzy,
                _ => State::Plain,
            };
            let [context_text, id, text] = [context, &entry.id, &entry.text].map(escape);
            let (key, line, state) = (key(&entry.id, Some(context)), entry.line, state as u8);
            lines.push(format!(
                "{key}{line}\t{state}\t{context_text}\t{id}\t{text}\n"
            ));
        }
        lines.sort_unstable();
        Self(lines.concat().into())
    }

    /// The text, which a raw string literal can hold as it is.
    pub(crate) fn as_text(&self) -> &str {
        &self.0
    }

    pub(crate) fn from_text(text: &str) -> Self {
        Self(text.into())
    }

    /// The entries that nearly match the id, and the context if one is given, in the file's order.
    pub(super) fn near(&self, id: &str, context: Option<&str>) -> Vec<IndexedEntry> {
        let key = key(id, context);
        let lines = self.0[self.first_from(&key)..].split('\n');
        let matching = lines.take_while(|line| line.starts_with(&key));
        let mut entries: Vec<_> = matching.filter_map(IndexedEntry::parse).collect();
        entries.sort_by_key(|entry| entry.line);
        entries
    }

    /// Where the first line starts that does not sort before `key`.
    fn first_from(&self, key: &str) -> usize {
        let bytes = self.0.as_bytes();
        let (mut low, mut high) = (0, bytes.len());
        while low < high {
            let mut start = low + (high - low) / 2;
            while start > low && bytes[start - 1] != b'\n' {
                start -= 1;
            }
            if &self.0[start..] < key {
                low = (self.0[start..].find('\n')).map_or(high, |length| start + length + 1);
            } else {
                high = start;
            }
        }
        low
    }
}

impl IndexedEntry {
    fn parse(line: &str) -> Option<Self> {
        let mut columns = line.split('\t').skip(2);
        let states = [State::Plain, State::Fuzzy, State::Plural, State::FuzzyOffer];
        Some(Self {
            line: columns.next()?.parse().ok()?,
            state: *states.get(columns.next()?.parse::<usize>().ok()?)?,
            context: unescape(columns.next()?),
            id: unescape(columns.next()?),
            text: unescape(columns.next()?),
        })
    }
}

/// The start of a line. It leaves out what is easily overlooked when comparing two texts, and is
/// the same for the contexts `Mode.Heat`, `Mode::Heat` and `mode heat`.
fn key(id: &str, context: Option<&str>) -> String {
    let id: String = compose(id).to_lowercase().split_whitespace().collect();
    let mut key = escape(&id) + "\t";
    if let Some(context) = context {
        let context = compose(context).to_lowercase();
        let words = context.split(|c: char| !c.is_alphanumeric() && c != '_');
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        key += &(words.join(" ") + "\t");
    }
    key
}

/// rustc refuses the characters that turn text round, even in a literal.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '\0'..='\u{1F}' | '"' | '%' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
                let _ = write!(escaped, "%{:04X}", u32::from(character));
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

fn unescape(text: &str) -> String {
    let mut parts = text.split('%');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for (digits, rest) in parts.filter_map(|part| part.split_at_checked(4)) {
        plain.extend(
            u32::from_str_radix(digits, 16)
                .ok()
                .and_then(char::from_u32),
        );
        plain += rest;
    }
    plain
}
