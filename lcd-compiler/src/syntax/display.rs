//! The `display` item, and the ROM argument of `text!`.

use lcd_glyphs::rom::Rom;
use lcd_glyphs::{CellSize, Size};
use proc_macro2::{Delimiter, Span, TokenStream};
use syn::{Error, LitStr, Result};

use super::controller::{Family, RomBank, family};
use super::head::{Attributes, Head};
use super::letters::{Letters, letters};
use super::marks::{Marks, mark};
use super::tokens::{Setting, Tokens};
use crate::errors::Errors;

/// Which character ROM is meant.
#[derive(Clone)]
pub enum RomChoice {
    /// One of [`Rom::NAMES`].
    Builtin(&'static str),
    /// The user's own table.
    File(LitStr),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Addressing {
    Split,
    Linear,
}

#[derive(Clone)]
pub(crate) enum Fallback {
    Builtin,
    Bdf(LitStr),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fold {
    Case,
    Accents,
    Hiragana,
    Signs,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Module {
    pub(crate) size: Size,
    pub(crate) rom: &'static str,
}

const fn module(width: u32, height: u32, rom: &'static str) -> Module {
    let size = Size { width, height };
    Module { size, rom }
}

const MODULES: [(&str, Module); 5] = [
    ("acm1602e", module(16, 2, "a00")),
    ("acm1602ni", module(16, 2, "a00")),
    ("amc1602ar", module(16, 2, "a00")),
    ("amc1604a", module(16, 4, "a00")),
    ("c1602a", module(16, 2, "a00")),
];

const FOLDS: [(&str, Fold); 4] = [
    ("case", Fold::Case),
    ("accents", Fold::Accents),
    ("hiragana", Fold::Hiragana),
    ("signs", Fold::Signs),
];

/// `display Name { key: value, .. }`
#[derive(Clone)]
pub struct Display {
    /// Its name and attributes.
    pub head: Head,
    pub(crate) size: Option<Setting<Size>>,
    pub(crate) addressing: Option<Setting<Addressing>>,
    pub(crate) rom: Option<Setting<RomChoice>>,
    pub(crate) controller: Option<Setting<Family>>,
    pub(crate) rom_bank: Option<Setting<RomBank>>,
    pub(crate) module: Option<Setting<Module>>,
    pub(crate) fallback: Option<Setting<Fallback>>,
    pub(crate) fold: Option<Setting<Vec<Fold>>>,
    pub(crate) run_time_letters: Option<Setting<Vec<Letters>>>,
    /// `run_time_text: ascii`
    pub(crate) only_ascii: Option<Setting<()>>,
    pub(crate) font: Option<Setting<CellSize>>,
    pub(crate) oscillator_khz: Option<Setting<u32>>,
    pub(crate) reserve: Option<Setting<Vec<Setting<usize>>>>,
    pub(crate) marks: Marks,
    /// Whether every entry could be read. If not, a key may only seem to be missing.
    pub(crate) complete: bool,
}

type KeyParser = fn(&mut Display, &mut Tokens) -> Result<bool>;

const KEYS: &[(&str, KeyParser)] = &[
    ("size", |display, tokens| {
        tokens.set(&mut display.size, |tokens| tokens.size("16x2"))
    }),
    ("addressing", |display, tokens| {
        tokens.set(&mut display.addressing, addressing)
    }),
    ("rom", |display, tokens| tokens.set(&mut display.rom, rom)),
    ("module", |display, tokens| {
        tokens.set(&mut display.module, |tokens| {
            tokens.one_of("module", &MODULES)
        })
    }),
    ("controller", |display, tokens| {
        tokens.set(&mut display.controller, family)
    }),
    ("rom_bank", |display, tokens| {
        tokens.set(&mut display.rom_bank, RomBank::parse)
    }),
    ("fallback", |display, tokens| {
        tokens.set(&mut display.fallback, fallback)
    }),
    ("fold", |display, tokens| {
        tokens.set(&mut display.fold, folds)
    }),
    ("run_time_letters", |display, tokens| {
        tokens.set(&mut display.run_time_letters, letters)
    }),
    ("run_time_text", |display, tokens| {
        tokens.set(&mut display.only_ascii, |tokens| {
            tokens.one_of("value", &[("ascii", ())])
        })
    }),
    ("font", |display, tokens| {
        tokens.set(&mut display.font, font)
    }),
    ("oscillator_khz", |display, tokens| {
        tokens.set(&mut display.oscillator_khz, |tokens| {
            tokens.number("a frequency such as `270`")
        })
    }),
    ("reserve", |display, tokens| {
        tokens.set(&mut display.reserve, slots)
    }),
    ("decimal", |display, tokens| {
        tokens.set(&mut display.marks.decimal, mark)
    }),
    ("grouping", |display, tokens| {
        tokens.set(&mut display.marks.grouping, mark)
    }),
];

impl Display {
    pub(crate) fn family(&self) -> Family {
        self.controller
            .as_ref()
            .map(|key| key.value)
            .unwrap_or_default()
    }

    /// The files that its keys name.
    pub(crate) fn paths(&self) -> impl Iterator<Item = &LitStr> {
        let rom = match self.rom.as_ref().map(|rom| &rom.value) {
            Some(RomChoice::File(path)) => Some(path),
            _ => None,
        };
        let font = match self.fallback.as_ref().map(|font| &font.value) {
            Some(Fallback::Bdf(path)) => Some(path),
            _ => None,
        };
        rom.into_iter().chain(font)
    }

    /// Says that it has no such key, unless that may be only because an entry is faulty.
    pub(crate) fn report_missing(&self, remedy: &str, errors: &mut Errors) {
        if self.complete {
            let name = &self.head.name;
            errors.add(name.span(), format!("the display `{name}` has no {remedy}"));
        }
    }

    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let mut display = Self {
            head,
            size: None,
            addressing: None,
            rom: None,
            controller: None,
            rom_bank: None,
            module: None,
            fallback: None,
            fold: None,
            run_time_letters: None,
            only_ascii: None,
            font: None,
            oscillator_khz: None,
            reserve: None,
            marks: Marks::default(),
            complete: false,
        };
        let mut left_out = display.clone();
        display.complete = tokens.body("`size` and `rom`", errors, |tokens, errors| {
            let wanted = Attributes::keep(tokens, errors)?;
            let span = tokens.span();
            let parse_value = tokens.one_of("key", KEYS)?;
            tokens.punctuation(':', "and a value after the key")?;
            let repeated = parse_value(if wanted { &mut display } else { &mut left_out }, tokens)?;
            if repeated && wanted {
                return Err(Error::new(span, "this key is given twice; remove one"));
            }
            Ok(())
        });
        display
    }
}

fn addressing(tokens: &mut Tokens) -> Result<Addressing> {
    let ways = [("split", Addressing::Split), ("linear", Addressing::Linear)];
    tokens.one_of("addressing", &ways)
}

fn rom(tokens: &mut Tokens) -> Result<RomChoice> {
    let Some(path) = tokens.eat_string() else {
        let names = Rom::NAMES.map(|name| (name, name));
        return tokens.one_of("ROM", &names).map(RomChoice::Builtin);
    };
    if Rom::builtin(&path.value()).is_some() {
        let message = format!(
            "a string is a table's path; write `{}` without quotes",
            path.value()
        );
        return Err(Error::new(path.span(), message));
    }
    Ok(RomChoice::File(path))
}

fn fallback(tokens: &mut Tokens) -> Result<Fallback> {
    match tokens.eat_word("builtin") {
        Some(_) => Ok(Fallback::Builtin),
        None => tokens
            .string("`builtin`, or the path of a BDF font")
            .map(Fallback::Bdf),
    }
}

fn folds(tokens: &mut Tokens) -> Result<Vec<Fold>> {
    let Some(group) = tokens.eat_group(Delimiter::Bracket) else {
        return Ok(vec![tokens.one_of("fold", &FOLDS)?]);
    };
    let mut tokens = Tokens::inside(&group);
    let mut folds = Vec::new();
    while !tokens.is_empty() {
        folds.push(tokens.one_of("fold", &FOLDS)?);
        if !tokens.is_empty() {
            tokens.punctuation(',', "between folds")?;
        }
    }
    Ok(folds)
}

fn slots(tokens: &mut Tokens) -> Result<Vec<Setting<usize>>> {
    let list = tokens.group(Delimiter::Bracket, "a list of slots, such as `[0, 1]`")?;
    list.separated(|tokens| {
        let span = tokens.span();
        let value = tokens.number("a slot's number, such as `0`")?;
        Ok(Setting { value, span })
    })
}

fn font(tokens: &mut Tokens) -> Result<CellSize> {
    let span = tokens.span();
    match tokens.size("5x10")? {
        Size {
            width: 5,
            height: 8,
        } => Ok(CellSize::Dots5x8),
        Size {
            width: 5,
            height: 10,
        } => Ok(CellSize::Dots5x10),
        _ => Err(Error::new(
            span,
            "the controller has no such font; write `5x8` or `5x10`",
        )),
    }
}

/// The arguments of `text!`.
#[derive(Clone)]
pub struct TextCall {
    /// The ROM to encode for.
    pub rom: RomChoice,
    /// The text.
    pub text: LitStr,
}

impl TextCall {
    /// Reads `a00, "text"`.
    ///
    /// # Errors
    ///
    /// If the tokens are anything else.
    pub fn parse(stream: TokenStream) -> Result<Self> {
        let mut tokens = Tokens::new(stream, Span::call_site());
        let span = tokens.span();
        let rom = rom(&mut tokens)?;
        if tokens.is_empty() {
            return Err(Error::new(
                span,
                "give a ROM and a text, as in `text!(a00, \"Hello\")`",
            ));
        }
        tokens.punctuation(',', "and the text after the ROM")?;
        let text = tokens.string("the text, as a string literal")?;
        tokens.eat(',');
        tokens.end()?;
        Ok(Self { rom, text })
    }
}
