//! The built-in 5x8 font.
