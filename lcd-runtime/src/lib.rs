//! Screens for HD44780-compatible character LCDs, checked while compiling and sent by a tiny
//! `no_std` driver.
//!
//! Declare a display and its screens with [`screens!`], put a [`bus`] into an [`Lcd`], and call
//! [`show`](Lcd::show).
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcd_runtime::{Lcd, bus::Pcf8574, screens};
//!
//! screens! {
//!     display Panel { size: 16x2, rom: a00 }
//!
//!     glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
//!
//!     screen Home(temp: i16, humidity: u8) {
//!         center "コンニチハ",
//!         "{temp:5.1}°C{_}{drop}{humidity:3}%",
//!     }
//! }
//!
//! fn run<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), I::Error> {
//!     let mut lcd = Lcd::new(Panel, Pcf8574::new(i2c, 0x27), delay);
//!     lcd.show(&Home { temp: 215, humidity: 40 })
//! }
//! ```
//!
//! [`Lcd::polled`] makes a driver that never waits, for a loop that has other work.
//!
//! [`text!`], [`glyph!`] and [`charset!`] give plain bytes, for this driver or any other.
//!
//! The driver never allocates, panics or waits without bound, though like any future, one of its
//! own must not be polled again once it is done. It is tested against simulated controllers, and
//! has not run on a physical display.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! | --- | --- | --- |
//! | `image` | yes | Glyphs from PNG, BMP, GIF and PBM files. It costs build time, never flash. |
//! | `async` | no | `AsyncLcd` and `bus::AsyncBus`, on `embedded-hal-async`. |
//! | `defmt` | no | `defmt::Format` for the public types and errors. |
//! | `ufmt` | no | `ufmt::uWrite` for [`Canvas`]. |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]
#![deny(
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unwrap_used,
    missing_debug_implementations
)]

pub mod bus;
mod bytes;
mod canvas;
mod chip;
mod colour;
mod display;
mod encoding;
mod error;
mod field;
mod flash;
mod instruction;
mod lcd;
mod link;
mod macros;
pub mod menu;
mod pen;
mod polled;
mod position;
mod program;
mod screen;
mod sequence;
mod shadow;
mod state;

pub use canvas::{Canvas, CanvasAt};
pub use colour::Colour;
pub use display::Display;
pub use error::Error;
pub use instruction::{Cursor, Direction};
#[cfg(feature = "async")]
pub use lcd::AsyncLcd;
pub use lcd::Lcd;
pub use polled::PolledLcd;
pub use position::{Field, Place, Position};
pub use screen::{Screen, Scrolled};
pub use sequence::Sequence;
pub use shadow::{Buffered, Buffering, Unbuffered};

/// What generated code calls. It may change in any release.
#[doc(hidden)]
pub mod export {
    pub use crate::bytes::arm;
    pub use crate::chip::{Chip, Family};
    pub use crate::display::{Language, NoLanguagesDeclared, Profile, TextTables};
    pub use crate::field::*;
    pub use crate::flash::Flash;
    pub use crate::position::field;
    pub use crate::program::{Pooled, Program};
    pub use crate::screen::{Context, most_pairs, scrolled};
    pub use lcd_macros::{charset, glyph, screens, text};
}
