//! `screens!`: settles `#[cfg]` and `use`, calls the compiler, and prints what it gives.

mod block;
mod choice;
mod derives;
mod display;
mod docs;
mod expand;
mod generator;
mod group;
mod labels;
mod languages;
mod members;
mod menu;
mod render;
mod screen;
mod sequence;

pub(crate) use expand::expand;
