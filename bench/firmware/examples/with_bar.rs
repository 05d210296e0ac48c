//! The thermostat and a bar.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        screen Extra(level: u8) { "{level:10|bar(0..=100)}" }
    }
    |lcd, reading| lcd.show(&Extra { level: reading.byte })
}
