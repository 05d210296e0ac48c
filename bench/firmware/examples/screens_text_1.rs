//! 1 screen of text.

#![no_std]
#![no_main]

firmware::menu!("text_1.rs");
