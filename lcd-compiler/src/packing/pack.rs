//! Decides which of a block's screens and menus are packed.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::candidate::{Candidate, Owner};
use super::dictionary::Dictionary;
use super::lines::Lines;
use crate::display::Geometry;
use crate::encoding::{MENU_DICTIONARY, MENU_TEXTS, OWN_FRAME};
use crate::model::{Menu, Packed, Screen};
use crate::programs::link;
use crate::table::Tables;

/// The code that unpacks any text, on the chip where it is largest.
const DECODER_BYTES: usize = 500;

/// What packed screens add to that.
const SCREENS_DECODER_BYTES: usize = 300;

/// A byte numbers the dictionary's entries. This leaves room for the languages and a hundred glyphs.
const MOST_FRAMES: usize = 120;

/// A block whose screens are linked, and whose menus have no texts yet.
pub(crate) struct Packer<'a> {
    /// With the pages of its menus.
    pub(crate) screens: &'a mut [Screen],
    pub(crate) menus: &'a mut [Menu],
    /// Those of each menu.
    pub(crate) lines: &'a [Lines],
    pub(crate) pool: &'a mut Vec<u8>,
    pub(crate) tables: &'a mut Tables,
    pub(crate) geometry: Geometry,
}

/// Candidates, with their dictionary and the records of each.
struct Attempt {
    dictionary: Vec<u8>,
    packed: Vec<(Candidate, Vec<Vec<u8>>)>,
}

impl Packer<'_> {
    /// Packs all that gains by it, and gives the other menus their plain tables.
    pub(crate) fn pack(mut self) {
        if let Some(attempt) = self.attempt().filter(|attempt| self.pays(attempt)) {
            self.apply(attempt);
        }
        for (menu, lines) in self.menus.iter_mut().zip(self.lines) {
            if menu.tables[usize::from(MENU_TEXTS)].is_none() {
                lines.add_plain(&mut menu.tables, self.tables);
            }
        }
    }

    fn attempt(&self) -> Option<Attempt> {
        let menus = self.lines.iter().enumerate();
        let mut candidates = Vec::from_iter(menus.map(|(index, it)| Candidate::of_menu(index, it)));
        let of_menus: usize = candidates.iter().map(|it| it.plain_bytes).sum();
        if of_menus + self.programs_bytes() <= DECODER_BYTES {
            return None;
        }
        let screens = self.screens.iter().enumerate();
        candidates.extend(
            screens.filter_map(|(index, it)| Candidate::of_screen(index, it, self.geometry)),
        );

        let mut frames = Vec::from_iter(frame_uses(&candidates));
        frames.sort_by_cached_key(|(frame, uses)| (Reverse(*uses), frame.clone()));
        let commonest: HashMap<_, _> = frames.into_iter().take(MOST_FRAMES).collect();
        candidates.retain(|it| it.frames().all(|frame| commonest.contains_key(frame)));
        Attempt::new(candidates)?.without_losers()
    }

    fn programs_bytes(&self) -> usize {
        let plain = self.screens.iter().filter(|it| it.packed.is_none());
        plain.map(|screen| screen.program.len()).sum::<usize>() + self.pool.len()
    }

    /// What is left of the pool is only known once the other screens are linked without the packed
    /// ones. They stay so if the attempt pays.
    fn pays(&mut self, attempt: &Attempt) -> bool {
        let mut plain_bytes = self.programs_bytes();
        let (mut packed_bytes, mut code_bytes) = (attempt.dictionary.len(), DECODER_BYTES);
        for (candidate, records) in &attempt.packed {
            packed_bytes += candidate.encode(records).len() + candidate.call_bytes;
            match candidate.owner {
                Owner::Menu { .. } => plain_bytes += candidate.plain_bytes,
                Owner::Screen { index, .. } => {
                    code_bytes = DECODER_BYTES + SCREENS_DECODER_BYTES;
                    self.screens[index].packed = Some(Packed {
                        dictionary: self.tables.next_id(),
                        start: self.screens[index].field_bytes,
                    });
                }
            }
        }
        *self.pool = link(self.screens, self.geometry);
        let pays = packed_bytes + code_bytes + self.programs_bytes() < plain_bytes;
        if !pays {
            (self.screens.iter_mut()).for_each(|screen| screen.packed = None);
            *self.pool = link(self.screens, self.geometry);
        }
        pays
    }

    fn apply(&mut self, Attempt { dictionary, packed }: Attempt) {
        let dictionary = self.tables.add(dictionary);
        // With buffers of one size, the screens that have no fields share all their code.
        let common_bytes = packed
            .iter()
            .filter_map(|(candidate, _)| match candidate.owner {
                Owner::Screen {
                    index,
                    buffer_bytes,
                } if self.screens[index].renderings.is_empty() => Some(buffer_bytes),
                _ => None,
            });
        let common_bytes = common_bytes.max();
        for (candidate, records) in packed {
            let bytes = candidate.encode(&records);
            match candidate.owner {
                Owner::Menu { index } => {
                    let ids = &mut self.menus[index].tables;
                    ids[usize::from(MENU_TEXTS)] = Some(self.tables.add(bytes));
                    ids[usize::from(MENU_DICTIONARY)] = Some(dictionary);
                }
                Owner::Screen {
                    index,
                    buffer_bytes,
                } => {
                    let screen = &mut self.screens[index];
                    let start = screen.field_bytes;
                    screen.packed = Some(Packed { dictionary, start });
                    (screen.program, screen.pooled_bytes) = (bytes, 0);
                    let common_bytes = common_bytes.filter(|_| screen.renderings.is_empty());
                    screen.field_bytes = common_bytes.unwrap_or(buffer_bytes);
                    for (page, record) in screen.pages.iter_mut().zip(records) {
                        page.program_bytes = 1 + record.len();
                    }
                }
            }
        }
    }
}

/// How many pages have each frame.
fn frame_uses<'a>(candidates: impl IntoIterator<Item = &'a Candidate>) -> HashMap<Vec<u8>, usize> {
    let mut uses = HashMap::new();
    for frame in candidates.into_iter().flat_map(Candidate::frames) {
        *uses.entry(frame.clone()).or_default() += 1;
    }
    uses
}

impl Attempt {
    /// Nothing if there is nothing to pack, or too much for one dictionary.
    fn new(candidates: Vec<Candidate>) -> Option<Self> {
        let languages = candidates.first()?.languages.len();
        let frames = frame_uses(&candidates).into_iter();
        let usual_frame = frames
            .map(|(frame, uses)| (uses, frame))
            .max()
            .map(|(_, frame)| frame);
        let mut dictionary = Dictionary::new(usual_frame.clone().unwrap_or_default(), languages);
        let mut records = vec![Vec::new(); candidates.len()];
        for language in 0..languages {
            let texts = candidates.iter().flat_map(|it| &it.languages[language]);
            let leaves = Vec::from_iter(texts.map(|text| &*text.leaves));
            let mut tokens = dictionary.add_language(language, &leaves)?.into_iter();
            for (candidate, records) in candidates.iter().zip(&mut records) {
                for (text, mut record) in candidate.languages[language].iter().zip(&mut tokens) {
                    if let Some(frame) = text.frame.as_ref().filter(|_| text.frame != usual_frame) {
                        record.splice(..0, [OWN_FRAME, dictionary.add(frame.clone())?]);
                    }
                    records.push(record);
                }
            }
        }
        Some(Self {
            dictionary: dictionary.into_table()?,
            packed: candidates.into_iter().zip(records).collect(),
        })
    }

    /// Tries again without what is no smaller packed, with its share of the frames. If the screens
    /// that are left do not pay for their own code, they go too.
    fn without_losers(self) -> Option<Self> {
        let uses = frame_uses(self.packed.iter().map(|(candidate, _)| candidate));
        let gain = |(candidate, records): &(Candidate, Vec<_>)| {
            let frames: usize = candidate
                .frames()
                .map(|frame| frame.len() / uses[frame])
                .sum();
            let packed_bytes = candidate.encode(records).len() + frames + candidate.call_bytes;
            candidate.plain_bytes.saturating_sub(packed_bytes)
        };
        let is_screen =
            |(candidate, _): &(Candidate, _)| matches!(candidate.owner, Owner::Screen { .. });
        let of_screens: usize = self
            .packed
            .iter()
            .filter(|it| is_screen(it))
            .map(gain)
            .sum();
        let wins = |it: &_| gain(it) > 0 && (of_screens > SCREENS_DECODER_BYTES || !is_screen(it));
        if self.packed.iter().all(wins) {
            return Some(self);
        }
        Self::new(
            self.packed
                .into_iter()
                .filter(wins)
                .map(|(candidate, _)| candidate)
                .collect(),
        )
    }
}
