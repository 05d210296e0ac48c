//! The thermostat on `ag-lcd`, with numbers formatted by hand.

#![no_std]
#![no_main]

use ag_lcd::{LcdDisplay, Lines};
use firmware::board::{self, AnyPin, Delay, Pins};
use firmware::by_hand;

firmware::entry!(run);

struct Driver(LcdDisplay<AnyPin, Delay>);

impl by_hand::Driver for Driver {
    fn start_row(&mut self, row: u8) {
        self.0.set_position(0, row);
    }

    fn put(&mut self, code: u8) {
        self.0.write(code);
    }
}

fn run() -> ! {
    let Pins { rs, enable, data } = board::pins();
    let mut lcd = LcdDisplay::<AnyPin, _>::new(rs.into(), enable.into(), Delay)
        .with_half_bus(data.0.into(), data.1.into(), data.2.into(), data.3.into())
        .with_lines(Lines::TwoLines)
        .build();
    lcd.set_character(0, by_hand::DROP);
    let mut driver = Driver(lcd);
    loop {
        by_hand::show(&mut driver, board::read());
    }
}
