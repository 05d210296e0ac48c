//! Prints a line for each file in `assets/`.
//!
//! No file is named twice, so that one macro's tracking of a file cannot hide another's failure to.

use lcd_runtime::{Lcd, bus::Pcf8574, charset, glyph, screens, text};
use lcd_sim::{Rom, Simulator};

screens! {
    display Panel { size: 8x2, rom: a00 }

    languages Language { En, De = "assets/de.po" }

    screen Door { "Open" }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("image {:02X?}", glyph!("assets/slope.pbm"));
    println!("art {:02X?}", charset!("assets/steps.txt"));
    println!("table {:02X?}", text!("assets/rom.txt", "łza"));

    let sim = Simulator::new(8, 2, Rom::A00)?;
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    lcd.set_language(Language::De);
    lcd.show(&Door)?;
    sim.assert_no_faults();
    println!("catalogue [{}]", sim.glass().codes()[0].escape_ascii());
    Ok(())
}
