//! An edit that is going on.

use std::collections::BTreeMap;

use super::data::Data;
use crate::random::menu::{Block, Edit, End, FIELD_WIDTH, Kind, Stops, Value};

#[derive(Clone)]
pub struct Editing<'a> {
    block: &'a Block,
    subject: String,
    pub parts: Vec<Part<'a>>,
    pub current: usize,
    is_draft: bool,
    /// By field and cell: the draft, or else the values from before the edit.
    held: BTreeMap<(usize, usize), i64>,
}

/// A field, one cell of an array, or one digit of a number.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub edit: &'a Edit,
    cell: usize,
    /// What a step adds, if it is a digit.
    pub place: Option<i64>,
    /// How many cells the cursor is from the end of the row.
    pub from_end: usize,
}

fn ends(edit: &Edit) -> Option<[End; 2]> {
    match edit.stops {
        Stops::Range { ends, .. } | Stops::Digits(ends) => Some(ends),
        Stops::List(_) => None,
    }
}

fn has_moving_end(edit: &Edit) -> bool {
    ends(edit)
        .into_iter()
        .flatten()
        .any(|end| matches!(end, End::Field(_)))
}

impl<'a> Editing<'a> {
    pub fn new(
        block: &'a Block,
        edits: &'a [Edit],
        is_draft: bool,
        subject: &str,
        data: &Data,
    ) -> Self {
        let (mut parts, mut held) = (Vec::new(), BTreeMap::new());
        for (index, edit) in edits.iter().enumerate() {
            let (kind, value) = (block.fields[edit.field], data.get(subject, edit.field));
            let after = (edits.len() - 1 - index) * FIELD_WIDTH;
            held.extend(
                (0..)
                    .zip(&value)
                    .map(|(cell, number)| ((edit.field, cell), *number)),
            );
            let Stops::Digits(ends) = edit.stops else {
                let from_end = |cell| after + value.len() - 1 - cell;
                parts.extend((0..value.len()).map(|cell| Part {
                    edit,
                    cell,
                    place: None,
                    from_end: from_end(cell),
                }));
                continue;
            };
            let size = |end, limit: i64| {
                if let End::Number(number) = end {
                    number
                } else {
                    limit
                }
                .abs()
            };
            let largest = size(ends[0], kind.limits().0).max(size(ends[1], kind.limits().1));
            for digit in (0..=largest.max(1).ilog10()).rev() {
                let from_end =
                    after + digit as usize + usize::from(kind == Kind::Float && digit > 0);
                parts.push(Part {
                    edit,
                    cell: 0,
                    place: Some(10i64.pow(digit)),
                    from_end,
                });
            }
        }
        Self {
            block,
            subject: subject.to_owned(),
            parts,
            current: 0,
            is_draft,
            held,
        }
    }

    /// A field as the user sees it in the edited row.
    pub fn value(&self, field: usize, data: &Data) -> Value {
        let mut value = data.get(&self.subject, field);
        for (cell, number) in value.iter_mut().enumerate().filter(|_| self.is_draft) {
            *number = *self.held.get(&(field, cell)).unwrap_or(number);
        }
        value
    }

    /// The values that an edit steps through now, in their order. None if its ends cross.
    fn stops(&self, edit: &Edit, value: impl Fn(usize) -> Value) -> Vec<i64> {
        let (ends, step) = match &edit.stops {
            Stops::List(list) => return list.clone(),
            Stops::Range { ends, step } => (ends, *step),
            Stops::Digits(ends) => (ends, i64::MAX),
        };
        let [first, last] = ends.map(|end| match end {
            End::Number(number) => number,
            End::Field(field) => value(field)[0],
        });
        let (least, greatest) = self.block.fields[edit.field].limits();
        let (first, last) = (first.max(least), last.min(greatest));
        let below_last = (first..last).step_by(step as usize);
        below_last.chain((first <= last).then_some(last)).collect()
    }

    pub fn step(&mut self, count: i32, is_fast: bool, data: &mut Data) {
        let Part {
            edit, cell, place, ..
        } = self.parts[self.current];
        let stops = self.stops(edit, |field| self.value(field, data));
        let (Some(&first), Some(&last)) = (stops.first(), stops.last()) else {
            return;
        };
        let (mut value, more) = (self.value(edit.field, data)[cell], count > 0);
        for _ in 0..count.abs()
            * if is_fast && stops.len() - 1 > 50 {
                10
            } else {
                1
            }
        {
            let (above, below) = match &edit.stops {
                Stops::List(list) => match list.iter().position(|stop| *stop == value) {
                    Some(index) => (list.get(index + 1), list[..index].last()),
                    None => (Some(&first), Some(&first)),
                },
                _ if value < first => (Some(&first), Some(&first)),
                _ if value > last => (Some(&last), Some(&last)),
                _ => (
                    stops.get(stops.partition_point(|stop| *stop <= value)),
                    stops[..stops.partition_point(|stop| *stop < value)].last(),
                ),
            };
            value = match place {
                Some(place) if (first..=last).contains(&value) => {
                    (value + place * i64::from(count.signum())).clamp(first, last)
                }
                _ if more => *above.unwrap_or(if edit.cycles { &first } else { &last }),
                _ => *below.unwrap_or(if edit.cycles { &last } else { &first }),
            };
        }
        if self.is_draft {
            self.held.insert((edit.field, cell), value);
        } else {
            data.set(&self.subject, edit.field, cell, value);
        }
    }

    /// Writes what is held, but never a value outside the range of that moment, unless the
    /// application itself left it outside a fixed one. Tells whether a field changed.
    fn write(&self, keeps: bool, data: &mut Data) -> bool {
        let mut changed = false;
        // A later part may move an earlier one's end.
        for &Part { edit, cell, .. } in self.parts.iter().chain(&self.parts) {
            let (now, mut new) = (
                data.get(&self.subject, edit.field)[cell],
                self.held[&(edit.field, cell)],
            );
            let is_checked = if has_moving_end(edit) {
                keeps || new != now
            } else {
                self.is_draft && new != now
            };
            if is_checked {
                new = match &self.stops(edit, |field| data.get(&self.subject, field))[..] {
                    stops if stops.contains(&new) => new,
                    stops @ [first, ..] if ends(edit).is_some() => {
                        new.clamp(*first, stops[stops.len() - 1])
                    }
                    _ => now,
                };
            }
            changed |= new != now;
            data.set(&self.subject, edit.field, cell, new);
        }
        changed
    }

    pub fn undo(self, data: &mut Data) {
        if !self.is_draft {
            self.write(false, data);
        }
    }

    /// Tells whether that is reported.
    pub fn keep(mut self, data: &mut Data) -> bool {
        for (&(field, cell), number) in self.held.iter_mut().filter(|_| !self.is_draft) {
            *number = data.get(&self.subject, field)[cell];
        }
        self.write(true, data) || !self.is_draft
    }
}
