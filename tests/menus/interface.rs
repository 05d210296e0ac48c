//! Titles, headings, pages, the home page and `tick`.

use std::ops::RangeInclusive;

use lcd_runtime::menu::Input::*;
use lcd_runtime::{Screen, screens};
use lcd_sim::Simulator;

use crate::{cursor, press};

#[derive(Default)]
struct Oven {
    temp: i16,
    target: i16,
    time: [u8; 2],
    firing: bool,
}

screens! {
    display Panel { size: 20x4, rom: a00, fallback: builtin }

    menu Kiln for Oven (temp: i16, target: i16, hour: u8 = self.time[0], minute: u8 = self.time[1], firing: bool) {
        time_out: 15 s,
        home: { "Kiln at {temp:4}°C" },
        title: center "Kiln",

        heading "Firing -------------",
        "Target{_}{target:4}" => edit target in 20..=1300 show { center "Target", center "{target:4}°C" },
        "Stop" as Stop if firing => {
            title: wrap 2 "Do you really want to stop the firing?",
            "No" => back,
            "Yes" => action Stop then close,
        },
        heading "Service",
        "Erase" => action Erase then back,
        "Clock" => edit hour in 0..=23 then minute in 0..=59 show { "", "Time {hour:02}:{minute:02}" },
        "About" => show { "Pec č. 2", "{temp:2|big}" },
    }

    menu Card(name: &str, is_ready: bool) {
        time_out: never,
        arrows: ["^", "v"],
        heading "No card" if !is_ready,
        "{name:4|scroll}" if is_ready => show { "{name:3|scroll}" },
    }

    menu Plain { time_out: 500 ms, "One", "Two" }
}

fn shown(screen: &impl Screen<Panel>) -> Simulator {
    crate::rig::shown(Panel, screen)
}

fn kiln() -> (Oven, KilnNavigator) {
    (
        Oven {
            temp: 21,
            target: 900,
            firing: true,
            ..Oven::default()
        },
        KilnNavigator::new(),
    )
}

/// Ticks in each of these milliseconds, on a clock that wraps after ten, and gives those with events.
fn tick(navigator: &mut KilnNavigator, oven: &mut Oven, times: RangeInclusive<u32>) -> Vec<u32> {
    times
        .filter(|ms| navigator.tick(ms.wrapping_sub(10), oven).is_some())
        .collect()
}

#[test]
fn the_home_page_is_first_and_every_way_out_leads_to_it() {
    let (mut oven, mut navigator) = kiln();
    assert_eq!(press!(navigator, oven; Down, Back, Turn(3)), []);
    assert!(!navigator.is_open());
    shown(&navigator.view(&oven)).assert_rows(["Kiln at   21°C", "", "", ""]);

    for (inputs, event) in [
        (&[Back][..], KilnEvent::Closed),
        (&[Down, Select, Down, Select], KilnEvent::Stop),
        (&[Turn(2), Select], KilnEvent::Erase),
    ] {
        assert_eq!(press!(navigator, oven; Select), []);
        assert!(navigator.is_open());
        let events = inputs
            .iter()
            .filter_map(|input| navigator.handle(*input, &mut oven));
        assert_eq!(Vec::from_iter(events), [event]);
        assert_eq!(navigator, KilnNavigator::new());
    }
}

#[test]
fn a_title_stays_and_a_heading_comes_with_its_row() {
    let (mut oven, mut navigator) = kiln();
    press!(navigator, oven; Select, Up);
    let top = [
        "        Kiln",
        "Firing -------------",
        ">Target          900",
        " Stop",
    ];
    shown(&navigator.view(&oven)).assert_rows(top);
    press!(navigator, oven; Turn(4));
    shown(&navigator.view(&oven)).assert_rows(["        Kiln", " Erase", " Clock", ">About"]);
    press!(navigator, oven; Turn(-2));
    shown(&navigator.view(&oven)).assert_rows(["        Kiln", "Service", ">Erase", " Clock"]);
    press!(navigator, oven; Up, Select);
    shown(&navigator.view(&oven)).assert_rows([
        "Do you really want",
        "to stop the firing?",
        ">No",
        " Yes",
    ]);
    press!(navigator, oven; Select, Up);
    shown(&navigator.view(&oven)).assert_rows(top);
}

#[test]
fn a_page_stands_in_for_an_edit_and_has_its_cursor() {
    let (mut oven, mut navigator) = kiln();
    press!(navigator, oven; Select, Select, Turn(5));
    shown(&navigator.view(&oven)).assert_rows(["       Target", "        905°C", "", ""]);
    assert_eq!(
        press!(navigator, oven; Select, Turn(3), Select, Up, Select),
        [KilnEvent::Target]
    );
    let sim = shown(&navigator.view(&oven));
    sim.assert_rows(["", "Time 01:00", "", ""]);
    assert_eq!(cursor(&sim), Some((9, 1)));
}

#[test]
fn a_page_is_what_the_same_screen_would_be() {
    screens! {
        use Panel;
        screen About(temp: i16) { "Pec č. 2", "{temp:2|big}" }
    }
    let (mut oven, mut navigator) = kiln();
    press!(navigator, oven; Select, Turn(9));
    let dots =
        |sim| Vec::from_iter((0..80).map(|cell| crate::rig::dots(&sim, cell % 20, cell / 20)));
    let before = navigator;
    for way_out in [Select, Back] {
        press!(navigator, oven; Select, Up);
        assert_eq!(
            dots(shown(&navigator.view(&oven))),
            dots(shown(&About { temp: 21 }))
        );
        assert_eq!(
            (press!(navigator, oven; way_out), navigator),
            (vec![], before)
        );
    }
}

#[test]
fn a_time_out_undoes_the_edit_and_is_reported_once() {
    let (mut oven, mut navigator) = kiln();
    assert_eq!(
        tick(&mut navigator, &mut oven, 0..=20_000),
        [],
        "it is closed already"
    );
    press!(navigator, oven; Select, Select, Up);
    assert_eq!(tick(&mut navigator, &mut oven, 20_001..=30_000), []);
    press!(navigator, oven; Up);
    assert_eq!(tick(&mut navigator, &mut oven, 30_001..=40_000), []);
    press!(navigator, oven; Turn(0));
    assert_eq!(tick(&mut navigator, &mut oven, 40_001..=70_000), [45_001]);
    assert_eq!((navigator.is_open(), oven.target), (false, 900));

    let mut navigator = PlainNavigator::new();
    press!(navigator, Plain; Down);
    let events = [u32::MAX, 498, 499, 500, 9_000].map(|ms| navigator.tick(ms, &mut Plain));
    assert_eq!(events, [None, None, Some(PlainEvent::Closed), None, None]);
    assert_eq!(navigator, PlainNavigator::new());
}

#[test]
fn a_press_meant_for_a_row_that_has_gone_is_ignored() {
    for is_seen_by_tick in [false, true] {
        let (mut oven, mut navigator) = kiln();
        tick(&mut navigator, &mut oven, 0..=5);
        press!(navigator, oven; Select, Turn(2), Up);
        tick(&mut navigator, &mut oven, 6..=7);
        // "Target" is nearer than "Erase", which has a heading before it.
        oven.firing = false;
        if !is_seen_by_tick {
            press!(navigator, oven; Select);
        }
        tick(&mut navigator, &mut oven, 8..=307);
        press!(navigator, oven; Select);
        assert!(!navigator.is_editing(&oven));
        tick(&mut navigator, &mut oven, 308..=308);
        press!(navigator, oven; Select);
        assert!(navigator.is_editing(&oven));
    }
}

#[test]
fn go_to_guards_select_unless_an_input_prompted_it() {
    for (is_prompted, first_row) in [(true, "Do you really want"), (false, "        Kiln")] {
        let (mut oven, mut navigator) = kiln();
        tick(&mut navigator, &mut oven, 0..=5);
        if is_prompted {
            press!(navigator, oven; Down);
        }
        assert!(navigator.go_to(KilnRow::Stop, &mut oven));
        press!(navigator, oven; Select);
        assert_eq!(
            shown(&navigator.view(&oven)).rows()[0].trim_end(),
            first_row
        );
    }
}

#[test]
fn tick_scrolls_from_the_start_after_a_pause() {
    let (mut card, mut navigator) = (
        Card {
            name: "abcdefgh",
            is_ready: false,
        },
        CardNavigator::new(),
    );
    navigator.tick(0, &mut card);
    shown(&navigator.view(&card)).assert_rows(["No card", "", "", ""]);
    card.is_ready = true;
    for (ms, row) in [
        (5_000, ">abcd"),
        (5_999, ">abcd"),
        (6_000, ">bcde"),
        (6_600, ">defg"),
    ] {
        assert_eq!(navigator.tick(ms, &mut card), None);
        shown(&navigator.view(&card)).assert_rows([row, "", "", ""]);
    }
    press!(navigator, card; Select);
    for (ms, row) in [(6_601, "abc"), (7_601, "bcd")] {
        navigator.tick(ms, &mut card);
        shown(&navigator.view(&card)).assert_rows([row, "", "", ""]);
    }
}
