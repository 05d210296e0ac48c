//! Says why a page has too few slots.

use super::needs::{Need, Needs};
use crate::display::Device;
use crate::errors::{Site, list};
use crate::layout::Layout;
use crate::text::{Reason, Symbol};

pub(super) fn explain(needs: &Needs, page: &Layout, screen: &Site, device: &Device) -> syn::Error {
    let mut counts: Vec<(&Reason, usize)> = Vec::new();
    for Need { reason, .. } in &needs.contents {
        match counts.iter_mut().find(|(other, _)| *other == reason) {
            Some((_, count)) => *count += 1,
            None => counts.push((reason, 1)),
        }
    }
    let has_letters = (counts.iter()).any(|(reason, _)| matches!(reason, Reason::Fallback(_)));
    let glyphs = counts.into_iter().map(|(reason, count)| match count {
        1 => reason.to_string(),
        _ => format!("{count} for {reason}"),
    });
    let raw = (needs
        .reserved
        .iter()
        .filter(|slot| !device.reserved.contains(slot)))
    .map(|slot| format!("`{{0x{:02X}}}`", device.geometry.slot_code(*slot)));
    let reserved =
        (!device.reserved.is_empty()).then(|| format!("{} for `reserve`", device.reserved.len()));
    let remedy = if has_letters {
        "reword it, allow a `fold`, or move some to another screen"
    } else {
        "remove some, or move them to another screen"
    };
    let site = Site {
        entry: entry_with_most_letters(page),
        ..screen.clone()
    };
    let (place, holder) = match device.geometry.controllers() {
        1 => ("at once", "the display"),
        _ => ("in one half of the display", "each half"),
    };
    site.error(format!(
        "this screen needs {} custom characters {place}, but {holder} holds {}: {}; {remedy}",
        needs.count(),
        device.geometry.slots(),
        list(glyphs.chain(raw).chain(reserved), "and")
    ))
}

/// The catalogue entry of the row or label whose letters need the most glyphs.
fn entry_with_most_letters(page: &Layout) -> Option<String> {
    let entries = page.all_texts().into_iter().filter_map(|text| {
        let glyphs = text.symbols.iter().filter_map(Symbol::glyph);
        let letters = glyphs.filter(|glyph| !matches!(glyph.reason, Reason::Placeholder(_)));
        let count = Some(letters.count()).filter(|count| *count > 0)?;
        Some((text.site.as_ref()?.entry.clone()?, count))
    });
    entries
        .max_by_key(|(_, count)| *count)
        .map(|(entry, _)| entry)
}
