//! The syntax of a `menu` in [`screens!`](crate::screens), and what an application needs beside it.
//!
//! A menu is a screen with any number of rows, each of which may do something. Its navigator takes
//! an [`Input`], and gives a [`View`] to show.
//!
//! [row]: crate::screens#rows
//! [group]: crate::screens#items
//! [fallback]: crate::screens#keys-of-display
//! [letters]: crate::screens#keys-of-display
//!
// The rest is the manual's page, whose examples the workspace tests. The links above win over the
// page's own, and `<!--` hides its opening, up to the end of its first comment.
#![cfg_attr(all(doc, not(doctest)), doc = concat!("<!--\n", include_str!("../../menus.md")))]

mod controls;
mod declared;
mod edit;
mod float;
mod grid;
mod input;
mod list;
mod navigator;
mod range;
mod rows;
mod slots;
mod unsigned;
mod value;
mod view;

pub use controls::{Keys, Knob, OneButton};
pub use input::Input;
pub use list::List;
pub use view::View;

/// What generated code and `lcd preview` call.
#[doc(hidden)]
pub mod export {
    pub use super::declared::{Line, Menu, Shape};
    pub use super::list::List;
    pub use super::navigator::{Navigator, Report};
    pub use super::unsigned::Unsigned;
    pub use super::value::{Name, convert, element, value_of};
    pub use super::view::{Shown, view, window};
}
