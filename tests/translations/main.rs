//! Translations: what the simulated display shows in each language, and what does not compile.

#[path = "../support/compiled.rs"]
mod compiled;
mod declaring;
mod entries;
mod errors;
mod fitting;
mod project;
mod reference;
mod storage;
mod switching;

use lcd_runtime::Display;
use lcd_sim::{Rom, Simulator};

/// A driver for the display, wired to the simulator.
macro_rules! connect {
    ($display:expr, $sim:expr) => {{
        let (rs, e, data) = $sim.pins4();
        let bus = lcd_runtime::bus::Gpio4::new(rs, e, data);
        lcd_runtime::Lcd::new($display, bus, $sim.delay())
    }};
}
use connect;

fn simulator<D: Display>(_: D, rom: Rom) -> Simulator {
    Simulator::new(D::COLUMNS.into(), D::ROWS.into(), rom).unwrap()
}
