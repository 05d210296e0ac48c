//! What the screen shows on a simulated display.

use lcd_runtime::menu::Input::{Down, Select, Up};
use lcd_runtime::{Lcd, bus::Pcf8574};
use lcd_sim::{Rom, Simulator};
use renamed::home::{Mode, Room, RoomMenuEvent};
use renamed::panel::{Door, Language, Panel};
use screens_only::{Hall, HouseEvent, HouseNavigator};

#[test]
fn a_display_brings_its_glyphs_choices_and_languages_to_another_crate() {
    let sim = Simulator::new(16, 2, Rom::A00).unwrap();
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    let (door, heating) = (Door::Open, false);
    for (language, top) in [
        (Language::En, "▣Open       Cool"),
        (Language::De, "▣Offen    Kühlen"),
    ] {
        lcd.set_language(language);
        lcd.show(&Hall { door, heating }).unwrap();
        sim.assert_rows([top, "ACE screens-only"]);
    }
    assert_eq!(
        sim.glass().dots(0, 0).unwrap(),
        [0x0E, 0x0A, 0x0E, 0x04, 0x06, 0, 0, 0]
    );
    sim.assert_no_faults();
}

#[test]
fn a_menu_opens_one_of_another_crate() {
    let sim = Simulator::new(16, 2, Rom::A00).unwrap();
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay());
    let (tenths, mode) = (200, Mode::Heat);
    let (mut rooms, mut navigator) = ([Room { tenths, mode }; 2], HouseNavigator::new());
    let inputs = [Down, Select, Select, Up, Select];
    let events = inputs.map(|input| navigator.handle(input, &mut rooms));
    let kept = HouseEvent::RoomMenu(1, RoomMenuEvent::Tenths);
    assert_eq!(events[4], Some(kept));
    assert_eq!(rooms.map(|room| room.tenths), [200, 205]);
    lcd.show(&navigator.view(&rooms)).unwrap();
    sim.assert_rows([">▣         20.5°", " Mode       Heat"]);
    let roof = [0x04, 0x0E, 0x1F, 0, 0, 0, 0, 0];
    assert_eq!(sim.glass().dots(1, 0).unwrap(), roof);
    sim.assert_no_faults();
}
