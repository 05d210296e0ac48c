//! Values as the unsigned words that the runtime edits.

use std::marker::PhantomData;

use lcd_compiler::model::Access;
use lcd_compiler::syntax::IntegerType;
use lcd_runtime::menu::export::{Menu, Shape, Unsigned};

use crate::arms;
use crate::value::{Integer, Value, with_primitive};
use crate::view::View;

pub(super) fn get(view: &View<'_>, value: &Value, access: Access) -> u128 {
    match (access, value) {
        (Access::Bool, _) => value.is_true().into(),
        (Access::Arm(choice), _) => {
            let choice = &view.unit.compiled.choices[choice].declared;
            arms::find(choice, value).arm.unwrap_or(0) as u128
        }
        (Access::Code { cell, .. }, Value::Codes { codes, .. }) => {
            codes.get(cell).copied().unwrap_or(b' ').into()
        }
        (_, Value::Integer(integer)) => integer.bits.wrapping_add(least(integer.kind)),
        (_, Value::F32(number)) => number.to_bits().into(),
        (_, Value::Variant { index, .. }) => *index as u128,
        _ => unreachable!("the compiler lets no other value be edited"),
    }
}

pub(super) fn set(view: &View<'_>, value: &mut Value, access: Access, word: u128) {
    *value = match access {
        Access::Integer(kind) => Value::Integer(Integer {
            kind,
            bits: with_primitive!(kind, |T| word.wrapping_sub(least(kind)) as T as _),
        }),
        Access::Float => Value::F32(f32::from_bits(word as u32)),
        Access::Bool => Value::of_bool(word & 1 != 0),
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

/// How far below zero a type's least value is. Words count from there.
fn least(kind: IntegerType) -> u128 {
    u128::from(kind.signed) << (kind.bits - 1)
}

/// A menu whose words are of the type `W`, for which its table of ranges is written.
pub(super) struct Narrowed<'a, M, W>(&'a mut M, PhantomData<W>);

impl<'a, M, W> Narrowed<'a, M, W> {
    pub(super) fn new(menu: &'a mut M) -> Self {
        Self(menu, PhantomData)
    }
}

impl<M: Menu<Word = u128>, W: Unsigned> Menu for Narrowed<'_, M, W> {
    type Word = W;
    type Place = M::Place;

    fn shape(&self) -> Shape<'_> {
        self.0.shape()
    }

    fn flag(&self, flag: usize) -> bool {
        self.0.flag(flag)
    }

    fn length(&self, list: usize) -> usize {
        self.0.length(list)
    }

    fn get(&self, field: usize) -> W {
        W::load(&self.0.get(field).to_le_bytes())
    }

    fn set(&mut self, field: usize, word: W) {
        let mut bytes = [0; size_of::<u128>()];
        word.store(&mut bytes);
        self.0.set(field, u128::from_le_bytes(bytes));
    }
}

/// Runs `$body` with `$narrowed` as a [`Narrowed`] of words that have so many `$bytes`.
macro_rules! with_narrowed {
    ($menu:expr, $bytes:expr, |$narrowed:ident| $body:expr) => {
        with_narrowed!($menu, $bytes, $narrowed, $body, 1 u8, 2 u16, 4 u32, 8 u64, _ u128)
    };
    ($menu:expr, $bytes:expr, $narrowed:ident, $body:expr, $($size:tt $word:ident),+) => {
        match $bytes {$(
            $size => {
                let $narrowed = &mut Narrowed::<_, $word>::new($menu);
                $body
            }
        )+}
    };
}
pub(super) use with_narrowed;
