//! The values of fields.

use lcd_compiler::syntax::{Choice, Field, IntegerType};
use syn::ext::IdentExt;

/// Runs `$body` with `$primitive` as the name of an [`IntegerType`].
macro_rules! with_primitive {
    ($kind:expr, |$primitive:ident| $body:expr) => {
        with_primitive!(
            $kind, $primitive, $body,
            8 i8 u8, 16 i16 u16, 32 i32 u32, 64 i64 u64, _ i128 u128
        )
    };
    ($kind:expr, $primitive:ident, $body:expr, $($bits:tt $signed:ident $unsigned:ident),+) => {
        match ($kind.bits, $kind.signed) {$(
            ($bits, true) => { type $primitive = $signed; $body }
            ($bits, false) => { type $primitive = $unsigned; $body }
        )+}
    };
}
pub(crate) use with_primitive;

/// A field's value as it is shown: converted by `as`, and taken out of any `Some`.
#[derive(Clone)]
pub(crate) enum Value {
    None,
    Integer(Integer),
    F32(f32),
    F64(f64),
    Char(char),
    /// A `&str`, or what a `Display` prints.
    Text(String),
    Codes {
        text: String,
        codes: Vec<u8>,
    },
    /// The names that a menu picks from.
    List(Vec<String>),
    Variant {
        index: usize,
        fields: Vec<Value>,
        written: String,
    },
    /// A value of the application's own type, in Rust's syntax.
    Written(String),
}

/// A number within its type's range.
#[derive(Clone, Copy)]
pub(crate) struct Integer {
    pub(crate) kind: IntegerType,
    /// In two's complement, so that `as` gives the number in its own type.
    pub(crate) bits: u128,
}

impl Integer {
    /// Reads decimal digits, or others after `0x`, `0o` or `0b`.
    pub(crate) fn parse(kind: IntegerType, text: &str) -> Option<Self> {
        let text = text.replace('_', "");
        let (sign, number) = text.split_at(usize::from(text.starts_with(['+', '-'])));
        let (radix, digits) = [("0x", 16), ("0o", 8), ("0b", 2), ("", 10)]
            .into_iter()
            .find_map(|(prefix, radix)| Some((radix, number.strip_prefix(prefix)?)))
            .filter(|(_, digits)| !digits.starts_with(['+', '-']))?;
        let signed = format!("{sign}{digits}");
        let bits = with_primitive!(kind, |T| T::from_str_radix(&signed, radix).ok()? as _);
        Some(Self { kind, bits })
    }
}

impl Value {
    pub(crate) fn of_bool(value: bool) -> Self {
        Self::Written(value.to_string())
    }

    pub(crate) fn variant(choice: &Choice, index: usize, fields: Vec<Self>) -> Self {
        let arm = &choice.arms[index];
        let pair = |(field, value): (&Field, &Self)| match value {
            _ if matches!(value, Self::None) || !field.written.optional => {
                format!("{}: {}", field.name.unraw(), value.written())
            }
            _ => format!("{}: Some({})", field.name.unraw(), value.written()),
        };
        let pairs: Vec<_> = arm.fields.iter().zip(&fields).map(pair).collect();
        let written = match pairs.join(", ") {
            inside if inside.is_empty() => arm.name().to_owned(),
            inside => format!("{} {{ {inside} }}", arm.name()),
        };
        Self::Variant {
            index,
            fields,
            written,
        }
    }

    /// How many names a list has.
    pub(crate) fn length(&self) -> usize {
        match self {
            Self::List(names) => names.len(),
            _ => 0,
        }
    }

    pub(crate) fn is_true(&self) -> bool {
        matches!(self, Self::Written(text) if text == "true")
    }

    /// In Rust's syntax. Control characters in text are left for whoever prints it to escape.
    pub(crate) fn written(&self) -> String {
        match self {
            Self::None => "None".to_owned(),
            Self::Integer(Integer { kind, bits }) if kind.signed => (*bits as i128).to_string(),
            Self::Integer(Integer { bits, .. }) => bits.to_string(),
            Self::F32(number) => format!("{number:?}"),
            Self::F64(number) => format!("{number:?}"),
            Self::Char(character) => format!("{character:?}"),
            Self::Text(text) | Self::Codes { text, .. } => {
                format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
            }
            Self::List(names) => format!("{names:?}"),
            Self::Variant { written, .. } | Self::Written(written) => written.clone(),
        }
    }
}
