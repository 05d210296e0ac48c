//! This crate has no glyph, catalogue or feature of its own: all comes with the display.

#![no_std]
#![forbid(unsafe_code)]
#![deny(missing_docs, warnings)]

use renamed::panel::Door;

lcd_runtime::screens! {
    use renamed::panel::Panel;

    /// Shows a glyph, a text and both kinds of choice that the display's block declares.
    pub screen Hall(door: Door, heating: bool) {
        "{key}{door}{_}{heating|Heating}",
        "{maker}{_}{product}",
    }

    /// Opens a menu of the display's crate, which has a glyph and a choice of its own.
    pub menu House for [renamed::home::Room; 2] (rooms: &[&str] = &["Hall", "Attic"]) {
        "{key}{rooms:8}" => pick rooms then open renamed::home::RoomMenu(self[index]),
    }

    text product = env!("CARGO_PKG_NAME");
}
