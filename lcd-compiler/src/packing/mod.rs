//! Stores the text of a block: compressed, if that saves more flash than the decoder takes.

mod candidate;
mod dictionary;
mod lines;
mod pack;
mod pairs;

pub(crate) use lines::{Line, Lines};
pub(crate) use pack::Packer;
