//! The forms of `languages`, through the real macro.

use lcd_runtime::screens;
use lcd_sim::Rom;

use crate::{connect, simulator};

#[test]
fn the_most_specific_context_wins() {
    screens! {
        display Panel { size: 16x2, rom: a00, fallback: builtin }
        languages Language { De = "tests/translations/po/de.po" }
        choice Valve { Ajar = "Open", Wide = "Open" }
        screen Door { "Open", "Open" }
        screen Pipe(valve: Valve) { "Open", "{valve}" }
    }
    let sim = simulator(Panel, Rom::A00);
    let mut lcd = connect!(Panel, sim);
    lcd.set_language(Language::De);
    lcd.show(&Door).unwrap();
    sim.assert_rows(["Geöffnet", "Öffnen"]);
    lcd.show(&Pipe { valve: Valve::Ajar }).unwrap();
    sim.assert_rows(["Offen", "Auf"]);
    lcd.update(&Pipe { valve: Valve::Wide }).unwrap();
    sim.assert_rows(["Offen", "Ganz auf"]);
}

#[test]
fn the_display_starts_in_the_source_language_which_may_stand_in() {
    screens! {
        display Panel { size: 16x2, rom: a00 }
        languages Language { De = "tests/translations/po/de.po" { missing: source }, En }
        screen Home { "Settings", "Brand new" }
    }
    let sim = simulator(Panel, Rom::A00);
    let mut lcd = connect!(Panel, sim);
    lcd.show(&Home).unwrap();
    sim.assert_rows(["Settings", "Brand new"]);
    lcd.set_language(Language::De);
    lcd.show(&Home).unwrap();
    sim.assert_rows(["Einstellungen", "Brand new"]);
    lcd.set_language(Language::En);
    lcd.show(&Home).unwrap();
    sim.assert_rows(["Settings", "Brand new"]);
}

#[test]
fn cfg_leaves_out_any_language_even_the_source() {
    screens! {
        display Panel { size: 16x2, rom: a00, fallback: builtin }
        languages Language {
            #[cfg(not(test))] En,
            #[cfg(test)] De = "tests/translations/po/de.po",
            #[cfg(not(test))] Fr = "tests/translations/po/absent.po",
            Pl = "tests/translations/po/pl.po",
        }
        choice Mode { Heat = "Heat" }
        screen Home(mode: Mode) { "Settings", "{mode}" }
    }
    // This compiles only while there are no other variants.
    let rows = |language| match language {
        Language::De => ["Einstellungen", "Heizen"],
        Language::Pl => ["Ustawienia", "Ciepło"],
    };
    let sim = simulator(Panel, Rom::A00);
    let mut lcd = connect!(Panel, sim);
    lcd.show(&Home { mode: Mode::Heat }).unwrap();
    sim.assert_rows(rows(Language::De));
    lcd.set_language(Language::Pl);
    lcd.show(&Home { mode: Mode::Heat }).unwrap();
    sim.assert_rows(rows(Language::Pl));
}

mod declares {
    lcd_runtime::screens! {
        pub(crate) display Panel { size: 16x2, rom: a00, fallback: builtin }
        pub(crate) languages Language {
            En,
            #[cfg(not(test))] De = "tests/translations/po/de.po",
            Pl = "tests/translations/po/pl.po",
        }
    }
}

mod uses {
    lcd_runtime::screens! {
        use super::declares::Panel;
        pub(crate) screen Home { "Settings" }
    }
}

#[test]
fn a_block_in_another_module_has_the_displays_languages() {
    use declares::{Language, Panel};
    let sim = simulator(Panel, Rom::A00);
    let mut lcd = connect!(Panel, sim);
    for (language, title) in [(Language::Pl, "Ustawienia"), (Language::En, "Settings")] {
        lcd.set_language(language);
        lcd.show(&uses::Home).unwrap();
        sim.assert_rows([title, ""]);
    }
}

#[test]
fn hebrew_translations_run_from_right_to_left() {
    screens! {
        display Panel { size: 20x4, rom: hebrew }
        languages Language { En, He = "tests/translations/po/he.po" }
        choice Mode { Heat = "Heat" }
        screen Home(temp: u8, mode: Mode) {
            "Room {temp:3}",
            "{mode}",
            wrap 2 "Close the door and press the knob",
        }
    }
    let leftwards = |text: &str| text.chars().rev().collect::<String>();
    let sim = simulator(Panel, Rom::HEBREW);
    let mut lcd = connect!(Panel, sim);
    lcd.set_language(Language::He);
    let mode = Mode::Heat;
    lcd.show(&Home { temp: 125, mode }).unwrap();
    sim.assert_rows([
        format!("125 {}", leftwards("חדר")),
        leftwards("חימום"),
        leftwards("סגור את הדלת ולחץ על"),
        leftwards("הכפתור"),
    ]);
    lcd.set_language(Language::En);
    lcd.update(&Home { temp: 125, mode }).unwrap();
    sim.assert_rows(["Room 125", "Heat", "Close the door and", "press the knob"]);
}
