//! The user's source, compiled as the macro would compile it.

mod blocks;
mod build;
mod builds;
mod call;
mod import;
mod joined;
mod manifest;
mod outline;
mod parsed;
mod search;
mod source;
mod sources;
mod tokens;
mod unit;

pub use blocks::Project;
pub use build::{Build, BuildFlags, Condition, Variation};
pub use builds::{Built, compile};
pub use call::Call;
pub(crate) use joined::{Joined, Member};
pub use manifest::{Dependency, Manifest};
pub use outline::{MACRO_NAME, Module, Outline, Surroundings};
pub use parsed::Parsed;
pub use search::{Inputs, Search};
pub use source::{LIBRARY, Source, module_by_layout};
pub use unit::Unit;
