//! What users of character LCDs keep reporting, a test for each symptom.

#[macro_use]
#[path = "../wire/rig.rs"]
mod rig;

mod glyphs;
mod layout;
mod text;
mod wiring;
