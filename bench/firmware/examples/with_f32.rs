//! The thermostat and an `f32` field.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        screen Extra(value: f32) { "{value:6.1}" }
    }
    |lcd, reading| lcd.show(&Extra { value: reading.float() })
}
