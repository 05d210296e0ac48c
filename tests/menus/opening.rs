//! Menus that open each other, named rows, `close` and `then`.

use std::cell::Cell;
use std::fmt::{self, Write};

use lcd_runtime::menu::List;
use lcd_runtime::{Screen, screens};
use lcd_sim::Simulator;

use crate::press;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Zone {
    minutes: u8,
}

#[derive(Default)]
struct Garden {
    net: net::Config,
    spare: net::Config,
    zones: Vec<Zone>,
    is_locked: bool,
    files: files::Files<'static>,
}

mod net {
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub(super) struct Config {
        pub(super) port: u32,
        pub(super) is_static: bool,
    }

    lcd_runtime::screens! {
        use super::Panel;

        choice Mark for bool { true => "ano", false => "žádný" }

        pub menu Net for Config (port: u32, is_static: bool) {
            marker: "*",
            arrows: ["^", "v"],
            cycle: true,
            draft: true,
            "Port{_}{port:5}" => edit port in 0..=70_000 step 10,
            "Static{_}{is_static:>|Mark}" => edit is_static,
            "Ping" if is_static => action Ping then back,
            "Leave" => close,
        }
    }
}

mod files {
    lcd_runtime::screens! {
        use super::Panel;

        #[derive(Default)]
        pub menu Files(names: &[&str]) { "{names:8}" => pick names then close }
    }
}
use files::Files;

screens! {
    display Panel { size: 16x2, rom: a00, fallback: builtin }

    menu Setup for Garden (
        names: &[&str] = &["Lawn", "Roses", "Shed"][..self.zones.len()],
        is_locked: bool,
    ) {
        "Network" => open net::Net(self.net),
        "Spare" as Spare if !is_locked => open net::Net(self.spare),
        "Zones" as Zones => {
            "{names:15}" as ZoneName => pick names then open ZoneMenu(self.zones[index]),
            "Remove" => {
                "{names:15}" as Removed => pick names then {
                    "Keep {names:8}" => back,
                    "Remove it" as Confirm => action Remove then close,
                },
            },
        },
        "More" => open More(self),
    }

    menu ZoneMenu for Zone (minutes: u8) { "Minutes{_}{minutes:3}" => edit minutes in 0..=120 then back }

    menu More for Garden { "Files" => action Scan then open Files(self.files) }

    menu Player(card: Card as List) {
        arrows: ["^", "v"],
        "{card:8|scroll}" => pick card,
        "Again" => { "{card:8}" as Again => pick card },
    }
}

#[derive(Default)]
struct Card {
    lengths: Cell<usize>,
    names: Cell<usize>,
}

impl List for Card {
    fn len(&self) -> usize {
        self.lengths.set(self.lengths.get() + 1);
        30
    }

    fn write_name(&self, index: usize, name: &mut impl Write) -> fmt::Result {
        self.names.set(self.names.get() + 1);
        write!(name, "Long track {index}")
    }
}

fn shown(screen: &impl Screen<Panel>) -> Simulator {
    crate::rig::shown(Panel, screen)
}

fn garden() -> (Garden, SetupNavigator) {
    let zones = vec![Zone::default(); 3];
    (
        Garden {
            zones,
            ..Garden::default()
        },
        SetupNavigator::new(),
    )
}

#[test]
fn an_opened_menu_keeps_its_own_options_and_reports_inside_a_variant() {
    let (mut garden, mut navigator) = garden();
    assert_eq!(press!(navigator, garden; Select, Select, Turn(8)), []);
    shown(&navigator.view(&garden)).assert_rows(["=Port        80", " Static   žádnýv"]);
    assert_eq!(garden.net.port, 0);
    assert_eq!(
        press!(navigator, garden; Select, Up),
        [SetupEvent::Net(net::NetEvent::Port)]
    );
    shown(&navigator.view(&garden)).assert_rows([" Static   žádný^", "*Leave"]);
    assert_eq!(press!(navigator, garden; Back, Up), []);
    shown(&navigator.view(&garden)).assert_rows([">Network", " Spare"]);
    assert_eq!((garden.net.port, garden.spare.port), (80, 0));
}

#[test]
fn a_named_row_names_the_event_and_close_leaves_every_level() {
    let (mut garden, mut navigator) = garden();
    let events = press!(navigator, garden; Down, Select, Down, Select, Down, Select);
    assert_eq!(
        events,
        [net::NetEvent::IsStatic, net::NetEvent::Ping].map(SetupEvent::Spare)
    );
    assert_eq!(navigator.row(&garden), Some(SetupRow::Spare));
    assert_eq!(
        press!(navigator, garden; Select, Up, Select),
        [SetupEvent::Closed]
    );
    assert_eq!(navigator, SetupNavigator::new());
}

#[test]
fn the_picked_index_chooses_the_place_and_comes_with_the_events() {
    let (mut garden, mut navigator) = garden();
    let events =
        press!(navigator, garden; Turn(2), Select, Turn(2), Select, Select, Turn(7), Select);
    assert_eq!(
        events,
        [
            SetupEvent::ZoneName(2),
            SetupEvent::ZoneMenu(2, ZoneMenuEvent::Minutes)
        ]
    );
    assert_eq!(
        garden
            .zones
            .iter()
            .map(|zone| zone.minutes)
            .collect::<Vec<_>>(),
        [0, 0, 7]
    );
    shown(&navigator.view(&garden)).assert_rows([" Roses", ">Shed"]);
}

#[test]
fn no_place_is_evaluated_once_its_name_has_gone() {
    let (mut garden, mut editing) = garden();
    press!(editing, garden; Turn(2), Select, Turn(2), Select, Select, Up);
    garden.zones.truncate(1);
    assert!(!editing.is_editing(&garden));
    shown(&editing.view(&garden)).assert_rows([">Lawn", " Remove"]);
    { editing }.reset(&mut garden);
    assert!({ editing }.go_to(SetupRow::Zones, &mut garden));
    assert_eq!(press!(editing, garden; Select), [SetupEvent::ZoneName(0)]);
    assert_eq!(garden.zones, [Zone::default()]);
}

#[test]
fn the_rows_after_a_pick_can_show_its_name() {
    let (mut garden, mut navigator) = garden();
    assert!(navigator.go_to(SetupRow::Removed, &mut garden));
    assert_eq!(
        press!(navigator, garden; Down, Select),
        [SetupEvent::Removed(1)]
    );
    shown(&navigator.view(&garden)).assert_rows([">Keep Roses", " Remove it"]);
    assert_eq!(navigator.row(&garden), Some(SetupRow::Removed));
    assert_eq!(
        press!(navigator, garden; Down, Select),
        [SetupEvent::Remove]
    );
    assert_eq!(navigator.row(&garden), None);
}

#[test]
fn go_to_opens_the_way_and_refuses_a_hidden_row() {
    let (mut garden, mut navigator) = garden();
    press!(navigator, garden; Turn(2), Select, Select, Select, Up);
    garden.is_locked = true;
    let before = navigator;
    assert!(!navigator.go_to(SetupRow::Spare, &mut garden));
    assert_eq!((navigator, garden.zones[0].minutes), (before, 1));

    assert!(navigator.go_to(SetupRow::Confirm, &mut garden));
    assert_eq!(garden.zones[0].minutes, 0);
    let mut walked = SetupNavigator::new();
    press!(walked, garden; Down, Select, Turn(3), Select, Select, Down);
    assert_eq!(navigator, walked);
    garden.zones.clear();
    assert!(!navigator.go_to(SetupRow::Confirm, &mut garden));
}

#[test]
fn menus_nest_through_others_and_may_borrow() {
    let (mut garden, mut navigator) = garden();
    garden.files.names = &["a.txt", "b.txt"];
    let events = press!(navigator, garden; Turn(3), Select, Select, Down, Select);
    let picked = MoreEvent::Files(files::FilesEvent::Names(1));
    assert_eq!(events, [MoreEvent::Scan, picked].map(SetupEvent::More));
    assert_eq!(navigator, SetupNavigator::new());
}

#[test]
fn a_list_is_asked_for_its_length_once_in_a_call_and_for_a_name_once_in_a_frame() {
    let (mut player, mut navigator) = (
        Player {
            card: Card::default(),
        },
        PlayerNavigator::new(),
    );
    press!(navigator, player; Turn(20));
    assert_eq!(
        (player.card.lengths.take(), player.card.names.take()),
        (1, 0)
    );
    shown(&navigator.view(&player).scrolled(5))
        .assert_rows([" Long tra      ^", ">track 20      v"]);
    assert_eq!(
        (player.card.lengths.take(), player.card.names.take()),
        (1, 2)
    );
    let events = press!(navigator, player; Select, Turn(20), Select, Select);
    assert_eq!(events, [PlayerEvent::Card(20), PlayerEvent::Again(0)]);
}
