//! Reads the macros' arguments. Nodes keep their tokens, so that errors can point at them.

mod block;
pub mod cfg;
mod display;
mod enums;
mod head;
mod screen;
mod sequence;
mod source;
mod tokens;

pub use block::{Block, Import};
pub(crate) use display::{Addressing, Fallback, Fold, Setting};
pub use display::{Display, RomChoice, TextCall};
pub use enums::{Choice, Language, Languages, Variant};
pub use head::{Attributes, Head};
pub use screen::{Field, FieldType, IntegerType, Screen};
pub use sequence::Sequence;
pub(crate) use sequence::{Side, Step, StepKind};
pub use source::Source;
pub(crate) use source::{Glyph, GlyphKey, Origin};
