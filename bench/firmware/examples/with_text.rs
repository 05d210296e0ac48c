//! The thermostat and a second screen of plain text.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        screen Extra { "Ready" }
    }
    |lcd, _| lcd.show(&Extra)
}
