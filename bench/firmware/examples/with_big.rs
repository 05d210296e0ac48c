//! The thermostat and big digits.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        screen Extra(hour: u8) { "{hour:02|big}" }
    }
    |lcd, reading| lcd.show(&Extra { hour: reading.byte })
}
