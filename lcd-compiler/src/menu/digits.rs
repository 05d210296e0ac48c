//! Whether a number fits the placeholders that show it as digits.

use std::ops::RangeInclusive;

use lcd_glyphs::counted;

use crate::fields::{Content, FieldUse};
use crate::names::Scope;
use crate::syntax::template::{Notation, Placeholder};
use crate::syntax::{Decimal, IntegerType};

/// The placeholders that show an edited number.
pub(super) struct Digits<'a> {
    /// Those of the row or its page.
    pub(super) own: Vec<&'a Placeholder>,
    /// For each choice that labels it, its arms as far as their values are known.
    choices: Vec<Vec<Arm<'a>>>,
}

struct Arm<'a> {
    values: Vec<RangeInclusive<i128>>,
    /// Those that show the value that it binds.
    placeholders: Vec<&'a Placeholder>,
}

fn numbers<'a>(uses: impl IntoIterator<Item = &'a FieldUse>) -> Vec<&'a Placeholder> {
    let numbers = uses.into_iter().filter(|it| it.kind.is_number());
    numbers.map(|it| &it.placeholder).collect()
}

impl<'a> Digits<'a> {
    pub(super) fn new(uses: &[&'a FieldUse], scope: &Scope) -> Self {
        let arms = |field_use: &&'a FieldUse| {
            let Content::Labels(labels) = field_use.kind.content(0) else {
                return None;
            };
            let arms = scope.choices[labels.choice.index].declared.arms.iter();
            let known = arms.zip(&labels.choice.labels).map_while(|(arm, label)| {
                let (values, placeholders) = (arm.integers()?, numbers(&label.uses));
                Some(Arm {
                    values,
                    placeholders,
                })
            });
            Some(known.collect())
        };
        Self {
            own: numbers(uses.iter().copied()),
            choices: uses.iter().filter_map(arms).collect(),
        }
    }

    /// The values at which another arm takes over, any of which may be the widest.
    pub(super) fn turning_points(&self) -> impl Iterator<Item = i128> {
        let ranges = self.choices.iter().flatten().flat_map(|arm| &arm.values);
        ranges.flat_map(|it| {
            [
                it.start().saturating_sub(1),
                *it.start(),
                *it.end(),
                it.end().saturating_add(1),
            ]
        })
    }

    /// Says why an integer would show as `#`, if it would.
    pub(super) fn check_integer(&self, value: i128, kind: IntegerType) -> Result<(), String> {
        let has_it = |arm: &&Arm<'_>| arm.values.iter().any(|values| values.contains(&value));
        let arms = self
            .choices
            .iter()
            .filter_map(|arms| arms.iter().find(has_it));
        let mut placeholders = self
            .own
            .iter()
            .chain(arms.flat_map(|arm| &arm.placeholders));
        placeholders
            .try_for_each(|it| check_width(&value.to_string(), &integer_text(value, kind, it), it))
    }

    /// The same for an `f32`.
    pub(super) fn check_float(&self, number: Decimal) -> Result<(), String> {
        let value = number.to_f32();
        self.own.iter().try_for_each(|placeholder| {
            let text = format!("{value:.*}", placeholder.spec.precision.unwrap_or(0).into());
            check_width(&number.to_string(), &text, placeholder)
        })
    }
}

/// The sign, digits and point of a value.
fn integer_text(value: i128, kind: IntegerType, Placeholder { spec, .. }: &Placeholder) -> String {
    let bits = value as u128 & u128::MAX >> (u128::BITS - kind.bits);
    match spec.notation {
        Some(Notation::LowerHex) => format!("{bits:x}"),
        Some(Notation::UpperHex) => format!("{bits:X}"),
        Some(Notation::Octal) => format!("{bits:o}"),
        Some(Notation::Binary) => format!("{bits:b}"),
        None => Decimal::of_units(value, spec.precision.unwrap_or(0).into()).to_string(),
    }
}

fn check_width(number: &str, text: &str, placeholder: &Placeholder) -> Result<(), String> {
    let spec = &placeholder.spec;
    let whole_digits = text
        .trim_start_matches('-')
        .split('.')
        .next()
        .map_or(0, str::len);
    let marks = usize::from(spec.grouped) * (whole_digits.saturating_sub(1) / 3);
    let needed = text.len() + usize::from(spec.plus && !text.starts_with('-')) + marks;
    let width = spec.width.map_or(needed, usize::from);
    if needed <= width {
        return Ok(());
    }
    Err(format!(
        "{number} needs {}, but {} has {width} and would show `#`; widen the field or narrow the range",
        counted(needed, "cell"),
        placeholder.quoted
    ))
}
