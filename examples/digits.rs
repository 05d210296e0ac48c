//! Big digits in their other sizes, on simulated displays, saved as `digits.png`.

mod support;

use std::error::Error;

use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use lcd_sim::{Rom, Simulator};

screens! {
    display Small { size: 16x2, rom: a00 }

    screen Seconds(hour: u8, minute: u8, second: u8) {
        center "{hour:02|big(2x2)}:{minute:02|big(2x2)}:{second:02|big(2x2)}",
    }
    screen Total(grams: u32) { "Total{_}{grams:9.3|big(1x2)}", "in kg" }
}

screens! {
    display Large { size: 20x4, rom: a00 }

    screen Clock(hour: u8, minute: u8) { center "{hour:02|big(3x4)}:{minute:02|big(3x4)}" }
    screen Outside(temp: i16) { "{temp:5.1|big(3x3)} °C", "", "", "Outside" }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut glasses = Vec::new();

    let sim = Simulator::new(16, 2, Rom::A00)?;
    let mut lcd = Lcd::new(Small, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    let (hour, minute, second) = (23, 48, 56);
    lcd.show(&Seconds {
        hour,
        minute,
        second,
    })?;
    glasses.push(sim.glass());
    lcd.show(&Total { grams: 10_972_345 })?;
    glasses.push(sim.glass());
    sim.assert_no_faults();

    let sim = Simulator::new(20, 4, Rom::A00)?;
    let mut lcd = Lcd::new(Large, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    lcd.show(&Clock { hour, minute })?;
    glasses.push(sim.glass());
    lcd.show(&Outside { temp: -125 })?;
    glasses.push(sim.glass());
    sim.assert_no_faults();

    Ok(support::present("digits.png", &glasses)?)
}
