//! Menus `for` the application's type: computed fields, ends from fields, lists, digits and drafts.

use lcd_runtime::menu::Input::*;
use lcd_runtime::{Screen, screens};
use lcd_sim::Simulator;

use crate::{cursor, press};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Pid {
    p: f32,
    most: f32,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Charger {
    amps: u8,
    least: i16,
    limit: u16,
    pid: Pid,
    baud: u32,
    hertz: u32,
    trim: i16,
    date: [u8; 2],
    timer: u8,
    pin: [u8; 2],
    volume: u8,
}

impl Charger {
    fn last_day(&self) -> u8 {
        if self.date[1] == 2 { 28 } else { 31 }
    }
}

/// It borrows twice, and one borrow cannot be shortened.
struct Borrowing<'a, 'b> {
    level: &'a mut u8,
    name: &'a mut &'b str,
}

screens! {
    display Panel { size: 16x2, rom: a00 }

    choice Timer for u8 { 0 => "Off", n => "{n:2} min" }

    menu Limits for Charger (
        amps: u8,
        least: i16,
        limit: u16,
        gain: f32 = self.pid.p,
        most: f32 = self.pid.most,
        is_tuned: bool = self.pid.p > 0.0 && self.amps > 0,
    ) {
        "Amps{_}{amps:2}" => edit amps in least..=limit,
        "Gain{_}{gain:4.2}" => edit gain in 0.0..=most,
        "Tuned" if is_tuned,
    }

    menu Values for Charger (baud: u32, hertz: u32, trim: i16, timer: u8) {
        cycle: true,
        "Baud{_}{baud:6}" => edit baud in [9600, 115_200, 19200],
        "{hertz:6,}" => edit hertz in 1..=50_000 by digit,
        "{trim:5.1}" => edit trim in -150..=150 by digit,
        "Timer{_}{timer:>|Timer}" => edit timer in 0..=99,
    }

    menu Drafts for Charger (
        amps: u8,
        limit: u16,
        day: u8 = self.date[0],
        month: u8 = self.date[1],
        last: u8 = self.last_day(),
        pin: [u8; 2],
        volume: u8,
    ) {
        draft: true,
        "Amps{_}{amps:2}" => edit amps in 6..=limit,
        "{month:02}/{day:02}" => edit month in 1..=12 then day in 1..=last,
        "Pin{_}{pin:2}" => edit pin in "ABC",
        "Volume{_}{volume:1}" => edit volume in 0..=9 live,
    }

    menu Date for Charger (day: u8 = self.date[0], month: u8 = self.date[1], last: u8 = self.last_day()) {
        "{day:02}.{month:02}." => edit day in 1..=last then month in 1..=12,
    }

    menu Borrowed for Borrowing<'_, '_> (level: u8 = *self.level, name: &str = *self.name) {
        "{name:5}{level:3}" => edit level in 0..=9,
    }

    menu Stored(low: u8, twice: u8 = self.low * 2, back: bool, live: u8) {
        "{twice:3}",
        "{live:1}{back|Mark}" => edit live in 0..=9 then back,
    }
    choice Mark for bool { true => "+", false => "-" }

    group Any { Limits, Borrowed }
}

fn shown(screen: &impl Screen<Panel>) -> Simulator {
    crate::rig::shown(Panel, screen)
}

#[test]
fn a_range_ends_at_fields_and_at_what_the_row_can_show() {
    let mut charger = Charger {
        amps: 10,
        least: -5,
        limit: 16,
        ..Charger::default()
    };
    let mut navigator = LimitsNavigator::new();
    press!(navigator, charger; Select, Turn(100));
    assert_eq!(charger.amps, 16);
    charger.limit = 1000;
    press!(navigator, charger; Turn(127));
    assert_eq!(charger.amps, 99, "two cells show no more");
    press!(navigator, charger; Turn(-128));
    assert_eq!(charger.amps, 0);
    // No `u8` is within either of these ranges.
    for (least, limit) in [(20, 10), (300, 400)] {
        (charger.least, charger.limit) = (least, limit);
        press!(navigator, charger; Up, Down, FastTurn(3));
        assert_eq!(charger.amps, 0);
    }
}

#[test]
fn fast_turn_counts_the_steps_that_the_range_has_now() {
    let mut charger = Charger {
        limit: 50,
        ..Charger::default()
    };
    let mut navigator = LimitsNavigator::new();
    press!(navigator, charger; Select, FastTurn(1));
    assert_eq!(charger.amps, 1);
    charger.limit = 51;
    press!(navigator, charger; FastTurn(1));
    assert_eq!(charger.amps, 11);
}

#[test]
fn back_restores_no_value_that_has_left_the_range() {
    let mut charger = Charger {
        amps: 30,
        limit: 32,
        ..Charger::default()
    };
    let mut navigator = LimitsNavigator::new();
    press!(navigator, charger; Select, Turn(-20));
    charger.limit = 16;
    press!(navigator, charger; Back);
    assert_eq!(charger.amps, 16);
}

#[test]
fn a_float_stays_within_an_end_that_is_between_two_steps() {
    let mut charger = Charger {
        amps: 1,
        pid: Pid {
            p: 0.5,
            most: 0.557,
        },
        ..Charger::default()
    };
    let mut navigator = LimitsNavigator::new();
    press!(navigator, charger; Down, Select, Turn(20));
    assert_eq!(charger.pid.p, 0.55);
    charger.pid.most = f32::NAN;
    press!(navigator, charger; Down);
    assert_eq!(charger.pid.p, 0.55);
    charger.pid.most = f32::INFINITY;
    press!(navigator, charger; FastTurn(127), Select, Down);
    shown(&Any::Limits(navigator.view(&charger))).assert_rows([" Gain       9.99", ">Tuned"]);
}

#[test]
fn a_list_is_stepped_in_its_own_order() {
    let (mut charger, mut navigator) = (
        Charger {
            baud: 300,
            ..Charger::default()
        },
        ValuesNavigator::new(),
    );
    press!(navigator, charger; Select);
    let mut step = |input| (navigator.handle(input, &mut charger), charger.baud).1;
    assert_eq!(
        [Up, Up, Up, Up, Down].map(&mut step),
        [9600, 115_200, 19200, 19200, 115_200]
    );
}

#[test]
fn by_digit_carries_and_stops_at_the_end() {
    let (mut charger, mut navigator) = (
        Charger {
            hertz: 9_950,
            ..Charger::default()
        },
        ValuesNavigator::new(),
    );
    let mut cursors = Vec::new();
    press!(navigator, charger; Down, Select);
    for (turn, hertz) in [
        (1, 19_950),
        (1, 20_950),
        (1, 21_050),
        (-6, 20_990),
        (12, 21_002),
    ] {
        press!(navigator, charger; Turn(turn));
        assert_eq!(charger.hertz, hertz);
        cursors.extend(cursor(&shown(&navigator.view(&charger))));
        let events = press!(navigator, charger; Select);
        assert_eq!(events.len(), usize::from(turn == 12));
    }
    assert_eq!(cursors, [1, 2, 4, 5, 6].map(|column| (column, 1)));
    press!(navigator, charger; Select, Turn(4));
    assert_eq!(charger.hertz, 50_000);
    press!(navigator, charger; Select, Down, Back);
    assert_eq!(charger.hertz, 21_002);

    press!(navigator, charger; Down, Select, Down, Select, Up, Select, Up);
    shown(&navigator.view(&charger)).assert_rows([" 21,002", "= -8.9"]);
}

#[test]
fn the_marker_goes_round_and_an_arm_shows_its_value() {
    let (mut charger, mut navigator) = (Charger::default(), ValuesNavigator::new());
    press!(navigator, charger; Up);
    shown(&navigator.view(&charger)).assert_rows(["   0.0", ">Timer       Off"]);
    press!(navigator, charger; Select, Turn(15), Select);
    shown(&navigator.view(&charger)).assert_rows(["   0.0", ">Timer    15 min"]);
    press!(navigator, charger; Turn(5));
    assert_eq!(navigator, ValuesNavigator::new());
}

#[test]
fn a_draft_reaches_the_values_only_when_it_is_kept() {
    let mut charger = Charger {
        amps: 10,
        limit: 32,
        date: [1, 1],
        ..Charger::default()
    };
    let mut navigator = DraftsNavigator::new();
    press!(navigator, charger; Select, Turn(5));
    shown(&navigator.view(&charger)).assert_rows(["=Amps         15", " 01/01"]);
    assert_eq!(charger.amps, 10);
    assert_eq!(press!(navigator, charger; Select), [DraftsEvent::Amps]);
    assert_eq!(charger.amps, 15);
    assert_eq!(
        press!(navigator, charger; Select, Up, Down, Select),
        [],
        "nothing changed"
    );

    press!(navigator, charger; Select, Turn(10));
    charger.limit = 20;
    press!(navigator, charger; Select);
    assert_eq!(charger.amps, 20);
}

#[test]
fn what_the_application_writes_during_a_draft_survives() {
    let mut charger = Charger {
        amps: 10,
        limit: 32,
        ..Charger::default()
    };
    let mut navigator = DraftsNavigator::new();
    press!(navigator, charger; Select, Up);
    charger.amps = 7;
    press!(navigator, charger; Back, Select, Up);
    assert_eq!(charger.amps, 7);
    charger.amps = 3;
    navigator.reset(&mut charger);
    assert_eq!(charger.amps, 3);
}

#[test]
fn a_draft_holds_an_array_and_live_opts_out() {
    let (mut charger, mut navigator) = (
        Charger {
            pin: *b"AA",
            ..Charger::default()
        },
        DraftsNavigator::new(),
    );
    press!(navigator, charger; Turn(2), Select, Up, Select, Turn(2));
    shown(&navigator.view(&charger)).assert_rows([" 00/00", "=Pin          BC"]);
    assert_eq!(&charger.pin, b"AA");
    press!(navigator, charger; Select, Down, Select, Up);
    assert_eq!((&charger.pin, charger.volume), (b"BC", 1));
}

#[test]
fn no_date_is_the_31st_of_february() {
    let mut charger = Charger {
        date: [31, 1],
        ..Charger::default()
    };
    assert_eq!(
        press!(DateNavigator::new(), charger; Back),
        [DateEvent::Closed]
    );
    let mut navigator = DateNavigator::new();
    press!(navigator, charger; Select, Select, Up, Back);
    assert_eq!(charger.date, [31, 1]);
    press!(navigator, charger; Select, Select, Up, Select);
    assert_eq!(charger.date, [28, 2]);

    // The day's end follows the month of the draft.
    let mut navigator = DraftsNavigator::new();
    press!(navigator, charger; Down, Select, Up, Select, Turn(9));
    assert_eq!(charger.date, [28, 2]);
    press!(navigator, charger; Select);
    assert_eq!(charger.date, [31, 3]);
    press!(navigator, charger; Select, Down, Select, Select);
    assert_eq!(charger.date, [28, 2]);
}

#[test]
fn the_values_may_have_lifetimes() {
    let (mut level, mut name) = (3, "Lamp");
    let mut values = Borrowing {
        level: &mut level,
        name: &mut name,
    };
    let mut navigator = BorrowedNavigator::new();
    press!(navigator, values; Select, Up, Select);
    shown(&navigator.view(&values)).assert_rows([">Lamp   4", ""]);
    assert_eq!(level, 4);
}

#[test]
fn a_computed_field_is_not_in_the_struct_and_new_words_stay_names() {
    let (mut values, mut navigator) = (
        Stored {
            low: 21,
            back: false,
            live: 0,
        },
        StoredNavigator::new(),
    );
    assert_eq!(
        press!(navigator, values; Down, Select, Up, Select, Up, Select),
        [StoredEvent::Live]
    );
    shown(&navigator.view(&values)).assert_rows(["  42", ">1+"]);
}
