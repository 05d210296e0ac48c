//! Counts the slots that a page needs.
//!
//! A glyph in a row is always on show, so it has a slot to itself. A field shows one of its
//! alternatives at a time, so it can do with as many slots as its most demanding alternative
//! needs, and reload them as its value changes. But such slots are that field's alone, while a
//! glyph with a slot to itself serves every field. So for some fields it is cheaper, or no dearer
//! and free of reloading, to give all their glyphs slots of their own.
//!
//! Finding the best of all such decisions would take too long. This tries the two that occur: for
//! each set of fields that have the same glyphs, and then for all the fields together.
//!
//! Take a row with a bell, a battery of six frames, and three switches that each show a tick or a
//! cross.
//!
//! | Step | Reloading | Slots of their own | Taken |
//! | --- | --- | --- | --- |
//! | The bell is always on show | | 1 | 1 of its own |
//! | The battery | 1 | 6 | it goes on reloading |
//! | The three switches | 3 | 2 | 2 of their own |
//! | All together; only the battery still lacks any | 1 | 6 | it goes on reloading |
//!
//! That makes four slots, where reloading everything takes five, and reloading nothing takes nine.
//!
//! A label may have fields too. It is counted as a small page: its own glyphs, plus the slots that
//! each of its fields reloads, all within those that its choice reloads.

use lcd_glyphs::Cell;

use super::needs::{Needs, Sharing, SlotContent};
use crate::display::Device;
use crate::fields::Reloading;
use crate::layout::{FieldLayout, Layout};
use crate::text::Symbol;

/// The glyphs among the symbols that are not `held` in a slot already, each once.
pub(crate) fn missing<'a>(
    symbols: impl IntoIterator<Item = &'a Symbol>,
    held: &[Cell],
) -> Vec<Cell> {
    let mut cells = Vec::new();
    for glyph in symbols.into_iter().filter_map(Symbol::glyph) {
        if !held.contains(&glyph.dots) && !cells.contains(&glyph.dots) {
            cells.push(glyph.dots);
        }
    }
    cells
}

fn reloads(field: &FieldLayout, sharing: Sharing) -> bool {
    match field.reloading {
        Reloading::Never => false,
        Reloading::WhenShort => sharing == Sharing::Short,
        Reloading::Always => true,
    }
}

/// The symbols that need a slot for as long as the layout is on show, whatever its fields' values.
pub(crate) fn standing_symbols(layout: &Layout, sharing: Sharing) -> Vec<&Symbol> {
    let mut symbols: Vec<_> = layout.symbols().collect();
    for field in &layout.fields {
        if !reloads(field, sharing) {
            symbols.extend(field.all_symbols());
        } else if field.reloading == Reloading::WhenShort {
            symbols.extend(
                field
                    .alternatives
                    .last()
                    .into_iter()
                    .flat_map(Layout::symbols),
            );
        }
    }
    symbols
}

/// How many slots a field must reload, given the glyphs that are `held` in others.
pub(crate) fn shared_slots(field: &FieldLayout, held: &[Cell], sharing: Sharing) -> usize {
    let slots = |alternative: &Layout| {
        let own = missing(standing_symbols(alternative, sharing), held);
        let held = [held, &own].concat();
        let inner = (alternative.fields.iter()).map(|it| shared_slots(it, &held, sharing));
        own.len() + inner.sum::<usize>()
    };
    field.alternatives.iter().map(slots).max().unwrap_or(0)
}

pub(crate) fn count(page: &Layout, sharing: Sharing, device: &Device) -> Needs {
    let mut needs = Needs {
        contents: Vec::new(),
        reserved: reserved(page, device),
        sharing,
        pairs: Vec::new(),
    };
    hold(standing_symbols(page, sharing), &mut needs);

    let reloading = || page.fields.iter().filter(|field| reloads(field, sharing));
    let standing = needs.glyphs();
    let glyphs: Vec<_> = reloading()
        .map(|it| missing(it.all_symbols(), &standing))
        .collect();
    let with_glyphs = |wanted| {
        let alike = reloading()
            .zip(&glyphs)
            .filter(move |(_, own)| *own == wanted);
        alike.map(|(field, _)| field).collect::<Vec<_>>()
    };
    for fields in glyphs
        .iter()
        .map(with_glyphs)
        .chain([reloading().collect()])
    {
        let held = needs.glyphs();
        let symbols = || fields.iter().flat_map(|field| field.all_symbols());
        let if_reloaded = fields.iter().map(|it| shared_slots(it, &held, sharing));
        if missing(symbols(), &held).len() <= if_reloaded.sum() {
            hold(symbols(), &mut needs);
        }
    }

    let held = needs.glyphs();
    for (field_use, field) in page.fields.iter().enumerate() {
        for nth in 0..shared_slots(field, &held, sharing) {
            needs.add(SlotContent::Reloaded { field_use, nth }, &field.reason);
        }
    }
    needs
}

/// Gives each glyph a slot to itself.
fn hold<'a>(symbols: impl IntoIterator<Item = &'a Symbol>, needs: &mut Needs) {
    for glyph in symbols.into_iter().filter_map(Symbol::glyph) {
        needs.add(SlotContent::Glyph(glyph.dots), &glyph.reason);
    }
}

fn reserved(page: &Layout, device: &Device) -> Vec<usize> {
    let mut slots = device.reserved.clone();
    for symbol in page.all_texts().into_iter().flat_map(|text| &text.symbols) {
        if let Symbol::Code(code) = symbol {
            slots.extend(device.geometry.slot_of(*code));
        }
    }
    slots.sort_unstable();
    slots.dedup();
    slots
}
