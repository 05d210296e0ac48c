//! What an input makes of a part's value: a number, a float, or one of a list of values.

use super::declared::{Current, Menu};
use super::float::Unit;
use super::input::Command;
use super::range::{Range, Steps};
use super::shape::{Shape, TableEntry};
use super::unsigned::Unsigned;
use crate::encoding::{
    MENU_CYCLES, MENU_DIGIT, MENU_FLOAT, MENU_LIMITED, MENU_LISTED, MENU_LONG, MENU_SIZE,
    MENU_WIDE_VALUES,
};

const FAST_STEPS: u16 = 10;

#[inline(always)]
fn is(shape: Shape<'_>, part: TableEntry, bit: u8) -> bool {
    shape.part_bits() & bit != 0 && part.is(bit)
}

/// The value of a part after the steps of a `command`; nothing while the ends of its range cross.
#[inline(always)]
pub(super) fn stepped<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    part: usize,
    entry: TableEntry,
    word: M::Word,
    command: Command,
) -> Option<M::Word> {
    let (shape, range) = (menu.shape(), range(menu, part, entry)?);
    let mut count = u16::from(command.count);
    if command.is(Command::FAST)
        && is(shape, entry, MENU_LONG)
        && (!shape.has(part, MENU_LIMITED) || range.is_long())
    {
        count *= FAST_STEPS;
    }
    let steps = Steps {
        count,
        more: command.is(Command::MORE),
        cycles: is(shape, entry, MENU_CYCLES),
        is_digit: shape.has(part, MENU_DIGIT),
    };
    Some(if is(shape, entry, MENU_LISTED) {
        let number = M::Word::from_u32(number_of(shape, part, range, word) as u32);
        listed(
            shape,
            part,
            range.after(shape, number, steps).to_u32() as usize - 1,
        )
    } else if is(shape, entry, MENU_FLOAT) {
        let unit = Unit::read(shape.extra(part));
        let count = unit.count(word.to_u32(), range.min.to_u32(), range.max.to_u32());
        let count = range.after(shape, M::Word::from_u32(count), steps);
        M::Word::from_u32(unit.value(count.to_u32()))
    } else {
        range.after(shape, word, steps)
    })
}

/// The nearest value that a part may have now, if there is one.
pub(super) fn confined<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    part: usize,
    entry: TableEntry,
    word: M::Word,
) -> Option<M::Word> {
    let (shape, range) = (menu.shape(), range(menu, part, entry)?);
    if is(shape, entry, MENU_LISTED) {
        (number_of(shape, part, range, word) != 0).then_some(word)
    } else if is(shape, entry, MENU_FLOAT) {
        let unit = Unit::read(shape.extra(part));
        Some(M::Word::from_u32(unit.confined(
            word.to_u32(),
            range.min.to_u32(),
            range.max.to_u32(),
        )))
    } else {
        Some(word.max(range.min).min(range.max))
    }
}

/// The table's range, cut to any ends that fields give.
#[inline(always)]
fn range<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    part: usize,
    entry: TableEntry,
) -> Option<Range<M::Word>> {
    let shape = menu.shape();
    let mut range = Range::<M::Word>::read(shape, part);
    if shape.has(part, MENU_LIMITED) {
        let [mut low, mut high] =
            M::ends::<M::Word>(menu.values, menu.lists(), part - shape.rows());
        if is(shape, entry, MENU_FLOAT) {
            let (unit, min, max) = (
                Unit::read(shape.extra(part)),
                range.min.to_u32(),
                range.max.to_u32(),
            );
            low = M::Word::from_u32(unit.count_within(low.to_u32(), min, max, true)?);
            high = M::Word::from_u32(unit.count_within(high.to_u32(), min, max, false)?);
        }
        (range.min, range.max) = (range.min.max(low), range.max.min(high));
        if range.min > range.max {
            return None;
        }
    }
    Some(range)
}

/// Which of a list's values this is, from 1. One that is not among them is before the first.
#[inline(always)]
fn number_of<W: Unsigned>(shape: Shape<'_>, part: usize, range: Range<W>, word: W) -> usize {
    let mut number = range.max.to_u32() as usize;
    while number > 0 && listed::<W>(shape, part, number - 1) != word {
        number -= 1;
    }
    number
}

#[inline(always)]
fn listed<W: Unsigned>(shape: Shape<'_>, part: usize, index: usize) -> W {
    if !shape.holds(MENU_WIDE_VALUES) {
        return shape.extra(part).byte(index).into();
    }
    let (size, mut word) = (shape.number(MENU_SIZE, part), W::ZERO_BYTES);
    let mut bytes = shape.extra(part).skip(index * size);
    for byte in word.as_mut().iter_mut().take(size) {
        *byte = bytes.take();
    }
    W::from_bytes(word)
}
