//! What one page asks of CGRAM.

use lcd_glyphs::Cell;

use crate::text::Reason;

/// What takes a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SlotContent {
    Glyph(Cell),
    /// The nth of the slots that a use of a field reloads as its value changes.
    Reloaded {
        field_use: usize,
        nth: usize,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Need {
    pub(crate) content: SlotContent,
    pub(crate) reason: Reason,
}

/// Which fields reload their slots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sharing {
    /// Only those that always do.
    Usual,
    /// Also those that do when slots are short.
    Short,
}

#[derive(Clone, Debug)]
pub(crate) struct Needs {
    pub(crate) contents: Vec<Need>,
    /// The slots that are the user's own: those of `reserve`, and those that raw codes name.
    pub(crate) reserved: Vec<usize>,
    pub(crate) sharing: Sharing,
    /// Contents that share a slot: one in the upper controller, and one in the lower.
    pub(crate) pairs: Vec<[SlotContent; 2]>,
}

impl Needs {
    pub(crate) fn count(&self) -> usize {
        self.contents.len() - self.pairs.len() + self.reserved.len()
    }

    /// The content whose slot this one has: its partner in the upper controller, or itself.
    pub(crate) fn owner(&self, content: SlotContent) -> SlotContent {
        let pair = self.pairs.iter().find(|[_, lower]| *lower == content);
        pair.map_or(content, |[upper, _]| *upper)
    }

    /// Whether the controller holds it.
    pub(crate) fn is_in(&self, controller: usize, content: SlotContent) -> bool {
        (self.pairs.iter()).all(|pair| pair[1 - controller] != content)
    }

    /// The glyphs that have a slot to themselves.
    pub(crate) fn glyphs(&self) -> Vec<Cell> {
        let dots = |need: &Need| match need.content {
            SlotContent::Glyph(dots) => Some(dots),
            SlotContent::Reloaded { .. } => None,
        };
        self.contents.iter().filter_map(dots).collect()
    }

    pub(super) fn add(&mut self, content: SlotContent, reason: &Reason) {
        if self.contents.iter().all(|need| need.content != content) {
            let reason = reason.clone();
            self.contents.push(Need { content, reason });
        }
    }
}
