//! The settings menu of the example `menu`, with something more.

/// A whole program of that menu, with more options and last rows. `$each_pass` may be `tick`.
#[macro_export]
macro_rules! settings_menu_with {
    ({ $($options:tt)* } { $($rows:tt)* } $($each_pass:ident)?) => {
        use $crate::board::{self, Delay};

        lcd_runtime::screens! {
            display Panel { size: 16x2, rom: a00 }

            choice Mode { Heat = "Heat", Cool = "Cool", Auto = "Auto" }
            choice Switch for bool { true => "On", false => "Off" }

            menu Setup(target: i16, mode: Mode, fan: bool, contrast: u8, backlight: bool) {
                $($options)*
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
                $($rows)*
            }
        }

        $crate::entry!(run, no_panic);

        fn run() -> ! {
            let mut lcd = lcd_runtime::Lcd::new(Panel, board::gpio4(), Delay);
            let mut setup = Setup { target: 215, mode: Mode::Heat, fan: false, contrast: 32, backlight: true };
            let mut navigator = SetupNavigator::new();
            loop {
                $(navigator.$each_pass(u32::from(board::read().word as u16), &mut setup);)?
                let input = $crate::settings::input();
                if let Some(event) = input.and_then(|it| navigator.handle(it, &mut setup)) {
                    $crate::settings::report(event as u8);
                }
                let Ok(()) = lcd.show(&navigator.view(&setup));
            }
        }
    };
}
