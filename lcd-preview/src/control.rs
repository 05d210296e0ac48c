//! What a form needs to know of a field.

use lcd_compiler::model::ValueKind;

use crate::arms;
use crate::field::Field;
use crate::value::{Value, with_primitive};

/// A field, for the control that sets it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Control {
    /// The field's name.
    pub name: String,
    /// Which values it takes.
    pub kind: ControlKind,
    /// Whether it also takes `None`.
    pub optional: bool,
    /// Its value, as a setting would give it.
    pub value: String,
}

/// Which values a field takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ControlKind {
    /// A whole number of its type.
    Integer(std::ops::RangeInclusive<i128>),
    /// A number with decimals.
    Float,
    /// `true` or `false`.
    Bool,
    /// One character.
    Char,
    /// Any text.
    Text,
    /// Names, parted by commas.
    List,
    /// One of these variants or patterns. A variant's fields may follow it.
    OneOf(Vec<String>),
}

impl Control {
    pub(crate) fn new(field: &Field<'_>, value: &Value) -> Self {
        let arms_of = |choice: &lcd_compiler::syntax::Choice| {
            ControlKind::OneOf(choice.arms.iter().map(arms::written).collect())
        };
        let kind = match field.value.kind {
            ValueKind::Integer(kind) => ControlKind::Integer(with_primitive!(kind, |T| {
                let [least, greatest] =
                    [T::MIN, T::MAX].map(|end| end.to_string().parse().unwrap_or(i128::MAX));
                least..=greatest
            })),
            ValueKind::Float(_) => ControlKind::Float,
            ValueKind::Char => ControlKind::Char,
            ValueKind::Str | ValueKind::Display | ValueKind::Codes => ControlKind::Text,
            ValueKind::List => ControlKind::List,
            ValueKind::Choice(choice) => arms_of(field.choice(choice)),
            ValueKind::Other if field.declared.written.is_bool() => ControlKind::Bool,
            ValueKind::Other => field.label_sets().next().map_or(ControlKind::Text, arms_of),
        };
        Self {
            name: field.name(),
            kind,
            optional: field.value.optional,
            value: match value {
                Value::Text(text) | Value::Codes { text, .. } => text.clone(),
                Value::Char(character) => character.to_string(),
                _ => value.written(),
            },
        }
    }
}
