//! 10 screens of text.

#![no_std]
#![no_main]

firmware::menu!("text_10.rs");
