//! The thermostat on the `lcd` crate, with numbers formatted by hand.

#![no_std]
#![no_main]

#[path = "shared/lcd_board.rs"]
mod lcd_board;

use firmware::{board, by_hand};

firmware::entry!(run);

struct Driver(lcd::Display<lcd_board::Hardware>);

impl by_hand::Driver for Driver {
    fn start_row(&mut self, row: u8) {
        self.0.position(0, row);
    }

    fn put(&mut self, code: u8) {
        self.0.write(code);
    }
}

fn run() -> ! {
    let mut driver = Driver(lcd_board::start_lcd());
    loop {
        by_hand::show(&mut driver, board::read());
    }
}
