//! Gives every glyph of a block a slot of CGRAM, the same on every screen where that is possible.

use std::collections::HashMap;

use super::needs::{Need, Needs, SlotContent};

/// What is in each slot on one page.
#[derive(Clone, Debug)]
pub(crate) struct PageSlots(Vec<SlotState>);

#[derive(Clone, Copy, Debug, PartialEq)]
enum SlotState {
    Free,
    Reserved,
    Holds(SlotContent),
}

impl PageSlots {
    /// Nothing on a page that was refused for needing too many.
    pub(crate) fn slot(&self, content: SlotContent) -> Option<usize> {
        (self.0.iter()).position(|state| *state == SlotState::Holds(content))
    }

    /// Those that nothing on the page takes, and that are not the user's own.
    pub(crate) fn spare(&self) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(|slot| self.0[*slot] == SlotState::Free)
    }
}

/// Assigns the slots of every page. Glyphs on the most pages choose first, and each takes the slot with the fewest
/// other glyphs, so that a buffered driver reloads little between screens.
pub(crate) fn assign(pages: &[&Needs], slots: usize) -> Vec<PageSlots> {
    let mut glyph_counts = vec![0usize; slots];
    let mut assigned = Vec::new();
    let mut order = Vec::new();
    let mut pages_of: HashMap<SlotContent, Vec<usize>> = HashMap::new();
    for (page, needs) in pages.iter().enumerate() {
        let mut states = vec![SlotState::Free; slots];
        for &slot in &needs.reserved {
            states[slot] = SlotState::Reserved;
            // Other screens leave the user's glyph alone while they have a choice.
            glyph_counts[slot] = usize::MAX;
        }
        assigned.push(PageSlots(states));
        let owners = (needs.contents.iter()).filter(|it| needs.owner(it.content) == it.content);
        for Need { content, .. } in owners {
            let pages = pages_of.entry(*content).or_default();
            order.extend(pages.is_empty().then_some(*content));
            pages.push(page);
        }
    }
    order.sort_by_key(|content| std::cmp::Reverse(pages_of[content].len()));

    for content in order {
        let mut waiting = pages_of.remove(&content).unwrap_or_default();
        while !waiting.is_empty() {
            let is_free = |page: usize, slot: usize| assigned[page].0[slot] == SlotState::Free;
            let conflicts =
                |slot: usize| waiting.iter().filter(|page| !is_free(**page, slot)).count();
            let best = (0..slots).min_by_key(|slot| (conflicts(*slot), glyph_counts[*slot]));
            let Some(slot) = best.filter(|slot| conflicts(*slot) < waiting.len()) else {
                break;
            };
            glyph_counts[slot] = glyph_counts[slot].saturating_add(1);
            waiting.retain(|page| {
                let state = &mut assigned[*page].0[slot];
                let is_taken = *state != SlotState::Free;
                if !is_taken {
                    *state = SlotState::Holds(content);
                }
                is_taken
            });
        }
    }
    assigned
}
