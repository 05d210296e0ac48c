//! Finds the calls of `screens!` among a file's tokens.

use std::collections::BTreeSet;
use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::build::add_named_features;
use super::source::Source;
use super::tokens::is_punctuation;

/// The macro whose calls are looked for.
pub const MACRO_NAME: &str = "screens";

/// One `screens! { .. }`.
pub struct Call {
    /// Its file.
    pub source: Rc<Source>,
    /// The macro's name.
    pub span: Span,
    pub(super) items: TokenStream,
    pub(super) surroundings: Surroundings,
}

/// What a token stands inside of.
#[derive(Clone, Default)]
pub(super) struct Surroundings {
    /// The `mod name { .. }`s of its own file.
    pub(super) modules: Vec<String>,
    /// The predicates that must all hold for it to be compiled.
    pub(super) predicates: Vec<TokenStream>,
    /// What `use .. screens as name` calls the macro.
    aliases: Vec<String>,
}

impl Call {
    pub(super) fn all_in(source: &Rc<Source>) -> Vec<Self> {
        let mut calls = Vec::new();
        search(
            source,
            source.tokens.clone(),
            Surroundings::default(),
            &mut calls,
        );
        calls
    }

    /// The features that its conditions name.
    pub(super) fn named_features(&self) -> BTreeSet<String> {
        let mut features = BTreeSet::new();
        for tokens in self.surroundings.predicates.iter().chain([&self.items]) {
            add_named_features(tokens.clone(), &mut features);
        }
        features
    }

    /// Whether it has a `$name`, which only a `macro_rules!` around it can fill in.
    pub(super) fn has_fragments(&self) -> bool {
        fn any_in(tokens: TokenStream) -> bool {
            tokens.into_iter().any(|token| match token {
                TokenTree::Group(group) => any_in(group.stream()),
                other => is_punctuation(&other, '$'),
            })
        }
        any_in(self.items.clone())
    }
}

fn search(
    source: &Rc<Source>,
    tokens: TokenStream,
    mut outer: Surroundings,
    calls: &mut Vec<Call>,
) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    add_aliases(&tokens, &mut outer.aliases);
    // The attributes of the item or statement that is being read.
    let mut pending = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            if is_punctuation(token, ';') {
                pending.clear();
            }
            continue;
        };
        let mut surroundings = outer.clone();
        surroundings.predicates.extend(pending.iter().cloned());
        match &tokens[..index] {
            [.., hash] if is_punctuation(hash, '#') => pending.extend(predicate(group)),
            [.., hash, bang] if is_punctuation(hash, '#') && is_punctuation(bang, '!') => {
                outer.predicates.extend(predicate(group));
            }
            [.., TokenTree::Ident(name), bang]
                if is_punctuation(bang, '!')
                    && (name == MACRO_NAME || outer.aliases.contains(&name.to_string())) =>
            {
                let (source, span, items) = (source.clone(), name.span(), group.stream());
                calls.push(Call {
                    source,
                    span,
                    items,
                    surroundings,
                });
            }
            before => {
                if let [.., TokenTree::Ident(keyword), TokenTree::Ident(name)] = before {
                    surroundings
                        .modules
                        .extend((keyword == "mod").then(|| name.to_string()));
                }
                search(source, group.stream(), surroundings, calls);
            }
        }
        if group.delimiter() == Delimiter::Brace {
            pending.clear();
        }
    }
}

/// The condition under which an attribute keeps its item.
fn predicate(attribute: &Group) -> Option<TokenStream> {
    match &attribute.stream().into_iter().collect::<Vec<_>>()[..] {
        [TokenTree::Ident(name), TokenTree::Group(inside)] if name == "cfg" => {
            Some(inside.stream())
        }
        [TokenTree::Ident(name)] if name == "test" => Some(attribute.stream()),
        _ => None,
    }
}

fn add_aliases(tokens: &[TokenTree], aliases: &mut Vec<String>) {
    for (index, token) in tokens.iter().enumerate() {
        match (&tokens[..index], token) {
            ([.., TokenTree::Ident(name), TokenTree::Ident(keyword)], TokenTree::Ident(alias))
                if name == MACRO_NAME && keyword == "as" =>
            {
                aliases.push(alias.to_string());
            }
            // The list of a `use path::{..}`.
            ([.., colon], TokenTree::Group(list)) if is_punctuation(colon, ':') => {
                add_aliases(&list.stream().into_iter().collect::<Vec<_>>(), aliases);
            }
            _ => {}
        }
    }
}
