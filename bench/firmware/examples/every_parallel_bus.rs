//! Every bus on pins, on displays of every kind of addressing.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use firmware::board::{self, Delay, Pin};
use firmware::flavour::{Lcd, finish};
use lcd_runtime::bus::{Backlit, Gpio8, TwoEnables};

lcd_runtime::screens! {
    display Double { size: 40x4, rom: a00 }
    screen Rows(value: u8) { "{value:3}", "", "", "{value:3}" }
}

lcd_runtime::screens! {
    display Split { size: 16x1, addressing: split, rom: a00 }
    screen Row(value: u8) { center "{value:3}" }
}

lcd_runtime::screens! {
    display Tall { size: 8x1, font: 5x10, rom: a00 }
    glyph drop = ["..#..", ".###."];
    screen Icon { "{drop}" }
}

firmware::entry!(run, no_panic);

fn run() -> ! {
    let data = (
        Pin::<0>, Pin::<1>, Pin::<2>, Pin::<3>, Pin::<4>, Pin::<5>, Pin::<6>, Pin::<7>,
    );
    let wide = Gpio8::new(Pin::<12>, TwoEnables::new(Pin::<11>, Pin::<10>), data);
    let mut double = Lcd::new(Double, wide, Delay).buffered();
    let lit = Backlit::new(board::gpio4(), Pin::<9>).active_low();
    let mut split = Lcd::new(Split, lit, Delay);
    let mut tall = Lcd::new(Tall, board::gpio4(), Delay);
    loop {
        let value = board::read().byte;
        let _ = finish(double.show(&Rows { value }));
        let _ = finish(split.show(&Row { value }));
        let _ = finish(split.set_backlight(value > 0));
        let _ = finish(tall.show(&Icon));
    }
}
