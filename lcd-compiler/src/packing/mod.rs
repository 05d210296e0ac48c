//! Compresses the text of a block, if that saves more flash than the decoder takes.

mod dictionary;
mod pack;
mod pairs;
mod screens;

pub(crate) use pack::pack;
