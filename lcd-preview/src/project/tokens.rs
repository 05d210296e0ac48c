//! Tests on single tokens.

use proc_macro2::TokenTree;

pub(super) fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}
