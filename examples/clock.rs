//! Big digits on a simulated 20x2 display: a clock and a reading, saved as `clock.png`.

mod support;

use std::error::Error;

use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use lcd_sim::{Rom, Simulator};

screens! {
    display Panel { size: 20x2, rom: a00 }

    glyph bell = icon(bell);

    choice Alarm { Off = "", On = "{bell}" }

    screen Clock(hour: u8, minute: u8, second: u8, alarm: Alarm) {
        "{hour:02|big}:{minute:02|big}{_}{alarm}",
        right "{second:02}",
    }

    screen Outside(temp: i16) {
        "{temp:+5.1|big} °C",
        right "out",
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(20, 2, Rom::A00)?;
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    let mut glasses = Vec::new();

    for (hour, minute, second, alarm) in [(12, 34, 56, Alarm::Off), (7, 58, 9, Alarm::On)] {
        lcd.update(&Clock {
            hour,
            minute,
            second,
            alarm,
        })?;
        glasses.push(sim.glass());
    }
    lcd.show(&Outside { temp: 196 })?;
    glasses.push(sim.glass());

    sim.assert_no_faults();
    Ok(support::present("clock.png", &glasses)?)
}
