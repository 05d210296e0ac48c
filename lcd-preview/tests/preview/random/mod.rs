//! Random menus of every shape, walked by the real navigator and by a separate model.

mod dice;
mod generate;
mod menu;
mod model;
mod shrink;
mod slots;
mod source;
mod walks;
