//! 1 screen with a field.

#![no_std]
#![no_main]

firmware::menu!("field_1.rs");
