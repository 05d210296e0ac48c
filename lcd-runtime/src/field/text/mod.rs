//! Fits text that is known only at run time into a field.
//!
//! A `source` pushes code points, since that is all that a `Display` can do. `cluster` joins each to
//! its marks, `map` and `letters` find the cells that show it, and `line` or `wrap` places those.

pub(crate) mod ascii;
mod bidi;
pub(crate) mod character;
pub(crate) mod cluster;
mod codes;
pub(crate) mod letters;
mod line;
pub(crate) mod map;
mod mapped;
pub(crate) mod slots;
pub(crate) mod source;
mod wrap;

pub use ascii::ascii;
pub use bidi::{reorder, reorder_with_letters};
pub use character::Text;
pub use codes::codes;
pub use letters::{Letters, letters};
pub use line::{scroll, write_text};
pub use mapped::{Mapped, character, characters, printed, quick, with_letters};
pub use slots::{LETTER_BYTES, for_each_letter_row, render_in_rounds};
pub use source::{Prints, Source};
pub use wrap::{row_length, scroll_up, wrap};
