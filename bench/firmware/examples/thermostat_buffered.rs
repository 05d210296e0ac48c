//! The thermostat, sending only what changed.

#![no_std]
#![no_main]

use firmware::board::{self, Delay, Reading};
use lcd_runtime::Lcd;

firmware::thermostat_screens! {}
firmware::entry!(run);

fn run() -> ! {
    let mut lcd = Lcd::new(Panel, board::gpio4(), Delay).buffered();
    loop {
        let Reading {
            word: temp,
            byte: humidity,
        } = board::read();
        let Ok(()) = lcd.show(&Home { temp, humidity });
    }
}
