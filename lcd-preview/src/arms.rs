//! Finds the arm of a `choice .. for` that a value takes.

use lcd_compiler::syntax::{Arm, Case, Choice};
use proc_macro2::{TokenStream, TokenTree};

use crate::pattern::{Match, Pattern};
use crate::value::Value;

pub(crate) struct Found {
    pub(crate) arm: Option<usize>,
    /// Whether no guard or constant had a say.
    pub(crate) is_certain: bool,
}

/// The first arm that is sure to match, or else the first that may.
pub(crate) fn find(choice: &Choice, value: &Value) -> Found {
    let mut text = value.written();
    // A guard cannot be run, so only its own arm's text reaches it.
    let named = choice.arms.iter().position(|arm| written(arm) == text);
    if let (arm @ Some(_), Value::Written(_)) = (named, value) {
        let is_certain = true;
        return Found { arm, is_certain };
    }
    let is_for_option = choice.subject.as_ref().is_some_and(|it| it.optional);
    if is_for_option && !matches!(value, Value::None) && !text.starts_with("Some") {
        text = format!("Some({text})");
    }
    let (value, _) = without_guard(text.parse().unwrap_or_default());
    let matches: Vec<_> = (choice.arms.iter())
        .map(|arm| match without_guard(tokens(arm)) {
            (pattern, true) => pattern.matches(&value).min(Match::Perhaps),
            (pattern, false) => pattern.matches(&value),
        })
        .collect();
    let first = |least| matches.iter().position(|found| *found >= least);
    let (sure, possible) = (first(Match::Yes), first(Match::Perhaps));
    Found {
        arm: sure.or(possible),
        is_certain: sure.is_some() && sure == possible,
    }
}

/// Whether the text of a [`Value::Written`] is a value that one of the arms may match.
pub(crate) fn can_take(choice: &Choice, value: &Value) -> bool {
    let text = value.written();
    let (pattern, _) = without_guard(text.parse().unwrap_or_default());
    let is_named = |arm| matches!(without_guard(tokens(arm)).0, Pattern::Named { .. });
    let is_value = match pattern {
        Pattern::Named { .. } => true,
        Pattern::Literal(_) => !choice.arms.iter().all(is_named),
        _ => false,
    };
    let is_an_arm = choice.arms.iter().any(|arm| written(arm) == text);
    is_an_arm || (is_value && find(choice, value).arm.is_some())
}

/// The arm's pattern and guard, as its source has them.
pub(crate) fn written(arm: &Arm) -> String {
    let spans = tokens(arm).into_iter().map(|token| token.span());
    let whole = spans.reduce(|whole, next| whole.join(next).unwrap_or(whole));
    let text = whole.and_then(|whole| whole.source_text());
    let text = text.unwrap_or_else(|| tokens(arm).to_string());
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn tokens(arm: &Arm) -> TokenStream {
    match &arm.case {
        Case::Pattern(tokens) => tokens.clone(),
        Case::Variant { name, .. } => TokenTree::from(name.clone()).into(),
    }
}

/// The pattern, and whether a guard follows it.
fn without_guard(tokens: TokenStream) -> (Pattern, bool) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let guard =
        (tokens.iter()).position(|token| matches!(token, TokenTree::Ident(word) if word == "if"));
    (
        Pattern::parse(&tokens[..guard.unwrap_or(tokens.len())]),
        guard.is_some(),
    )
}
