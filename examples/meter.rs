//! Level meters on a simulated 20x4 display, saved as `meter.png`.

mod support;

use std::error::Error;

use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use lcd_sim::{Rom, Simulator};

screens! {
    display Panel { size: 20x4, rom: a00 }

    glyph note = icon(note);

    screen Player(title: &str, left: i8, right: i8) {
        "{note} {title:18|scroll}",
        "L {left:18|bar(-60..=0)}",
        "R {right:18|bar(-60..=0)}",
        "  -60{_}-30{_}0dB",
    }

    screen Tanks(a: u8, b: u8, c: u8) {
        "{a:4|vbar(0..=100)} A    {b:4|vbar(0..=100)} B    {c:4|vbar(0..=100)} C",
        "",
        "",
        "{a:3}%  {b:3}%  {c:3}%",
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Simulator::new(20, 4, Rom::A00)?;
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay()).buffered();

    let title = "Air on the G String - J. S. Bach";
    for (step, (left, right)) in
        (0..).zip([(-40, -45), (-25, -31), (-5, -12), (-9, -18), (-11, -22)])
    {
        lcd.show(&Player { title, left, right }.scrolled(step))?;
    }
    let player = sim.glass();
    lcd.show(&Tanks {
        a: 92,
        b: 35,
        c: 67,
    })?;

    sim.assert_no_faults();
    Ok(support::present("meter.png", &[player, sim.glass()])?)
}
