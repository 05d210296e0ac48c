//! Every module with I2C built in, with settings that the compiler cannot know.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use firmware::board::{self, Serial};
use firmware::flavour::{finish, show_on};
use lcd_runtime::bus::{Acm1602ni, Aip31068, St7032, Supply};

firmware::entry!(run, no_panic);

fn run() -> ! {
    loop {
        let reading = board::read();
        show_on(Acm1602ni::new(Serial).wait_us(reading.word as u16));
        show_on(Aip31068::new(Serial));
        let supply = reading.either(Supply::V3_3, Supply::V5);
        let mut lcd = show_on(St7032::new(Serial, supply).contrast(reading.byte));
        let _ = finish(lcd.set_contrast(board::read().byte));
    }
}
