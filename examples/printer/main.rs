//! A 3D printer's whole interface on a simulated 20x4 display, in three languages.
//!
//! In a terminal it takes keys. Without one it plays a script, and saves `printer.png` and
//! `printer_menu.png`. The benchmark builds the same `ui` and `machine` as firmware.

#[path = "../support/keyboard.rs"]
mod keyboard;
mod machine;
#[path = "../support/mod.rs"]
mod support;
mod ui;

use std::error::Error;

use embedded_hal::delay::DelayNs;
use lcd_runtime::menu::Input::{self, Back, Down, FastTurn, Select, Turn, Up};
use lcd_runtime::{Lcd, bus::Pcf8574};
use lcd_sim::{Glass, Rom, Simulator};

use machine::Printer;
use ui::{MainNavigator, Panel};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Switches the printer on. The function that it gives takes an input, lets so many milliseconds
/// pass, and gives the display.
fn switch_on() -> Outcome<impl FnMut(Option<Input>, u32) -> Outcome<Glass>> {
    let sim = Simulator::new(20, 4, Rom::A00)?;
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay()).polled(1);
    let (mut printer, mut navigator, mut now_ms) = (Printer::new(), MainNavigator::new(), 0_u32);
    Ok(move |mut input: Option<Input>, ms| {
        for _ in 0..=ms {
            printer.run(now_ms);
            ui::work(&mut navigator, &mut printer, input.take(), now_ms);
            now_ms = now_ms.wrapping_add(1);
        }
        lcd.set_language(printer.settings.language);
        lcd.draw(&navigator.view(&printer));
        // Firmware polls once in each pass, and does its other work in place of this wait.
        while let Some(us) = lcd.poll(|| sim.elapsed().as_micros() as u32)? {
            sim.delay().delay_us(us);
        }
        sim.assert_no_faults();
        sim.take_log();
        Ok(sim.glass())
    })
}

/// Inputs, and the milliseconds that then pass.
#[rustfmt::skip]
const SCRIPT: [(&[Input], u32); 8] = [
    (&[], 0),
    (&[Select, Down, Select, Turn(2)], 0),
    (&[Select, Turn(2)], 0),
    (&[Select], 25_300),
    (&[Select, Turn(2), Select, Turn(3), Select, Down, Select, FastTurn(1)], 0),
    (&[Select, Back, Back, Turn(2), Select, Down, Select, Up], 0),
    (&[Up, Select, Back, Up, Select, Down], 0),
    (&[Select], 0),
];

/// The display after each line of a script.
fn play(script: &[(&[Input], u32)]) -> Outcome<Vec<Glass>> {
    let (mut printer, mut glasses) = (switch_on()?, Vec::new());
    for &(inputs, ms) in script {
        for &input in inputs {
            printer(Some(input), 400)?;
        }
        glasses.push(printer(None, ms)?);
    }
    Ok(glasses)
}

fn main() -> Outcome<()> {
    if keyboard::is_present() {
        let mut printer = switch_on()?;
        return keyboard::run(|input, ms| Ok(support::drawing(&printer(input, ms)?)));
    }
    let glasses = play(&SCRIPT)?;
    let frames =
        |numbers: &[usize]| Vec::from_iter(numbers.iter().map(|&nth| glasses[nth].clone()));
    support::present("printer.png", &frames(&[0, 3]))?;
    Ok(support::present(
        "printer_menu.png",
        &frames(&[1, 2, 4, 5, 6]),
    )?)
}

#[cfg(test)]
mod tests;
