//! The thermostat on an I2C backpack.

#![no_std]
#![no_main]

use firmware::board::{self, Delay, Serial};
use lcd_runtime::{Lcd, bus::Pcf8574};

firmware::thermostat_screens! {}
firmware::entry!(run);

fn run() -> ! {
    let mut lcd = Lcd::new(Panel, Pcf8574::new(Serial, 0x27), Delay);
    loop {
        let reading = board::read();
        let _ = lcd.show(&Home {
            temp: reading.word,
            humidity: reading.byte,
        });
    }
}
