//! Decides which of a block's screens are packed.

use std::collections::HashMap;

use super::dictionary::{Dictionary, chain};
use super::screens::Candidate;
use crate::display::Geometry;
use crate::model::{Packed, Screen};
use crate::programs::link;
use crate::table::Tables;

/// The code that unpacks screens, on the chip where it is largest.
const DECODER_BYTES: usize = 600;

/// The runtime tells screens apart by their addresses, without the two lowest bits.
const SHORTEST_PROGRAM: usize = 4;

/// A dictionary, and the records of each candidate in each language.
struct Attempt {
    dictionary: Vec<u8>,
    records: Vec<Vec<Vec<u8>>>,
}

/// Takes screens that are linked, with their pool, and packs those that gain by it.
pub(crate) fn pack(
    screens: &mut [Screen],
    pool: &mut Vec<u8>,
    geometry: Geometry,
    tables: &mut Tables,
) {
    let plain_bytes = programs_bytes(screens) + pool.len();
    if plain_bytes <= DECODER_BYTES {
        return;
    }
    let candidate = |(index, screen)| Candidate::new(index, screen, geometry);
    let mut candidates = Vec::from_iter(screens.iter().enumerate().filter_map(candidate));
    keep_frames_within_reach(&mut candidates);
    let Some(mut attempt) = Attempt::new(&candidates) else {
        return;
    };
    if attempt.drop_losers(&mut candidates) {
        let Some(second) = Attempt::new(&candidates) else {
            return;
        };
        attempt = second;
    }

    // What is left of the pool is only known once the other screens are linked without these.
    let packed = |screen: &Screen, dictionary| Packed {
        dictionary,
        start: screen.field_bytes,
    };
    let mut packed_bytes = DECODER_BYTES + attempt.dictionary.len();
    for (candidate, records) in candidates.iter().zip(&attempt.records) {
        let screen = &mut screens[candidate.index];
        screen.packed = Some(packed(screen, tables.next_id()));
        screen.program = chain(records);
        screen
            .program
            .resize(screen.program.len().max(SHORTEST_PROGRAM), 0);
        packed_bytes += candidate.call_bytes;
    }
    *pool = link(screens, geometry);
    if packed_bytes + programs_bytes(screens) + pool.len() >= plain_bytes {
        screens.iter_mut().for_each(|screen| screen.packed = None);
        *pool = link(screens, geometry);
        return;
    }

    let dictionary = tables.add(attempt.dictionary);
    // With buffers of one size, the screens that have no fields share all their code.
    let has_no_fields = |it: &&Candidate| screens[it.index].renderings.is_empty();
    let common = candidates
        .iter()
        .filter(has_no_fields)
        .map(|it| it.buffer_bytes)
        .max();
    for (candidate, records) in candidates.iter().zip(&attempt.records) {
        let screen = &mut screens[candidate.index];
        (screen.packed, screen.pooled_bytes) = (Some(packed(screen, dictionary)), 0);
        let common = common.filter(|_| screen.renderings.is_empty());
        screen.field_bytes = common.unwrap_or(candidate.buffer_bytes);
        for (page, record) in screen.pages.iter_mut().zip(records) {
            page.program_bytes = 1 + record.len();
        }
    }
}

fn programs_bytes(screens: &[Screen]) -> usize {
    screens.iter().map(|screen| screen.program.len()).sum()
}

/// How many pages have each frame.
fn frame_uses(candidates: &[Candidate]) -> HashMap<Vec<u8>, usize> {
    let mut uses = HashMap::new();
    for page in candidates.iter().flat_map(|it| &it.pages) {
        *uses.entry(page.frame.clone()).or_default() += 1;
    }
    uses
}

/// A byte numbers the dictionary's entries, so the screens with the rarest frames may have to go.
fn keep_frames_within_reach(candidates: &mut Vec<Candidate>) {
    /// Leaves room for the languages and a hundred glyphs.
    const MOST_FRAMES: usize = 120;
    let uses = frame_uses(candidates);
    let mut frames = Vec::from_iter(&uses);
    frames.sort_by_key(|(frame, count)| (std::cmp::Reverse(**count), *frame));
    let kept: HashMap<_, _> = frames.into_iter().take(MOST_FRAMES).collect();
    candidates.retain(|it| it.pages.iter().all(|page| kept.contains_key(&page.frame)));
}

impl Attempt {
    /// Nothing if there is nothing to pack, or too much for one dictionary.
    fn new(candidates: &[Candidate]) -> Option<Self> {
        let languages = candidates.first()?.pages.len();
        let mut dictionary = Dictionary::new(languages);
        let mut records = vec![Vec::new(); candidates.len()];
        for language in 0..languages {
            let pages = candidates.iter().map(|it| &it.pages[language]);
            let texts = Vec::from_iter(pages.clone().map(|page| &*page.text));
            let tokens = dictionary.add_language(language, &texts)?;
            for ((records, page), tokens) in records.iter_mut().zip(pages).zip(tokens) {
                records.push([vec![dictionary.add(page.frame.clone())?], tokens].concat());
            }
        }
        let dictionary = dictionary.into_table()?;
        Some(Self {
            dictionary,
            records,
        })
    }

    /// Removes the screens that are no smaller packed, with their share of their frames. Tells
    /// whether there were any.
    fn drop_losers(&self, candidates: &mut Vec<Candidate>) -> bool {
        let (uses, before) = (frame_uses(candidates), candidates.len());
        let mut records = self.records.iter();
        candidates.retain(|candidate| {
            let frames = candidate
                .pages
                .iter()
                .map(|it| it.frame.len() / uses[&it.frame]);
            let own = chain(records.next().into_iter().flatten()).len();
            own + frames.sum::<usize>() + candidate.call_bytes < candidate.plain_bytes
        });
        candidates.len() < before
    }
}
