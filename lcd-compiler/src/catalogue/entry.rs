//! What a catalogue holds.

/// One message and its translation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CatalogueEntry {
    /// The `msgctxt`. An empty context is not the same as none.
    pub context: Option<String>,
    /// The `msgid`.
    pub id: String,
    /// The `msgstr`, or `msgstr[0]` of a plural entry. Empty if not translated yet.
    pub text: String,
    /// The line of the `msgstr` keyword, counted from 1.
    pub line: usize,
    /// Whether the translation is flagged as needing review.
    pub fuzzy: bool,
    /// Whether the entry has a `msgid_plural`.
    pub plural: bool,
    /// The `#.` lines, without the marker and surrounding spaces.
    pub comments: Vec<String>,
}

impl CatalogueEntry {
    pub(super) fn is_header(&self) -> bool {
        self.context.is_none() && self.id.is_empty()
    }
}
