//! One screen that tells the six character ROMs apart, simulated on each: `which_rom.png`.
//!
//! Show `WhichRom` on your own module, and find what appears in the chart of `docs/text.md`.

mod support;

use std::error::Error;

use lcd_runtime::{Lcd, Position, bus::Pcf8574, screens};
use lcd_sim::{Rom, Simulator};

screens! {
    // Raw codes are sent as they are, so any `rom` will do.
    display Panel { size: 16x2, rom: a00 }

    screen WhichRom { "[{0x8E}{0xA0}{0xB1}{0xE0}]" }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut glasses = Vec::new();
    for (name, rom) in [
        ("a00", Rom::A00),
        ("a02", Rom::A02),
        ("cyrillic", Rom::CYRILLIC),
        ("st7066u_0b", Rom::ST7066U_0B),
        ("st7032", Rom::ST7032),
        ("hebrew", Rom::HEBREW),
    ] {
        let sim = Simulator::new(16, 2, rom)?;
        let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
        lcd.show(&WhichRom)?;
        lcd.write_at(Position::new(0, 1), name.as_bytes())?;
        sim.assert_no_faults();
        glasses.push(sim.glass());
    }
    Ok(support::present("which_rom.png", &glasses)?)
}
