//! The thermostat, never waiting.

#![no_std]
#![no_main]

use firmware::board::{self, Delay, Reading};
use lcd_runtime::Lcd;

firmware::thermostat_screens! {}
firmware::entry!(run);

fn run() -> ! {
    let mut lcd = Lcd::new(Panel, board::gpio4(), Delay).polled(board::TICK_US);
    loop {
        let Reading {
            word: temp,
            byte: humidity,
        } = board::read();
        lcd.draw(&Home { temp, humidity });
        // Each reading reaches the glass, so that it can be checked.
        while let Ok(Some(_)) = lcd.poll(board::micros) {}
    }
}
