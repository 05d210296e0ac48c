//! Menus, from their declaration to the simulated glass.

#[path = "../support/compiled.rs"]
#[allow(dead_code)]
mod compiled;
mod cursor;
mod edits;
mod errors;
mod glyphs;
mod interface;
mod lists;
mod navigation;
mod opening;
mod own_data;
#[path = "../screens/rig.rs"]
#[allow(dead_code)]
mod rig;

/// Gives inputs to a navigator, and collects the events.
macro_rules! press {
    ($navigator:expr, $values:expr; $($input:expr),+ $(,)?) => {{
        #[allow(unused_imports)]
        use lcd_runtime::menu::Input::*;
        let events = [$($input),+].map(|input| $navigator.handle(input, &mut $values));
        Vec::from_iter(events.into_iter().flatten())
    }};
}
use press;

/// The column and row of the display's cursor, if it shows.
fn cursor(sim: &lcd_sim::Simulator) -> Option<(usize, usize)> {
    (sim.glass().cursors().first()).map(|cursor| (cursor.column, cursor.row))
}
