//! Lists the sets of glyphs that one row can show at a time.

use std::collections::HashMap;

use lcd_glyphs::Cell;

use super::windows::{Assumptions, Case, Glyphs, Unknown, joined};
use crate::fields::{Body, Content, Labels};
use crate::layout::{FieldLayout, Layout};
use crate::names::Scope;
use crate::slots::{FittedPage, SlotContent};
use crate::text::{Glyph, Reason, Symbol};

/// Several large choices in one row multiply. Past this, its fields are counted as a screen's are.
const MOST_CASES: usize = 1024;

/// Gives each pattern of dots a number.
#[derive(Default)]
pub(super) struct Numbering {
    numbers: HashMap<Cell, usize>,
    /// What each number stands for.
    pub(super) reasons: Vec<Reason>,
}

impl Numbering {
    pub(super) fn of(&mut self, glyph: &Glyph) -> usize {
        *self.numbers.entry(glyph.dots).or_insert_with(|| {
            self.reasons.push(glyph.reason.clone());
            self.reasons.len() - 1
        })
    }

    /// A number for dots that are like no others.
    fn unique(&mut self, reason: &Reason) -> usize {
        self.reasons.push(reason.clone());
        self.reasons.len() - 1
    }
}

pub(super) struct Lister<'a> {
    pub(super) scope: &'a Scope,
    pub(super) numbering: &'a mut Numbering,
    /// Whether a glyph takes a slot however full the window is.
    pub(super) counts: &'a dyn Fn(&Cell) -> bool,
}

impl Lister<'_> {
    pub(super) fn glyphs<'a>(&mut self, symbols: impl IntoIterator<Item = &'a Symbol>) -> Glyphs {
        let glyphs = symbols.into_iter().filter_map(Symbol::glyph);
        let counted = glyphs.filter(|glyph| (self.counts)(&glyph.dots));
        counted.map(|glyph| self.numbering.of(glyph)).collect()
    }

    /// A row that `has_draft` may show another label than other rows do for the same field.
    pub(super) fn row(&mut self, body: &Body, page: &FittedPage, has_draft: bool) -> Vec<Case> {
        self.cases(body, &page.layout, !has_draft)
            .unwrap_or_else(|| {
                let mut case = Case::default();
                for need in &page.needs.contents {
                    let reason = need.reason.clone();
                    case.glyphs.extend(match need.content {
                        SlotContent::Glyph(dots) => self.glyphs([&Symbol::drawn(dots, reason)]),
                        SlotContent::Reloaded { .. } => [self.numbering.unique(&reason)].into(),
                    });
                }
                vec![case]
            })
    }

    /// Nothing if there are too many. Only a row's fields are the menu's, which other rows share.
    fn cases(&mut self, body: &Body, layout: &Layout, is_row: bool) -> Option<Vec<Case>> {
        let mut cases = vec![Case {
            assumptions: Assumptions::new(),
            glyphs: self.glyphs(layout.symbols()),
        }];
        for (field_use, field) in body.uses.iter().zip(&layout.fields) {
            if self.glyphs(field.all_symbols()).is_empty() {
                continue;
            }
            let others = match field_use.kind.content(0) {
                Content::Labels(labels) => {
                    self.labels(labels, field, is_row.then(|| field_use.field()))?
                }
                Content::Cells { .. } => self.levels(field),
            };
            if cases.len() * others.len() > MOST_CASES {
                return None;
            }
            let both = |(first, second): (&Case, &Case)| {
                Some(Case {
                    assumptions: joined(&first.assumptions, &second.assumptions)?,
                    glyphs: &first.glyphs | &second.glyphs,
                })
            };
            let pairs = cases
                .iter()
                .flat_map(|first| others.iter().map(move |it| (first, it)));
            cases = pairs.filter_map(both).collect();
            cases.sort();
            cases.dedup();
        }
        Some(cases)
    }

    fn labels(
        &mut self,
        labels: &Labels,
        layout: &FieldLayout,
        field: Option<usize>,
    ) -> Option<Vec<Case>> {
        let mut all = Vec::new();
        for (label, (body, layout)) in labels
            .choice
            .labels
            .iter()
            .zip(&layout.alternatives)
            .enumerate()
        {
            let assumption = field.map(|field| self.assumption(field, labels.choice.index, label));
            for mut case in self.cases(body, layout, false)? {
                case.assumptions.extend(assumption);
                all.push(case);
            }
        }
        Some(all)
    }

    /// What holds while a field shows a label. That of a `bool` may also hide rows.
    fn assumption(&self, field: usize, choice: usize, label: usize) -> (Unknown, usize) {
        let constant = self.scope.choices[choice].declared.arms[label].constant();
        match constant
            .as_deref()
            .map(|tokens| tokens[0].to_string().parse::<bool>())
        {
            Some(Ok(value)) => (Unknown::Flag(field), value.into()),
            _ => (Unknown::Label { field, choice }, label),
        }
    }

    /// A bar shows full cells, which are its last level, and one cell at any other.
    fn levels(&mut self, bar: &FieldLayout) -> Vec<Case> {
        let full = || {
            bar.alternatives
                .last()
                .into_iter()
                .filter(|_| bar.extent.width > 1)
        };
        let case = |level| Case {
            assumptions: Assumptions::new(),
            glyphs: self.glyphs(full().chain([level]).flat_map(Layout::symbols)),
        };
        bar.alternatives.iter().map(case).collect()
    }
}
