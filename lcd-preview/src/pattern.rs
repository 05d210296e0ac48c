//! As much of Rust's patterns as can be matched without knowing any type or constant.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Lit;

/// A pattern, or a value, which is written as the pattern that matches it alone.
#[derive(Debug, PartialEq)]
pub(crate) enum Pattern {
    Anything,
    Either(Vec<Pattern>),
    Literal(Literal),
    /// An end that is left out is nothing.
    Range {
        start: Option<Literal>,
        end: Option<Literal>,
        inclusive: bool,
    },
    /// The last segment of a path, or no name for a tuple. Each field has its name or its number.
    Named {
        name: String,
        fields: Vec<(String, Pattern)>,
    },
    Unknown,
}

#[derive(Debug, PartialEq, PartialOrd)]
pub(crate) enum Literal {
    Integer(i128),
    Float(f64),
    Char(char),
    Text(String),
}

/// Whether a pattern matches a value, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Match {
    No,
    Perhaps,
    Yes,
}

impl From<bool> for Match {
    fn from(matches: bool) -> Self {
        if matches { Self::Yes } else { Self::No }
    }
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == mark)
}

fn listed(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

/// What follows any `&`, `ref`, `mut` and `name @`, none of which changes what matches.
fn without_bindings(mut tokens: &[TokenTree]) -> &[TokenTree] {
    loop {
        tokens = match tokens {
            [and, rest @ ..] if is_mark(and, '&') => rest,
            [TokenTree::Ident(word), rest @ ..] if word == "ref" || word == "mut" => rest,
            [_, at, rest @ ..] if is_mark(at, '@') => rest,
            _ => return tokens,
        };
    }
}

impl Pattern {
    pub(crate) fn parse(tokens: &[TokenTree]) -> Self {
        let alternatives = tokens.split(|token| is_mark(token, '|'));
        let mut alternatives: Vec<_> = alternatives
            .filter(|it| !it.is_empty())
            .map(Self::single)
            .collect();
        match alternatives.len() {
            0 => Self::Unknown,
            1 => alternatives.remove(0),
            _ => Self::Either(alternatives),
        }
    }

    fn single(tokens: &[TokenTree]) -> Self {
        let tokens = without_bindings(tokens);
        let dots = tokens
            .windows(2)
            .position(|pair| pair.iter().all(|it| is_mark(it, '.')));
        match (tokens, dots) {
            (_, Some(dots)) => {
                Self::range(&tokens[..dots], &tokens[dots + 2..]).unwrap_or(Self::Unknown)
            }
            ([path @ .., TokenTree::Group(group)], _) => {
                let inside = listed(group.stream());
                let fields = inside.split(|token| is_mark(token, ','));
                let fields: Vec<_> = fields.filter(|it| !it.is_empty()).collect();
                let is_rest = |field: &&[TokenTree]| field.iter().all(|it| is_mark(it, '.'));
                let rest = fields.iter().position(is_rest);
                let keyed = |(index, field): (usize, &&[TokenTree])| match (
                    group.delimiter(),
                    without_bindings(field),
                ) {
                    _ if is_rest(field) => (String::new(), Self::Anything),
                    (Delimiter::Brace, [key, _, pattern @ ..]) => {
                        (key.to_string(), Self::parse(pattern))
                    }
                    // Only the type tells which field comes after `..`.
                    _ if rest.is_some_and(|rest| rest < index) => {
                        (String::new(), Self::parse(field))
                    }
                    _ => (index.to_string(), Self::parse(field)),
                };
                match (path.last(), &fields[..], group.delimiter()) {
                    (None, [only], Delimiter::Parenthesis) if rest.is_none() => Self::parse(only),
                    (name, ..) => Self::Named {
                        name: name.map(ToString::to_string).unwrap_or_default(),
                        fields: fields.iter().enumerate().map(keyed).collect(),
                    },
                }
            }
            ([path @ .., TokenTree::Ident(name)], _) => {
                let name = name.to_string();
                let is_binding =
                    !name.starts_with(char::is_uppercase) && !matches!(&*name, "true" | "false");
                if path.is_empty() && is_binding {
                    Self::Anything
                } else {
                    Self::Named {
                        name,
                        fields: Vec::new(),
                    }
                }
            }
            _ => Literal::parse(tokens).map_or(Self::Unknown, Self::Literal),
        }
    }

    fn range(start: &[TokenTree], end: &[TokenTree]) -> Option<Self> {
        let inclusive = end.first().is_some_and(|token| is_mark(token, '='));
        let bound = |tokens: &[TokenTree], extreme: &str| match tokens {
            [] => Some(None),
            [_, _, _, TokenTree::Ident(name)] if name == extreme => Some(None),
            _ => Literal::parse(tokens).map(Some),
        };
        Some(Self::Range {
            start: bound(start, "MIN")?,
            end: bound(&end[usize::from(inclusive)..], "MAX")?,
            inclusive,
        })
    }

    pub(crate) fn matches(&self, value: &Self) -> Match {
        match (self, value) {
            (Self::Anything, _) => Match::Yes,
            (Self::Either(alternatives), _) => {
                let matches = alternatives.iter().map(|pattern| pattern.matches(value));
                matches.max().unwrap_or(Match::No)
            }
            (Self::Literal(literal), Self::Literal(value)) => (literal == value).into(),
            (
                Self::Range {
                    start,
                    end,
                    inclusive,
                },
                Self::Literal(value),
            ) => {
                let is_within = |end| value < end || (*inclusive && value == end);
                (start.as_ref().is_none_or(|start| start <= value)
                    && end.as_ref().is_none_or(is_within))
                .into()
            }
            (
                Self::Named { name, fields },
                Self::Named {
                    name: given,
                    fields: values,
                },
            ) => {
                let matches = fields.iter().map(|(key, field)| {
                    let value = values.iter().find(|(known, _)| known == key);
                    field.matches(value.map_or(&Self::Unknown, |(_, value)| value))
                });
                matches.fold((name == given).into(), Match::min)
            }
            // A constant, or a part of the value that was left out.
            _ => Match::Perhaps,
        }
    }
}

impl Literal {
    fn parse(tokens: &[TokenTree]) -> Option<Self> {
        let (sign, literal) = match tokens {
            [minus, TokenTree::Literal(literal)] if is_mark(minus, '-') => (-1, literal),
            [TokenTree::Literal(literal)] => (1i8, literal),
            _ => return None,
        };
        Some(match Lit::new(literal.clone()) {
            Lit::Int(number) => {
                Self::Integer(number.base10_parse::<i128>().ok()? * i128::from(sign))
            }
            Lit::Byte(byte) => Self::Integer(byte.value().into()),
            Lit::Float(number) => Self::Float(number.base10_parse::<f64>().ok()? * f64::from(sign)),
            Lit::Char(character) => Self::Char(character.value()),
            Lit::Str(text) => Self::Text(text.value()),
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Match::{No, Perhaps, Yes};
    use super::{Pattern, listed};

    #[test]
    fn patterns_match_as_in_rust_or_say_that_they_cannot_tell() {
        let parse = |text: &str| Pattern::parse(&listed(text.parse().unwrap()));
        for (pattern, value, expected) in [
            ("0..=19", "19", Yes),
            ("0..19", "19", No),
            ("..-5 | 0x10..", "16", Yes),
            ("..-5 | 0x10..", "-5", No),
            ("n @ 20..=u8::MAX", "255", Yes),
            ("0.0..1.5", "1.25", Yes),
            ("'a'..='f'", "'g'", No),
            ("\"G28\"", "\"G28\"", Yes),
            ("true", "false", No),
            ("other", "false", Yes),
            ("&State::Idle", "Idle", Yes),
            ("State::Fault(1 | 2)", "State::Fault(3)", No),
            ("State::Fault(..)", "Fault(3)", Yes),
            ("State::Hot { .. }", "Hot", Yes),
            ("Hot { by: 1..=9, .. }", "Hot { fan: true, by: 10 }", No),
            (
                "Hot { fan, by: Some(3) }",
                "Hot { by: Some(3), fan: true }",
                Yes,
            ),
            ("Hot { by: 1 }", "Hot", Perhaps),
            ("Fault(1, ..)", "Fault(2, 3)", No),
            ("Fault(.., 3)", "Fault(2, 3)", Perhaps),
            ("(true, _)", "(true, 5)", Yes),
            ("Some(0)", "None", No),
            ("FULL", "100", Perhaps),
            ("0..=FULL", "100", Perhaps),
            ("FULL | 100", "100", Yes),
        ] {
            assert_eq!(
                parse(pattern).matches(&parse(value)),
                expected,
                "{value} in {pattern}"
            );
        }
    }
}
