//! The settings menu with a time-out.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

firmware::settings_menu_with!({ time_out: 15 s, } {} tick);
