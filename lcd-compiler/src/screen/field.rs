//! Checks a placeholder against its field's type.

use crate::block::Scope;
use crate::encoding::{BIG_WIDTH, BLANK};
use crate::model::{Align, BarRange, Digits, NumberFormat, Padding};
use crate::syntax::{FieldType, IntegerType};
use crate::template::{Notation, Placeholder, Spec, Widget};
use crate::text::describe;

/// A field's type, with a choice's name resolved.
#[derive(Clone, Copy)]
pub(super) enum ValueType {
    Integer(IntegerType),
    Float,
    Str,
    Codes,
    Choice(usize),
}

impl ValueType {
    pub(super) fn of(kind: &FieldType, scope: &Scope) -> Result<Self, String> {
        let name = match kind {
            FieldType::Integer(integer) => return Ok(Self::Integer(*integer)),
            FieldType::Float => return Ok(Self::Float),
            FieldType::Str => return Ok(Self::Str),
            FieldType::Codes => return Ok(Self::Codes),
            FieldType::Named(name) => name,
        };
        let names = scope.choices.iter().map(|choice| choice.name.as_str());
        // The last, so that a block's own choice hides an inherited one.
        if let Some(index) = names.clone().rposition(|known| known == name) {
            return Ok(Self::Choice(index));
        }
        let remedy = match (name.as_str(), lcd_glyphs::nearest(name, names)) {
            ("bool", _) => "declare a `choice` with a label for each state".to_owned(),
            ("f64", _) => "use `f32`".to_owned(),
            ("String" | "str" | "char" | "&String", _) => "use `&str`".to_owned(),
            (_, Some(nearest)) => format!("did you mean `{nearest}`?"),
            _ => "use an integer, `f32`, `&str`, `&[u8]`, or a `choice` of this block or of the \
                 display's"
                .to_owned(),
        };
        Err(format!("a field cannot be a `{name}`; {remedy}"))
    }
}

#[derive(Clone, Copy)]
pub(super) enum Look {
    Number(NumberFormat),
    Big(NumberFormat),
    Bar {
        range: BarRange,
        vertical: bool,
    },
    Label {
        choice: usize,
        padding: Option<Padding>,
        scroll: bool,
    },
    Text {
        is_str: bool,
        padding: Option<Padding>,
        scroll: bool,
    },
}

/// One placeholder that names a field.
pub(super) struct FieldUse {
    pub(super) field: usize,
    pub(super) placeholder: Placeholder,
    pub(super) look: Look,
}

/// Columns by rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) width: usize,
    pub(super) height: usize,
}

impl FieldUse {
    pub(super) fn new(
        field: usize,
        value: ValueType,
        placeholder: &Placeholder,
        scope: &Scope,
    ) -> Result<Self, String> {
        let look = look(value, placeholder, scope)
            .map_err(|fault| format!("{}: {fault}", placeholder.quoted))?;
        Ok(Self {
            field,
            placeholder: placeholder.clone(),
            look,
        })
    }

    pub(super) fn written_width(&self) -> Option<usize> {
        self.placeholder.spec.width.map(usize::from)
    }

    /// The cells that it covers, given the width of a choice's widest label.
    pub(super) fn extent(&self, widest_label: usize) -> Extent {
        let width = self.written_width().unwrap_or(widest_label);
        match self.look {
            Look::Big(format) => {
                let places = width - usize::from(decimals(format.digits) > 0);
                Extent {
                    width: places * usize::from(BIG_WIDTH + 1) - 1,
                    height: 2,
                }
            }
            Look::Bar { vertical: true, .. } => Extent {
                width: 1,
                height: width,
            },
            _ => Extent { width, height: 1 },
        }
    }
}

pub(super) fn decimals(digits: Digits) -> u8 {
    match digits {
        Digits::Decimal(decimals) | Digits::Float(decimals) => decimals,
        Digits::Radix { .. } => 0,
    }
}

fn look(value: ValueType, placeholder: &Placeholder, scope: &Scope) -> Result<Look, String> {
    let Placeholder { name, spec, .. } = placeholder;
    let scroll = spec.widget == Some(Widget::Scroll);
    let is_number = matches!(value, ValueType::Integer(_) | ValueType::Float);
    if spec.width.is_none() && (spec.widget.is_some() || !matches!(value, ValueType::Choice(_))) {
        let decimals = if matches!(value, ValueType::Float) {
            ".1"
        } else {
            ""
        };
        return Err(format!(
            "a field needs a width, so that each value covers the one before; \
             write one such as `{{{name}:5{decimals}}}`"
        ));
    }
    if is_number {
        return match &spec.widget {
            None => number(value, spec, scope).map(Look::Number),
            Some(Widget::Big) if spec.notation.is_some() || spec.fill.is_some() => {
                Err("`big` draws decimal digits only; remove the fill or the letter".to_owned())
            }
            Some(Widget::Big) => number(value, spec, scope).map(Look::Big),
            Some(Widget::Bar { .. }) if spec.is_numeric() || spec.align.is_some() => Err(format!(
                "a bar takes only its length, as in `{{{name}:10|bar(0..=100)}}`"
            )),
            Some(Widget::Bar {
                vertical,
                start,
                end,
                inclusive,
            }) => Ok(Look::Bar {
                range: bar_range(value, start, end, *inclusive)?,
                vertical: *vertical,
            }),
            Some(Widget::Scroll) => Err(format!(
                "`scroll` moves text, but `{name}` is a number; remove it"
            )),
        };
    }
    if spec.is_numeric() || (spec.widget.is_some() && !scroll) {
        return Err(format!(
            "that format is for numbers, but `{name}` is text; \
             write only a width, as in `{{{name}:8}}` or `{{{name}:>8}}`"
        ));
    }
    if matches!(value, ValueType::Str) {
        check_ascii("?", scope)?;
    }
    let padding = padding(spec, Align::Left, scope)?;
    Ok(match value {
        ValueType::Choice(choice) => Look::Label {
            choice,
            padding,
            scroll,
        },
        _ => Look::Text {
            is_str: matches!(value, ValueType::Str),
            padding,
            scroll,
        },
    })
}

/// The runtime writes these characters as ASCII, which a user's own table may contradict.
fn check_ascii(characters: &str, scope: &Scope) -> Result<(), String> {
    let Some(rom) = scope.device.alphabet.named_rom() else {
        return Ok(());
    };
    match characters
        .bytes()
        .find(|code| rom.table.code(char::from(*code)) != Some(*code))
    {
        Some(code) => Err(format!(
            "this field can show '{}' as code 0x{code:02X}, but ROM `{}` does not have it \
             there; add it to the table, or show codes from `text!`",
            char::from(code),
            rom.name
        )),
        None => Ok(()),
    }
}

/// Nothing where the content would be without any.
fn padding(spec: &Spec, natural: Align, scope: &Scope) -> Result<Option<Padding>, String> {
    let fill = match spec.fill {
        Some(fill) => scope.device.alphabet.single_code(fill).ok_or_else(|| {
            format!(
                "a fill is one cell of the ROM, and {} is not; choose another",
                describe(&fill.to_string())
            )
        })?,
        None => BLANK,
    };
    let align = spec.align.unwrap_or(natural);
    Ok((align != natural || fill != BLANK).then_some(Padding { align, fill }))
}

fn number(value: ValueType, spec: &Spec, scope: &Scope) -> Result<NumberFormat, String> {
    let radix = |bits, ten| Digits::Radix { bits, ten };
    let digits = match (value, spec.notation, spec.precision) {
        (ValueType::Float, None, Some(decimals)) => Digits::Float(decimals),
        (ValueType::Float, None, None) => {
            return Err(
                "an `f32` needs its number of decimals; add `.1`, or `.0` for none".to_owned(),
            );
        }
        (_, None, decimals) => Digits::Decimal(decimals.unwrap_or(0)),
        (ValueType::Float, Some(_), _) | (_, Some(_), Some(_)) => {
            return Err("hexadecimal, octal and binary are for whole numbers; \
                 remove the letter or the decimals"
                .to_owned());
        }
        (_, Some(Notation::LowerHex), _) => radix(4, b'a'),
        (_, Some(Notation::UpperHex), _) => radix(4, b'A'),
        (_, Some(Notation::Octal), _) => radix(3, b'a'),
        (_, Some(Notation::Binary), _) => radix(1, b'a'),
    };
    let letters = match digits {
        Digits::Float(_) => "Nainf",
        Digits::Radix { bits: 4, ten: b'A' } => "ABCDEF",
        Digits::Radix { bits: 4, .. } => "abcdef",
        _ => "",
    };
    check_ascii(&format!("0123456789+-.#{letters}"), scope)?;
    let decimals = usize::from(decimals(digits));
    let narrowest = usize::from(spec.plus) + 1 + if decimals > 0 { decimals + 1 } else { 0 };
    if spec
        .width
        .is_some_and(|width| usize::from(width) < narrowest)
    {
        return Err(format!(
            "even zero needs {narrowest} cells in this format, as the width counts the sign and \
             the point; widen it"
        ));
    }
    // As in `format!`, zeros overrule any alignment.
    let padding = padding(spec, Align::Right, scope)?.filter(|_| !spec.zeros);
    Ok(NumberFormat {
        digits,
        plus: spec.plus,
        zeros: spec.zeros,
        padding,
    })
}

fn bar_range(
    value: ValueType,
    start: &str,
    end: &str,
    inclusive: bool,
) -> Result<BarRange, String> {
    const EMPTY: &str = "a bar's range must rise, as in `0..=100`";
    let ValueType::Integer(IntegerType { signed, bits }) = value else {
        let parse = |text: &str| text.parse::<f32>().ok().filter(|end| end.is_finite());
        let (min, max) = parse(start)
            .zip(parse(end))
            .ok_or("write the range with two numbers, as in `0.0..=1.0`")?;
        return (min < max && (max - min).is_finite())
            .then_some(BarRange::Float { min, max })
            .ok_or_else(|| EMPTY.to_owned());
    };
    let parse = |text: &str| match text.strip_prefix("0x") {
        Some(digits) => i128::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    };
    let (min, end) = parse(start)
        .zip(parse(end))
        .ok_or("write the range with two whole numbers, as in `0..=100`")?;
    let max = end.saturating_sub(i128::from(!inclusive));
    let highest = i128::MAX >> (i128::BITS - bits).saturating_sub(u32::from(!signed));
    let lowest = if signed { -highest - 1 } else { 0 };
    if min < lowest || max > highest {
        return Err(format!(
            "the field's type holds only {lowest}..={highest}; narrow the range or widen the type"
        ));
    }
    (min < max)
        .then_some(BarRange::Integer { min, max })
        .ok_or_else(|| EMPTY.to_owned())
}
