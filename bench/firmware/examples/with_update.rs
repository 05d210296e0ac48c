//! The thermostat, calling `update` too.

#![no_std]
#![no_main]

firmware::thermostat! {
    |lcd, reading| lcd.update(&Home { temp: reading.word, humidity: 0 })
}
