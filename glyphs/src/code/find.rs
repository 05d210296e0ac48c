//! Finds every array in a file, at any depth, and its name if it has one.

use std::ops::Range;

use super::array::Array;
use super::declaration::{Declaration, Origin};
use super::token::{Kind, Language};
use super::tree::Tree;
use super::uses::is_being_loaded;

pub(super) struct Found<'a> {
    pub(super) declared: Declaration<'a>,
    /// `None` for a variable that holds something else.
    pub(super) array: Option<Array<'a>>,
}

pub(super) fn arrays<'a>(tree: &Tree<'a>) -> Vec<Found<'a>> {
    let (mut all, mut at, mut python_scope) = (Vec::new(), 0, None);
    while at < tree.tokens.len() {
        if tree.starts_statement(at) && matches!(tree.text(at), "class" | "def") {
            python_scope = Some(tree.text(at + 1));
        }
        let Some((mut declared, value)) = variable(tree, at).or_else(|| loose_list(tree, at))
        else {
            at += 1;
            continue;
        };
        declared.scope = declared.scope.or(python_scope);
        let array = Array::read(tree, value.clone());
        let is_assigned = tree.text(at) == "=";
        // Other code may hold arrays, even between an array's brackets.
        at = match &array {
            Some(array) if array.holds_code => value.start + 1,
            Some(_) => value.end.max(at + 1),
            None => at + 1,
        };
        if array.is_some() || is_assigned {
            all.push(Found { declared, array });
        }
    }
    all
}

/// `heart = ..`, or `byte heart[8] {..}`.
fn variable<'a>(tree: &Tree<'a>, at: usize) -> Option<(Declaration<'a>, Range<usize>)> {
    let start = match tree.text(at) {
        "=" => at + 1,
        "{" if tree.language == Language::C && starts_with_number(tree, at) => {
            let follows_name = tree.is(at.wrapping_sub(1), Kind::Word) || tree.before(at) == "]";
            follows_name.then_some(at)?
        }
        _ => return None,
    };
    let declaration = Declaration::before(tree, at)?;
    let is_tuple = tree.language == Language::Python && tree.is(start, Kind::Number);
    Some((declaration, expression(tree, start, is_tuple)))
}

fn starts_with_number(tree: &Tree, opener: usize) -> bool {
    let first = (opener..opener + 4).find(|&at| !tree.opens(at));
    first.is_some_and(|at| tree.is(at, Kind::Number) || tree.text(at + 1) == ",")
}

/// A list that is assigned to no variable.
fn loose_list<'a>(tree: &Tree<'a>, at: usize) -> Option<(Declaration<'a>, Range<usize>)> {
    if !tree.opens(at) || tree.is_applied(at) {
        return None;
    }
    let (origin, name) = match (key(tree, at), member(tree, at)) {
        (None, _) if is_being_loaded(tree, at) => (Origin::Loaded, ""),
        (Some(name), _) | (_, Some(name)) => (Origin::Key, name),
        (None, None) => (Origin::None, ""),
    };
    let declaration = Declaration {
        origin,
        name,
        line: tree.tokens[at].line,
        ..Declaration::default()
    };
    // After a block, the next statement starts with no mark between.
    let value = match tree.text(at) {
        "{" => at..tree.after(at),
        _ => expression(tree, at, false),
    };
    Some((declaration, value))
}

fn key<'a>(tree: &Tree<'a>, list: usize) -> Option<&'a str> {
    // `bytearray(`, `vec!` or `&` may come between.
    let start = match tree.before(list) {
        "(" if matches!(tree.before(list - 1), "bytearray" | "bytes") => list - 2,
        "!" => list.checked_sub(2)?,
        "&" => list - 1,
        _ => list,
    };
    let key = start.checked_sub(2)?;
    let key = match (tree.text(key), tree.before(start)) {
        (_, ":") => key,
        (_, ",") if tree.opens(key.checked_sub(1)?) && !tree.is_applied(key - 1) => key,
        ("]", "=") => key.checked_sub(1)?,
        _ => return None,
    };
    let name = tree.text(key).trim_matches(['"', '\'']);
    let is_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | '-');
    (tree.is(key, Kind::Text) && !name.is_empty() && name.chars().all(is_name)).then_some(name)
}

/// The member of a struct, or the keyword of an argument, that a list is the value of.
fn member<'a>(tree: &Tree<'a>, list: usize) -> Option<&'a str> {
    let name = list.checked_sub(2).filter(|&at| tree.is(at, Kind::Word))?;
    let is_value = match tree.language {
        Language::C => tree.before(list) == "=" && tree.before(name) == ".",
        Language::Python => tree.before(list) == "=" && tree.parent(list).is_some(),
        Language::Rust => tree.before(list) == ":" && matches!(tree.before(name), "{" | ","),
    };
    is_value.then(|| tree.text(name))
}

/// The expression that starts at a token.
fn expression(tree: &Tree, start: usize, takes_commas: bool) -> Range<usize> {
    // Each bracket of a long sum starts an expression, so to follow them all would take too long.
    const MAX_TERMS: usize = 32;
    let mut end = start;
    for term in 0.. {
        if end >= tree.tokens.len() || term == MAX_TERMS && !takes_commas {
            break;
        }
        let ends = match tree.text(end) {
            "," => !takes_commas,
            ";" | ":" | "=" | ")" | "]" | "}" => true,
            _ => end > start && (tree.starts_statement(end) || tree.is(end, Kind::Directive)),
        };
        if ends {
            break;
        }
        let is_cut_off = tree.opens(end) && tree.partner(end).is_none();
        end = tree.after(end);
        if is_cut_off {
            break;
        }
    }
    start..end
}
