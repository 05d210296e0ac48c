//! Makes each page's glyphs fit CGRAM, and gives them slots.

mod assign;
mod count;
mod fit;
mod halves;
mod needs;
mod shortage;

pub(crate) use assign::{PageSlots, assign};
pub(crate) use count::{count, missing, shared_slots, standing_symbols};
pub(crate) use fit::{FittedPage, FittedScreen, fit};
pub(crate) use needs::{Need, Sharing, SlotContent};
