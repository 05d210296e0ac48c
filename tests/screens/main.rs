//! The language of `screens!` and the other macros, from source text to the simulated glass.

#[expect(deprecated, reason = "a picture cuts a word on purpose")]
mod bars;
mod big;
mod choices;
#[path = "../support/compiled.rs"]
#[allow(dead_code)]
mod compiled;
mod conditions;
mod derives;
mod flow;
mod halves;
mod hygiene;
mod items;
pub mod lints;
mod literals;
mod modules;
mod own_slots;
mod packed;
#[expect(deprecated, reason = "a picture cuts a word on purpose")]
mod pictures;
mod program;
mod rig;
mod right_to_left;
mod rows;
mod scroll;
mod slots;
mod values;
