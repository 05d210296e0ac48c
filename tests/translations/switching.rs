//! Changing the language of a running display.

use lcd_runtime::{AsyncLcd, Cursor, bus::Gpio4, screens};
use lcd_sim::{Instruction, Rom, Simulator, block_on};

use crate::{connect, simulator};

screens! {
    display Panel { size: 20x4, rom: a00, fallback: builtin }
    languages Language {
        En,
        De = "tests/translations/po/de.po",
        Pl = "tests/translations/po/pl.po",
    }
    glyph bell = icon(bell);
    choice Mode { Heat = "Heat", Alarm = "{bell} Alarm" }

    screen Home(temp: i16, page: u8, pages: u8, mode: Mode) {
        center "Settings",
        "Room {temp:5.1}°C",
        "Page {page:1} of {pages:2}",
        "[{mode}]",
    }
    screen Meter(level: u8) { "Level {level:4|bar(0..=20)}" }
    screen Counter(count: u8) { "Count {count:2|big}" }
    screen Help { wrap 3 "Close the door and press the knob", right "v1.0" }
    screen Letters { "Letters" }
}

const HOME: Home = Home {
    temp: 215,
    page: 3,
    pages: 12,
    mode: Mode::Heat,
};
const LANGUAGES: [Language; 3] = [Language::En, Language::De, Language::Pl];

fn home_rows(language: Language) -> [&'static str; 4] {
    match language {
        Language::En => [
            "      Settings",
            "Room  21.5°C",
            "Page 3 of 12",
            "[Heat   ]",
        ],
        Language::De => [
            "   Einstellungen",
            "Raum          21.5°C",
            "Seite 3/12",
            "[Heizen   ]",
        ],
        Language::Pl => [
            "     Ustawienia",
            " 21.5°C w pokoju",
            "Z 12 stron: 3",
            "[Ciepło]",
        ],
    }
}

/// Runs the body with a plain driver, and again with a buffered one.
macro_rules! plain_and_buffered {
    (|$lcd:ident, $sim:ident| $body:block) => {
        let $sim = simulator(Panel, Rom::A00);
        let mut $lcd = connect!(Panel, $sim);
        $body
        let $sim = simulator(Panel, Rom::A00);
        let mut $lcd = connect!(Panel, $sim).buffered();
        $body
    };
}

fn data_writes(sim: &Simulator) -> usize {
    let log = sim.take_log().into_iter();
    log.filter(|step| matches!(step.instruction, Instruction::WriteData(_)))
        .count()
}

#[test]
fn a_language_takes_effect_at_the_next_show() {
    plain_and_buffered!(|lcd, sim| {
        lcd.show(&HOME).unwrap();
        sim.take_wire();
        lcd.set_language(Language::De);
        assert_eq!(sim.take_wire(), []);
        sim.assert_rows(home_rows(Language::En));
        lcd.show(&HOME).unwrap();
        sim.assert_rows(home_rows(Language::De));
    });
}

#[test]
fn update_redraws_everything_after_any_change_of_language() {
    plain_and_buffered!(|lcd, sim| {
        for from in LANGUAGES {
            for to in LANGUAGES {
                lcd.set_language(from);
                lcd.show(&HOME).unwrap();
                lcd.set_language(to);
                lcd.update(&HOME).unwrap();
                sim.assert_rows(home_rows(to));
            }
        }
    });
}

#[test]
fn update_writes_only_the_moved_fields_while_the_language_stays() {
    let sim = simulator(Panel, Rom::A00);
    let mut lcd = connect!(Panel, sim);
    lcd.set_language(Language::De);
    lcd.show(&HOME).unwrap();
    sim.take_log();
    lcd.set_language(Language::De);
    lcd.update(&Home { temp: -5, ..HOME }).unwrap();
    let [title, _, page, mode] = home_rows(Language::De);
    sim.assert_rows([title, "Raum          -0.5°C", page, mode]);
    assert_eq!(data_writes(&sim), 5 + 1 + 2 + 9);
}

#[test]
fn the_language_survives_a_reset() {
    plain_and_buffered!(|lcd, sim| {
        lcd.set_language(Language::Pl);
        lcd.init().unwrap();
        lcd.set_cursor(Home::TEMP, Cursor::Both).unwrap();
        lcd.hide_cursor().unwrap();
        lcd.resync().unwrap();
        lcd.update(&HOME).unwrap();
        sim.assert_rows(home_rows(Language::Pl));
    });
}

#[test]
fn the_async_driver_has_languages_too() {
    let sim = simulator(Panel, Rom::A00);
    let (rs, e, data) = sim.pins4();
    let mut lcd = AsyncLcd::new(Panel, Gpio4::new(rs, e, data), sim.delay());
    for language in LANGUAGES {
        lcd.set_language(language);
        block_on(lcd.update(&HOME)).unwrap();
        sim.assert_rows(home_rows(language));
    }
}

#[test]
fn labels_load_their_glyphs_in_each_language() {
    let bell = lcd_runtime::glyph!(icon(bell));
    let alarm = Home {
        mode: Mode::Alarm,
        ..HOME
    };
    let shown = [("[▣ Alarm]", 1), ("[Störung ▣]", 9), ("[Błąd ▣]", 6)];
    plain_and_buffered!(|lcd, sim| {
        for (language, (label, column)) in LANGUAGES.into_iter().zip(shown) {
            let [title, room, page, _] = home_rows(language);
            lcd.set_language(language);
            lcd.show(&HOME).unwrap();
            lcd.update(&alarm).unwrap();
            sim.assert_rows([title, room, page, label]);
            assert_eq!(sim.glass().dots(column, 3).unwrap(), bell);
            lcd.update(&HOME).unwrap();
            sim.assert_rows(home_rows(language));
        }
    });
}

#[test]
fn each_language_has_all_eight_slots() {
    plain_and_buffered!(|lcd, sim| {
        for (language, letters) in LANGUAGES
            .into_iter()
            .zip(["Letters", "ÄÖÜàèéêç", "ąćęłńśźż"])
        {
            lcd.set_language(language);
            lcd.show(&Letters).unwrap();
            sim.assert_rows([letters, "", "", ""]);
        }
    });
}

#[test]
fn a_bar_moves_and_makes_do_with_the_slots_that_letters_leave() {
    // Polish has five letters in CGRAM, so there the bar reloads one slot rather than take four.
    let layouts = [
        ("Level ██▣", 8),
        ("██▣  Pegel", 2),
        ("Głośność dźwięku██▣", 18),
    ];
    plain_and_buffered!(|lcd, sim| {
        for (language, (row, tip)) in LANGUAGES.into_iter().zip(layouts) {
            lcd.set_language(language);
            for (level, dots) in [(11, 0b10000), (13, 0b11100), (14, 0b11110)] {
                lcd.update(&Meter { level }).unwrap();
                sim.assert_rows([row, "", "", ""]);
                assert_eq!(sim.glass().dots(tip, 0).unwrap(), [dots; 8]);
            }
        }
    });
}

#[test]
fn big_digits_move_and_look_the_same_in_each_language() {
    // Two digits of three columns each, with one between them.
    let layouts = [("Count ", ""), ("", " Stück"), ("Ilość ", "")];
    let digits = |sim: &Simulator, left: usize| -> Vec<_> {
        let glass = sim.glass();
        (0..14)
            .map(|cell| glass.dots(left + cell % 7, cell / 7))
            .collect()
    };
    plain_and_buffered!(|lcd, sim| {
        lcd.show(&Counter { count: 80 }).unwrap();
        let untranslated = digits(&sim, "Count ".len());
        for (language, (before, after)) in LANGUAGES.into_iter().zip(layouts) {
            lcd.set_language(language);
            lcd.show(&Counter { count: 1 }).unwrap();
            lcd.update(&Counter { count: 80 }).unwrap();
            let left = before.chars().count();
            let upper = format!("{before}▣▣▣ ▣▣▣{after}");
            let lower = format!("{:left$}▣▣▣ ▣▣▣", "");
            sim.assert_rows([upper.as_str(), &lower, "", ""]);
            assert_eq!(digits(&sim, left), untranslated);
        }
    });
}

#[test]
fn each_language_wraps_by_itself_and_later_rows_stay_put() {
    let wrapped = [
        ["Close the door and", "press the knob", ""],
        ["Schließen Sie die", "Tür und drücken Sie", "den Knopf"],
        ["Zamknij drzwi", "i naciśnij pokrętło", ""],
    ];
    plain_and_buffered!(|lcd, sim| {
        for (language, rows) in LANGUAGES.into_iter().zip(wrapped) {
            lcd.set_language(language);
            lcd.show(&Help).unwrap();
            sim.assert_rows(rows.into_iter().chain(["                v1.0"]));
        }
    });
}

#[test]
fn field_constants_follow_the_language() {
    let fields = [
        Home::TEMP,
        Home::PAGE,
        Home::PAGES.last(),
        Home::MODE.last(),
    ];
    let places = [
        [(5, 1), (5, 2), (11, 2), (7, 3)],
        [(13, 1), (6, 2), (9, 2), (9, 3)],
        [(0, 1), (12, 2), (3, 2), (6, 3)],
    ];
    plain_and_buffered!(|lcd, sim| {
        for (language, places) in LANGUAGES.into_iter().zip(places) {
            lcd.set_language(language);
            lcd.show(&HOME).unwrap();
            for (field, place) in fields.into_iter().zip(places) {
                lcd.set_cursor(field, Cursor::Underline).unwrap();
                let cursor = sim.glass().cursors()[0];
                assert_eq!((cursor.column, cursor.row), place, "{language:?}");
            }
        }
    });
}
