//! What follows `edit` in a menu's row.

use std::fmt;

use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use syn::{Error, Lit, LitStr, Result};

use super::field::Field;
use super::tokens::{Setting, Tokens, is_punctuation};

/// `field in 0..=59 step 5 cycle`
#[derive(Clone)]
pub(crate) struct Edit {
    pub(crate) field: Ident,
    pub(crate) values: Option<Setting<Values>>,
    pub(crate) step: Option<Setting<Decimal>>,
    pub(crate) cycles: bool,
    /// Where `by digit` is written.
    pub(crate) by_digit: Option<Span>,
}

/// What follows `in`.
#[derive(Clone)]
pub(crate) enum Values {
    Range([End; 2]),
    List(Vec<Decimal>),
    Characters(LitStr),
}

/// An end of a range.
#[derive(Clone)]
pub(crate) enum End {
    Number(Decimal),
    Field(Ident),
}

impl End {
    pub(crate) fn number(&self) -> Option<Decimal> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Field(_) => None,
        }
    }

    pub(crate) fn field(&self) -> Option<&Ident> {
        match self {
            Self::Number(_) => None,
            Self::Field(name) => Some(name),
        }
    }

    fn parse(tokens: &mut Tokens, what: &str) -> Result<Self> {
        match (tokens.peek(), tokens.peek_second()) {
            (Some(TokenTree::Ident(_)), next) if next.is_none_or(|it| !is_punctuation(it, ':')) => {
                Field::named(tokens, what).map(Self::Field)
            }
            _ => Decimal::parse(tokens, what).map(Self::Number),
        }
    }
}

/// A literal, exactly: `digits` divided by ten to the power of `decimals`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decimal {
    pub(crate) digits: i128,
    pub(crate) decimals: u32,
    pub(crate) span: Span,
}

impl Edit {
    /// The numbers of its range or its list.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = Decimal> {
        let numbers = match self.values.as_ref().map(|values| &values.value) {
            Some(Values::Range(ends)) => ends.iter().filter_map(End::number).collect(),
            Some(Values::List(list)) => list.clone(),
            _ => Vec::new(),
        };
        numbers.into_iter()
    }

    pub(super) fn parse(tokens: &mut Tokens) -> Result<Self> {
        #[derive(Clone, Copy)]
        enum Word {
            In,
            Step,
            Cycle,
            By,
        }
        let words = [
            ("in", Word::In),
            ("step", Word::Step),
            ("cycle", Word::Cycle),
            ("by", Word::By),
        ];
        let mut edit = Self {
            field: Field::named(tokens, "the name of the field to edit")?,
            values: None,
            step: None,
            cycles: false,
            by_digit: None,
        };
        // These words follow an edit, or start a row that lacks its comma.
        let ends = |word: &Ident| {
            [
                "then", "live", "show", "if", "as", "center", "right", "heading",
            ]
            .iter()
            .any(|end| word == end)
        };
        while matches!(tokens.peek(), Some(TokenTree::Ident(word)) if !ends(word)) {
            let span = tokens.span();
            let repeated = match tokens.one_of("word in an edit", &words)? {
                Word::In => tokens.set(&mut edit.values, values)?,
                Word::Step => tokens.set(&mut edit.step, |it| {
                    Decimal::parse(it, "a step such as `5`")
                })?,
                Word::Cycle => std::mem::replace(&mut edit.cycles, true),
                Word::By if tokens.eat_word("digit").is_some() => {
                    edit.by_digit.replace(span).is_some()
                }
                Word::By => {
                    return Err(tokens
                        .expected("`digit` after `by`; for the size of a step, write `step 5`"));
                }
            };
            if repeated {
                return Err(Error::new(span, "the edit has this already; remove one"));
            }
        }
        Ok(edit)
    }
}

fn values(tokens: &mut Tokens) -> Result<Values> {
    const EXPECTED: &str = "a range such as `0..=100`, a list such as `[1, 2, 5]`, or characters such as `\"0123456789\"`";
    if let Some(characters) = tokens.eat_string() {
        return Ok(Values::Characters(characters));
    }
    if let Some(list) = tokens.eat_group(Delimiter::Bracket) {
        let number = |tokens: &mut Tokens| Decimal::parse(tokens, "a number");
        return Tokens::inside(&list).separated(number).map(Values::List);
    }
    let min = End::parse(tokens, EXPECTED)?;
    let span = tokens.span();
    if !(tokens.eat('.') && tokens.eat('.') && tokens.eat('=')) {
        return Err(Error::new(
            span,
            "a range includes its end; write `..=`, as in `0..=100`",
        ));
    }
    Ok(Values::Range([min, End::parse(tokens, "the range's end")?]))
}

impl Decimal {
    fn parse(tokens: &mut Tokens, what: &str) -> Result<Self> {
        let sign = if tokens.eat('-') { "-" } else { "" };
        let span = tokens.span();
        let written = match tokens.peek() {
            Some(TokenTree::Literal(literal)) => match Lit::new(literal.clone()) {
                Lit::Int(number) => number.base10_digits().to_owned(),
                Lit::Float(number) => number.base10_digits().to_owned(),
                _ => return Err(tokens.expected(what)),
            },
            Some(TokenTree::Ident(_)) => {
                let what = format!("{what}; a macro cannot read a constant, so write the number");
                return Err(tokens.expected(&what));
            }
            _ => return Err(tokens.expected(what)),
        };
        tokens.next();
        Self::from_text(&format!("{sign}{written}"), span).ok_or_else(|| {
            Error::new(
                span,
                "this number has too many digits; an edit takes at most 38",
            )
        })
    }

    fn from_text(text: &str, span: Span) -> Option<Self> {
        let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let digits: i128 = format!("{whole}{fraction}").parse().ok()?;
        let decimals = i32::try_from(fraction.len())
            .ok()?
            .checked_sub(exponent.parse().ok()?)?;
        let factor = 10i128.checked_pow(decimals.min(0).unsigned_abs())?;
        Some(Self {
            digits: digits.checked_mul(factor)?,
            decimals: Some(decimals.max(0).unsigned_abs()).filter(|decimals| *decimals <= 38)?,
            span,
        })
    }

    /// So many tenths if `decimals` is 1, or tens if it is -1.
    pub(crate) fn of_units(units: i128, decimals: i32) -> Self {
        Self {
            digits: units * 10i128.pow(decimals.min(0).unsigned_abs()),
            decimals: decimals.max(0).unsigned_abs(),
            span: Span::call_site(),
        }
    }

    /// The nearest `f32`.
    pub(crate) fn to_f32(self) -> f32 {
        self.to_string().parse().unwrap_or_default()
    }

    /// The number as a count of tenths if `decimals` is 1, or of tens if it is -1, if that is exact.
    pub(crate) fn in_units(self, decimals: i32) -> Option<i128> {
        let shift = decimals - self.decimals as i32;
        let factor = 10i128.checked_pow(shift.unsigned_abs())?;
        match shift < 0 {
            true => (self.digits % factor == 0).then_some(self.digits / factor),
            false => self.digits.checked_mul(factor),
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = self.decimals as usize;
        let digits = format!("{:01$}", self.digits.unsigned_abs(), decimals + 1);
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        let sign = if self.digits < 0 { "-" } else { "" };
        let point = if decimals > 0 { "." } else { "" };
        write!(formatter, "{sign}{whole}{point}{fraction}")
    }
}
