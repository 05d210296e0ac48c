//! A value for a field that the user has not set.

use lcd_compiler::model::{BarRange, Digits, Render, Rendering};
use lcd_compiler::syntax::FieldType;

use super::render;
use super::value::{Field, Value};

/// Enough digits for any decimals, each unlike its neighbours.
const DIGITS: &str = "1234567890";
/// Off the edges of cells for most lengths of bar, so that a partly lit cell shows.
const BAR_SIXTEENTHS: u8 = 9;
/// Arrays may be far longer than any field shows.
const LONGEST_CODES: usize = 256;

/// The first of a few likely values that the field's type holds and all its `uses` have room for.
pub(super) fn sample(field: &Field<'_>, uses: &[&Render]) -> Value {
    let fits = |value: &Value| uses.iter().all(|render| !render::overflows(render, value));
    let candidates = match field.declared.kind {
        FieldType::Integer(_) | FieldType::Float => numbers(uses),
        FieldType::Str => return Value::Str(field.name()),
        FieldType::Codes => return codes(field),
        FieldType::Named(_) => return Value::Variant(0),
    };
    let mut values = candidates.iter().filter_map(|text| field.parse(text).ok());
    values
        .find(fits)
        .or_else(|| field.parse("0").ok())
        .unwrap_or(Value::Float(0.0))
}

/// A little over half of a bar, then 12.3, then 1.2, with as many decimals as are shown.
fn numbers(uses: &[&Render]) -> Vec<String> {
    let mut candidates = Vec::new();
    let mut shown = Digits::Decimal(0);
    // Backwards, so that the first use decides the decimals.
    for render in uses.iter().rev() {
        match render.how {
            Rendering::Bar {
                range: BarRange::Integer { min, max },
                ..
            } => {
                let (span, sixteenths) = (max.abs_diff(min), u128::from(BAR_SIXTEENTHS));
                let lit = span / 16 * sixteenths + span % 16 * sixteenths / 16;
                candidates.push(min.saturating_add_unsigned(lit).to_string());
            }
            Rendering::Bar {
                range: BarRange::Float { min, max },
                ..
            } => {
                candidates.push((min + (max - min) / 16.0 * f32::from(BAR_SIXTEENTHS)).to_string());
            }
            Rendering::Number(format) | Rendering::Big { format, .. } => shown = format.digits,
            _ => {}
        }
    }
    let digits = |skip, count: u8| DIGITS.chars().cycle().skip(skip).take(count.into());
    for whole in ["12", "1", "0"] {
        let mut number = whole.to_owned();
        match shown {
            Digits::Decimal(decimals) => number.extend(digits(whole.len(), decimals)),
            Digits::Float(decimals) => {
                number.extend(['.'].into_iter().chain(digits(whole.len(), decimals)))
            }
            Digits::Radix { .. } => {}
        }
        candidates.push(number);
    }
    candidates
}

/// The field's name, cut or padded to the length of an array.
fn codes(field: &Field<'_>) -> Value {
    let has = |character: &char| field.rom.table.code(*character).is_some();
    let mut text: String = field.name().chars().filter(has).collect();
    if let Some(length) = field.array_length().map(|length| length.min(LONGEST_CODES)) {
        text = format!("{text:length$.length$}");
    }
    let codes = text
        .chars()
        .filter_map(|character| field.rom.table.code(character))
        .collect();
    Value::Codes { text, codes }
}
