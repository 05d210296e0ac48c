//! The `sequence` item.

use proc_macro2::{Delimiter, Ident, Span};
use syn::{Error, LitStr, Result};

use super::head::{Attributes, Head};
use super::tokens::Tokens;
use crate::encoding::{BLINK_ON, CURSOR_ON};
use crate::errors::Errors;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Side {
    Left,
    Right,
}

#[derive(Clone)]
pub(crate) enum StepKind {
    Clear,
    Home,
    Entry { towards: Side, shift: bool },
    Display { on: bool },
    Cursor { bits: u8 },
    Move(Side),
    Shift(Side),
    At { column: usize, row: usize },
    Text(LitStr),
    Load { slot: usize, glyph: Ident },
    Wait { us: u32 },
    Command(u8),
    Data(u8),
}

#[derive(Clone)]
pub(crate) struct Step {
    pub(crate) kind: StepKind,
    pub(crate) span: Span,
}

/// `sequence Name { step, .. }`
#[derive(Clone)]
pub struct Sequence {
    /// Its name and attributes.
    pub head: Head,
    pub(crate) steps: Vec<Step>,
    /// Whether every step could be read.
    pub(crate) complete: bool,
}

type StepParser = fn(&mut Tokens) -> Result<StepKind>;

const STEPS: [(&str, StepParser); 12] = [
    ("clear", |_| Ok(StepKind::Clear)),
    ("home", |_| Ok(StepKind::Home)),
    ("entry", entry),
    ("display", display),
    ("cursor", cursor),
    ("move", |tokens| side(tokens).map(StepKind::Move)),
    ("shift", |tokens| side(tokens).map(StepKind::Shift)),
    ("at", at),
    ("load", load),
    ("wait", wait),
    ("command", |tokens| byte(tokens).map(StepKind::Command)),
    ("data", |tokens| byte(tokens).map(StepKind::Data)),
];

impl Sequence {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let mut steps = Vec::new();
        let complete = tokens.body("the steps", errors, |tokens, errors| {
            let wanted = Attributes::keep(tokens, errors)?;
            let span = tokens.span();
            let kind = match tokens.eat_string() {
                Some(text) => StepKind::Text(text),
                None => tokens.one_of("step", &STEPS)?(tokens)?,
            };
            steps.extend(wanted.then_some(Step { kind, span }));
            Ok(())
        });
        Self {
            head,
            steps,
            complete,
        }
    }
}

fn side(tokens: &mut Tokens) -> Result<Side> {
    tokens.one_of("direction", &[("left", Side::Left), ("right", Side::Right)])
}

fn byte(tokens: &mut Tokens) -> Result<u8> {
    tokens.number("a byte from 0x00 to 0xFF")
}

fn entry(tokens: &mut Tokens) -> Result<StepKind> {
    let towards = side(tokens)?;
    let shift = tokens.eat_word("shift").is_some();
    Ok(StepKind::Entry { towards, shift })
}

fn display(tokens: &mut Tokens) -> Result<StepKind> {
    let on = tokens.one_of("state", &[("on", true), ("off", false)])?;
    Ok(StepKind::Display { on })
}

fn cursor(tokens: &mut Tokens) -> Result<StepKind> {
    let looks = [
        ("off", 0),
        ("underline", CURSOR_ON),
        ("blink", BLINK_ON),
        ("both", CURSOR_ON | BLINK_ON),
    ];
    let bits = tokens.one_of("cursor", &looks)?;
    Ok(StepKind::Cursor { bits })
}

/// `(number, second)`
fn pair<T>(
    tokens: &mut Tokens,
    form: &str,
    second: impl FnOnce(&mut Tokens) -> Result<T>,
) -> Result<(usize, T)> {
    let mut inside = tokens.group(Delimiter::Parenthesis, form)?;
    let first = inside.number::<u16>(form)?;
    inside.punctuation(',', &format!("as in {form}"))?;
    let second = second(&mut inside)?;
    inside.end()?;
    Ok((first.into(), second))
}

fn at(tokens: &mut Tokens) -> Result<StepKind> {
    const FORM: &str = "`at(column, row)`";
    let (column, row) = pair(tokens, FORM, |inside| inside.number(FORM))?;
    Ok(StepKind::At { column, row })
}

fn load(tokens: &mut Tokens) -> Result<StepKind> {
    const FORM: &str = "`load(slot, glyph)`";
    let (slot, glyph) = pair(tokens, FORM, |inside| inside.ident(FORM))?;
    Ok(StepKind::Load { slot, glyph })
}

fn wait(tokens: &mut Tokens) -> Result<StepKind> {
    let span = tokens.span();
    let count: u64 = tokens.number("a time such as `500 ms` or `50 us`")?;
    let unit = tokens.one_of("unit", &[("ms", 1_000), ("us", 1)])?;
    let us = u32::try_from(count.saturating_mul(unit))
        .map_err(|_| Error::new(span, "a wait lasts at most 4294967 ms; write several"))?;
    Ok(StepKind::Wait { us })
}
