//! What the code before a value says of it: its name, its type and its length.

use super::token::{Kind, Language};
use super::tree::Tree;
use crate::art::bytes::Run;
use crate::number::Number;

/// More tokens than any declaration has.
const MAX_TOKENS: usize = 64;

const WIDE_TYPES: &str = "bool boolean double f32 f64 float gpio_num_t i16 i32 i64 int int16_t \
    int32_t long short size_t u16 u32 u64 uint uint16_t uint32_t usize word";

/// What a line of Python starts with when its `:` starts a block, and not a type.
const PYTHON_BLOCKS: [&str; 11] = [
    "case", "class", "def", "elif", "else", "except", "finally", "for", "if", "try", "while",
];

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Origin {
    Variable,
    /// It has a label, as in `"heart": [..]`, `{"heart", {..}}` or `.heart = {..}`.
    Key,
    /// It is an argument of `createChar` or its like.
    Loaded,
    #[default]
    None,
}

#[derive(Default)]
pub(super) struct Declaration<'a> {
    pub(super) origin: Origin,
    /// Empty if it has none.
    pub(super) name: &'a str,
    /// The class, namespace, module or function that it is in.
    pub(super) scope: Option<&'a str>,
    pub(super) line: usize,
    /// The type of its items, if that is wider than a byte.
    pub(super) wide_type: Option<&'a str>,
    /// The lengths in a C declaration, outermost first, each if it is a plain number.
    pub(super) lengths: Vec<Option<usize>>,
}

impl<'a> Declaration<'a> {
    /// The variable whose `=`, or whose `{` in C++, is at `end`.
    pub(super) fn before(tree: &Tree<'a>, end: usize) -> Option<Self> {
        let head = head(tree, end);
        let start = *head.first()?;
        let is_word = |at: &usize| tree.is(*at, Kind::Word);
        let name = match tree.language {
            // `.rows = {..}` sets a member, and `new byte[8] {..}` names a type.
            Language::C if matches!(tree.text(start), "." | "new") => return None,
            Language::C => {
                let mut names = head
                    .iter()
                    .copied()
                    .filter(is_word)
                    .filter(|&at| !matches!(tree.text(at), "PROGMEM" | "__attribute__"));
                let array = names.clone().find(|&at| tree.text(at + 1) == "[");
                array.or_else(|| names.next_back())?
            }
            // An argument's keyword is no variable, and in `a, b = ..` the first value is not `b`.
            Language::Python if tree.parent(end).is_some() || tree.before(start) == "," => {
                return None;
            }
            Language::Python | Language::Rust => {
                let colons = usize::from(PYTHON_BLOCKS.contains(&tree.text(start)));
                let colon = head.iter().filter(|&&at| tree.text(at) == ":").nth(colons);
                colon.unwrap_or(&end).checked_sub(1).filter(is_word)?
            }
        };
        let mut words = (start..end).take(MAX_TOKENS).map(|at| tree.text(at));
        let brackets = tree
            .outermost(name + 1..end)
            .take_while(|&at| tree.text(at) == "[");
        let length = |opener: usize| {
            let length = Number::parse(tree.text(opener + 1)).ok()?.value;
            (tree.inside(opener).len() == 1).then_some(length as usize)
        };
        let is_wide = |word: &&str| WIDE_TYPES.split(' ').any(|wide| wide == *word);
        // The `Thin` of `Thin::dots`, `struct Thin {` or `void Thin(..) {`.
        let opener = (tree.before(name) == "::").then(|| name - 1);
        let heading = opener
            .or(tree.parent(name))
            .map(|opener| match tree.before(opener) {
                ")" => tree.partner(opener - 1).unwrap_or(opener),
                _ => opener,
            });
        Some(Self {
            origin: Origin::Variable,
            name: tree.text(name),
            scope: heading
                .map(|at| at.wrapping_sub(1))
                .filter(is_word)
                .map(|at| tree.text(at)),
            line: tree.tokens[name].line,
            wide_type: words
                .find(is_wide)
                .filter(|_| tree.language != Language::Python),
            lengths: brackets.map(length).collect(),
        })
    }

    pub(super) fn length(&self) -> Option<usize> {
        *self.lengths.last()?
    }

    /// C lets `font[][7]` leave out its inner braces.
    pub(super) fn cut(&self, lists: &[Run]) -> Vec<Run> {
        match (lists, &self.lengths[..]) {
            ([flat], &[_, .., Some(length @ 1..)]) if flat.values.len() > length => {
                flat.cut(length)
            }
            _ => lists.to_vec(),
        }
    }
}

/// The tokens from the start of the statement or the item up to `end`, without what brackets hold.
fn head(tree: &Tree, end: usize) -> Vec<usize> {
    let mut head = Vec::new();
    let (mut at, mut angles) = (end, 0);
    while at > 0 && head.len() < MAX_TOKENS && (at == end || !tree.starts_statement(at)) {
        at -= 1;
        match tree.text(at) {
            ")" | "]" => at = tree.partner(at).unwrap_or(at),
            ">" => angles += 1,
            "<" => angles -= 1,
            "," if angles > 0 => {}
            "," | ";" | "=" | "(" | "[" | "{" | "}" => break,
            _ if tree.is(at, Kind::Directive) => break,
            _ => {}
        }
        head.push(at);
    }
    head.reverse();
    head
}
