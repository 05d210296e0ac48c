//! What a field's type says about its values. A macro sees only how a type is spelt.

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::tokens::{Tokens, is_punctuation, is_word, spelling};

/// A primitive integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

    /// Its values, but for those of a `u128` that an `i128` lacks.
    pub(crate) fn range(self) -> std::ops::RangeInclusive<i128> {
        let highest = i128::MAX >> (i128::BITS - self.bits).saturating_sub(u32::from(!self.signed));
        (if self.signed { -highest - 1 } else { 0 })..=highest
    }
}

/// A primitive floating-point type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatType {
    /// `f32`
    F32,
    /// `f64`
    F64,
}

/// A type that is known by its name alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeName {
    /// The last segment of a path; of any other type, all of it.
    pub name: String,
    /// The segments before it, as in `crate::ui::`.
    pub(crate) module: String,
    /// Whether a lifetime is written after it.
    pub(crate) has_lifetime: bool,
}

/// What a value is shown as.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldType {
    /// Any primitive integer.
    Integer(IntegerType),
    /// `f32` or `f64`.
    Float(FloatType),
    /// `&str`, or `as str`.
    Str,
    /// `char`
    Char,
    /// `&dyn Display`, or `as Display`.
    Display,
    /// `&[u8]`, `[u8; N]` or `&[u8; N]`.
    Codes,
    /// `&[&str]`, an array of them, or `as List`.
    List,
    /// Anything else. It is a choice, or is shown through one.
    Named(TypeName),
}

/// `TYPE`, `Option<TYPE>`, and either with `as KIND`.
#[derive(Clone, Debug)]
pub struct WrittenType {
    /// What the value is shown as.
    pub kind: FieldType,
    /// Whether it is in an `Option`.
    pub optional: bool,
    /// The word after `as`.
    pub conversion: Option<Ident>,
    /// The type without its `Option` and `as`. Every lifetime that is not `'static` is `'a`.
    pub inner: TokenStream,
    /// The type as it is written, without `as`.
    pub tokens: TokenStream,
    /// Whether `inner` has an `'a`.
    pub borrows: bool,
    /// The token that tells most about it.
    pub span: Span,
    /// The path of `Option` with its `<`, and its `>`.
    option: [TokenStream; 2],
}

impl WrittenType {
    /// Stands in for a type that could not be read.
    pub(super) fn unknown(span: Span) -> Self {
        Self::plain(&[], span)
    }

    pub(super) fn is_unknown(&self) -> bool {
        self.inner.is_empty()
    }

    pub(super) fn parse(tokens: &[TokenTree], span: Span) -> Result<Self> {
        let (outer, conversion) = split_conversion(tokens)?;
        let (open, content, close) = split_option(outer).unwrap_or((&[], outer, &[]));
        let (content, inner_conversion) = split_conversion(content)?;
        let mut written = Self::plain(content, span);
        written.optional = !open.is_empty();
        written.option = [open, close].map(|tokens| tokens.iter().cloned().collect());
        written.tokens = [open, content, close].concat().into_iter().collect();
        if let Some(word) = conversion.or(inner_conversion) {
            written.kind = converted(&word)?;
            written.conversion = Some(word);
        }
        Ok(written)
    }

    fn plain(tokens: &[TokenTree], span: Span) -> Self {
        let referent = match tokens {
            [and, tick, _, rest @ ..] if is_punctuation(and, '&') && is_punctuation(tick, '\'') => {
                Some(rest)
            }
            [and, rest @ ..] if is_punctuation(and, '&') => Some(rest),
            _ => None,
        };
        let content = referent.unwrap_or(tokens);
        let telling = leading_path(content).last().or(content.first());
        let mut borrows = false;
        Self {
            kind: referent.map_or_else(|| owned(tokens), borrowed),
            optional: false,
            conversion: None,
            inner: with_lifetimes(tokens.iter().cloned().collect(), &mut || {
                borrows = true;
                "a".to_owned()
            }),
            tokens: tokens.iter().cloned().collect(),
            borrows,
            span: telling.map_or(span, TokenTree::span),
            option: Default::default(),
        }
    }

    /// The type of the struct's field. A choice that `borrows` is given the lifetime it lacks.
    pub fn of_member(&self, choice_borrows: bool) -> TokenStream {
        let [open, close] = self.option.clone();
        let lifetime = (choice_borrows && self.lacks_lifetime())
            .then(|| "<'a>".parse::<TokenStream>().unwrap_or_default());
        let parts = [Some(open), Some(self.inner.clone()), lifetime, Some(close)];
        parts.into_iter().flatten().collect()
    }

    /// The type of a variable, in which lifetimes are left to rustc.
    pub fn elided(&self) -> TokenStream {
        with_lifetimes(self.tokens.clone(), &mut || "_".to_owned())
    }

    /// Whether it is a `&`, or an `Option` of one.
    pub fn is_shared_reference(&self) -> bool {
        let mut tokens = Tokens::new(self.inner.clone(), self.span);
        tokens.eat('&') && tokens.peek_nth(2).is_none_or(|word| !is_word(word, "mut"))
    }

    /// The type as it is written, for messages.
    pub fn spelling(&self) -> String {
        spelling(&self.tokens.clone().into_iter().collect::<Vec<_>>())
    }

    /// Whether it is a `bool`, and no `Option` of one.
    pub fn is_bool(&self) -> bool {
        !self.optional && matches!(&self.kind, FieldType::Named(name) if name.name == "bool")
    }

    /// What follows the `;` of a `[u8; N]`. Nothing for any other type.
    pub(crate) fn array_length(&self) -> Option<String> {
        let mut array =
            bytes(&Tokens::new(self.inner.clone(), self.span).eat_group(Delimiter::Bracket)?)?;
        array.eat(';').then(|| spelling(&array.until(|_| false)))
    }

    /// Whether it is a name with no lifetime after it.
    pub fn lacks_lifetime(&self) -> bool {
        matches!(&self.kind, FieldType::Named(name) if !name.has_lifetime)
    }
}

/// Splits `TYPE as KIND`. An `as` between angle brackets is left alone.
fn split_conversion(tokens: &[TokenTree]) -> Result<(&[TokenTree], Option<Ident>)> {
    match tokens {
        [written @ .., keyword, TokenTree::Ident(kind)]
            if is_word(keyword, "as") && !written.is_empty() =>
        {
            Ok((written, Some(kind.clone())))
        }
        _ => {
            let outside = tokens.rsplit(|token| is_punctuation(token, '>')).next();
            match outside.into_iter().flatten().find(|it| is_word(it, "as")) {
                Some(keyword) => Err(Error::new(keyword.span(), format!("expected {KINDS}"))),
                None => Ok((tokens, None)),
            }
        }
    }
}

const KINDS: &str = "a number type such as `u32`, `str`, `Display` or `List` after `as`";

fn converted(word: &Ident) -> Result<FieldType> {
    match word.to_string().as_str() {
        "str" => Ok(FieldType::Str),
        "Display" => Ok(FieldType::Display),
        "List" => Ok(FieldType::List),
        name => primitive(name).ok_or_else(|| {
            let message = format!("a field cannot be shown as `{name}`; write {KINDS}");
            Error::new(word.span(), message)
        }),
    }
}

/// `Option<`, what is in it, and `>`.
type OptionParts<'a> = (&'a [TokenTree], &'a [TokenTree], &'a [TokenTree]);

fn split_option(tokens: &[TokenTree]) -> Option<OptionParts<'_>> {
    let path = leading_path(tokens);
    let (open, rest) = tokens.split_at_checked(path.len() + 1)?;
    let (content, close) = rest.split_at_checked(rest.len().checked_sub(1)?)?;
    (is_word(path.last()?, "Option")
        && is_punctuation(open.last()?, '<')
        && is_punctuation(&close[0], '>'))
    .then_some((open, content, close))
}

/// The names and `::`s that the tokens start with.
pub(super) fn leading_path(tokens: &[TokenTree]) -> &[TokenTree] {
    let mut end = 0;
    loop {
        end += match &tokens[end..] {
            [TokenTree::Ident(_), ..] if end == 0 => 1,
            [a, b, TokenTree::Ident(_), ..] if is_punctuation(a, ':') && is_punctuation(b, ':') => {
                3
            }
            _ => return &tokens[..end],
        };
    }
}

impl FieldType {
    pub(crate) fn is_number(name: &str) -> bool {
        matches!(primitive(name), Some(Self::Integer(_) | Self::Float(_)))
    }
}

fn primitive(name: &str) -> Option<FieldType> {
    match name {
        "f32" => Some(FieldType::Float(FloatType::F32)),
        "f64" => Some(FieldType::Float(FloatType::F64)),
        "char" => Some(FieldType::Char),
        _ => IntegerType::named(name).map(FieldType::Integer),
    }
}

fn owned(tokens: &[TokenTree]) -> FieldType {
    let path = leading_path(tokens);
    let has_lifetime =
        matches!(&tokens[path.len()..], [_, tick, _, _] if is_punctuation(tick, '\''));
    match (path, tokens) {
        ([module @ .., TokenTree::Ident(name)], _)
            if path.len() == tokens.len() || has_lifetime =>
        {
            let name = name.unraw().to_string();
            primitive(&name).unwrap_or_else(|| {
                FieldType::Named(TypeName {
                    name,
                    module: spelling(module),
                    has_lifetime,
                })
            })
        }
        (_, [TokenTree::Group(array)]) if bytes(array).is_some_and(|rest| rest.is_at(';')) => {
            FieldType::Codes
        }
        (_, [TokenTree::Group(array)]) if has_names(array) => FieldType::List,
        _ => other(spelling(tokens)),
    }
}

fn borrowed(referent: &[TokenTree]) -> FieldType {
    match referent {
        [name] if is_word(name, "str") => FieldType::Str,
        [TokenTree::Group(slice)] if bytes(slice).is_some() => FieldType::Codes,
        [TokenTree::Group(slice)] if has_names(slice) => FieldType::List,
        [TokenTree::Group(bounds)] if bounds.delimiter() == Delimiter::Parenthesis => {
            borrowed(&bounds.stream().into_iter().collect::<Vec<_>>())
        }
        [keyword, bounds @ ..]
            if is_word(keyword, "dyn")
                && (leading_path(bounds).last()).is_some_and(|name| is_word(name, "Display")) =>
        {
            FieldType::Display
        }
        _ => other(format!("&{}", spelling(referent))),
    }
}

/// What follows the `u8` of `[u8]` or `[u8; N]`.
fn bytes(group: &Group) -> Option<Tokens> {
    let mut inside = Tokens::inside(group);
    (group.delimiter() == Delimiter::Bracket && inside.eat_word("u8").is_some()).then_some(inside)
}

/// Whether it is `[&str]` or `[&str; N]`.
fn has_names(group: &Group) -> bool {
    let element = Tokens::inside(group).until(|rest| rest.is_at(';'));
    group.delimiter() == Delimiter::Bracket
        && WrittenType::plain(&element, group.span()).kind == FieldType::Str
}

fn other(name: String) -> FieldType {
    FieldType::Named(TypeName {
        name,
        module: String::new(),
        has_lifetime: true,
    })
}

/// Gives every reference and lifetime that is not `'static` the lifetime of the next `name`.
pub(super) fn with_lifetimes(stream: TokenStream, name: &mut dyn FnMut() -> String) -> TokenStream {
    let lifetime = |name: String| {
        let tick = TokenTree::from(Punct::new('\'', Spacing::Joint));
        [tick, Ident::new(&name, Span::call_site()).into()]
    };
    let mut tokens = Tokens::new(stream, Span::call_site());
    let mut result = Vec::new();
    // An array's length is an expression, in which `&` is something else.
    let mut in_length = false;
    while let Some(token) = tokens.next() {
        in_length |= is_punctuation(&token, ';');
        let is_static = tokens.peek().is_some_and(|next| is_word(next, "static"));
        match token {
            TokenTree::Group(group) if !in_length && group.delimiter() != Delimiter::Brace => {
                let mut copy = Group::new(group.delimiter(), with_lifetimes(group.stream(), name));
                copy.set_span(group.span());
                result.push(copy.into());
            }
            _ if is_punctuation(&token, '\'') && !is_static => {
                tokens.next();
                result.extend(lifetime(name()));
            }
            _ if is_punctuation(&token, '&') && !tokens.is_at('\'') && !in_length => {
                result.push(token);
                result.extend(lifetime(name()));
            }
            _ => result.push(token),
        }
    }
    result.into_iter().collect()
}
