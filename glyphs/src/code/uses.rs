//! What a program does with its arrays, which tells glyphs from other tables.

use std::collections::HashSet;
use std::ops::Range;

use super::array::wrapped;
use super::token::Kind;
use super::tree::Tree;

/// Parts of the names that libraries give the function that loads a glyph, in lower case and
/// without `_`.
const LOADERS: &str =
    "cgram createchar customchar definechar defineglyph uploadchar userdefinedchar";

/// Each set holds names.
#[derive(Default)]
pub(super) struct Uses<'a> {
    /// Handed to `createChar` or its like.
    pub(super) loaded: HashSet<&'a str>,
    /// An item is assigned to.
    pub(super) changed: HashSet<&'a str>,
    /// Read an item at a time, as in `delays[i]`.
    pub(super) indexed: HashSet<&'a str>,
    /// The `logo` of each `#define logo_width`, with which an XBM image starts.
    pub(super) images: HashSet<&'a str>,
}

impl<'a> Uses<'a> {
    pub(super) fn of(tree: &Tree<'a>) -> Self {
        let mut uses = Self::default();
        for (at, token) in tree.tokens.iter().enumerate() {
            match (token.kind, tree.text(at + 1)) {
                (Kind::Word, "(") if is_loader(token.text) => uses.add_call(tree, at + 1),
                (Kind::Word, "[") => uses.add_subscript(tree, at),
                (Kind::Directive, _) => {
                    let name = token.text.split_whitespace().nth(1).unwrap_or_default();
                    uses.images.extend(name.strip_suffix("_width"));
                }
                _ => {}
            }
        }
        uses
    }

    fn add_call(&mut self, tree: &Tree<'a>, opener: usize) {
        if tree.partner(opener).is_none() {
            return;
        }
        let arguments = tree.items(tree.inside(opener));
        for (place, argument) in arguments.iter().enumerate() {
            // In `createChar(slots[i], icons[i])`, only the second holds rows.
            let is_slot = place == 0 && arguments.len() > 1 && tree.before(argument.end) == "]";
            if !is_slot {
                self.loaded.extend(variable(tree, argument.clone()));
            }
        }
    }

    fn add_subscript(&mut self, tree: &Tree<'a>, name: usize) {
        let mut rest = tree.outermost(name + 1..tree.tokens.len());
        let operator = rest.find(|&at| tree.text(at) != "[" || tree.partner(at).is_none());
        let Some(operator) = operator else { return };
        let is_declared =
            tree.is(name.wrapping_sub(1), Kind::Word) && !tree.tokens[name].starts_line;
        match tree.text(operator) {
            "=" if tree.text(operator + 1) == "{" => {}
            "=" | "|=" | "&=" | "^=" | "+=" | "-=" => drop(self.changed.insert(tree.text(name))),
            _ if is_declared || !tree.is(name + 2, Kind::Word) => {}
            _ => drop(self.indexed.insert(tree.text(name))),
        }
    }
}

/// Whether a token is among the arguments of a call that loads a glyph.
pub(super) fn is_being_loaded(tree: &Tree, at: usize) -> bool {
    let brackets = std::iter::successors(tree.parent(at), |&at| tree.parent(at));
    let mut calls = brackets.take(3).filter(|&at| tree.text(at) == "(");
    calls.any(|opener| is_loader(tree.before(opener)))
}

fn is_loader(function: &str) -> bool {
    let function = function.to_lowercase().replace('_', "");
    LOADERS.split(' ').any(|loader| function.contains(loader))
}

/// The `heart` of `(byte *) icons.heart[i]` or of `bytearray(heart)`.
fn variable<'a>(tree: &Tree<'a>, argument: Range<usize>) -> Option<&'a str> {
    let argument = wrapped(tree, argument.clone()).unwrap_or(argument);
    let words = tree
        .outermost(argument)
        .filter(|&at| tree.is(at, Kind::Word));
    words.last().map(|at| tree.text(at))
}
