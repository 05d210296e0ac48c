//! Lays out a screen in one language so that its glyphs fit the slots.

use std::collections::BTreeMap;

use super::count::count;
use super::halves::pair_halves;
use super::needs::{Needs, Sharing};
use super::shortage::explain;
use crate::display::Device;
use crate::errors::Errors;
use crate::fields::{Body, Extent};
use crate::layout::{Context, Layout};
use crate::text::{Folded, Reason, Symbol};

/// A screen in one language, whose glyphs have no slots yet.
pub(crate) struct FittedPage {
    pub(crate) layout: Layout,
    pub(crate) needs: Needs,
}

/// A screen or a menu's row that is laid out in every language, but whose glyphs have no slots yet.
pub(crate) struct FittedScreen {
    pub(crate) body: Body,
    pub(crate) pages: Vec<FittedPage>,
}

struct Attempt {
    page: FittedPage,
    has_slots: bool,
    /// What layout found.
    errors: Errors,
}

struct Fitter<'a> {
    screen: &'a Body,
    language: usize,
    device: &'a Device,
}

pub(crate) fn fit(
    screen: &Body,
    language: usize,
    device: &Device,
    errors: &mut Errors,
) -> FittedPage {
    let attempt = Fitter {
        screen,
        language,
        device,
    }
    .best();
    let FittedPage { layout, needs } = &attempt.page;
    layout.report_refused(&device.alphabet, errors);
    if !attempt.has_slots {
        errors.push(explain(needs, layout, &screen.site, device));
    }
    errors.append(attempt.errors);
    attempt.page
}

impl Fitter<'_> {
    /// Encodes exactly if that fits. If not, bars reload one slot each; and only then are letters
    /// folded, the rarest first and no more of them than is needed.
    fn best(&self) -> Attempt {
        let exact = self.attempt(&Folded::new(), Sharing::Usual);
        if exact.has_slots {
            return exact;
        }
        let letters = self.foldable(&exact.page.layout);
        let folded = self.fold_fewest(&letters);
        if folded.errors.is_empty() || !exact.errors.is_empty() {
            return folded;
        }
        // A fold such as `oe` takes more cells, so try again with those that the rows have room for.
        let mut harmless = Folded::new();
        for letter in letters.iter().rev() {
            harmless.insert(*letter);
            if !self.attempt(&harmless, Sharing::Short).errors.is_empty() {
                harmless.remove(letter);
            }
        }
        let letters: Vec<_> = letters
            .into_iter()
            .filter(|it| harmless.contains(it))
            .collect();
        let narrow = self.fold_fewest(&letters);
        if narrow.has_slots { narrow } else { folded }
    }

    /// Folds all the letters, then gives a slot back to each in turn for which there is one.
    fn fold_fewest(&self, letters: &[char]) -> Attempt {
        let mut folded: Folded = letters.iter().copied().collect();
        for letter in letters {
            folded.remove(letter);
            if !self.attempt(&folded, Sharing::Short).has_slots {
                folded.insert(*letter);
            }
        }
        self.attempt(&folded, Sharing::Short)
    }

    fn attempt(&self, folded: &Folded, sharing: Sharing) -> Attempt {
        let Device {
            geometry, alphabet, ..
        } = self.device;
        let area = Extent {
            width: geometry.columns,
            height: geometry.rows,
        };
        let (language, mut errors) = (self.language, Errors::default());
        let layout = Context {
            alphabet,
            language,
            folded,
        }
        .lay_out(self.screen, area, &mut errors);
        let mut needs = count(&layout, sharing, self.device);
        // Loading both controllers at once takes half the time, so they differ only if they must.
        if geometry.controllers() > 1 && needs.count() > geometry.slots() {
            pair_halves(&layout, &mut needs);
        }
        Attempt {
            has_slots: needs.count() <= geometry.slots(),
            page: FittedPage { layout, needs },
            errors,
        }
    }

    /// The characters that a fold would take out of CGRAM, the most frequent first.
    fn foldable(&self, page: &Layout) -> Vec<char> {
        let mut counts = BTreeMap::new();
        let symbols = page.all_texts().into_iter().flat_map(|text| &text.symbols);
        for glyph in symbols.filter_map(Symbol::glyph) {
            if let Reason::Fallback(character) = glyph.reason {
                *counts.entry(character).or_insert(0) += 1;
            }
        }
        let mut characters: Vec<char> = counts.keys().copied().collect();
        characters.retain(|character| self.device.alphabet.can_fold(*character));
        characters.sort_by_key(|character| std::cmp::Reverse(counts[character]));
        characters
    }
}
