//! The stock icons.

use std::sync::LazyLock;

use crate::art;
use crate::cell::{Cell, CellSize};
use crate::entry::Definition;

static ICONS: LazyLock<Vec<Definition>> = LazyLock::new(|| {
    art::parse(include_str!("../data/icons.txt"), CellSize::Dots5x8)
        .expect("the tests read the embedded icons")
});

/// The stock icon of this name.
pub fn icon(name: &str) -> Option<Cell> {
    let entry = ICONS.iter().find(|e| e.name.as_deref() == Some(name))?;
    entry.content.glyphs()?.first()?.cells().first().copied()
}

/// The names of the stock icons, with related ones together.
pub fn icon_names() -> impl Iterator<Item = &'static str> {
    ICONS.iter().filter_map(|entry| entry.name.as_deref())
}
