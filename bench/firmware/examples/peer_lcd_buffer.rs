//! The thermostat on the `lcd` crate, with numbers formatted by hand into a buffer.

#![no_std]
#![no_main]

#[path = "shared/lcd_board.rs"]
mod lcd_board;

use firmware::board;
use firmware::by_hand::DEGREE;

firmware::entry!(run);

fn run() -> ! {
    let mut lcd = lcd_board::start_lcd();
    loop {
        let reading = board::read();
        let (mut temp, mut humidity) = ([b' '; 6], [b' '; 3]);
        format(&mut temp, reading.word, 1);
        format(&mut humidity, reading.byte.into(), 0);

        lcd.position(0, 0);
        write(&mut lcd, b"Temp   ");
        write(&mut lcd, &temp);
        write(&mut lcd, &[DEGREE, b'C']);
        lcd.position(0, 1);
        write(&mut lcd, b"\0 Humidity ");
        write(&mut lcd, &humidity);
        lcd.write(b'%');
    }
}

fn write(lcd: &mut lcd::Display<lcd_board::Hardware>, codes: &[u8]) {
    for &code in codes {
        lcd.write(code);
    }
}

/// Fills blank cells from the right.
fn format(cells: &mut [u8], value: i16, decimals: usize) {
    let mut rest = value.unsigned_abs();
    let mut sign = value < 0;
    for (place, cell) in cells.iter_mut().rev().enumerate() {
        if place == decimals && decimals > 0 {
            *cell = b'.';
        } else if rest > 0 || place <= 2 * decimals {
            *cell = b'0' + (rest % 10) as u8;
            rest /= 10;
        } else if sign {
            *cell = b'-';
            sign = false;
        }
    }
    if rest > 0 || sign {
        cells.fill(b'#');
    }
}
