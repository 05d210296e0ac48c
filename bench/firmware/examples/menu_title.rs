//! The settings menu with a title.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

firmware::settings_menu_with!({ title: "Setup", } {});
