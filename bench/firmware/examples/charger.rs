//! The charger of `examples/charger`, with its one button on the first contact.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

#[path = "../../../examples/charger/ui.rs"]
mod ui;

use firmware::board::{self, Controls, Delay};
use lcd_runtime::Lcd;

firmware::entry!(run, no_panic);

fn run() -> ! {
    let (mut controls, mut app) = (Controls::start(), ui::App::new());
    let mut lcd = Lcd::new(ui::Panel, board::gpio4(), Delay).buffered();
    loop {
        let [pressed, ..] = controls.closed();
        app.work(pressed, controls.millis());
        let Ok(()) = lcd.show(&app.navigator.view(&app.charger));
    }
}
