//! A block with so much text that it is packed.

use lcd_compiler::encoding::MENU_DICTIONARY;
use lcd_runtime::menu::Input;
use lcd_sim::Rom;

use crate::compiled::compile;
use crate::rig::{glyph_rows_sent, rig};

macro_rules! block {
    ($($items:tt)*) => {
        lcd_runtime::screens! { $($items)* }
        const ITEMS: &str = stringify!($($items)*);
    };
}

macro_rules! messages {
    ($($name:ident $text:literal)*) => {
        block! {
            display Panel { size: 20x4, rom: a00, fallback: builtin }

            languages Language { En, De = "tests/screens/fixtures/packed.po" { missing: source } }

            choice Mark { Acute = "ś", Dot = "ż" }

            screen Count(n: u8, mark: Mark) {
                "Check the nozzle {n:3}", "and then press the", "knob to go on{_}{mark}", "before the next łów"
            }
            screen Empty {}
            menu Service(n: u8, mark: Mark) {
                title: center "żółty motor",
                marker: "ć",
                "Check the nozzle",
                "łącznik{_}{n:3}" => edit n in 0..=9,
                "Clean the{_}{mark}",
                "",
                "Replace the heater", "Tighten the belt", "Release the motor", "Measure the heater",
                "the next print łł",
            }
            $(screen $name { wrap 4 $text })*
            group Any { Count, Empty, $($name),* }
        }

        fn messages() -> Vec<(Any, &'static str)> {
            vec![$(($name.into(), $text)),*]
        }
    };
}

messages! {
    M0 "Check the nozzle and then press the knob to go on"
    M1 "Clean the heater before the next print is started"
    M2 "Replace the front belt while the printer is switched off"
    M3 "Tighten the left motor and then press the knob to go on"
    M4 "Release the żółty łącznik before the next print is started"
    M5 "Measure the nozzle while the printer is switched off"
    M6 "Inspect the heater and then press the knob to go on"
    M7 "Lubricate the front belt before the next print is started"
    M8 "Check the left motor while the printer is switched off"
    M9 "Clean the żółty łącznik and then press the knob to go on"
    M10 "Replace the nozzle before the next print is started"
    M11 "Tighten the heater while the printer is switched off"
    M12 "Release the front belt and then press the knob to go on"
    M13 "Measure the left motor before the next print is started"
    M14 "Inspect the żółty łącznik while the printer is switched off"
    M15 "Lubricate the nozzle and then press the knob to go on"
    M16 "Check the heater before the next print is started"
    M17 "Clean the front belt while the printer is switched off"
    M18 "Replace the left motor and then press the knob to go on"
    M19 "Tighten the żółty łącznik before the next print is started"
    M20 "Release the nozzle while the printer is switched off"
    M21 "Measure the heater and then press the knob to go on"
    M22 "Inspect the front belt before the next print is started"
    M23 "Lubricate the left motor while the printer is switched off"
    M24 "Check the żółty łącznik and then press the knob to go on"
    M25 "Clean the nozzle before the next print is started"
    M26 "Replace the heater while the printer is switched off"
    M27 "Tighten the front belt and then press the knob to go on"
    M28 "Release the left motor before the next print is started"
    M29 "Measure the żółty łącznik while the printer is switched off"
    M30 "Inspect the nozzle and then press the knob to go on"
    M31 "Lubricate the heater before the next print is started"
    M32 "Check the front belt while the printer is switched off"
    M33 "Clean the left motor and then press the knob to go on"
    M34 "Replace the żółty łącznik before the next print is started"
    M35 "Tighten the nozzle while the printer is switched off"
    M36 "Release the heater and then press the knob to go on"
    M37 "Measure the front belt before the next print is started"
    M38 "Inspect the left motor while the printer is switched off"
    M39 "Lubricate the żółty łącznik and then press the knob to go on"
}

/// Breaks a text at its spaces into four rows.
fn wrapped(text: &str) -> [String; 4] {
    let (mut rows, mut row) = (<[String; 4]>::default(), 0);
    for word in text.split(' ') {
        row += usize::from(rows[row].chars().count() + word.chars().count() > 20);
        rows[row] += &format!("{word} ");
    }
    rows.map(|row| row.trim_end().to_owned())
}

#[test]
fn the_block_is_packed_and_so_takes_less_for_two_languages_than_the_text_of_one() {
    let compiled = compile(ITEMS, env!("CARGO_MANIFEST_DIR")).unwrap();
    let [count, _, messages @ ..] = &*compiled.screens else {
        panic!("a screen is missing");
    };
    assert!(messages.iter().all(|screen| screen.packed.is_some()));
    let dictionary = &compiled.tables[count.packed.unwrap().dictionary.0];
    let programs = compiled.screens.iter().map(|screen| screen.program.len());
    let text: usize = self::messages().iter().map(|(_, text)| text.len()).sum();
    assert!(dictionary.len() + programs.sum::<usize>() < text);
}

#[test]
fn every_message_shows_after_any_other() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for (screen, text) in messages() {
        lcd.update(&screen).unwrap();
        sim.assert_rows(wrapped(text));
    }
    lcd.show(&Empty).unwrap();
    sim.assert_rows([""; 4]);
}

#[test]
fn each_language_has_its_own_text_and_glyphs() {
    let (lcd, sim) = rig(Panel, Rom::A00);
    let mut lcd = lcd.buffered();
    lcd.set_language(Language::De);
    lcd.show(&M0).unwrap();
    sim.assert_rows(["Ärger mit der Düse", "", "Knopf drücken", ""]);
    lcd.show(&M4).unwrap();
    sim.assert_rows(wrapped("Öler lösen vor dem nächsten Druck"));
    sim.take_log();
    lcd.show(&M4).unwrap();
    assert_eq!(sim.take_log().len(), 0);
}

#[test]
fn update_still_sends_only_the_fields() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    lcd.show(&M1).unwrap();
    sim.take_log();
    lcd.update(&M1).unwrap();
    assert_eq!(sim.take_log().len(), 0);

    lcd.update(&Count {
        n: 7,
        mark: Mark::Acute,
    })
    .unwrap();
    sim.take_log();
    lcd.update(&Count {
        n: 42,
        mark: Mark::Dot,
    })
    .unwrap();
    // The mark's one slot, and neither of the text's.
    assert_eq!(glyph_rows_sent(&sim), 8);
    sim.assert_rows([
        "Check the nozzle  42",
        "and then press the",
        "knob to go on      ż",
        "before the next łów",
    ]);
}

#[test]
fn a_menu_shares_the_dictionary() {
    let compiled = compile(ITEMS, env!("CARGO_MANIFEST_DIR")).unwrap();
    let dictionary = compiled.screens[0].packed.map(|it| it.dictionary);
    assert_eq!(
        compiled.menus[0].tables[usize::from(MENU_DICTIONARY)],
        dictionary
    );

    let (mut lcd, sim) = rig(Panel, Rom::A00);
    let mut service = Service {
        n: 7,
        mark: Mark::Acute,
    };
    for (language, first) in [
        (Language::En, "ćCheck the nozzle"),
        (Language::De, "ćDüse prüfen"),
    ] {
        let mut navigator = ServiceNavigator::new();
        lcd.set_language(language);
        lcd.show(&navigator.view(&service)).unwrap();
        sim.assert_rows([
            "    żółty motor",
            first,
            " łącznik           7",
            " Clean the         ś",
        ]);
        navigator.handle(Input::Turn(8), &mut service);
        lcd.show(&navigator.view(&service)).unwrap();
        sim.assert_rows([
            "    żółty motor",
            " Release the motor",
            " Measure the heater",
            "ćthe next print łł",
        ]);
    }
}
