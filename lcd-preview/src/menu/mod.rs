//! Menus, which the runtime's own code navigates and draws.

mod state;
mod tree;
mod values;
mod windows;
mod word;

pub(crate) use state::{KnownLists, Navigator, State};
pub(crate) use values::Values;
pub(crate) use windows::draw;
