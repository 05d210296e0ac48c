//! The library shows what the macro and the runtime put on the simulator, dot for dot.

/// A driver for a display on this simulator.
macro_rules! driver {
    ($driver:ident, $display:expr, $sim:expr) => {{
        let (rs, e, data) = $sim.pins4();
        let bus = lcd_runtime::bus::Gpio4::new(rs, e, data);
        lcd_runtime::$driver::new($display, bus, $sim.delay())
    }};
}

mod glass;
mod menus;
mod screens;
