//! Four keys.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use lcd_runtime::menu::Keys;

firmware::entry!(run, no_panic);

fn run() -> ! {
    let mut keys = Keys::new();
    firmware::control::run(|_, now_ms| keys.update(firmware::control::held(), now_ms))
}
