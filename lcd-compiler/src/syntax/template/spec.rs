//! What follows a field's name: `format!`'s specification, then labels or a widget.

use crate::errors::suggest;
use crate::rendering::Align;

/// `x`, `X`, `o` or `b`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Notation {
    LowerHex,
    UpperHex,
    Octal,
    Binary,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Widget {
    Bar(BarSpec),
    Big(BigSize),
    Scroll,
}

/// The cells of one big digit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct BigSize {
    pub(crate) columns: u8,
    pub(crate) rows: u8,
}

impl BigSize {
    /// Reads what follows `big`.
    fn parse(argument: &str) -> Result<Self, String> {
        let (columns, rows) = match argument.replace(' ', "").as_str() {
            "(1x2)" => (1, 2),
            "(2x2)" => (2, 2),
            "(3x2)" | "" => (3, 2),
            "(3x3)" => (3, 3),
            "(3x4)" => (3, 4),
            _ => {
                return Err(format!(
                    "`big` has no size `{argument}`; write the columns and rows of a digit: \
                     `(1x2)`, `(2x2)`, `(3x2)`, `(3x3)` or `(3x4)`"
                ));
            }
        };
        Ok(Self { columns, rows })
    }
}

/// The ends are text until the field's type says how to read them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BarSpec {
    pub(crate) vertical: bool,
    pub(crate) start: String,
    /// A number, or the name of a field.
    pub(crate) end: String,
    pub(crate) inclusive: bool,
}

impl Widget {
    pub(crate) const NAMES: [&str; 4] = ["bar", "vbar", "big", "scroll"];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Spec {
    pub(crate) fill: Option<char>,
    pub(crate) align: Option<Align>,
    pub(crate) plus: bool,
    /// `z`
    pub(crate) unsigned_zero: bool,
    pub(crate) zeros: bool,
    pub(crate) width: Option<u8>,
    /// `,`
    pub(crate) grouped: bool,
    pub(crate) precision: Option<u8>,
    pub(crate) notation: Option<Notation>,
    pub(crate) widget: Option<Widget>,
    /// The name of a `choice .. for`.
    pub(crate) labels: Option<String>,
}

impl Spec {
    pub(super) fn parse(mut text: &str) -> Result<Self, String> {
        let mut spec = Self::default();
        let mut first = text.chars();
        match (first.next(), first.next().and_then(align)) {
            (Some(fill), Some(align)) => {
                (spec.fill, spec.align) = (Some(fill), Some(align));
                text = first.as_str();
            }
            (first, _) => {
                spec.align = first.and_then(align);
                text = &text[usize::from(spec.align.is_some())..];
            }
        }
        if let Some((format, names)) = text.split_once('|') {
            for name in names.split('|').map(str::trim) {
                let repeated = match widget(name)? {
                    Some(widget) => spec.widget.replace(widget).is_some(),
                    None => spec.labels.replace(name.to_owned()).is_some(),
                };
                if repeated {
                    return Err(format!(
                        "a field has one widget and one choice; remove `{name}`"
                    ));
                }
            }
            text = format.trim_end();
        }
        spec.plus = eat(&mut text, '+');
        let is_word = text.chars().take(3).filter(|it| it.is_alphabetic()).count() == 3;
        spec.unsigned_zero = !is_word && eat(&mut text, 'z');
        if eat(&mut text, '#') {
            return Err(
                "`#` is not supported; write the prefix in the row, as in `0x{n:02X}`".to_owned(),
            );
        }
        spec.zeros = eat(&mut text, '0');
        spec.width = number(&mut text)?;
        spec.grouped = eat(&mut text, ',');
        if eat(&mut text, '.') {
            spec.precision =
                Some(number(&mut text)?.ok_or("write the number of decimals after the `.`")?);
            spec.grouped = spec.grouped || eat(&mut text, ',');
        }
        spec.notation = match text {
            "" => None,
            "x" => Some(Notation::LowerHex),
            "X" => Some(Notation::UpperHex),
            "o" => Some(Notation::Octal),
            "b" => Some(Notation::Binary),
            _ if text.len() > 2 && text.starts_with(char::is_alphabetic) => {
                return Err(format!(
                    "`{text}` is no format; a widget or a choice follows a bar, so write `|{text}`"
                ));
            }
            _ if text.contains('z') => {
                return Err(
                    "`z` comes after any `+` and before the width, as in `+z05.1`".to_owned(),
                );
            }
            _ => {
                return Err(format!(
                    "`{text}` is no format; write one such as `5`, `<5`, `+05`, `5.1` or `02X`"
                ));
            }
        };
        if spec.width == Some(0) {
            return Err("a field is at least one cell wide".to_owned());
        }
        Ok(spec)
    }

    pub(crate) fn scrolls(&self) -> bool {
        self.widget == Some(Widget::Scroll)
    }

    /// The name of the field that ends a bar's range, if it is not a number that does.
    pub(crate) fn bar_end(&self) -> Option<&str> {
        match &self.widget {
            Some(Widget::Bar(bar)) if is_name(&bar.end) => Some(&bar.end),
            _ => None,
        }
    }

    /// Whether it says something that only a number can follow.
    pub(crate) fn is_numeric(&self) -> bool {
        self.plus
            || self.unsigned_zero
            || self.zeros
            || self.grouped
            || self.precision.is_some()
            || self.notation.is_some()
    }
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

fn align(character: char) -> Option<Align> {
    match character {
        '<' => Some(Align::Left),
        '^' => Some(Align::Center),
        '>' => Some(Align::Right),
        _ => None,
    }
}

fn eat(text: &mut &str, character: char) -> bool {
    text.strip_prefix(character)
        .map(|rest| *text = rest)
        .is_some()
}

fn number(text: &mut &str) -> Result<Option<u8>, String> {
    let end = text.find(|character: char| !character.is_ascii_digit());
    let (digits, rest) = text.split_at(end.unwrap_or(text.len()));
    *text = rest;
    if digits.is_empty() {
        return Ok(None);
    }
    digits
        .parse()
        .map(Some)
        .map_err(|_| format!("no display has {digits} cells in a row; write a smaller number"))
}

/// Nothing for a name that can only be a choice.
fn widget(text: &str) -> Result<Option<Widget>, String> {
    let (name, argument) = text.split_at(text.find('(').unwrap_or(text.len()));
    match name.trim_end() {
        "big" => Ok(Some(Widget::Big(BigSize::parse(argument)?))),
        "scroll" if argument.is_empty() => Ok(Some(Widget::Scroll)),
        "scroll" => Err(format!("`{name}` takes no argument; remove `{argument}`")),
        name @ ("bar" | "vbar") => {
            let range = argument
                .strip_prefix('(')
                .and_then(|rest| rest.strip_suffix(')')?.split_once(".."));
            let (start, mut end) =
                range.ok_or_else(|| format!("a bar needs its range, as in `{name}(0..=100)`"))?;
            let inclusive = eat(&mut end, '=');
            // Underscores part the digits of a number, but belong to a field's name.
            let tidy = |end: &str| match end.trim() {
                name if is_name(name) => name.trim_start_matches("r#").to_owned(),
                number => number.replace('_', ""),
            };
            Ok(Some(Widget::Bar(BarSpec {
                vertical: name == "vbar",
                start: tidy(start),
                end: tidy(end),
                inclusive,
            })))
        }
        name if argument.is_empty() && !name.is_empty() => Ok(None),
        name => Err(format!(
            "unknown widget `{name}`; {}",
            suggest(name, Widget::NAMES)
        )),
    }
}
