//! A menu as the manual describes it, written as plainly as can be. It shares nothing with the
//! runtime: it has a tree of rows, lists the ones that show, and lists the values of each range.

mod clock;
mod data;
mod editing;
mod frame;
mod inputs;
mod level;
mod state;

pub use frame::Frame;
pub use state::Model;
