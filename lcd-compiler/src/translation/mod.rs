//! Gives each row and label its wording in each language.

mod changes;
mod index;
mod lookup;
mod translator;
mod wording;

pub(crate) use index::Index;
pub(crate) use translator::{Translator, load_index};
pub use wording::{Contexts, Message, Room};
pub(crate) use wording::{Original, Wording};
