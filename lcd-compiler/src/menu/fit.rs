//! Lays out a menu's rows in every language, so that the glyphs of each window fit the slots.
//!
//! A letter whose fold is one cell of the ROM is left to the runtime, which folds it only while a
//! window is too full. Any other fold moves the text, so it is made here, in the rows of a window
//! that needs it.

use std::collections::{BTreeSet, HashMap};

use lcd_glyphs::Cell;

use super::cases::{Lister, Numbering};
use super::markers::Markers;
use super::states::States;
use super::tree::{self, Tree};
use super::windows::{Assumptions, Candidate, Case, Level, MarkerGlyphs, Unknown, joined};
use crate::errors::{Errors, Site, list};
use crate::layout::Context;
use crate::names::Scope;
use crate::slots::{FittedPage, Sharing, count};
use crate::text::{Alphabet, Folded, Glyph, Reason, Symbol};

pub(super) struct Fitted {
    /// Each row in each language.
    pub(super) rows: Vec<Vec<FittedPage>>,
    /// The slots that are not reserved, in rising order.
    pub(super) slots: Vec<usize>,
    /// No window needs more of them.
    pub(super) most_slots: usize,
    /// The letters that give way at run time, each with the code that then stands in.
    pub(super) stand_ins: Vec<(Cell, u8)>,
}

pub(super) struct Fitter<'a> {
    pub(super) tree: &'a Tree<'a>,
    pub(super) states: &'a States,
    pub(super) markers: &'a Markers,
    pub(super) pages: &'a [Vec<FittedPage>],
    pub(super) scope: &'a Scope,
}

/// A row in one language.
struct Attempt {
    page: FittedPage,
    folded: Folded,
    /// What layout found.
    errors: Errors,
}

/// Rows that are on the display together, with the reason for each slot that they need.
struct Shortage {
    rows: Vec<usize>,
    reasons: Vec<Reason>,
}

/// A code for dots that are always a letter with that one cell as its fold.
type StandIns = HashMap<Cell, Option<u8>>;

impl Attempt {
    fn glyphs(&self) -> impl Iterator<Item = &Glyph> {
        let texts = self.page.layout.all_texts().into_iter();
        texts
            .flat_map(|text| &text.symbols)
            .filter_map(Symbol::glyph)
    }

    fn count_of(&self, letter: char) -> usize {
        self.glyphs()
            .filter(|it| it.reason == Reason::Fallback(letter))
            .count()
    }
}

impl Fitter<'_> {
    pub(super) fn fit(&self, errors: &mut Errors) -> Fitted {
        let in_language = |language| {
            let rows = 0..self.tree.rows.len();
            rows.map(|row| self.attempt(row, language, Folded::new()))
                .collect()
        };
        let mut languages: Vec<Vec<Attempt>> =
            (0..self.scope.translators.len()).map(in_language).collect();
        let slots = self.free_slots(&languages);
        let stand_ins = self.stand_ins(&languages);
        let is_firm = |dots: &Cell| stand_ins.get(dots).is_none_or(Option::is_none);

        let mut folds_at_run_time = false;
        for (language, rows) in languages.iter_mut().enumerate() {
            for level in &self.tree.levels {
                while let Some(shortage) = self.shortage(level, rows, slots.len(), &is_firm) {
                    if !self.fold_one(&shortage, language, rows) {
                        errors.push(self.explain(&shortage, language, rows, slots.len()));
                        break;
                    }
                }
                folds_at_run_time = folds_at_run_time
                    || (stand_ins.values().any(Option::is_some)
                        && self.shortage(level, rows, slots.len(), &|_| true).is_some());
            }
        }
        let most_slots = languages
            .iter()
            .map(|rows| self.most_slots(rows))
            .max()
            .unwrap_or(0);

        let stand_ins = stand_ins.into_iter().filter(|_| folds_at_run_time);
        let mut stand_ins: Vec<_> = stand_ins
            .filter_map(|(dots, code)| Some((dots, code?)))
            .collect();
        stand_ins.sort_by_key(|(dots, _)| dots.rows(self.scope.device.geometry.font).to_vec());
        let mut rows: Vec<_> = self.tree.rows.iter().map(|_| Vec::new()).collect();
        for (row, attempt) in languages
            .into_iter()
            .flat_map(|it| it.into_iter().enumerate())
        {
            (attempt.page.layout).report_refused(&self.scope.device.alphabet, errors);
            errors.append(attempt.errors);
            rows[row].push(attempt.page);
        }
        Fitted {
            rows,
            slots,
            most_slots,
            stand_ins,
        }
    }

    fn attempt(&self, row: usize, language: usize, folded: Folded) -> Attempt {
        let (device, mut errors) = (&self.scope.device, Errors::default());
        let node = &self.tree.rows[row];
        let context = Context {
            alphabet: &device.alphabet,
            language,
            folded: &folded,
        };
        let layout = context.lay_out(&node.body, node.area, &mut errors);
        let needs = count(&layout, Sharing::Short, device);
        Attempt {
            page: FittedPage { layout, needs },
            folded,
            errors,
        }
    }

    /// A slot that any row names by its code holds the user's glyph, which every window must keep.
    fn free_slots(&self, languages: &[Vec<Attempt>]) -> Vec<usize> {
        let geometry = self.scope.device.geometry;
        let rows = languages.iter().flatten().map(|attempt| &attempt.page);
        let all = rows.chain(self.pages.iter().flatten());
        let mut reserved: BTreeSet<_> = all.flat_map(|it| it.needs.reserved.clone()).collect();
        for symbol in &self.markers.symbols {
            if let Symbol::Code(code) = symbol {
                reserved.extend(geometry.slot_of(*code));
            }
        }
        (0..geometry.slots())
            .filter(|slot| !reserved.contains(slot))
            .collect()
    }

    fn most_slots(&self, rows: &[Attempt]) -> usize {
        let [marker, edit_marker, up, down] = self
            .markers
            .symbols
            .each_ref()
            .map(|it| it.glyph().is_some());
        let markers = usize::from(marker || edit_marker) + usize::from(up) + usize::from(down);
        let count = |row: usize| rows[row].page.needs.contents.len();
        let of_level = |level: &tree::Level<'_>| {
            let mut counts: Vec<_> = level.rows.clone().map(count).collect();
            counts.sort_unstable();
            counts.iter().rev().take(level.height).sum::<usize>() + level.title.map_or(0, count)
        };
        markers + self.tree.levels.iter().map(of_level).max().unwrap_or(0)
    }

    fn stand_ins(&self, languages: &[Vec<Attempt>]) -> StandIns {
        let markers = self.markers.symbols.iter().filter_map(Symbol::glyph);
        let mut stand_ins = StandIns::new();
        for glyph in languages
            .iter()
            .flatten()
            .flat_map(Attempt::glyphs)
            .chain(markers)
        {
            let code = stand_in(&glyph.reason, &self.scope.device.alphabet);
            let known = stand_ins.entry(glyph.dots).or_insert(code);
            *known = code.filter(|_| *known == code);
        }
        stand_ins
    }

    /// The first row or window of a level that needs too many slots for the glyphs that count.
    fn shortage(
        &self,
        level: &tree::Level<'_>,
        rows: &[Attempt],
        slots: usize,
        counts: &dyn Fn(&Cell) -> bool,
    ) -> Option<Shortage> {
        let needs = |row: usize| &rows[row].page.needs.contents;
        let mut all = level.title.into_iter().chain(level.rows.clone());
        if let Some(row) = all.find(|row| needs(*row).len() > slots) {
            return Some(Shortage {
                rows: vec![row],
                reasons: needs(row).iter().map(|need| need.reason.clone()).collect(),
            });
        }
        let mut numbering = Numbering::default();
        let mut lister = Lister {
            scope: self.scope,
            numbering: &mut numbering,
            counts,
        };
        let mut candidate = |row: usize| Candidate {
            conditions: self.conditions(row),
            cases: lister.row(
                &self.tree.rows[row].body,
                &rows[row].page,
                self.states.has_draft(row),
            ),
            is_edited: self.states.is_edited(row) && self.tree.rows[row].page.is_none(),
            is_list: self.tree.rows[row].list.is_some(),
        };
        let candidates: Vec<_> = level.rows.clone().map(&mut candidate).collect();
        let titles = level
            .title
            .map_or(vec![Case::default()], |title| candidate(title).cases);
        let [selected, edited, up, down] = self
            .markers
            .symbols
            .each_ref()
            .map(|it| lister.glyphs([it]));
        // A level is open only while the rows that lead to it show.
        let mut parents = std::iter::successors(level.parent, |row| self.tree.parent(*row));
        let given = parents.try_fold(Assumptions::new(), |all, row| {
            joined(&all, &self.conditions(row))
        })?;
        // A title is in every window, as one of the two markers is.
        let overfull = titles.iter().find_map(|title| {
            Level {
                rows: &candidates,
                markers: &MarkerGlyphs {
                    selected: &selected | &title.glyphs,
                    edited: &edited | &title.glyphs,
                    up: up.clone(),
                    down: down.clone(),
                },
                height: level.height,
                slots,
            }
            .overfull(&joined(&given, &title.assumptions)?)
        })?;
        let window = overfull.rows.iter().map(|row| level.rows.start + row);
        Some(Shortage {
            rows: level.title.into_iter().chain(window).collect(),
            reasons: overfull
                .glyphs
                .iter()
                .map(|it| numbering.reasons[*it].clone())
                .collect(),
        })
    }

    fn conditions(&self, row: usize) -> Assumptions {
        let node = &self.tree.rows[row];
        let flag = node
            .condition
            .map(|(field, value)| (Unknown::Flag(field), value.into()));
        let list = node.list.map(|field| (Unknown::Filled(field), 1));
        flag.into_iter().chain(list).collect()
    }

    /// Folds the rarest letter for which the rows have room. Tells whether there was one.
    fn fold_one(&self, shortage: &Shortage, language: usize, rows: &mut [Attempt]) -> bool {
        let alphabet = &self.scope.device.alphabet;
        let letters = shortage.reasons.iter().filter_map(|reason| match reason {
            Reason::Fallback(letter) => Some(*letter).filter(|it| alphabet.can_fold(*it)),
            _ => None,
        });
        let mut letters: Vec<_> = letters.collect();
        letters.sort_by_key(|it| {
            shortage
                .rows
                .iter()
                .map(|row| rows[*row].count_of(*it))
                .sum::<usize>()
        });
        for letter in letters {
            let has_it = |row: &usize| {
                rows[*row].count_of(letter) > 0 && !rows[*row].folded.contains(&letter)
            };
            let fold = |row: usize| {
                (
                    row,
                    self.attempt(row, language, &rows[row].folded | &[letter].into()),
                )
            };
            let folded: Vec<_> = shortage
                .rows
                .iter()
                .copied()
                .filter(has_it)
                .map(fold)
                .collect();
            let is_no_worse = |(row, attempt): &(usize, Attempt)| {
                attempt.errors.is_empty() || !rows[*row].errors.is_empty()
            };
            if !folded.is_empty() && folded.iter().all(is_no_worse) {
                folded
                    .into_iter()
                    .for_each(|(row, attempt)| rows[row] = attempt);
                return true;
            }
        }
        false
    }

    fn explain(
        &self,
        shortage: &Shortage,
        language: usize,
        rows: &[Attempt],
        slots: usize,
    ) -> syn::Error {
        let Shortage {
            rows: window,
            reasons,
        } = shortage;
        let written = |row: usize| &self.tree.rows[row].body.languages[language][0];
        let texts = list(
            window.iter().map(|row| format!("{:?}", written(*row).text)),
            "and",
        );
        let (subject, other_remedy) = match window.len() {
            1 => (format!("the row {texts} needs"), ""),
            _ => (
                format!("the rows {texts} can be in view together, and then need"),
                ", or move them apart",
            ),
        };
        let mut names: Vec<_> = reasons.iter().map(Reason::to_string).collect();
        names.dedup();
        let remedy = match reasons.iter().any(|it| matches!(it, Reason::Fallback(_))) {
            true => "reword it or allow a `fold`",
            false => "remove some",
        };
        let all = self.scope.device.geometry.slots();
        let limit = match slots < all {
            true => format!("only {slots} of the display's {all} slots are not reserved"),
            false => format!("the display holds {all}"),
        };
        let fullest = window
            .iter()
            .rev()
            .max_by_key(|row| rows[**row].page.needs.contents.len());
        let site: &Site = &written(*fullest.unwrap_or(&0)).site;
        site.error(format!(
            "{subject} {} custom characters, but {limit}: {}; {remedy}{other_remedy}",
            reasons.len(),
            list(names, "and")
        ))
    }
}

fn stand_in(reason: &Reason, alphabet: &Alphabet) -> Option<u8> {
    let Reason::Fallback(letter) = *reason else {
        return None;
    };
    match *alphabet.encode(&letter.to_string(), &[letter].into())? {
        [Symbol::Code(code)] => Some(code),
        _ => None,
    }
}
