//! 10 screens with a field.

#![no_std]
#![no_main]

firmware::menu!("field_10.rs");
