//! Menus, which the runtime's own code navigates and draws.

mod state;
mod windows;
mod word;

pub(super) use state::{Navigator, State};
pub(super) use windows::draw;
