//! What the library's constants hold, and what its screens show on a simulated display.

use hd44780::{bus::Pcf8574, Lcd, Screen};
use lcd_sim::{Rom, Simulator};
use renamed::panel::{Language, Panel, Splash};

fn rows(screen: &impl Screen<Panel>, language: Language) -> [Vec<u8>; 2] {
    let sim = Simulator::new(16, 2, Rom::A00).unwrap();
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    lcd.set_language(language);
    lcd.show(screen).unwrap();
    sim.assert_no_faults();
    sim.glass().codes().try_into().unwrap()
}

#[test]
fn constants_hold_codes_and_dots() {
    assert_eq!(renamed::GAS, b"\xB6\xDE\xBD 5\xDFC");
    assert_eq!(renamed::ROOF, [0x04, 0x0E, 0x1F, 0, 0, 0, 0, 0]);
    assert_eq!(
        renamed::CORNERS,
        [[0x18, 0x10, 0, 0, 0, 0, 0, 0], [3, 1, 0, 0, 0, 0, 0, 0]]
    );
}

#[test]
fn screens_of_two_files_share_a_display() {
    assert_eq!(rows(&Splash, Language::En)[0], b"    Welcome     ");
    assert_eq!(
        rows(&renamed::FROST, Language::En),
        [b"\x00          -0.5\xDF", b"Heat            "]
    );
}

#[cfg(feature = "german")]
#[test]
fn an_enabled_language_translates_both_files() {
    assert_eq!(rows(&Splash, Language::De)[0], b"   Willkommen   ");
    assert_eq!(rows(&renamed::FROST, Language::De)[1], b"Heizen          ");
}

#[cfg(not(feature = "german"))]
#[test]
fn a_disabled_language_has_no_variant() {
    assert_eq!(size_of::<Language>(), 0);
}
