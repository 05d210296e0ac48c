//! The thermostat and a sequence.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        sequence Hello { clear, "Hello", wait 500 ms, cursor blink }
    }
    |lcd, _| lcd.run(&Hello)
}
