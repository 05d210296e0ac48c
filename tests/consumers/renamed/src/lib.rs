//! Every macro in a `const`, with no `std`, no default feature and no crate named `lcd_runtime`.

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs, warnings)]

pub mod home;
pub mod panel;

/// ROM codes.
pub const GAS: &[u8; 7] = hd44780::text!(a00, "ガス 5°C");

/// One custom character.
pub const ROOF: [u8; 8] = hd44780::glyph!(["..#..", ".###.", "#####"]);

/// Two custom characters, side by side.
pub const CORNERS: [[u8; 8]; 2] = hd44780::charset!(["##......##", "#........#"]);

/// A screen.
pub const FROST: home::Home = home::Home {
    tenths: -5,
    mode: home::Mode::Heat,
};
