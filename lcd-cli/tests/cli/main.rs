//! Runs the `lcd` binary as its users do.

mod builds;
mod crates;
mod decode;
mod encode;
mod extract;
mod finding;
mod glyph;
mod guide;
#[cfg(unix)]
mod interactive;
mod menus;
mod moved_rows;
mod preview;
#[cfg(unix)]
mod pseudo_terminal;
mod rom;
mod streams;
mod support;
mod values;
mod watch;
