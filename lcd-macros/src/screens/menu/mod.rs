//! What a `menu` becomes: its own type, a navigator, its events, and the runtime's traits.

mod constants;
mod events;
mod fields;
mod navigator;
mod openings;
mod rows;
mod types;
mod values;
mod words;
mod writer;

pub(super) use writer::MenuWriter;
