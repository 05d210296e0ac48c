//! One whole program, with every cell's code worked out from the ROM's chart.

use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use lcd_sim::{BusError, Rom, Simulator};

use crate::rig::dots;

screens! {
    pub display Panel { size: 16x2, rom: a00 }

    glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
    glyph bell = "examples/art/bell.png";

    pub choice Mode { Heat = "ダンボウ", Cool = "レイボウ", Alarm = "{bell} Check" }

    pub screen Splash {
        center "コンニチハ",
        right "v1.0",
    }

    pub screen Home(temp: i16, humidity: u8, mode: Mode) {
        "{temp:5.1}°C{_}{drop}{humidity:3}%",
        "{mode}",
    }
}

#[test]
fn a_thermostat_shows_its_screens() -> Result<(), BusError> {
    let sim = Simulator::new(16, 2, Rom::A00).unwrap();
    let (i2c, delay) = (sim.pcf8574(0x27), sim.delay());
    let mut lcd = Lcd::new(Panel, Pcf8574::new(i2c, 0x27), delay);

    lcd.show(&Splash)?;
    assert_eq!(
        sim.glass().codes(),
        [b"     \xBA\xDD\xC6\xC1\xCA      ", b"            v1.0"]
    );

    lcd.show(&Home {
        temp: 215,
        humidity: 40,
        mode: Mode::Heat,
    })?;
    sim.assert_rows([" 21.5°C    ▣ 40%", "ダンボウ"]);
    assert_eq!(
        sim.glass().codes()[1],
        b"\xC0\xDE\xDD\xCE\xDE\xB3          "
    );
    assert_eq!(dots(&sim, 11, 0), [4, 14, 31, 31, 14, 0, 0, 0]);

    lcd.update(&Home {
        temp: -5,
        humidity: 100,
        mode: Mode::Alarm,
    })?;
    sim.assert_rows([" -0.5°C    ▣100%", "▣ Check"]);
    assert_eq!(dots(&sim, 0, 1), [4, 14, 14, 14, 31, 0, 4, 0]);

    lcd.update(&Home {
        temp: 10_000,
        humidity: 0,
        mode: Mode::Cool,
    })?;
    sim.assert_rows(["#####°C    ▣  0%", "レイボウ"]);
    Ok(())
}
