//! What an editor needs to know of a screen, beside its picture.

use std::path::Path;

use crate::view::{Item, View};

impl View<'_> {
    /// The file and the line of its name.
    pub fn start(&self) -> (&Path, usize) {
        (
            &self.unit.call.source.path,
            self.head.name.span().start().line,
        )
    }

    /// Whether time may change what it shows.
    pub fn moves(&self) -> bool {
        match self.item {
            Item::Screen(screen) => screen.scrolls(),
            Item::Menu(_) => true,
        }
    }
}
