//! Prints codes and glyphs as source code or art, for the `lcd` command and the browser page.

mod array;
pub mod art;
mod glyph;
mod language;
mod names;
#[cfg(feature = "image")]
mod png;
mod printable;
mod read;
mod string;

pub use array::arrays;
pub use glyph::{Glyph, GlyphCell};
pub use language::Language;
#[cfg(feature = "image")]
pub use png::{Png, png};
pub use printable::printable;
pub use read::{Found, read};
pub use string::text;
