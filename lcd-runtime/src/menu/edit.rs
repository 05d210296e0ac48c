//! Changes the fields, and keeps the old values of an edit.
//!
//! The navigator has one buffer for both kinds of edit. A live edit changes the fields, and the
//! buffer has what `Back` restores. A draft changes the buffer, and the fields have that.

use core::cell::Cell;

use super::declared::{Current, Menu};
use super::input::Command;
use super::known::KnownLists;
use super::shape::{Shape, TableEntry};
use super::steps::{confined, stepped};
use super::unsigned::Unsigned;
use crate::encoding::{
    MENU_DRAFT, MENU_EDITS, MENU_FLIPS, MENU_LEADS_ON, MENU_LIMITED, MENU_OFFSET, MENU_SIZE,
};

/// What happens between the buffer and the fields.
#[derive(Clone, Copy, PartialEq)]
enum Transfer {
    Save,
    Swap,
    Restore,
    /// As `Restore`, but a value that is there already must be within its range too.
    Keep,
}

/// What `Select` does to the fields of a row: it flips a `bool`, or fills the buffer for an edit.
#[inline(always)]
pub(super) fn start<M: Menu<V>, V>(
    values: &mut V,
    lists: &Cell<M::Lists>,
    row: usize,
    entry: TableEntry,
    old: &mut [u8],
) {
    let lists_parts = M::shape(values).lists_parts();
    if lists_parts && entry.is(MENU_EDITS) {
        transfer::<M, V>(values, lists, row, old, Transfer::Save);
    } else if entry.is(M::shape(values).row_bits() & (MENU_EDITS | MENU_FLIPS)) {
        let word = Current::<M, V>::new(values, lists).get(entry.field);
        if !lists_parts {
            word.store(old);
        }
        if entry.is(MENU_FLIPS) {
            // Only the lowest bit counts.
            set::<M, V>(values, lists, entry.field, word.wrapping_add(M::Word::ONE));
        }
    }
}

/// Restores the old values of all the parts in the row of this one.
#[inline(always)]
pub(super) fn undo<M: Menu<V>, V>(
    values: &mut V,
    lists: &Cell<M::Lists>,
    part: TableEntry,
    old: &mut [u8],
) {
    if !M::shape(values).lists_parts() {
        set::<M, V>(values, lists, part.field, M::Word::load(old));
    } else if !M::shape(values).has(part.parent, MENU_DRAFT) {
        write::<M, V>(values, lists, part.parent, old, Transfer::Restore);
    }
}

/// Ends the edit of this last part's row. Tells whether that is to be reported.
#[inline(always)]
pub(super) fn keep<M: Menu<V>, V>(
    values: &mut V,
    lists: &Cell<M::Lists>,
    part: TableEntry,
    old: &mut [u8],
) -> bool {
    let (shape, row) = (M::shape(values), part.parent);
    if shape.has(row, MENU_DRAFT) {
        return write::<M, V>(values, lists, row, old, Transfer::Keep);
    } else if shape.has(row, MENU_LIMITED) {
        transfer::<M, V>(values, lists, row, old, Transfer::Save);
        write::<M, V>(values, lists, row, old, Transfer::Keep);
    }
    true
}

/// Changes a part by the steps of a `command`.
#[inline(always)]
pub(super) fn step<M: Menu<V>, V>(
    values: &mut V,
    lists: &Cell<M::Lists>,
    part: usize,
    entry: TableEntry,
    command: Command,
    old: &mut [u8],
) {
    let shape = M::shape(values);
    let is_draft = shape.has(part, MENU_DRAFT);
    // An end may depend on another part, as the last day does on the month. The fields then have
    // the draft for this one step, which nothing else can see while they are borrowed.
    let lends = is_draft && shape.has_several_parts() && shape.has(part, MENU_LIMITED);
    if lends {
        transfer::<M, V>(values, lists, entry.parent, old, Transfer::Swap);
    }
    let (menu, in_buffer) = (Current::<M, V>::new(values, lists), is_draft && !lends);
    let word = match in_buffer {
        true => load(menu.shape(), part, old),
        false => menu.get(entry.field),
    };
    match stepped(menu, part, entry, word, command) {
        Some(word) if in_buffer => store(menu.shape(), part, old, word),
        Some(word) => set::<M, V>(values, lists, entry.field, word),
        None => {}
    }
    if lends {
        transfer::<M, V>(values, lists, entry.parent, old, Transfer::Swap);
    }
}

/// How many bytes of the buffer the edit of a row uses.
pub(super) fn bytes(shape: Shape<'_>, row: usize) -> usize {
    let (mut entry, mut end) = (shape.entry(row), 0);
    while shape.lists_parts() && entry.is(MENU_LEADS_ON) {
        end = end.max(shape.number(MENU_OFFSET, entry.link) + shape.number(MENU_SIZE, entry.link));
        entry = shape.entry(entry.link);
    }
    if shape.lists_parts() { end } else { usize::MAX }
}

/// Out of line, as `get` is.
#[inline(never)]
fn set<M: Menu<V>, V>(values: &mut V, lists: &Cell<M::Lists>, value: usize, word: M::Word) {
    M::set(values, KnownLists::all(lists), value, word);
}

/// The word of a part in the buffer.
#[inline(always)]
pub(super) fn load<W: Unsigned>(shape: Shape<'_>, part: usize, buffer: &[u8]) -> W {
    let mut word = W::ZERO_BYTES;
    let own = buffer
        .get(shape.number(MENU_OFFSET, part)..)
        .unwrap_or_default();
    copy(own, word.as_mut(), shape.number(MENU_SIZE, part));
    W::from_bytes(word)
}

#[inline(always)]
fn store<W: Unsigned>(shape: Shape<'_>, part: usize, buffer: &mut [u8], word: W) {
    let own = buffer
        .get_mut(shape.number(MENU_OFFSET, part)..)
        .unwrap_or_default();
    copy(word.to_bytes().as_ref(), own, shape.number(MENU_SIZE, part));
}

#[inline(never)]
fn copy(from: &[u8], to: &mut [u8], count: usize) {
    for index in 0..count {
        if let (Some(from), Some(to)) = (from.get(index), to.get_mut(index)) {
            *to = *from;
        }
    }
}

/// Writes the buffer to the fields. Tells whether that changed any.
fn write<M: Menu<V>, V>(
    values: &mut V,
    lists: &Cell<M::Lists>,
    row: usize,
    old: &mut [u8],
    how: Transfer,
) -> bool {
    let mut changed = transfer::<M, V>(values, lists, row, old, how);
    let shape = M::shape(values);
    // A later part may have moved an earlier one's end.
    if shape.has_several_parts() && shape.has(row, MENU_LIMITED) {
        changed |= transfer::<M, V>(values, lists, row, old, how);
    }
    changed
}

/// Does it for each part that `row` edits. Tells whether a field changed.
fn transfer<M: Menu<V>, V>(
    values: &mut V,
    lists: &Cell<M::Lists>,
    row: usize,
    old: &mut [u8],
    how: Transfer,
) -> bool {
    let (mut entry, mut changed) = (M::shape(values).entry(row), false);
    // The digits of a number are parts too, but the buffer has it once.
    let mut done = None;
    while entry.is(MENU_LEADS_ON) {
        let (menu, part) = (Current::<M, V>::new(values, lists), entry.link);
        let shape = menu.shape();
        entry = shape.entry(part);
        let (field, mut word) = (menu.get(entry.field), load(shape, part, old));
        let checks = shape.any(MENU_DRAFT | MENU_LIMITED);
        if how == Transfer::Swap {
            let offset = shape.number(MENU_OFFSET, part);
            if Some(offset) <= done {
                continue;
            }
            done = Some(offset);
        }
        if matches!(how, Transfer::Save | Transfer::Swap) {
            store(shape, part, old, field);
        } else if shape.has(part, MENU_DRAFT | MENU_LIMITED)
            && (word != field || how == Transfer::Keep && shape.has(part, MENU_LIMITED))
        {
            word = confined(menu, part, entry, word).unwrap_or(field);
        }
        if how != Transfer::Save && (!checks || word != field) {
            set::<M, V>(values, lists, entry.field, word);
            changed |= checks && Current::<M, V>::new(values, lists).get(entry.field) != field;
        }
    }
    changed
}
