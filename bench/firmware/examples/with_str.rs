//! The thermostat and a `&str` field.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        screen Extra(text: &str) { "{text:8}" }
    }
    |lcd, reading| lcd.show(&Extra { text: reading.text(&mut [0; 4]) })
}
