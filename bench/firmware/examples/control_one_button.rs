//! One button.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use lcd_runtime::menu::OneButton;

firmware::entry!(run, no_panic);

fn run() -> ! {
    let mut button = OneButton::new();
    firmware::control::run(|contacts, now_ms| button.update(contacts != 0, now_ms))
}
