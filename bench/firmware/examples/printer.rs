//! The printer of `examples/printer`, with a knob and a driver that never waits.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

#[path = "../../../examples/printer/machine.rs"]
mod machine;
#[path = "../../../examples/printer/ui/mod.rs"]
mod ui;

use firmware::board::{self, Controls, Delay};
use lcd_runtime::{Lcd, menu::Knob};

firmware::entry!(run, no_panic);

fn run() -> ! {
    let (mut controls, mut knob) = (Controls::start(), Knob::new());
    let mut lcd = Lcd::new(ui::Panel, board::gpio4(), Delay).polled(Controls::TICK_US.into());
    let (mut printer, mut navigator) = (machine::Printer::new(), ui::MainNavigator::new());
    let mut drawn_ms = 0;
    loop {
        let ([a, b, pressed], now_ms) = (controls.closed(), controls.millis());
        printer.run(now_ms);
        ui::work(
            &mut navigator,
            &mut printer,
            knob.update(a, b, pressed, now_ms),
            now_ms,
        );
        // Drawing takes far longer than a poll, so it is done only 20 times a second.
        if now_ms.wrapping_sub(drawn_ms) >= 50 {
            drawn_ms = now_ms;
            lcd.set_language(printer.settings.language);
            lcd.draw(&navigator.view(&printer));
        }
        let Ok(_) = lcd.poll(|| controls.micros());
    }
}
