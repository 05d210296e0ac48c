//! The language of `screens!` and the other macros, from source text to the simulated glass.

mod bars;
mod big;
mod choices;
mod conditions;
mod hygiene;
mod items;
pub mod lints;
mod literals;
mod modules;
mod pictures;
mod program;
mod rig;
mod rows;
mod scroll;
mod slots;
