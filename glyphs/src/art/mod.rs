//! Glyphs written as text: drawings and byte lists, inline or in an art file.

pub(crate) mod bytes;
mod comments;
pub(crate) mod drawing;
pub(crate) mod fault;
mod list;
mod parser;

pub(crate) use parser::{is_foreign, parse, starts_glyph};
