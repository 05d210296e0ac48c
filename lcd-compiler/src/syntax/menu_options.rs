//! The options of a whole menu, which stand among the rows of its top level.

use proc_macro2::{Delimiter, TokenTree};
use syn::{Error, Lit, LitStr, Result};

use super::screen::Rows;
use super::tokens::{Setting, Tokens};
use crate::errors::Errors;

#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) marker: Option<Setting<LitStr>>,
    pub(crate) edit_marker: Option<Setting<LitStr>>,
    /// The one for rows above, and the one for rows below.
    pub(crate) arrows: Option<Setting<[LitStr; 2]>>,
    pub(crate) home: Option<Setting<Rows>>,
    pub(super) time_out: Option<Setting<TimeOut>>,
    cycle: Option<Setting<bool>>,
    draft: Option<Setting<bool>>,
}

/// What follows `time_out:`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeOut {
    /// Nothing for `never`.
    pub ms: Option<u32>,
}

#[derive(Clone, Copy)]
enum Key {
    Marker,
    EditMarker,
    Arrows,
    Cycle,
    Draft,
    Home,
    TimeOut,
}

const KEYS: [(&str, Option<Key>); 8] = [
    ("marker", Some(Key::Marker)),
    ("edit_marker", Some(Key::EditMarker)),
    ("arrows", Some(Key::Arrows)),
    ("cycle", Some(Key::Cycle)),
    ("draft", Some(Key::Draft)),
    ("home", Some(Key::Home)),
    ("time_out", Some(Key::TimeOut)),
    // It belongs to a level, and is here to be suggested.
    ("title", None),
];

impl Options {
    /// The columns that the markers take from each row.
    pub(crate) fn marker_columns(&self) -> usize {
        1 + usize::from(self.arrows.is_some())
    }

    pub(crate) fn cycles(&self) -> bool {
        self.cycle.as_ref().is_some_and(|setting| setting.value)
    }

    pub(crate) fn drafts(&self) -> bool {
        self.draft.as_ref().is_some_and(|setting| setting.value)
    }

    /// Reads one, and tells whether it was given already.
    pub(super) fn parse(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> Result<bool> {
        let key = tokens.one_of("option of a menu", &KEYS)?;
        tokens.eat(':');
        let marker = |tokens: &mut Tokens| tokens.string("a marker such as `\"→\"`");
        let switch =
            |tokens: &mut Tokens| tokens.one_of("value", &[("true", true), ("false", false)]);
        match key {
            Some(Key::Marker) => tokens.set(&mut self.marker, marker),
            Some(Key::EditMarker) => tokens.set(&mut self.edit_marker, marker),
            Some(Key::Arrows) => tokens.set(&mut self.arrows, arrows),
            Some(Key::Cycle) => tokens.set(&mut self.cycle, switch),
            Some(Key::Draft) => tokens.set(&mut self.draft, switch),
            Some(Key::TimeOut) => tokens.set(&mut self.time_out, time_out),
            Some(Key::Home) => tokens.set(&mut self.home, |tokens| {
                Ok(Rows::parse_page(tokens, "home", errors))
            }),
            None => Ok(false),
        }
    }
}

fn arrows(tokens: &mut Tokens) -> Result<[LitStr; 2]> {
    const EXPECTED: &str = "the two arrows, as in `[\"↑\", \"↓\"]`";
    let wrong = tokens.expected(EXPECTED);
    let list = tokens.group(Delimiter::Bracket, EXPECTED)?;
    let arrows = list.separated(|tokens| tokens.string(EXPECTED))?;
    arrows.try_into().map_err(|_| wrong)
}

fn time_out(tokens: &mut Tokens) -> Result<TimeOut> {
    const EXPECTED: &str = "a time such as `15 s`, `500 ms` or `2 min`, or `never`";
    const LONGEST_MS: u64 = 24 * 60 * 60 * 1000;
    if tokens.eat_word("never").is_some() {
        return Ok(TimeOut { ms: None });
    }
    let span = tokens.span();
    let has_suffix = matches!(tokens.peek(), Some(TokenTree::Literal(literal))
        if matches!(Lit::new(literal.clone()), Lit::Int(number) if !number.suffix().is_empty()));
    if has_suffix {
        return Err(tokens.expected("a space before the unit, as in `15 s`"));
    }
    let count: u64 = tokens.number(EXPECTED)?;
    let unit = tokens.one_of("unit", &[("ms", 1), ("s", 1_000), ("min", 60_000)])?;
    match count.saturating_mul(unit) {
        ms @ 1..=LONGEST_MS => Ok(TimeOut {
            ms: Some(ms as u32),
        }),
        _ => Err(Error::new(
            span,
            "a time-out lasts from 1 ms to a day; for none, write `never`",
        )),
    }
}
