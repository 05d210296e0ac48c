//! Describes each entry of a list in words that stay the same when entries move.
//!
//! Catalogues tell equal texts apart by these descriptions, so they are a promised format. An
//! entry is described as it is written, without attributes, quotes or anything in braces, after
//! the entries that lead to it:
//!
//! ```text
//! Network / Back => back
//! ```
//!
//! Entries of one list that are written alike differ only in their neighbours. Each gets its number
//! among them and a checksum of the whole list, so any change to the list changes its description.

use std::collections::HashMap;

use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

/// The descriptions of the entries between the commas of one list.
#[derive(Default)]
pub(super) struct Places(Vec<Place>);

struct Place {
    /// How many of the list's tokens follow the entry.
    following: usize,
    description: String,
}

impl Places {
    /// `outer` describes the entry that holds the list, if one does.
    pub(super) fn new(list: &[TokenTree], outer: Option<&str>) -> Self {
        let is_comma = |token: &_| matches!(token, TokenTree::Punct(it) if it.as_char() == ',');
        let unended = (list.split_last().filter(|(last, _)| is_comma(last))).map(|(_, rest)| rest);
        let entries = || unended.unwrap_or(list).split(is_comma);
        let heads: Vec<_> = entries().map(|entry| written(entry, false)).collect();
        let mut alike: HashMap<&str, usize> = HashMap::new();
        (heads.iter()).for_each(|head| *alike.entry(head).or_default() += 1);

        let (mut seen, mut sum) = (HashMap::new(), None);
        let mut left = list.len();
        let place = |(entry, head): (&[TokenTree], &String)| {
            let mut description = outer.map_or(head.clone(), |outer| format!("{outer} / {head}"));
            if alike[head.as_str()] > 1 {
                let nth = seen.entry(head.clone()).or_insert(0);
                *nth += 1;
                let whole = || entries().map(|entry| written(entry, true));
                let sum = sum.get_or_insert_with(|| checksum(whole()));
                description += &format!(" ({nth} in {sum:08x})");
            }
            let following = left - entry.len();
            left = following.saturating_sub(1);
            Place {
                following,
                description,
            }
        };
        Self(entries().zip(&heads).map(place).collect())
    }

    /// The description of the entry that is being read when so many tokens are `left`.
    pub(super) fn at(&self, left: usize) -> Option<&str> {
        let index = self.0.partition_point(|place| place.following > left);
        Some(&self.0.get(index)?.description)
    }
}

/// It does not use the tokens' own spacing, in which rustc and the `lcd` command differ.
fn written(tokens: &[TokenTree], with_braces: bool) -> String {
    let (mut text, mut joins) = (String::new(), true);
    let mut tokens = tokens.iter();
    let mut follows_punctuation = false;
    while let Some(token) = tokens.next() {
        let word = match token {
            TokenTree::Punct(hash) if hash.as_char() == '#' => {
                tokens.next();
                continue;
            }
            TokenTree::Group(group) => {
                let inside = || written(&Vec::from_iter(group.stream()), with_braces);
                match group.delimiter() {
                    Delimiter::Brace if !with_braces => continue,
                    Delimiter::Brace => format!("{{{}}}", inside()),
                    Delimiter::Bracket => format!("[{}]", inside()),
                    Delimiter::Parenthesis => format!("({})", inside()),
                    Delimiter::None => inside(),
                }
            }
            TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                Lit::Str(string) => string.value(),
                _ => literal.to_string(),
            },
            _ => token.to_string(),
        };
        let is_punctuation = matches!(token, TokenTree::Punct(_));
        joins |= is_punctuation && (follows_punctuation || ".:,".contains(&word));
        joins |= matches!(token, TokenTree::Group(it) if it.delimiter() == Delimiter::Parenthesis);
        text += if joins { "" } else { " " };
        text += &word;
        joins = is_punctuation
            && ["!", ".", "..=", "::", "-"]
                .iter()
                .any(|it| text.ends_with(it));
        follows_punctuation = is_punctuation;
    }
    text.strip_suffix(" =>").unwrap_or(&text).to_owned()
}

/// FNV-1a, since the standard library's hash may change.
fn checksum(entries: impl Iterator<Item = String>) -> u32 {
    let bytes = entries.flat_map(|entry| entry.into_bytes().into_iter().chain([b'\n']));
    bytes.fold(0x811C_9DC5, |sum, byte| {
        (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}
