//! Reads what is inside a row's string: text, and placeholders in braces.

mod pieces;
mod spec;

pub(crate) use pieces::{Piece, Placeholder, Template};
pub(crate) use spec::{BarSpec, BigSize, Notation, Spec, Widget};
