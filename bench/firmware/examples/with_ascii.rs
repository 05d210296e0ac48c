//! The thermostat and a `&str` field, with `run_time_text: ascii`.

#![no_std]
#![no_main]

firmware::thermostat! {
    @with { run_time_text: ascii }
    {
        screen Extra(text: &str) { "{text:8}" }
    }
    |lcd, reading| lcd.show(&Extra { text: reading.text(&mut [0; 4]) })
}
