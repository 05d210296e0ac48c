//! The settings menu of `menu.rs`, on the application's own struct.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use firmware::board::{self, Delay};
use firmware::settings;

struct Settings {
    target: i16,
    mode: Mode,
    fan: bool,
    display: Display,
}

struct Display {
    contrast: u8,
    backlight: bool,
}

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }

    choice Mode { Heat = "Heat", Cool = "Cool", Auto = "Auto" }
    choice Switch for bool { true => "On", false => "Off" }

    menu Setup for Settings (
        target: i16,
        mode: Mode,
        fan: bool,
        contrast: u8 = self.display.contrast,
        backlight: bool = self.display.backlight,
    ) {
        "Start" => action Start,
        "Target{_}{target:4.1}°C" => edit target in 50..=300 step 5,
        "Mode{_}{mode:>}" => edit mode,
        "Fan{_}{fan:>|Switch}" => edit fan,
        "Display" => {
            "Contrast{_}{contrast:2}" => edit contrast in 0..=63,
            "Backlight{_}{backlight:>|Switch}" => edit backlight,
            "Back" => back,
        },
        "Reset" => action Reset,
    }
}

firmware::entry!(run, no_panic);

fn run() -> ! {
    let mut lcd = lcd_runtime::Lcd::new(Panel, board::gpio4(), Delay);
    let mut setup = Settings {
        target: 215,
        mode: Mode::Heat,
        fan: false,
        display: Display {
            contrast: 32,
            backlight: true,
        },
    };
    let mut navigator = SetupNavigator::new();
    loop {
        if let Some(event) = settings::input().and_then(|it| navigator.handle(it, &mut setup)) {
            settings::report(event as u8);
        }
        let Ok(()) = lcd.show(&navigator.view(&setup));
    }
}
