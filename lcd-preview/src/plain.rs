//! Reads a number, a character or text as a field's value.

use lcd_compiler::model::ValueKind;
use lcd_compiler::syntax::{FloatType, IntegerType};
use lcd_glyphs::counted;

use crate::field::Field;
use crate::value::{Integer, Value, with_primitive};

/// The value, or else what the field takes.
pub(crate) fn parse(field: &Field<'_>, text: &str) -> Result<Value, String> {
    match field.value.kind {
        ValueKind::Integer(kind) => integer(kind, text),
        ValueKind::Float(kind) => float(kind, text),
        ValueKind::Char => {
            let quoted = text
                .strip_prefix('\'')
                .and_then(|rest| rest.strip_suffix('\''));
            let character = quoted.unwrap_or(text).parse().map(Value::Char);
            character.map_err(|_| "takes one character".to_owned())
        }
        ValueKind::Codes => codes(field, text),
        _ => Ok(Value::Text(text.to_owned())),
    }
}

fn integer(kind: IntegerType, text: &str) -> Result<Value, String> {
    Integer::parse(kind, text)
        .map(Value::Integer)
        .ok_or_else(|| {
            let range = with_primitive!(kind, |T| format!("{} to {}", T::MIN, T::MAX));
            let hint = if text.contains('.') {
                ", in which `.1` shows 215 as 21.5"
            } else {
                ""
            };
            format!("takes a whole number from {range}{hint}")
        })
}

fn float(kind: FloatType, text: &str) -> Result<Value, String> {
    let (name, number) = match kind {
        FloatType::F32 => (
            "f32",
            text.parse().map(|it: f32| (Value::F32(it), it.is_finite())),
        ),
        FloatType::F64 => (
            "f64",
            text.parse().map(|it: f64| (Value::F64(it), it.is_finite())),
        ),
    };
    match number {
        // Digits that are too many for the type read as infinity.
        Ok((value, is_finite)) if is_finite || !text.contains(|c: char| c.is_ascii_digit()) => {
            Ok(value)
        }
        _ => Err(format!(
            "takes a number that fits an `{name}`, such as `21.5`"
        )),
    }
}

fn codes(field: &Field<'_>, text: &str) -> Result<Value, String> {
    let codes = lcd_compiler::encode_text(field.surroundings.rom, text)
        .map_err(|causes| format!("takes ROM codes, but {}", causes.join("; ")))?;
    match field.array_length() {
        Some(length) if length != codes.len() => Err(format!(
            "takes exactly {}, and this text has {}",
            counted(length, "code"),
            codes.len()
        )),
        _ => Ok(Value::Codes {
            text: text.to_owned(),
            codes,
        }),
    }
}
