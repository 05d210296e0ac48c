//! Shows what the `screens!` blocks in Rust source put on the display.
//!
//! This crate is internal: its interface may change in any release. It uses no terminal, disk or
//! clock.
//!
//! ```
//! use lcd_preview::project::{BuildFlags, Project, compile};
//!
//! let source = r#"screens! {
//!     display Panel { size: 8x1, rom: a00 }
//!     screen Home(temp: i16) { "{temp:5.1} C" }
//! }"#;
//! let mut project = Project::in_memory([("ui.rs", source)].into_iter().collect());
//! let builds = compile(&mut project, &["ui.rs".into()], &BuildFlags::default()).unwrap();
//! let views = lcd_preview::views(&project, &builds, &Default::default()).unwrap();
//! let drawings = lcd_preview::draw(&views[0], &["temp=215".parse().unwrap()], 0).unwrap();
//! assert_eq!(drawings[0].glass.rows(), [" 21.5 C "]);
//! ```

// Each group uses only those before it.
mod coverage;
mod message;
mod nesting;

pub mod project;

mod arms;
mod functions;
mod pattern;
mod render;
mod text;
mod value;

mod control;
mod field;
mod parse;
mod plain;
mod sample;
mod setting;
mod uses;

mod drawing;
mod selection;
mod view;

mod screen;

mod menu;
mod walk;

pub use control::{Control, ControlKind};
pub use coverage::Coverage;
pub use drawing::Drawing;
pub use message::{Excerpt, Message, suggest};
pub use selection::{Selection, views};
pub use setting::Setting;
pub use view::View;
pub use walk::{Action, Walk};

/// Draws a screen, or every window of a menu. `step` is how far `scroll` fields have moved.
pub fn draw(view: &View<'_>, settings: &[Setting], step: u32) -> Result<Vec<Drawing>, Message> {
    match view.item {
        view::Item::Screen(screen) => Ok(vec![screen::draw(view, screen, settings, step)?]),
        view::Item::Menu(_, joined) => menu::draw(view, joined, settings, step),
    }
}
