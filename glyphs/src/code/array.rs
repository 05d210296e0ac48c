//! Reads an expression as an array of numbers, or an array of such arrays.

use std::ops::Range;

use super::literal;
use super::token::{Kind, Language};
use super::tree::{Tree, closer_of};
use crate::art::bytes::Run;
use crate::error::Error;
use crate::number::{Number, Spelling, not_a_row};

/// Enough for the frames of several animations of several cells.
const MAX_DEPTH: usize = 4;
/// The most brackets and wrappers round one list.
const MAX_WRAPPERS: usize = 6;
/// The most rows that `[0x1F; 8]` may stand for. More are a buffer.
const MAX_REPEATED: usize = 64;

#[derive(Default)]
pub(super) struct Array<'a> {
    /// The numbers of each innermost list.
    pub(super) lists: Vec<Run>,
    /// How each of the numbers is written.
    pub(super) spellings: Vec<Spelling>,
    /// The first name that stands for a row.
    pub(super) constant: Option<&'a str>,
    /// How many items are not numbers.
    pub(super) others: usize,
    /// The first reason why the numbers are not all there is to the array.
    pub(super) flaw: Option<Error>,
    pub(super) is_cut_off: bool,
    /// Whether the expression has more to it than lists of numbers.
    pub(super) holds_code: bool,
}

/// A list in brackets or a string of bytes, and what follows it in the expression.
struct List {
    opener: usize,
    tail: Range<usize>,
}

impl<'a> Array<'a> {
    /// `None` for anything else, such as a call, a dictionary or a table of structs.
    pub(super) fn read(tree: &Tree<'a>, expression: Range<usize>) -> Option<Self> {
        let mut array = Self::default();
        let items = tree.items(expression.clone());
        match items.len() {
            // Python's tuples need no brackets.
            2.. => array.add_items(tree, &items, 1, 0)?,
            _ => array.add_list(tree, List::of(tree, expression)?, 0)?,
        }
        Some(array)
    }

    pub(super) fn spelt(&self, spelling: Spelling) -> usize {
        self.spellings
            .iter()
            .filter(|&&own| own == spelling)
            .count()
    }

    /// Adds a list of numbers, each with its line.
    fn push(&mut self, rows: impl IntoIterator<Item = (Number, usize)>) {
        let rows = rows.into_iter();
        let rows = rows.inspect(|(number, _)| self.spellings.push(number.spelling));
        let (values, lines) = rows.map(|(number, line)| (number.value, line)).unzip();
        self.lists.push(Run { values, lines });
    }

    fn note(&mut self, line: usize, flaw: impl std::fmt::Display) {
        self.flaw.get_or_insert_with(|| Error::on_line(line, flaw));
    }

    fn add_list(
        &mut self,
        tree: &Tree<'a>,
        List { opener, tail }: List,
        depth: usize,
    ) -> Option<()> {
        let line = tree.tokens[opener].line;
        if tree.is(opener, Kind::Text) {
            let rows = literal::bytes(tree.text(opener))?;
            self.push(rows.into_iter().map(|number| (number, line)));
            return Some(());
        }
        let mut inside = tree.inside(opener);
        if tree.partner(opener).is_none() {
            let first = (inside.start..inside.end)
                .take(MAX_DEPTH)
                .find(|&at| !tree.opens(at));
            if first.is_some_and(|first| number(tree, first..first + 1).is_err()) {
                return None;
            }
            let closer = closer_of(tree.text(opener))?;
            let flaw = format!("the list is never closed; add `{closer}` after its last row");
            self.note(line, flaw);
            self.is_cut_off = true;
            return Some(());
        }
        // `[0x1F; 8]` in Rust, and `[0x1F] * 8` in Python.
        let count = if tail.len() == 2 && tree.text(tail.start) == "*" {
            Some(tail.start + 1)
        } else if !tail.is_empty() {
            self.holds_code = true;
            self.note(line, "the program works its rows out; write them out");
            None
        } else if inside.len() > 2 && tree.text(opener) == "[" && tree.text(inside.end - 2) == ";" {
            inside.end -= 2;
            Some(inside.end + 1)
        } else {
            None
        };
        let items = tree.items(inside);
        let times = count.map_or(Some(1), |at| {
            let times = Number::parse(tree.text(at)).ok()?.value as usize;
            (times.saturating_mul(items.len()) <= MAX_REPEATED).then_some(times)
        });
        if times.is_none() {
            self.note(line, "it repeats a value; write its rows out");
        }
        self.add_items(tree, &items, times.unwrap_or(1), depth)
    }

    fn add_items(
        &mut self,
        tree: &Tree<'a>,
        items: &[Range<usize>],
        times: usize,
        depth: usize,
    ) -> Option<()> {
        let lists: Vec<List> = items
            .iter()
            .filter_map(|item| List::of(tree, item.clone()))
            .collect();
        if !lists.is_empty() {
            if lists.len() < items.len() || depth == MAX_DEPTH || times != 1 {
                return self.add_conditional(tree, items);
            }
            return lists
                .into_iter()
                .try_for_each(|list| self.add_list(tree, list, depth + 1));
        }
        let mut rows = Vec::new();
        for item in items {
            let mut tokens = tree.outermost(item.clone());
            if tokens.any(|at| matches!(tree.text(at), ":" | ";" | "=" | "{")) {
                return self.add_conditional(tree, items);
            }
            let line = tree.tokens[item.start].line;
            match number(tree, item.clone()) {
                Ok(number) => rows.push((number, line)),
                Err(flaw) => {
                    let name = tree
                        .is(item.start, Kind::Word)
                        .then(|| tree.text(item.start));
                    self.constant = self.constant.or(name);
                    self.others += 1;
                    self.holds_code = true;
                    self.note(line, flaw);
                }
            }
        }
        self.push(rows.repeat(times));
        Some(())
    }

    /// Lists with `#if` between them are not all in the array. Any other mixture is no array.
    fn add_conditional(&mut self, tree: &Tree, items: &[Range<usize>]) -> Option<()> {
        let is_list = |item: &Range<usize>| {
            let start = item.clone().find(|&at| !tree.is(at, Kind::Directive));
            start.is_none_or(|start| tree.text(start) == "{")
        };
        let directive = items
            .iter()
            .find(|item| tree.is(item.start, Kind::Directive))?;
        items.iter().all(is_list).then(|| {
            self.note(tree.tokens[directive.start].line, CONDITIONAL);
        })
    }
}

const CONDITIONAL: &str = "its rows depend on the preprocessor; keep the ones that you want";

impl List {
    fn at(opener: usize, tail: Range<usize>) -> Self {
        Self { opener, tail }
    }

    /// The list that an expression is, within any wrappers that keep its rows as they are.
    fn of(tree: &Tree, mut range: Range<usize>) -> Option<Self> {
        for _ in 0..MAX_WRAPPERS {
            let start = range.start;
            let next = tree.after(start);
            range = match (tree.text(range.clone().next()?), tree.text(next)) {
                ("&" | "mut", _) | ("(", "{") | ("*", "b") => next..range.end,
                ("vec", "!") => next + 1..range.end,
                ("b", _) if tree.is(next, Kind::Text) && next + 1 == range.end => {
                    return Some(Self::at(next, range.end..range.end));
                }
                ("new", _) => {
                    tree.outermost(range.clone())
                        .find(|&at| tree.text(at) == "{")?..range.end
                }
                ("(", _) if tree.partner(start).is_some() && !has_comma(tree, start) => {
                    (next == range.end).then(|| tree.inside(start))?
                }
                ("(" | "[" | "{", _) => {
                    return Some(Self::at(start, next.min(range.end)..range.end));
                }
                _ => wrapped(tree, range)?,
            };
        }
        None
    }
}

fn has_comma(tree: &Tree, opener: usize) -> bool {
    tree.outermost(tree.inside(opener))
        .any(|at| tree.text(at) == ",")
}

/// The argument of `bytearray(..)`, `Glyph::new(..)` and the like. `reversed(..)` is not like them.
pub(super) fn wrapped(tree: &Tree, call: Range<usize>) -> Option<Range<usize>> {
    let is_path = |at: usize| tree.is(at, Kind::Word) || matches!(tree.text(at), "." | "::");
    let opener = call.clone().find(|&at| !is_path(at))?;
    let is_whole = tree.partner(opener).is_none() || tree.after(opener) == call.end;
    if opener == call.start || tree.text(opener) != "(" || !is_whole {
        return None;
    }
    let function = tree.before(opener);
    if tree.partner(opener).is_none() {
        return Some(opener + 1..call.end.max(opener + 2));
    }
    let is_wrapper = function.starts_with(char::is_uppercase)
        && function.contains(char::is_lowercase)
        || matches!(
            function,
            "bytearray" | "bytes" | "const" | "list" | "memoryview" | "tuple"
        )
        || matches!(function, "from" | "new") && tree.language == Language::Rust;
    match &tree.items(tree.inside(opener))[..] {
        [argument] if is_wrapper => Some(argument.clone()),
        [.., argument] if function == "array" => Some(argument.clone()),
        _ => None,
    }
}

/// A number, which may be cast to a byte, or a row of dots in quotes.
fn number(tree: &Tree, item: Range<usize>) -> Result<Number, String> {
    let is_c = tree.language == Language::C
        && (tree.parent(item.start)).is_some_and(|opener| tree.text(opener) == "{");
    let parse = if is_c { Number::parse_c } else { Number::parse };
    let tokens = &tree.tokens[item];
    if (tokens.iter().take(2)).any(|token| token.kind == Kind::Directive) {
        return Err(CONDITIONAL.into());
    }
    let texts: Vec<&str> = tokens.iter().take(8).map(|token| token.text).collect();
    match texts[..] {
        [] => Err("a number is missing before a comma; write 0 for a blank row".into()),
        [text] if tokens[0].kind == Kind::Text => {
            literal::dots(text).ok_or_else(|| not_a_row(text))
        }
        [word]
        | [word, "as", "u8"]
        | ["byte" | "uint8_t", "(", word, ")"]
        | ["(", "byte" | "char" | "uint8_t", ")", word] => parse(word),
        [first, second, ..] if Number::parse(first).and(Number::parse(second)).is_ok() => {
            Err(format!("a comma is missing before `{second}`"))
        }
        _ => Err(not_a_row(&texts.join(" "))),
    }
}
