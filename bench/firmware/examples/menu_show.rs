//! The settings menu with a page.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

firmware::settings_menu_with!({} { "About" => show { "Heater", "Version 2" }, });
