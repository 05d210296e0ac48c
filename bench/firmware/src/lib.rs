//! What the images in `examples/` share. Every driver gets the same board.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

pub mod board;
pub mod by_hand;
pub mod control;
mod entry;
mod filler;
pub mod flavour;
mod menu;
mod reading;
pub mod settings;
mod thermostat;
mod timed;
mod workload;
