//! The `screen` item.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, LitStr, Result};

use super::block::body;
use super::head::{Attributes, Head, visibility};
use super::tokens::Tokens;
use crate::errors::Errors;
use crate::model::Align;

/// A primitive integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    /// Whether it has negative values.
    pub signed: bool,
    /// Its width; 64 for `usize` and `isize`, which rustc checks for the real target.
    pub bits: u32,
}

impl IntegerType {
    fn named(name: &str) -> Option<Self> {
        let bits = match name.strip_prefix(['i', 'u'])? {
            "size" => 64,
            bits @ ("8" | "16" | "32" | "64" | "128") => bits.parse().ok()?,
            _ => return None,
        };
        let signed = name.starts_with('i');
        Some(Self { signed, bits })
    }
}

/// What a field's type says about its values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldType {
    /// Any primitive integer.
    Integer(IntegerType),
    /// `f32`
    Float,
    /// `&str`
    Str,
    /// `&[u8]`, `[u8; N]` or `&[u8; N]`.
    Codes,
    /// Anything else, by its last segment. It must be a choice.
    Named(String),
}

/// `name: Type`
#[derive(Clone)]
pub struct Field {
    /// Its attributes.
    pub attributes: Attributes,
    /// Its name.
    pub name: Ident,
    /// What its type means.
    pub kind: FieldType,
    /// The type's tokens; if `borrowed`, those after the `&` and the lifetime.
    pub type_tokens: TokenStream,
    /// Whether it is a reference that needs the struct's lifetime.
    pub borrowed: bool,
    pub(crate) type_span: Span,
}

#[derive(Clone)]
pub(crate) struct Row {
    /// Its place as written, from 1. Catalogues cite it, so rows that `#[cfg]` leaves out count.
    pub(crate) number: usize,
    pub(crate) align: Align,
    /// The rows that `wrap` gives the text.
    pub(crate) wrap: Option<usize>,
    pub(crate) text: LitStr,
}

/// `screen Name(field: Type, ..) { "row", .. }`
#[derive(Clone)]
pub struct Screen {
    /// Its name and attributes.
    pub head: Head,
    /// Its fields.
    pub fields: Vec<Field>,
    /// Whether it has no parentheses, or empty ones. Fields that `#[cfg]` leaves out still count.
    pub is_unit: bool,
    pub(crate) rows: Vec<Row>,
    /// Whether `#[cfg]` left a row out, which may have been the one to show a field.
    pub(crate) lacks_rows: bool,
    /// Whether every field and row could be read.
    pub(crate) complete: bool,
}

impl Screen {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let mut fields: Vec<Field> = Vec::new();
        let list = tokens.eat_group(Delimiter::Parenthesis);
        let is_unit = list.as_ref().is_none_or(|group| group.stream().is_empty());
        let mut complete = list.is_none_or(|group| {
            Tokens::inside(&group).each(errors, |tokens, errors| {
                let field = parse_field(tokens, errors)?;
                if field.attributes.left_out {
                    return Ok(());
                }
                if fields
                    .iter()
                    .any(|earlier| earlier.name.unraw() == field.name.unraw())
                {
                    let message =
                        format!("the field `{}` is declared twice; rename one", field.name);
                    return Err(Error::new(field.name.span(), message));
                }
                fields.push(field);
                Ok(())
            })
        });
        let mut rows = Vec::new();
        let mut written = 0;
        complete &= body(tokens, "the rows", errors, |tokens, errors| {
            let wanted = Attributes::keep(tokens, errors)?;
            written += 1;
            rows.extend(Some(parse_row(tokens, written)?).filter(|_| wanted));
            Ok(())
        });
        Self {
            head,
            fields,
            is_unit,
            lacks_rows: rows.len() < written,
            rows,
            complete,
        }
    }
}

/// A field whose type is missing is kept, with no tokens for it.
fn parse_field(tokens: &mut Tokens, errors: &mut Errors) -> Result<Field> {
    let attributes = Attributes::parse(tokens)?;
    // Fields are always public, so a habitual `pub` does no harm.
    visibility(tokens);
    let name = tokens.name("a field such as `temp: i16`")?;
    let colon = tokens.punctuation(':', "and a type after the field's name, as in `temp: i16`");
    let has_colon = errors.keep(colon).is_some();
    let written = type_tokens(tokens);
    let (reference, referent) = match written.as_slice() {
        [TokenTree::Punct(and), rest @ ..] if and.as_char() == '&' => match rest {
            [TokenTree::Punct(_), TokenTree::Ident(lifetime), rest @ ..] => {
                (Some(lifetime == "static"), rest)
            }
            _ => (Some(false), rest),
        },
        all => (None, all),
    };
    if has_colon && referent.is_empty() {
        errors.push(tokens.expected("the field's type, such as `i16`"));
    }
    let telling = if is_path(referent) {
        referent.last()
    } else {
        referent.first()
    };
    let type_span = telling.map_or(name.span(), TokenTree::span);
    let borrowed = reference == Some(false);
    Ok(Field {
        attributes,
        name,
        kind: classify(referent, reference.is_some()),
        type_tokens: if borrowed { referent } else { &written }
            .iter()
            .cloned()
            .collect(),
        borrowed,
        type_span,
    })
}

/// Up to the comma, or to the next field's name if the comma is missing.
fn type_tokens(tokens: &mut Tokens) -> Vec<TokenTree> {
    let mut written = Vec::new();
    let mut depth = 0;
    while depth > 0 || !(tokens.is_at(',') || is_next_field(&written, tokens)) {
        depth += i32::from(tokens.is_at('<')) - i32::from(tokens.is_at('>'));
        let Some(token) = tokens.next() else { break };
        written.push(token);
    }
    written
}

fn is_next_field(written: &[TokenTree], tokens: &Tokens) -> bool {
    let is_whole = match written {
        [.., TokenTree::Punct(tick), _] if tick.as_char() == '\'' => false,
        [.., TokenTree::Ident(word)] => !["mut", "const", "dyn", "impl"].iter().any(|w| word == w),
        [.., TokenTree::Group(_)] => true,
        _ => false,
    };
    is_whole && matches!(tokens.peek(), Some(TokenTree::Ident(_)))
}

fn is_path(tokens: &[TokenTree]) -> bool {
    let is_colon = |token: &TokenTree| token.to_string() == ":";
    let mut separators = tokens.split(|token| matches!(token, TokenTree::Ident(_)));
    separators.all(|run| run.is_empty() || (run.len() == 2 && run.iter().all(is_colon)))
}

fn classify(tokens: &[TokenTree], is_reference: bool) -> FieldType {
    match tokens {
        [TokenTree::Ident(name)] if is_reference && name == "str" => return FieldType::Str,
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket => {
            let mut inside = Tokens::inside(group);
            if inside.eat_word("u8").is_some() && (is_reference || inside.eat(';')) {
                return FieldType::Codes;
            }
        }
        [.., TokenTree::Ident(name)] if is_path(tokens) && !is_reference => {
            return match name.unraw().to_string() {
                name if name == "f32" => FieldType::Float,
                name => {
                    IntegerType::named(&name).map_or(FieldType::Named(name), FieldType::Integer)
                }
            };
        }
        _ => {}
    }
    let mut text = String::new();
    for token in tokens {
        let joins_words =
            text.ends_with(char::is_alphanumeric) && matches!(token, TokenTree::Ident(_));
        text += &format!("{}{token}", if joins_words { " " } else { "" });
    }
    FieldType::Named(format!("{}{text}", if is_reference { "&" } else { "" }))
}

fn parse_row(tokens: &mut Tokens, number: usize) -> Result<Row> {
    let (mut align, mut wrap) = (None, None);
    while matches!(tokens.peek(), Some(TokenTree::Ident(_))) {
        let span = tokens.span();
        let words = [
            ("center", Some(Align::Center)),
            ("right", Some(Align::Right)),
            ("wrap", None),
        ];
        let repeated = match tokens.one_of("word before a row", &words)? {
            Some(alignment) => align.replace(alignment).is_some(),
            None => {
                let rows: std::num::NonZeroU8 =
                    tokens.number("the number of rows, as in `wrap 2`")?;
                wrap.replace(rows.get().into()).is_some()
            }
        };
        if repeated {
            return Err(Error::new(
                span,
                "a row has one alignment and one `wrap`; remove this",
            ));
        }
    }
    let text = tokens.string("a row, as a string literal")?;
    Ok(Row {
        number,
        align: align.unwrap_or(Align::Left),
        wrap,
        text,
    })
}
