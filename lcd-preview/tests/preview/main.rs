//! The library, from source text in memory to cells and dots.

mod firmware;
mod labels;
mod menus;
mod random;
mod reference;
#[path = "../../../tests/support/samples.rs"]
mod samples;
#[path = "../../../tests/support/seeded.rs"]
mod seeded;
mod support;
