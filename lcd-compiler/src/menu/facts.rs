//! Describes a menu to the runtime. `encoding.rs` says what each fact is.

use std::collections::HashMap;

use super::fit::Fitted;
use super::markers::Markers;
use super::states::{Numbers, States};
use super::steps::Scale;
use super::tree::Tree;
use crate::display::Geometry;
use crate::encoding::*;
use crate::model::{Description, RowKind};
use crate::slots::FittedPage;
use crate::text::Symbol;

pub(super) struct Describer<'a> {
    pub(super) tree: &'a Tree<'a>,
    pub(super) states: &'a States,
    pub(super) markers: &'a Markers,
    pub(super) fitted: &'a Fitted,
    pub(super) page_layouts: &'a [Vec<FittedPage>],
    pub(super) geometry: Geometry,
    pub(super) languages: usize,
    /// The codes of the slots that are not reserved.
    pub(super) free_codes: &'a [u8],
    /// How many of those its windows load.
    pub(super) slots: usize,
    pub(super) draws_letters: bool,
}

impl Describer<'_> {
    /// Nothing if a number does not fit its 16 bits.
    pub(super) fn describe(&self) -> Option<Description> {
        let States { rows, parts, .. } = self.states;
        let (mut extras, mut offsets) = (Vec::new(), HashMap::new());
        let mut entries = rows.clone();
        for (entry, part) in parts {
            let mut entry: Numbers = *entry;
            if part.steps.bits() != 0 {
                entry.0[usize::from(MENU_EXTRA)] = *offsets
                    .entry(part.steps.extra())
                    .or_insert_with_key(|extra| {
                        extras.extend(extra);
                        extras.len() - extra.len()
                    });
            }
            entries.push(entry);
        }
        let has_cursor = (0..rows.len()).any(|row| self.states.has_cursor(row));
        let mut facts = [0; MENU_FACTS as usize];
        for (fact, value) in self.facts().into_iter().chain([
            (MENU_EXTRA_BYTES, extras.len()),
            (MENU_HAS_CURSOR, has_cursor.into()),
        ]) {
            facts[usize::from(fact)] = value;
        }
        for (fact, symbol) in facts[MENU_MARKER_CODES.into()..]
            .iter_mut()
            .zip(&self.markers.symbols)
        {
            *fact = match symbol {
                Symbol::Code(code) => *code,
                Symbol::Glyph(_) => self.free_codes.first().copied().unwrap_or(0),
            }
            .into();
        }
        Some(Description {
            facts: narrowed(facts)?,
            entries: entries
                .iter()
                .map(|entry| narrowed(entry.0))
                .collect::<Option<_>>()?,
            ranges: parts
                .iter()
                .map(|(_, part)| [part.steps.min, part.steps.max, part.steps.step])
                .collect(),
            extras,
            cursors: (0..self.languages)
                .filter(|_| has_cursor)
                .flat_map(|it| self.cursors(it))
                .collect(),
        })
    }

    fn facts(&self) -> Vec<(u8, usize)> {
        let (tree, states, geometry) = (self.tree, self.states, self.geometry);
        let parts = || states.parts.iter().map(|(_, part)| part);
        let bits = |codes: &[u8]| codes.iter().map(|code| 1 << code).sum::<usize>();
        let glyph_codes = bits(&self.free_codes[..self.slots]);
        let has_home = tree.menu.options.home.is_some();
        let top_rows = tree.levels[0].rows.len();
        let mut windows = tree
            .levels
            .iter()
            .filter(|level| tree.rows[level.rows.start].kind != RowKind::Page);
        let is_card =
            |(field, _): &(usize, usize)| tree.menu.fields[*field].written.conversion.is_some();
        let numbers = [
            (MENU_ROWS, states.rows.len()),
            (MENU_PARTS, states.parts.len()),
            (MENU_VALUES, states.values.list.len()),
            (MENU_FLAGS, states.flags.list.len()),
            (MENU_LISTS, states.lists.list.len()),
            (MENU_EVENTS, states.events.own.len()),
            (MENU_COLUMNS, geometry.columns),
            (MENU_HEIGHT, geometry.rows),
            (MENU_GLYPH_ROWS, geometry.font.rows()),
            (MENU_LANGUAGES, self.languages),
            (
                MENU_WORD_BYTES,
                parts()
                    .map(|part| part.steps.size)
                    .max()
                    .unwrap_or(1)
                    .into(),
            ),
            (MENU_OLD_BYTES, states.old_bytes),
            (MENU_GLYPH_CODES, glyph_codes),
            (
                MENU_WINDOW,
                usize::from(self.draws_letters) << 8 | glyph_codes,
            ),
            (
                MENU_ROW_CELLS,
                tree.rows
                    .iter()
                    .map(|node| node.area.width * node.area.height)
                    .max()
                    .unwrap_or(0),
            ),
            (MENU_TOP_ROWS, top_rows + usize::from(has_home)),
            (MENU_HOME, top_rows * usize::from(has_home)),
            (
                MENU_LEVELS,
                tree.levels
                    .iter()
                    .map(|level| level.depth)
                    .max()
                    .unwrap_or(1),
            ),
            (MENU_FREE_CODES, bits(self.free_codes)),
            (
                MENU_LINES,
                states.rows.len() + self.markers.symbols.len() * usize::from(self.slots > 0),
            ),
        ];
        let truths = [
            (MENU_HAS_PAGES, !tree.pages.is_empty()),
            (MENU_HAS_LIMITS, parts().any(|part| part.ends != [None; 2])),
            (MENU_DRAWS_LETTERS, self.draws_letters),
            (MENU_HAS_ARROWS, self.markers.has_arrows),
            (
                MENU_HAS_SHORT_LEVEL,
                windows.any(|level| level.rows.len() < level.height),
            ),
            (MENU_STRIDES, parts().any(|part| part.steps.step > 1)),
            (
                MENU_STRIDES_FAR,
                parts().any(|part| {
                    part.steps.step > 1 && part.steps.count() > 255 && !part.is_digit()
                }),
            ),
            (
                MENU_WIDE_VALUES,
                parts().any(|part| {
                    matches!(part.steps.scale, Scale::Listed(_)) && part.steps.size > 1
                }),
            ),
            (MENU_ASKS_LISTS, states.lists.list.iter().any(is_card)),
            (
                MENU_KEEPS_PICKS,
                states
                    .rows
                    .iter()
                    .any(|row| row.has(MENU_BITS, MENU_PICKS) && row.has(MENU_BITS, MENU_LEADS_ON)),
            ),
        ];
        numbers
            .into_iter()
            .chain(truths.map(|(fact, holds)| (fact, holds.into())))
            .collect()
    }

    fn cursors(&self, language: usize) -> impl Iterator<Item = u8> {
        self.states.parts.iter().map(move |(entry, part)| {
            let row = entry.get(MENU_PARENT);
            let fitted = match self.tree.rows[row].page {
                Some(page) => &self.page_layouts[page][language],
                None => &self.fitted.rows[row][language],
            };
            let field = &fitted.layout.fields[part.field_use];
            match field.place.filter(|_| self.states.has_cursor(row)) {
                Some(place) => {
                    let (row, column) = (
                        place.row + field.extent.height - 1,
                        place.column + part.cursor.cell(field.extent.width),
                    );
                    ((row << MENU_CURSOR_ROW_SHIFT) + column + 1) as u8
                }
                None => NO_CURSOR,
            }
        })
    }
}

fn narrowed<const N: usize>(numbers: [usize; N]) -> Option<[u16; N]> {
    (numbers.iter().all(|number| *number <= u16::MAX.into()))
        .then(|| numbers.map(|number| number as u16))
}
