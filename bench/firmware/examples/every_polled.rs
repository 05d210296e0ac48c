//! Every call of the polled driver, on the buses that split their routines into steps.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use core::hint::black_box;

use firmware::board::{self, Delay, Pin, Serial};
use lcd_runtime::bus::{Backlit, Bus, Gpio4, Mcp23008, RgbModule, RgbShield, Supply, TwoEnables};
use lcd_runtime::bus::{St7032, Us2066, rgb};
use lcd_runtime::{Colour, Cursor, Display, Lcd, PolledLcd, Position, Screen};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(value: u8) { "{value:3}" }
}

lcd_runtime::screens! {
    display Wide { size: 27x4, rom: a00 }
    screen Halves(value: u8) { "{value:3}", "", "{value:9|bar(0..=100)}" }
}

lcd_runtime::screens! {
    display Oled { size: 20x4, rom: st7032, controller: us2066 }
    screen Four(value: u8) { "", "", "", "{value:3}" }
}

firmware::entry!(run, no_panic);

fn run() -> ! {
    loop {
        let (value, pins) = (board::read().byte, board::pins());
        let colour = Colour::new(value, board::read().byte, board::read().byte);
        let (home, tick_us) = (Home { value }, board::micros());

        let gpio = Gpio4::new(pins.rs, TwoEnables::new(pins.enable, Pin::<10>), pins.data);
        let mut lcd = Lcd::new(Wide, Backlit::new(gpio, Pin::<9>), Delay).polled(tick_us);
        call_all(&mut lcd, &Halves { value });
        let mut lcd = Lcd::new(Panel, Mcp23008::new(Serial, value), Delay).polled(tick_us);
        call_all(&mut lcd, &home);

        let mut lcd = Lcd::new(Panel, St7032::new(Serial, Supply::V5), Delay).polled(tick_us);
        lcd.set_contrast(value);
        call_all(&mut lcd, &home);
        let mut lcd = Lcd::new(Oled, Us2066::new(Serial, value), Delay).polled(tick_us);
        lcd.set_contrast(value);
        call_all(&mut lcd, &Four { value });

        let mut lcd = Lcd::new(Panel, RgbShield::new(Serial), Delay).polled(tick_us);
        lcd.set_colour(colour);
        call_all(&mut lcd, &home);
        let mut lcd = Lcd::new(Panel, RgbModule::new(Serial, rgb::GroveV4), Delay).polled(tick_us);
        lcd.set_colour(colour);
        call_all(&mut lcd, &home);
    }
}

fn call_all<D: Display>(lcd: &mut PolledLcd<D, impl Bus, Delay>, screen: &impl Screen<D>) {
    let reading = board::read();
    let (byte, flag) = (reading.byte, reading.either(false, true));
    lcd.draw(screen);
    lcd.set_backlight(flag);
    lcd.set_display(flag);
    lcd.hide_cursor();
    let _ = lcd.set_cursor(Position::new(byte, reading.word as u8), Cursor::Both);
    let _ = lcd.define_glyph(byte, black_box([byte; 4].as_slice()));
    while let Ok(Some(_)) = lcd.poll(board::micros) {
        if board::read().byte == 1 {
            lcd.resync();
        }
    }
}
