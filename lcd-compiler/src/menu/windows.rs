//! Searches all the windows of a level for one that has more glyphs than there are slots.
//!
//! A window is as many rows as the display has, which follow each other once the hidden ones are
//! left out. Which rows are hidden and which glyphs a row has both depend on fields, so the search
//! goes down the rows and notes what it has assumed of each field. Take a display of two rows:
//!
//! ```text
//! A
//! B if running
//! C if !running
//! D
//! ```
//!
//! From A it either shows B, assuming `running`, or passes B, assuming the opposite. Then C must
//! show. So the windows are AB, AC, BD and CD; AD and BC never occur.
//!
//! A hundred rows with a condition each have millions of windows. So a branch is dropped as soon as
//! the rows that could still join it cannot bring enough new glyphs.

use std::collections::{BTreeMap, BTreeSet, HashSet};

/// Glyphs, by a number for each pattern of dots.
pub(super) type Glyphs = BTreeSet<usize>;

/// Something that the application decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Unknown {
    /// The value of a `bool` field.
    Flag(usize),
    /// Whether a list has any names.
    Filled(usize),
    /// Which label a field shows through a choice.
    Label { field: usize, choice: usize },
}

/// The values that unknowns are taken to have.
pub(super) type Assumptions = BTreeMap<Unknown, usize>;

/// One way in which a row can look.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Case {
    pub(super) assumptions: Assumptions,
    pub(super) glyphs: Glyphs,
}

/// A row of the level. The rows of a list all have the same glyphs, so it counts as one.
#[derive(Clone, Debug, Default)]
pub(super) struct Candidate {
    /// What must all hold for it to show. Each is 0 or 1.
    pub(super) conditions: Assumptions,
    pub(super) cases: Vec<Case>,
    pub(super) is_edited: bool,
    pub(super) is_list: bool,
}

/// The glyphs of the markers; no window has both `selected` and `edited`.
#[derive(Clone, Debug, Default)]
pub(super) struct MarkerGlyphs {
    pub(super) selected: Glyphs,
    pub(super) edited: Glyphs,
    pub(super) up: Glyphs,
    pub(super) down: Glyphs,
}

impl MarkerGlyphs {
    fn all(&self) -> Glyphs {
        let each = [&self.selected, &self.edited, &self.up, &self.down];
        each.into_iter().flatten().copied().collect()
    }
}

/// A window with too many glyphs.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Overfull {
    /// Its rows, by their index in the level.
    pub(super) rows: Vec<usize>,
    pub(super) glyphs: Glyphs,
}

pub(super) struct Level<'a> {
    pub(super) rows: &'a [Candidate],
    pub(super) markers: &'a MarkerGlyphs,
    /// The display's rows.
    pub(super) height: usize,
    pub(super) slots: usize,
}

/// The start of a window.
#[derive(Clone)]
struct Partial {
    rows: Vec<usize>,
    state: State,
}

/// All of a partial window that decides how it can go on.
#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    /// The first row that is neither shown nor passed.
    next: usize,
    room: usize,
    glyphs: Glyphs,
    assumptions: Assumptions,
    is_edited: bool,
    has_rows_above: bool,
}

impl Level<'_> {
    /// The first window that does not fit. The rows that lead to the level show, which is `given`.
    pub(super) fn overfull(&self, given: &Assumptions) -> Option<Overfull> {
        // Without this, a level whose rows can all be hidden would be read again from each row.
        let mut all = self.markers.all();
        let cases = self.rows.iter().flat_map(|row| &row.cases);
        all.extend(cases.flat_map(|case| &case.glyphs));
        if all.len() <= self.slots {
            return None;
        }
        let mut last_uses = BTreeMap::new();
        for (index, row) in self.rows.iter().enumerate() {
            let assumed = row.cases.iter().flat_map(|case| case.assumptions.keys());
            last_uses.extend(assumed.chain(row.conditions.keys()).map(|it| (*it, index)));
        }
        let mut seen = HashSet::new();
        for first in 0..self.rows.len() {
            let mut stack = self.showing(&self.start(first, given));
            while let Some(mut partial) = stack.pop() {
                let state = &mut partial.state;
                if state.room == 0 || state.next == self.rows.len() {
                    match self.finish(partial) {
                        Some(overfull) => return Some(overfull),
                        None => continue,
                    }
                }
                // What no later row asks about would only keep equal states apart.
                let next = state.next;
                state
                    .assumptions
                    .retain(|unknown, _| last_uses.get(unknown) >= Some(&next));
                if self.may_overflow(state) && seen.insert(state.clone()) {
                    stack.extend(self.hiding(&partial));
                    stack.extend(self.showing(&partial));
                }
            }
        }
        None
    }

    fn start(&self, first: usize, given: &Assumptions) -> Partial {
        let known = joined(given, &self.rows[first].conditions);
        let state = State {
            next: first,
            room: self.height,
            glyphs: Glyphs::new(),
            has_rows_above: self.rows[first].is_list
                || known.is_some_and(|known| may_show(&self.rows[..first], &known)),
            assumptions: given.clone(),
            is_edited: false,
        };
        let rows = Vec::new();
        Partial { rows, state }
    }

    /// Each way in which the next row can join the window.
    fn showing(&self, partial: &Partial) -> Vec<Partial> {
        let index = partial.state.next;
        let row = &self.rows[index];
        let with = |case: &Case| {
            let assumptions = joined(&partial.state.assumptions, &row.conditions)?;
            let mut longer = partial.clone();
            longer.rows.push(index);
            longer.state.assumptions = joined(&assumptions, &case.assumptions)?;
            longer.state.glyphs.extend(&case.glyphs);
            longer.state.is_edited |= row.is_edited;
            longer.state.next += 1;
            longer.state.room -= 1;
            Some(longer)
        };
        row.cases.iter().rev().filter_map(with).collect()
    }

    /// Each way in which the next row can be hidden.
    fn hiding(&self, partial: &Partial) -> Vec<Partial> {
        let without = |(&unknown, &value): (&Unknown, &usize)| {
            let mut longer = partial.clone();
            let opposite = Assumptions::from([(unknown, 1 - value)]);
            longer.state.assumptions = joined(&partial.state.assumptions, &opposite)?;
            longer.state.next += 1;
            Some(longer)
        };
        let conditions = &self.rows[partial.state.next].conditions;
        conditions.iter().filter_map(without).collect()
    }

    /// Whether the rows that could still join might bring too many glyphs.
    fn may_overflow(&self, state: &State) -> bool {
        let mut all = self.markers.all();
        let for_markers = all.difference(&state.glyphs).count();
        all.extend(&state.glyphs);
        let (mut gains, mut room) = (Vec::new(), state.room);
        for row in &self.rows[state.next..] {
            let gain = |case: &Case| case.glyphs.difference(&state.glyphs).count();
            gains.extend(row.cases.iter().map(gain).max());
            all.extend(row.cases.iter().flat_map(|case| &case.glyphs));
            room -= usize::from(row.conditions.is_empty());
            if room == 0 {
                break;
            }
        }
        gains.sort_unstable();
        let most: usize = gains.iter().rev().take(state.room).sum();
        all.len().min(state.glyphs.len() + most + for_markers) > self.slots
    }

    /// Adds the markers to a whole window, and gives it if it is then too full.
    fn finish(&self, Partial { rows, state }: Partial) -> Option<Overfull> {
        let (markers, mut glyphs) = (self.markers, state.glyphs);
        let is_list = |row: &usize| self.rows[*row].is_list;
        // A window that is not full has all the rows there are.
        let may_be_full = state.room == 0 || rows.iter().any(is_list);
        let has_rows_above = may_be_full && state.has_rows_above;
        let has_rows_below = rows.last().is_some_and(is_list)
            || may_show(&self.rows[state.next..], &state.assumptions);
        let mut arrows = vec![Glyphs::new()];
        arrows.extend(has_rows_above.then(|| markers.up.clone()));
        arrows.extend(has_rows_below.then(|| markers.down.clone()));
        // One row has room for only one arrow.
        if self.height > 1 {
            glyphs.extend(arrows.drain(1..).flatten());
        }
        let marks = [
            Some(&markers.selected),
            state.is_edited.then_some(&markers.edited),
        ];
        let pairs = marks
            .into_iter()
            .flatten()
            .flat_map(|mark| arrows.iter().map(move |arrow| mark | arrow));
        let glyphs = pairs
            .map(|pair| &glyphs | &pair)
            .find(|all| all.len() > self.slots)?;
        Some(Overfull { rows, glyphs })
    }
}

/// Both together, unless they contradict each other.
pub(super) fn joined(first: &Assumptions, second: &Assumptions) -> Option<Assumptions> {
    let mut both = first.clone();
    let agrees =
        |(&unknown, &value): (&Unknown, &usize)| *both.entry(unknown).or_insert(value) == value;
    second.iter().all(agrees).then_some(both)
}

fn may_show(rows: &[Candidate], known: &Assumptions) -> bool {
    rows.iter()
        .any(|row| joined(known, &row.conditions).is_some())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const FLAGS: usize = 3;

    fn candidate(condition: Option<(usize, bool)>, glyphs: Glyphs) -> Candidate {
        let condition = condition.map(|(flag, value)| (Unknown::Flag(flag), value.into()));
        Candidate {
            conditions: condition.into_iter().collect(),
            cases: vec![Case {
                glyphs,
                ..Case::default()
            }],
            ..Candidate::default()
        }
    }

    fn overfull(rows: &[Candidate], height: usize) -> Option<Overfull> {
        let markers = &MarkerGlyphs::default();
        Level {
            rows,
            markers,
            height,
            slots: 8,
        }
        .overfull(&Assumptions::new())
    }

    /// Tries every value of the flags.
    fn overfull_windows(rows: &[Candidate], height: usize) -> Vec<Vec<usize>> {
        let mut found = Vec::new();
        for values in 0..1 << FLAGS {
            let holds = |(unknown, value): (&Unknown, &usize)| matches!(unknown, Unknown::Flag(flag) if values >> flag & 1 == *value);
            let shown: Vec<_> = (0..rows.len())
                .filter(|&it| rows[it].conditions.iter().all(holds))
                .collect();
            for start in 0..shown.len() {
                let window = &shown[start..shown.len().min(start + height)];
                let glyphs: Glyphs = window
                    .iter()
                    .flat_map(|&it| rows[it].cases[0].glyphs.clone())
                    .collect();
                found.extend((glyphs.len() > 8).then(|| window.to_vec()));
            }
        }
        found
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(15),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn it_finds_a_window_exactly_when_trying_all_values_does(
            rows in prop::collection::vec(
                (prop::option::of((0..FLAGS, any::<bool>())), prop::collection::btree_set(0..14usize, 0..6)),
                1..9,
            ),
            height in prop::sample::select(vec![1, 2, 4]),
        ) {
            let rows: Vec<_> = rows.into_iter().map(|(it, glyphs)| candidate(it, glyphs)).collect();
            let expected = overfull_windows(&rows, height);
            match overfull(&rows, height) {
                Some(found) => prop_assert!(expected.contains(&found.rows)),
                None => prop_assert!(expected.is_empty()),
            }
        }
    }

    #[test]
    fn two_hundred_rows_with_a_flag_each_are_searched_at_once() {
        let row = |index: usize| candidate(Some((index, true)), [index * 2, index * 2 + 1].into());
        let mut rows: Vec<_> = (0..200).map(row).collect();
        assert_eq!(overfull(&rows, 4), None);
        rows[199].cases[0].glyphs.insert(1000);
        assert_eq!(overfull(&rows, 4).unwrap().glyphs.len(), 9);
    }
}
