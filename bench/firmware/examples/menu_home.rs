//! The settings menu with a home page.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

firmware::settings_menu_with!({ home: { "Target", "{target:4.1}°C" }, } {});
