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
// Only constants run these two, so a wrong index would stop the build and not the firmware.
#[allow(clippy::indexing_slicing)]
mod description;
#[allow(clippy::indexing_slicing)]
mod link;
// Its indices are constants.
#[allow(clippy::indexing_slicing)]
mod shape;

mod edit;
mod float;
mod grid;
mod input;
mod known;
mod list;
mod navigator;
mod path;
mod range;
mod rows;
mod slots;
mod steps;
mod timer;
mod unsigned;
mod value;
mod view;
mod word;

pub use controls::{Keys, Knob, OneButton};
pub use input::Input;
pub use list::List;
pub use view::View;

/// What generated code and `lcd preview` call.
#[doc(hidden)]
pub mod export {
    #[cfg(feature = "defmt")]
    pub use defmt;

    pub use super::declared::{Declared, Gives, Line, Menu, NO_PROGRAM};
    pub use super::description::{Description, Opening};
    pub use super::known::{Known, KnownLists, Lists};
    pub use super::link::Layout;
    pub use super::list::List;
    pub use super::navigator::{Navigator, Report};
    pub use super::shape::{Look, Shape};
    pub use super::timer::{Timed, Timer};
    pub use super::unsigned::{OfSize, Unsigned};
    pub use super::value::{Name, convert, element, values_of, values_to_change, with_pick};
    pub use super::view::{Shown, window};
    pub use super::word::{Integer, Worded, drafted, integer_ends};
    pub use crate::__lcd_loggable as loggable;
}

/// Derives `defmt::Format` for a generated enum. The user's crate need not name `defmt`.
#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! __lcd_loggable {
    ($($item:tt)*) => {
        #[derive($crate::menu::export::defmt::Format)]
        #[defmt(crate = $crate::menu::export::defmt)]
        $($item)*
    };
}

/// Without the `defmt` feature, leaves a generated enum as it is.
#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __lcd_loggable {
    ($($item:tt)*) => { $($item)* };
}
