//! Values as the unsigned words that the runtime edits.

use lcd_compiler::model::{Access, Limit};
use lcd_runtime::menu::export::{Worded, integer_ends};

use crate::arms;
use crate::value::{Integer, Value, with_primitive};
use crate::view::View;

pub(super) fn get(view: &View<'_>, value: &Value, access: Access) -> u128 {
    match (access, value) {
        (Access::Bool, _) => value.is_true().to_word(),
        (Access::Arm(choice), _) => {
            let choice = &view.unit.compiled.choices[choice].declared;
            arms::find(choice, value).arm.unwrap_or(0) as u128
        }
        (Access::Code { cell, .. }, Value::Codes { codes, .. }) => {
            codes.get(cell).copied().unwrap_or(b' ').into()
        }
        (_, Value::Integer(it)) => with_primitive!(it.kind, |T| (it.bits as T).to_word()),
        (_, Value::F32(number)) => number.to_word(),
        (_, Value::Variant { index, .. }) => *index as u128,
        _ => unreachable!("the compiler lets no other value be edited"),
    }
}

pub(super) fn set(view: &View<'_>, value: &mut Value, access: Access, word: u128) {
    *value = match access {
        Access::Integer(kind) => Value::Integer(Integer {
            kind,
            bits: with_primitive!(kind, |T| T::from_word(word) as _),
        }),
        Access::Float => Value::F32(f32::from_word(word)),
        Access::Bool => Value::of_bool(bool::from_word(word)),
        Access::Variant(choice) => Value::variant(
            &view.unit.compiled.choices[choice].declared,
            word as usize,
            Vec::new(),
        ),
        Access::Arm(choice) => {
            let arms = &view.unit.compiled.choices[choice].declared.arms;
            Value::Written(arms::written(&arms[word as usize]))
        }
        Access::Code { cell, length } => {
            let old = |cell| get(view, value, Access::Code { cell, length }) as u8;
            let mut codes: Vec<u8> = (0..length).map(old).collect();
            codes[cell] = word as u8;
            let character = |&code: &u8| view.surroundings.rom.table.character(code).unwrap_or('?');
            let text = codes.iter().map(character).collect();
            Value::Codes { text, codes }
        }
    };
}

/// The words of the fields that a range ends at. An end that is no field sets no limit here.
pub(super) fn ends(limit: &Limit, values: &[Value]) -> [u128; 2] {
    let ends = limit.ends.map(|field| Some(&values[field?]));
    let Access::Integer(kind) = limit.value.access else {
        return [(ends[0], f32::NEG_INFINITY), (ends[1], f32::INFINITY)].map(|end| match end {
            (Some(Value::F32(number)), _) => number.to_word(),
            (_, far) => far.to_word(),
        });
    };
    let [low, high] = ends.map(|end| Some(end?.written().parse().unwrap_or(i128::MAX)));
    let (low, high) = (low.unwrap_or(i128::MIN), high.unwrap_or(i128::MAX));
    with_primitive!(kind, |T| integer_ends::<T, u128>(low, high))
}
