//! The `choice` item: an enum of its own, or labels for a type that the application has.

use std::fmt;
use std::ops::RangeInclusive;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, LitInt, LitStr, Result};

use super::field::Field;
use super::field_type::{WrittenType, leading_path};
use super::head::{Attributes, Head};
use super::row::{Row, refuse_constant};
use super::template::Template;
use super::tokens::{Tokens, is_punctuation, is_word, spelling};
use crate::errors::Errors;

/// `choice Name { A = "label", .. }` or `choice Name for Type { pattern => "label", .. }`
#[derive(Clone)]
pub struct Choice {
    /// Its name and attributes.
    pub head: Head,
    /// The type after `for`.
    pub subject: Option<WrittenType>,
    /// Its labels, each with the values that show it.
    pub arms: Vec<Arm>,
}

/// A label, and the values that show it.
#[derive(Clone)]
pub struct Arm {
    /// Its attributes.
    pub attributes: Attributes,
    /// The values.
    pub case: Case,
    /// The fields of a variant, or the value that a pattern binds if its label shows that.
    pub fields: Vec<Field>,
    /// The label; empty if it could not be read.
    pub(crate) row: Row,
    /// Whether the fields and the label could be read.
    pub(crate) complete: bool,
}

/// The values that show a label.
#[derive(Clone, Debug)]
pub enum Case {
    /// A variant of the choice's own enum.
    Variant {
        /// Its name.
        name: Ident,
        /// Whether it has no parentheses, or empty ones.
        is_unit: bool,
    },
    /// All that stands before `=>`.
    Pattern(TokenStream),
}

impl Arm {
    /// The label as it is written.
    pub fn label(&self) -> String {
        self.row.text.value()
    }

    /// Where the label is written.
    pub fn label_span(&self) -> proc_macro2::Span {
        self.row.text.span()
    }

    /// The one value that its pattern matches, if that is a path or a literal.
    pub fn constant(&self) -> Option<Vec<TokenTree>> {
        let Case::Pattern(pattern) = &self.case else {
            return None;
        };
        let tokens = Tokens::new(pattern.clone(), Span::call_site()).until(|_| false);
        let is_constant = match &*tokens {
            [TokenTree::Literal(_)] => true,
            [TokenTree::Ident(name)] => {
                let name = name.to_string();
                name.starts_with(char::is_uppercase) || name == "true" || name == "false"
            }
            path => leading_path(path).len() == path.len(),
        };
        is_constant.then_some(tokens)
    }

    /// The integers that its pattern matches, if it is made of literals alone.
    pub(crate) fn integers(&self) -> Option<Vec<RangeInclusive<i128>>> {
        let Case::Pattern(pattern) = &self.case else {
            return None;
        };
        let number = |text: &str| match text.strip_prefix('-') {
            Some(digits) => syn::parse_str::<LitInt>(digits)
                .ok()?
                .base10_parse::<i128>()
                .ok()
                .map(|it| -it),
            None => syn::parse_str::<LitInt>(text).ok()?.base10_parse().ok(),
        };
        let range = |text: &str| {
            let text = text.rsplit('@').next()?;
            if text.starts_with(|first: char| first == '_' || first.is_lowercase()) {
                return text
                    .chars()
                    .all(|it| it == '_' || it.is_alphanumeric())
                    .then_some(i128::MIN..=i128::MAX);
            }
            let Some((start, end)) = text.split_once("..") else {
                return number(text).map(|it| it..=it);
            };
            let start = if start.is_empty() {
                i128::MIN
            } else {
                number(start)?
            };
            Some(
                start..=match end.strip_prefix('=') {
                    Some(end) => number(end)?,
                    None if end.is_empty() => i128::MAX,
                    None => number(end)? - 1,
                },
            )
        };
        spelling(&Vec::from_iter(pattern.clone()))
            .split('|')
            .map(range)
            .collect()
    }

    /// Gives it a field for the value that its pattern binds as a whole, if its label shows that.
    fn bind(&mut self, subject: &WrittenType) {
        let Case::Pattern(pattern) = &self.case else {
            return;
        };
        let mut tokens = Tokens::new(pattern.clone(), Span::call_site());
        if subject.optional && tokens.eat_word("Some").is_some() {
            let content = tokens.eat_group(Delimiter::Parenthesis);
            tokens = content.map_or(tokens, |content| Tokens::inside(&content));
        }
        let name = tokens
            .eat_ident()
            .filter(|_| tokens.is_at('@') || tokens.peek().is_none_or(|next| is_word(next, "if")));
        let template = Template::parse(&self.label());
        let is_shown = |name: &Ident| template.placeholders().any(|it| name.unraw() == it.name);
        if let Some(name) = name.filter(|name| self.constant().is_none() && is_shown(name)) {
            self.fields.push(Field {
                attributes: Attributes::default(),
                name,
                written: subject.clone(),
                expression: None,
                is_edited: false,
            });
        }
    }

    /// The variant's name. Of a pattern, the name that it ends in or else its number.
    pub fn name(&self) -> &str {
        &self.row.context
    }
}

impl fmt::Debug for Choice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "choice {}", self.head.name)
    }
}

impl Choice {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let subject = tokens.eat_word("for").map(|keyword| {
            let written = errors.keep(subject(tokens, keyword.span()));
            written.unwrap_or_else(|| WrittenType::unknown(keyword.span()))
        });
        let what = match subject {
            Some(_) => "arms such as `true => \"On\"`",
            None => "variants such as `On = \"ON\"`",
        };
        let mut arms: Vec<Arm> = Vec::new();
        let mut written = 0;
        let complete = tokens.body(what, errors, |tokens, errors| {
            written += 1;
            let mut arm = match subject {
                Some(_) => pattern(tokens, written, &arms, errors)?,
                None => variant(tokens, errors)?,
            };
            let label = label(tokens, &arm.case);
            match &label {
                Ok(text) => arm.row.text = text.clone(),
                Err(_) => arm.complete = false,
            }
            subject.iter().for_each(|subject| arm.bind(subject));
            match &arm.case {
                _ if arm.attributes.left_out => {}
                Case::Variant { name, .. } if arms.iter().any(|it| it.name() == arm.name()) => {
                    let message = format!("`{name}` is declared twice; rename one");
                    errors.add(name.span(), message);
                }
                _ => arms.push(arm),
            }
            label.map(drop)
        });
        if complete && arms.is_empty() {
            errors.push(head.empty_error(what));
        }
        Self {
            head,
            subject,
            arms,
        }
    }
}

fn subject(tokens: &mut Tokens, keyword: Span) -> Result<WrittenType> {
    let written = tokens.until(|tokens| tokens.peek_second().is_none());
    let subject = WrittenType::parse(&written, keyword)?;
    if subject.is_unknown() || subject.conversion.is_some() {
        let message = "expected a type after `for`, as in `choice Switch for bool`";
        return Err(Error::new(subject.span, message));
    }
    Ok(subject)
}

fn variant(tokens: &mut Tokens, errors: &mut Errors) -> Result<Arm> {
    const FOR: &str = "`=>` gives labels to a type that you already have; name it, as in \
                       `choice Switch for bool`, or declare a variant, as in `On = \"ON\"`";
    let attributes = Attributes::parse(tokens)?;
    if tokens.entry().windows(2).any(is_arrow) {
        return Err(Error::new(tokens.span(), FOR));
    }
    let name = tokens.name("the name of a variant")?;
    if let Some(braces) = tokens.eat_group(Delimiter::Brace) {
        let message =
            format!("a variant's fields go in parentheses, as in `{name}(n: u8) = \"{{n:3}}\"`");
        return Err(Error::new(braces.span(), message));
    }
    let mut fields = Vec::new();
    let list = tokens.eat_group(Delimiter::Parenthesis);
    let is_unit = list.as_ref().is_none_or(|group| group.stream().is_empty());
    Ok(Arm {
        attributes,
        complete: list.is_none_or(|list| Field::parse_list(&list, &mut fields, errors)),
        fields,
        row: Row::plain(name.unraw().to_string(), LitStr::new("", name.span())),
        case: Case::Variant { name, is_unit },
    })
}

fn pattern(
    tokens: &mut Tokens,
    number: usize,
    earlier: &[Arm],
    errors: &mut Errors,
) -> Result<Arm> {
    let attributes = Attributes::parse(tokens)?;
    attributes.refuse_effective(errors);
    let span = tokens.span();
    let length = tokens.entry().windows(2).position(is_arrow);
    let length = length.filter(|length| *length > 0);
    let length = length.ok_or_else(|| tokens.expected("an arm such as `true => \"On\"`"))?;
    let pattern: Vec<_> = (0..length).filter_map(|_| tokens.next()).collect();
    let path = leading_path(&pattern);
    let context = match (path.last(), &pattern[path.len()..]) {
        (Some(name), [] | [TokenTree::Group(_)]) if !is_word(name, "_") => Some(name.to_string()),
        _ => None,
    };
    let context = context.filter(|name| earlier.iter().all(|arm| arm.name() != name));
    // Of `Fault(1)` and `Fault(2)`, whichever comes first is called `Fault`.
    let is_named = context.is_some() && path.len() == pattern.len();
    let mut row = Row::plain(context.unwrap_or(number.to_string()), LitStr::new("", span));
    row.place = tokens.place().filter(|_| !is_named);
    Ok(Arm {
        attributes,
        case: Case::Pattern(pattern.into_iter().collect()),
        fields: Vec::new(),
        row,
        complete: true,
    })
}

fn is_arrow(pair: &[TokenTree]) -> bool {
    is_punctuation(&pair[0], '=') && is_punctuation(&pair[1], '>')
}

fn label(tokens: &mut Tokens, case: &Case) -> Result<LitStr> {
    tokens.punctuation('=', "and a label, as in `On = \"ON\"`")?;
    if matches!(case, Case::Pattern(_)) {
        tokens.eat('>');
    }
    refuse_constant(tokens)?;
    tokens.string("the label, as a string literal")
}
