//! What the other `control_*` images hold without their decoder.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use lcd_runtime::menu::Input;

firmware::entry!(run, no_panic);

fn run() -> ! {
    firmware::control::run(|contacts, _| (contacts != 0).then_some(Input::Select))
}
