//! The thermostat and a marquee.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        screen Extra(text: &str) { "{text:8|scroll}" }
    }
    |lcd, reading| {
        lcd.show(&Extra { text: reading.text(&mut [0; 4]) }.scrolled(reading.byte.into()))
    }
}
