//! Glyph arrays in source code: an Arduino sketch, C, C++, Python or Rust.
//!
//! The code is not parsed, only cut into tokens and brackets. That is enough to pass over comments
//! and strings, and it takes any dialect and any macro.

mod array;
mod declaration;
mod find;
mod judge;
mod lexer;
mod literal;
mod token;
mod tree;
mod uses;

use std::collections::{HashMap, HashSet};

use self::array::Array;
use self::declaration::Origin;
use self::find::Found;
use self::token::Kind;
use self::tree::Tree;
use self::uses::Uses;
use crate::art;
use crate::cell::CellSize;
use crate::entry::{Content, Definition};
use crate::error::Error;
use crate::picture::LETTER_ROWS;

/// The arrays and variables of a file, or `None` if it is not source code.
pub(crate) fn read(text: &str, size: CellSize) -> Option<Result<Vec<Definition>, Error>> {
    let tree = Tree::new(text);
    let found = find::arrays(&tree);
    let has_names = found
        .iter()
        .any(|found| found.declared.origin != Origin::None);
    if !(has_names || has_statements(&tree)) || has_art(&tree, text) {
        return None;
    }
    let outcome = tree.outcome.clone();
    Some(outcome.map(|()| entries(found, &Uses::of(&tree), size)))
}

fn has_statements(tree: &Tree) -> bool {
    tree.tokens.iter().any(|token| match token.text {
        "def" | "fn" | "import" | "void" => true,
        _ => token.kind == Kind::Directive,
    })
}

/// An art file may hold declarations too. One with a mistake must not lose its drawings in silence
/// by passing for code.
fn has_art(tree: &Tree, text: &str) -> bool {
    let lines: Vec<&str> = text.lines().collect();
    let mut outermost = tree.tokens.iter().enumerate();
    outermost.any(|(at, token)| {
        let continues = matches!(tree.before(at), "=" | "," | "(");
        let is_first = token.starts_line && tree.parent(at).is_none() && !continues;
        is_first && lines.get(token.line - 1..).is_some_and(art::starts_glyph)
    })
}

fn entries(found: Vec<Found>, uses: &Uses, size: CellSize) -> Vec<Definition> {
    let mut keys: HashMap<&str, usize> = HashMap::new();
    let mut arrays = HashSet::new();
    for Found { declared, array } in &found {
        *keys.entry(declared.name).or_default() += usize::from(declared.origin == Origin::Key);
        arrays.extend(array.as_ref().map(|_| declared.name));
    }
    let mut on_line: HashMap<usize, usize> = HashMap::new();
    let mut entries = Vec::new();
    for Found { declared, array } in found {
        let line = declared.line;
        let is_short = (array.as_ref()).is_none_or(|array| array.spellings.len() < LETTER_ROWS);
        // A list of strings, or of other arrays by name, is no glyph.
        let has_rows = |array: &Array| {
            let has_constants = array.constant.is_some_and(|name| !arrays.contains(name));
            !array.spellings.is_empty()
                || has_constants
                || array.flaw.is_some() && array.others == 0
        };
        let mut entry = match array.filter(has_rows) {
            Some(array) => judge::judge(array, &declared, uses, size),
            None => Definition::new(None, line, Content::NoNumbers(None)),
        };
        entry.scope = declared.scope.map(str::to_owned);
        entry.name = Some(match (declared.origin, &entry.content) {
            (Origin::Variable, _) => declared.name.to_owned(),
            // A key that comes again, such as "rows", names a field and not a glyph.
            (Origin::Key, _) if keys[declared.name] == 1 => declared.name.to_owned(),
            // Code is full of short lists, of which nobody wants to hear.
            (_, Content::NoNumbers(_)) => continue,
            (_, Content::Other(_)) if is_short || !entry.has_glyph_shape => continue,
            (_, Content::Doubtful { .. }) if is_short => continue,
            _ => match on_line.entry(line).and_modify(|n| *n += 1).or_insert(1) {
                1 => format!("line_{line}"),
                count => format!("line_{line}_{count}"),
            },
        });
        entries.push(entry);
    }
    entries
}
