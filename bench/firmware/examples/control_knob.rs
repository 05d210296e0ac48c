//! A knob with a push button.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use lcd_runtime::menu::Knob;

firmware::entry!(run, no_panic);

fn run() -> ! {
    let mut knob = Knob::new();
    firmware::control::run(|contacts, now_ms| {
        knob.update(
            contacts & 1 != 0,
            contacts & 2 != 0,
            contacts & 4 != 0,
            now_ms,
        )
    })
}
