//! The thermostat and a choice.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        choice Mode { Heat = "Heat", Cool = "Cool" }
        screen Extra(mode: Mode) { "{mode}" }
    }
    |lcd, reading| lcd.show(&Extra { mode: reading.either(Mode::Heat, Mode::Cool) })
}
