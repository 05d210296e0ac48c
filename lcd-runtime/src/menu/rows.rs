//! Which rows show, and which comes after which.
//!
//! A **place** is the index of an entry, and in a menu with lists also an element. It names a row
//! whatever else shows, so the marker stays on its row when others come and go. Where none can,
//! nothing here that searches is linked.

use super::declared::{Current, Line, Menu};
use super::shape::Shape;
use super::unsigned::Unsigned;
use crate::encoding::{
    MENU_CONDITION, MENU_FIRST, MENU_HEADING, MENU_HEIGHT, MENU_KEEPS_PICKS, MENU_LAST, MENU_LISTS,
    MENU_PICKS,
};

/// Which rows a search stops at.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Shown,
    /// Those that are no headings.
    Selectable,
}

impl Shape<'_> {
    /// The place of an entry, or of its first element.
    #[inline(always)]
    pub(super) fn place<P: Unsigned>(self, index: usize) -> P {
        P::from_u32((index as u32) << self.element_bits())
    }

    #[inline(always)]
    pub(super) fn line(self, place: impl Unsigned) -> Line {
        let (place, bits) = (place.to_u32(), self.element_bits());
        Line {
            row: (place >> bits) as usize,
            element: (place & ((1 << bits) - 1)) as usize,
        }
    }

    /// The place itself, or for a part that of its row.
    #[inline(always)]
    pub(super) fn row_of<P: Unsigned>(self, selected: P) -> P {
        let index = self.line(selected).row;
        if self.is_part(index) {
            self.place(self.entry(index).parent)
        } else {
            selected
        }
    }

    #[inline(always)]
    pub(super) fn is_heading(self, place: impl Unsigned) -> bool {
        self.has(self.line(place).row, MENU_HEADING)
    }

    /// How many rows a window has beside this one.
    #[inline(always)]
    pub(super) fn other_rows(self, place: impl Unsigned) -> u8 {
        self.small(MENU_HEIGHT) - 1 - self.title_rows(self.line(place).row)
    }

    /// The list whose pick is kept while the rows that this one leads to are open.
    #[inline(always)]
    pub(super) fn kept_list(self, row: usize) -> Option<usize> {
        let entry = self.entry(row);
        (self.holds(MENU_KEEPS_PICKS) && !self.is_part(row) && entry.is(MENU_PICKS))
            .then_some(entry.field)
    }
}

/// The place of a row that leads to an open level or edit.
#[inline(always)]
pub(super) fn opener<M: Menu<V>, V>(menu: Current<'_, M, V>, row: usize) -> M::Place {
    let picked = match menu.shape().kept_list(row) {
        Some(list) => menu.lists().picked(list),
        None => 0,
    };
    menu.shape().place::<M::Place>(row) + M::Place::from_u32(picked as u32)
}

/// How many rows of the display a row of the table makes.
fn count<M: Menu<V>, V>(menu: Current<'_, M, V>, row: usize) -> u16 {
    let (shape, lists) = (menu.shape(), menu.lists());
    let (condition, entry) = (shape.number(MENU_CONDITION, row), shape.entry(row));
    if condition != 0 && M::flag(menu.values, lists, condition / 2 - 1) == (condition & 1 != 0) {
        0
    } else if shape.holds(MENU_LISTS) && entry.is(MENU_PICKS) {
        M::length(menu.values, lists, entry.field).min(u16::MAX.into()) as u16
    } else {
        1
    }
}

#[inline(always)]
pub(super) fn shows<M: Menu<V>, V>(menu: Current<'_, M, V>, place: M::Place) -> bool {
    let Line { row, element } = menu.shape().line(place);
    !menu.shape().varies() || element < count(menu, row).into()
}

pub(super) fn is_selectable<M: Menu<V>, V>(menu: Current<'_, M, V>, place: M::Place) -> bool {
    shows(menu, place) && !menu.shape().is_heading(place)
}

/// The next such row of the same level.
#[inline(always)]
pub(super) fn next<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    place: M::Place,
    downwards: bool,
    wanted: Wanted,
) -> Option<M::Place> {
    let shape = menu.shape();
    if M::IS_LARGE && shape.varies() {
        return search(menu, place, downwards, wanted);
    }
    let entry = shape.entry(shape.line(place).row);
    if downwards {
        (!entry.is(MENU_LAST)).then(|| place + M::Place::ONE)
    } else {
        (!entry.is(MENU_FIRST)).then(|| place - M::Place::ONE)
    }
}

fn search<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    from: M::Place,
    downwards: bool,
    wanted: Wanted,
) -> Option<M::Place> {
    let shape = menu.shape();
    let Line { mut row, element } = shape.line(from);
    if shape.holds(MENU_LISTS) {
        let count = usize::from(count(menu, row));
        if downwards && element + 1 < count {
            return Some(from + M::Place::ONE);
        } else if !downwards && element.min(count) > 0 {
            let element = M::Place::from_u32(element.min(count) as u32 - 1);
            return Some(element + shape.place(row));
        }
    }
    while !shape
        .entry(row)
        .is(if downwards { MENU_LAST } else { MENU_FIRST })
    {
        row = if downwards { row + 1 } else { row - 1 };
        if wanted == Wanted::Selectable && shape.has(row, MENU_HEADING) {
            continue;
        } else if let Some(last) = count(menu, row).checked_sub(1) {
            let element = if downwards { 0 } else { last };
            return Some(M::Place::from_u32(element.into()) + shape.place(row));
        }
    }
    None
}

/// Where the marker comes in again after it has gone past an end of the level.
#[inline(always)]
pub(super) fn other_end<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    from: M::Place,
    downwards: bool,
) -> M::Place {
    let shape = menu.shape();
    let mut row = shape.line(from).row;
    while !shape
        .entry(row)
        .is(if downwards { MENU_FIRST } else { MENU_LAST })
    {
        row = if downwards { row - 1 } else { row + 1 };
    }
    let mut place = shape.place(row);
    if shape.holds(MENU_LISTS) && !downwards {
        place = place + M::Place::from_u32(count(menu, row).saturating_sub(1).into());
    }
    nearest(menu, place, Wanted::Selectable)
}

/// The place if its row is such a one, or else the nearest whose row is, if the level has any.
///
/// Of two that are as near it is the lower, unless the upper has the opposite condition: that one
/// has just taken the row's place, as "Start" does for "Stop".
pub(super) fn nearest<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    place: M::Place,
    wanted: Wanted,
) -> M::Place {
    let shape = menu.shape();
    if shows(menu, place) && (wanted == Wanted::Shown || !shape.is_heading(place)) {
        return place;
    }
    match (
        next(menu, place, false, wanted),
        next(menu, place, true, wanted),
    ) {
        (Some(above), Some(below)) => {
            let (upper, own, lower) = (
                shape.line(above).row,
                shape.line(place).row,
                shape.line(below).row,
            );
            let replaces =
                shape.number(MENU_CONDITION, upper) == shape.number(MENU_CONDITION, own) ^ 1;
            let is_nearer = own - upper < lower - own + usize::from(replaces);
            if is_nearer { above } else { below }
        }
        (above, below) => above.or(below).unwrap_or(place),
    }
}

/// Moves the window's `top` as little as keeps `selected` in it, with the headings just above it,
/// and leaves no row of it blank.
#[inline(always)]
pub(super) fn follow<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    top: M::Place,
    selected: M::Place,
) -> M::Place {
    if M::IS_LARGE && menu.shape().varies() {
        return follow_shown(menu, top, selected);
    }
    let (top, others) = (top.min(selected), menu.shape().other_rows(selected).into());
    if selected - top > others {
        selected - others
    } else {
        top
    }
}

fn follow_shown<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    top: M::Place,
    selected: M::Place,
) -> M::Place {
    let shape = menu.shape();
    let others = shape.other_rows(selected);
    let mut highest = selected;
    if shape.any(MENU_HEADING) {
        for _ in 0..others {
            match search(menu, highest, false, Wanted::Shown) {
                Some(above) if shape.is_heading(above) => highest = above,
                _ => break,
            }
        }
    }
    let bottom = walk(menu, top.min(highest), others, true).max(selected);
    walk(menu, bottom, others, false)
}

/// So many rows on, or as far as there are any.
pub(super) fn walk<M: Menu<V>, V>(
    menu: Current<'_, M, V>,
    mut place: M::Place,
    rows: u8,
    downwards: bool,
) -> M::Place {
    for _ in 0..rows {
        place = search(menu, place, downwards, Wanted::Shown).unwrap_or(place);
    }
    place
}
