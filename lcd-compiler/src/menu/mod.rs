//! Compiles a menu. Each row is laid out as a screen of one row is; the runtime joins them.

mod cases;
mod circles;
mod compile;
mod digits;
mod dump;
mod edits;
mod events;
mod facts;
mod fit;
mod markers;
mod range;
mod states;
mod steps;
mod texts;
mod tree;
mod windows;

pub(crate) use circles::check_circles;
pub(crate) use compile::{compile_menu, take_pages};
pub(crate) use tree::Tree;
