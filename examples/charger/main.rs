//! A car charger with one button, on a simulated 16x2 display.
//!
//! In a terminal, Down clicks the button and Enter holds it. Without one it plays a script, and
//! saves `charger.png`. The benchmark runs the same `ui.rs` on an Arduino Uno in simavr.

#[path = "../support/keyboard.rs"]
mod keyboard;
#[path = "../support/mod.rs"]
mod support;
mod ui;

use std::error::Error;

use lcd_runtime::{Lcd, bus::Pcf8574, menu::Input};
use lcd_sim::{Delay, Glass, I2c, Rom, Simulator};

use ui::{App, Panel};

/// How long the button is held, in milliseconds.
const CLICK: u32 = 100;
const HOLD: u32 = 700;

struct Board {
    app: App,
    now_ms: u32,
    lcd: Lcd<Panel, Pcf8574<I2c>, Delay>,
    sim: Simulator,
}

impl Board {
    fn new() -> Result<Self, Box<dyn Error>> {
        let sim = Simulator::new(16, 2, Rom::A00)?;
        let lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
        Ok(Self {
            app: App::new(),
            now_ms: 0,
            lcd,
            sim,
        })
    }

    fn wait(&mut self, pressed: bool, ms: u32) {
        for _ in 0..ms {
            self.app.work(pressed, self.now_ms);
            self.now_ms = self.now_ms.wrapping_add(1);
        }
    }

    fn after(&mut self, presses: &[u32]) -> Result<Glass, Box<dyn Error>> {
        for &ms in presses {
            self.wait(false, 50);
            self.wait(true, ms);
            self.wait(false, 50);
        }
        self.lcd.show(&self.app.navigator.view(&self.app.charger))?;
        self.sim.assert_no_faults();
        self.sim.take_log();
        Ok(self.sim.glass())
    }
}

const SCRIPT: [&[u32]; 4] = [
    &[],
    &[HOLD, CLICK, HOLD, CLICK, CLICK],
    &[HOLD, CLICK, HOLD, CLICK, HOLD, CLICK, CLICK, HOLD],
    &[HOLD, HOLD, CLICK],
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut board = Board::new()?;
    if keyboard::is_present() {
        return keyboard::run(|input, passed_ms| {
            board.wait(false, passed_ms);
            let press = input.map(|input| if input == Input::Select { HOLD } else { CLICK });
            Ok(support::drawing(&board.after(press.as_slice())?))
        });
    }
    let glasses: Result<Vec<_>, _> = SCRIPT.iter().map(|presses| board.after(presses)).collect();
    Ok(support::present("charger.png", &glasses?)?)
}

#[test]
fn one_button_sets_the_current_and_starts_and_a_question_times_out() {
    let mut board = Board::new().unwrap();
    let charging = ["▣ Charging  16 A", "Timer     30 min"];
    let screens = [
        ["Ready       12 A", "Timer        Off"],
        ["Setup", "=Current    16 A"],
        charging,
        ["Stop charging?", ">Yes"],
    ];
    for (presses, rows) in SCRIPT.into_iter().zip(screens) {
        board.after(presses).unwrap();
        board.sim.assert_rows(rows);
    }
    board.wait(false, 10_000);
    board.after(&[]).unwrap();
    board.sim.assert_rows(charging);
}
