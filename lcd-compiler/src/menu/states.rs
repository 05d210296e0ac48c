//! Builds the state machine that the runtime's navigator follows.

use std::collections::HashMap;
use std::hash::Hash;
use std::ops::Range;

use super::edits::{Part, parts};
use super::events::{Cause, Events};
use super::tree::Tree;
use crate::encoding::*;
use crate::errors::Errors;
use crate::model::{Access, Bound, Drafted, Edited, Opening, RowKind};
use crate::names::Scope;
use crate::syntax::{Edit, Edits, Effect, MenuRow, Then};

/// The numbers of a row or a part, such as `MENU_LINK`.
#[derive(Clone, Copy, Default)]
pub(super) struct Numbers(pub(super) [usize; MENU_NUMBERS as usize]);

impl Numbers {
    pub(super) fn get(&self, number: u8) -> usize {
        self.0[usize::from(number)]
    }

    fn set(&mut self, number: u8, value: usize) {
        self.0[usize::from(number)] = value;
    }

    /// Adds bits to `MENU_BITS` or `MENU_EXTRA_BITS`, if something `holds`.
    fn add(&mut self, number: u8, bits: u8, holds: bool) {
        self.0[usize::from(number)] |= usize::from(bits) * usize::from(holds);
    }

    pub(super) fn has(&self, number: u8, bits: u8) -> bool {
        self.get(number) & usize::from(bits) != 0
    }
}

/// Numbers things in the order in which they first occur.
pub(super) struct Numbered<T> {
    pub(super) list: Vec<T>,
    numbers: HashMap<T, usize>,
}

impl<T: Clone + Eq + Hash> Numbered<T> {
    pub(super) fn new() -> Self {
        let (list, numbers) = (Vec::new(), HashMap::new());
        Self { list, numbers }
    }

    pub(super) fn number(&mut self, item: T) -> usize {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.list.push(item.clone());
            self.list.len() - 1
        })
    }
}

pub(super) struct States {
    pub(super) rows: Vec<Numbers>,
    /// Their entries follow those of the rows.
    pub(super) parts: Vec<(Numbers, Part)>,
    /// The indices of each row's parts.
    pub(super) parts_of: Vec<Range<usize>>,
    pub(super) flags: Numbered<usize>,
    /// A field, and how many picks of it are open above. Each keeps a pick of its own.
    pub(super) lists: Numbered<(usize, usize)>,
    pub(super) values: Numbered<Edited>,
    pub(super) events: Events,
    pub(super) bounds: Vec<Bound>,
    pub(super) openings: Vec<Opening>,
    /// The size of the values of the largest edit.
    pub(super) old_bytes: usize,
}

impl States {
    pub(super) fn new(tree: &Tree<'_>, scope: &Scope, errors: &mut Errors) -> Self {
        let mut states = Self {
            rows: Vec::new(),
            parts: Vec::new(),
            parts_of: Vec::new(),
            flags: Numbered::new(),
            lists: Numbered::new(),
            values: Numbered::new(),
            events: Events::new(errors),
            bounds: Vec::new(),
            openings: Vec::new(),
            old_bytes: 0,
        };
        for (row, node) in tree.rows.iter().enumerate() {
            let (mut entry, level, first_part) = (
                Numbers::default(),
                &tree.levels[node.level],
                states.parts.len(),
            );
            match (node.kind, node.written) {
                (_, Some(written)) => {
                    states.effect(&mut entry, row, written, tree, scope, errors);
                    states.then(&mut entry, row, written, tree, errors);
                }
                (RowKind::Title, _) => entry.set(MENU_FIELD, node.area.height),
                // The home page leads to the first row.
                (RowKind::Page, _) if level.parent.is_none() => {
                    entry.add(MENU_BITS, MENU_LEADS_ON, true)
                }
                (kind, _) => entry.add(MENU_BITS, MENU_RETURNS, kind == RowKind::Page),
            }
            entry.set(MENU_PARENT, level.parent.unwrap_or(0));
            entry.set(MENU_TITLE, level.title.unwrap_or(0));
            entry.add(MENU_BITS, MENU_FIRST, row == level.rows.start);
            entry.add(MENU_BITS, MENU_LAST, row + 1 == level.rows.end);
            entry.add(MENU_EXTRA_BITS, MENU_PAGE, node.kind == RowKind::Page);
            entry.add(MENU_EXTRA_BITS, MENU_HEADING, node.kind == RowKind::Heading);
            entry.add(
                MENU_EXTRA_BITS,
                MENU_GOES_ROUND,
                node.kind == RowKind::Item && tree.menu.options.cycles(),
            );
            if let Some((field, value)) = node.condition {
                entry.set(
                    MENU_CONDITION,
                    2 * (states.flags.number(field) + 1) + usize::from(!value),
                );
            }
            states.rows.push(entry);
            states.parts_of.push(first_part..states.parts.len());
        }
        states
    }

    fn effect(
        &mut self,
        entry: &mut Numbers,
        row: usize,
        written: &MenuRow,
        tree: &Tree<'_>,
        scope: &Scope,
        errors: &mut Errors,
    ) {
        let (node, name) = (&tree.rows[row], written.name.as_ref());
        let event = match &written.effect {
            Effect::Nothing => return,
            Effect::Action(action) => {
                self.events
                    .number(Cause::Action(action.clone()), None, errors)
            }
            Effect::Pick(field) => {
                if let Some(list) = node.list {
                    let above = tree
                        .openers(node.level)
                        .filter(|row| tree.rows[*row].list == Some(list));
                    entry.add(MENU_BITS, MENU_PICKS, true);
                    entry.set(MENU_FIELD, self.lists.number((list, above.count())));
                }
                self.events.number(Cause::Pick(field.clone()), name, errors)
            }
            Effect::Edit(edits) => {
                let event =
                    self.events
                        .number(Cause::Edit(edits.list[0].field.clone()), name, errors);
                let mut all = Vec::new();
                for edit in &edits.list {
                    let parts = parts(edit, node, tree, scope, errors);
                    self.add_bounds(edit, &parts);
                    all.extend(parts);
                }
                if self.edit(entry, row, edits, all, event, tree) {
                    return;
                }
                event
            }
        };
        entry.add(MENU_BITS, MENU_REPORTS, true);
        entry.set(MENU_LINK, event);
    }

    /// Adds where the user goes afterwards: to the row's entry, or to that of its last part.
    fn then(
        &mut self,
        entry: &mut Numbers,
        row: usize,
        written: &MenuRow,
        tree: &Tree<'_>,
        errors: &mut Errors,
    ) {
        let node = &tree.rows[row];
        let is_edited = entry.has(MENU_BITS, MENU_EDITS);
        let last = match self.parts.last_mut() {
            Some((part, _)) if is_edited => part,
            _ => &mut *entry,
        };
        let link = match &written.then {
            Then::Stay => return,
            Then::Back if is_edited => return last.add(MENU_EXTRA_BITS, MENU_LEAVES, true),
            Then::Back => return last.add(MENU_BITS, MENU_RETURNS, true),
            Then::Close => return last.add(MENU_EXTRA_BITS, MENU_CLOSES, true),
            Then::Level(_) | Then::Show(_) => match node.inner_level {
                Some(level) => tree.levels[level].rows.start,
                None => return,
            },
            Then::Open(open) => {
                let after_pick = matches!(written.effect, Effect::Pick(_));
                let cause = Cause::Open {
                    path: open.spelling(),
                    name: open.name.clone(),
                    after_pick,
                };
                self.openings.push(Opening {
                    row,
                    depth: tree.levels[node.level].depth,
                    open: open.clone(),
                    list: entry
                        .has(MENU_BITS, MENU_PICKS)
                        .then(|| entry.get(MENU_FIELD)),
                    event: self.events.number(
                        cause,
                        written.name.as_ref().filter(|_| !after_pick),
                        errors,
                    ),
                });
                // The runtime's linker fills it in.
                0
            }
        };
        entry.set(MENU_EVENT, entry.get(MENU_LINK));
        entry.set(MENU_LINK, link);
        entry.add(MENU_BITS, MENU_LEADS_ON, true);
    }

    fn add_bounds(&mut self, edit: &Edit, parts: &[Part]) {
        if let Some(Edited {
            field,
            access: Access::Integer(_),
        }) = parts.first().map(|part| part.value)
        {
            self.bounds.extend(edit.numbers().map(|number| Bound {
                field,
                value: number.digits,
                span: number.span,
            }));
        }
    }

    /// Adds the parts of a row, and tells whether there are any. A `bool` alone has none: it flips.
    fn edit(
        &mut self,
        entry: &mut Numbers,
        row: usize,
        edits: &Edits,
        parts: Vec<Part>,
        event: usize,
        tree: &Tree<'_>,
    ) -> bool {
        let Some(first) = parts.first().map(|part| part.value) else {
            return false;
        };
        entry.set(MENU_FIELD, self.values.number(first));
        if parts.len() == 1 && first.access == Access::Bool && edits.page.is_none() {
            entry.add(MENU_BITS, MENU_FLIPS, true);
            return false;
        }
        let is_draft = tree.menu.options.drafts() && !edits.is_live;
        let start = tree.rows.len() + self.parts.len();
        entry.add(MENU_BITS, MENU_LEADS_ON | MENU_EDITS, true);
        entry.add(MENU_EXTRA_BITS, MENU_DRAFT, is_draft);
        entry.set(MENU_LINK, start);
        let (end, mut offsets, mut bytes) = (start + parts.len(), HashMap::new(), 0);
        for (next, part) in (start + 1..).zip(parts) {
            let (mut own, size) = (Numbers::default(), usize::from(part.steps.size));
            let is_limited = part.ends != [None; 2];
            own.set(MENU_FIELD, self.values.number(part.value));
            own.set(MENU_LINK, if next == end { event } else { next });
            own.set(MENU_PARENT, row);
            own.set(MENU_SIZE, size);
            own.set(
                MENU_OFFSET,
                *offsets.entry(part.value).or_insert_with(|| {
                    bytes += size;
                    bytes - size
                }),
            );
            own.add(
                MENU_BITS,
                if next == end {
                    MENU_REPORTS | MENU_RETURNS
                } else {
                    MENU_LEADS_ON
                },
                true,
            );
            own.add(MENU_BITS, part.steps.bits(), true);
            own.add(MENU_BITS, MENU_CYCLES, part.cycles);
            own.add(
                MENU_BITS,
                MENU_LONG,
                part.steps.count() > MENU_MOST_SLOW_STEPS.into() && !part.is_digit(),
            );
            own.add(MENU_EXTRA_BITS, MENU_DRAFT, is_draft);
            own.add(MENU_EXTRA_BITS, MENU_PAGE, edits.page.is_some());
            own.add(MENU_EXTRA_BITS, MENU_DIGIT, part.is_digit());
            own.add(MENU_EXTRA_BITS, MENU_LIMITED, is_limited);
            entry.add(MENU_EXTRA_BITS, MENU_LIMITED, is_limited);
            self.parts.push((own, part));
        }
        self.old_bytes = self.old_bytes.max(bytes);
        true
    }

    /// Whether the row is edited after `Select`.
    pub(super) fn is_edited(&self, row: usize) -> bool {
        self.rows[row].has(MENU_BITS, MENU_EDITS)
    }

    pub(super) fn has_draft(&self, row: usize) -> bool {
        self.rows[row].has(MENU_EXTRA_BITS, MENU_DRAFT)
    }

    /// The value that a row edits first.
    pub(super) fn value(&self, row: usize) -> Option<usize> {
        let entry = &self.rows[row];
        entry
            .has(MENU_BITS, MENU_EDITS | MENU_FLIPS)
            .then(|| entry.get(MENU_FIELD))
    }

    /// What the draft of a row holds.
    pub(super) fn draft(&self, row: usize) -> Vec<Drafted> {
        let mut draft: Vec<Drafted> = Vec::new();
        for (entry, part) in self.parts[self.parts_of[row].clone()]
            .iter()
            .filter(|_| self.has_draft(row))
        {
            let offset = entry.get(MENU_OFFSET);
            if draft.last().is_none_or(|last| last.offset < offset) {
                draft.push(Drafted {
                    value: part.value,
                    offset,
                    size: part.steps.size,
                });
            }
        }
        draft
    }

    /// Whether the cursor marks the part of a row that is being edited.
    pub(super) fn has_cursor(&self, row: usize) -> bool {
        let parts = &self.parts[self.parts_of[row].clone()];
        parts.len() > 1 || parts.iter().any(|(_, part)| part.is_digit())
    }

    /// A word that each value can have.
    pub(super) fn samples(&self) -> Vec<u128> {
        let mut samples = vec![0; self.values.list.len()];
        for (entry, part) in self.parts.iter().rev() {
            if matches!(
                part.value.access,
                Access::Integer(_) | Access::Float | Access::Code { .. }
            ) {
                samples[entry.get(MENU_FIELD)] = part.steps.sample();
            }
        }
        samples
    }
}
