//! The library, from source text in memory to cells and dots.

mod firmware;
mod labels;
mod menus;
mod random;
#[path = "../../../tests/support/seeded.rs"]
mod seeded;
mod support;
