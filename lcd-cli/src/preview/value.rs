//! The values of fields.

use lcd_compiler::NamedRom;
use lcd_compiler::syntax::{self, FieldType, IntegerType};
use lcd_glyphs::counted;
use proc_macro2::TokenTree;
use syn::ext::IdentExt;

use crate::failure::suggest;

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
pub(super) use with_primitive;

pub(super) enum Value {
    Integer(Integer),
    Float(f32),
    Str(String),
    Codes { text: String, codes: Vec<u8> },
    Variant(usize),
}

/// A number within its type's range.
#[derive(Clone, Copy)]
pub(super) struct Integer {
    pub(super) kind: IntegerType,
    /// In two's complement, so that `as` gives the number in its own type.
    pub(super) bits: u128,
}

/// A declared field, with all that decides which values it takes.
pub(super) struct Field<'a> {
    pub(super) declared: &'a syntax::Field,
    pub(super) variants: &'a [String],
    pub(super) rom: &'a NamedRom,
}

impl Integer {
    /// Reads decimal digits, or others after `0x`, `0o` or `0b`.
    pub(super) fn parse(kind: IntegerType, text: &str) -> Option<Self> {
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

impl Field<'_> {
    pub(super) fn name(&self) -> String {
        self.declared.name.unraw().to_string()
    }

    /// The value, or else what the field takes.
    pub(super) fn parse(&self, text: &str) -> Result<Value, String> {
        match &self.declared.kind {
            &FieldType::Integer(kind) => {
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
            FieldType::Float => (text.parse::<f32>().ok())
                // Digits that are too many for an `f32` read as infinity.
                .filter(|value| value.is_finite() || !text.contains(|c: char| c.is_ascii_digit()))
                .map(Value::Float)
                .ok_or_else(|| "takes a number that fits an `f32`, such as `21.5`".to_owned()),
            FieldType::Str => Ok(Value::Str(text.to_owned())),
            FieldType::Codes => self.codes(text),
            FieldType::Named(choice) => {
                let variant = text.strip_prefix(&format!("{choice}::")).unwrap_or(text);
                let names = self.variants.iter().map(String::as_str);
                let index = names.clone().position(|name| name == variant);
                index.map(Value::Variant).ok_or_else(|| {
                    format!("takes a variant of `{choice}`; {}", suggest(variant, names))
                })
            }
        }
    }

    fn codes(&self, text: &str) -> Result<Value, String> {
        let codes = lcd_compiler::encode_text(self.rom, text)
            .map_err(|causes| format!("takes ROM codes, but {}", causes.join("; ")))?;
        match self.array_length() {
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

    /// The `N` of `[u8; N]`, if it is written as a number.
    pub(super) fn array_length(&self) -> Option<usize> {
        let TokenTree::Group(array) = self.declared.type_tokens.clone().into_iter().last()? else {
            return None;
        };
        let length = array.stream().into_iter().skip(2).collect();
        syn::parse2::<syn::LitInt>(length).ok()?.base10_parse().ok()
    }

    pub(super) fn describe(&self, value: &Value) -> String {
        match value {
            Value::Integer(Integer { kind, bits }) if kind.signed => (*bits as i128).to_string(),
            Value::Integer(Integer { bits, .. }) => bits.to_string(),
            Value::Float(number) => format!("{number:?}"),
            Value::Str(text) | Value::Codes { text, .. } => format!("\"{text}\""),
            Value::Variant(index) => self.variants.get(*index).cloned().unwrap_or_default(),
        }
    }
}
