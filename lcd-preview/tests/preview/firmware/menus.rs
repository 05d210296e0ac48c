//! Random inputs and changes by the application, for every kind of effect and of driver.

#[path = "fixtures/menus.rs"]
mod fixture;

use std::convert::identity;

use fixture::{composed, fixed, one_row, varying};
use lcd_preview::{Action, Walk};
use lcd_sim::{Rom, Simulator, block_on};
use proptest::prelude::*;

use super::glass::assert_same_glass;
use crate::seeded;
use crate::support::{Compiled, assert_event, input, settings};

const NAMES: [&str; 4] = ["Intro", "Żółw i łoś", "Outro", "Encore"];

thread_local! {
    static FIXTURE: Compiled = Compiled::fixture(include_str!("fixtures/menus.rs"));
}

fn names(byte: u8) -> &'static [&'static str] {
    &NAMES[..usize::from(byte) % 5]
}

/// A test that walks a menu in the firmware and in the library at once.
///
/// The `changes` are what the application may do between inputs. Each makes a field's value of a byte.
macro_rules! walks_alike {
    (
        $test:ident: $panel:path, $columns:literal x $rows:literal, $navigator:path, $name:literal;
        start: $values:expr, $settings:literal;
        $(language: $language:expr;)?
        $(ticks: $tick:ident;)?
        changes: $($field:ident = $value:expr),+;
    ) => {
        proptest! {
            #![proptest_config(seeded::config(80))]

            #[test]
            fn $test(steps in prop::collection::vec(any::<(u8, u8)>(), 0..60), driver in 0..4) {
                let sim = Simulator::new($columns, $rows, Rom::A00).unwrap();
                macro_rules! on {
                    ($lcd:expr, $finish:expr) => {
                        FIXTURE.with(|fixture| {
                            let (mut lcd, views) = ($lcd, fixture.views($name));
                            let walk = &mut Walk::all(&views, &settings($settings)).unwrap()[0];
                            let (mut navigator, mut values) = (<$navigator>::new(), $values);
                            $(if steps.len() % 2 == 1 {
                                lcd.set_language($language);
                                walk.act(Action::NextLanguage);
                            })?
                            for (step, &(kind, byte)) in (0..).zip(&steps) {
                                let mut kinds = 0..;
                                if kind == u8::MAX {
                                    navigator.reset(&mut values);
                                    walk.act(Action::Reset);
                                } $(else if Some(kind / 8) == kinds.next() {
                                    values.$field = $value(byte);
                                    let setting = format!("{}={:?}", stringify!($field), values.$field);
                                    walk.set(&settings(&setting)).unwrap();
                                })+ else {
                                    let event = navigator.handle(input(byte), &mut values);
                                    walk.act(Action::Input(input(byte)));
                                    assert_event(walk, event.map(|event| format!("{event:?}")));
                                }
                                $(
                                    let now_ms = step * 350 + step / 40 * 3000;
                                    let event = navigator.$tick(now_ms, &mut values);
                                    walk.act(Action::Tick { now_ms });
                                    assert_event(walk, event.map(|event| format!("{event:?}")));
                                )?
                                let view = navigator.view(&values);
                                let view = if walk.ticks() { view } else { view.scrolled(step) };
                                $finish(lcd.show(&view)).unwrap();
                                assert_same_glass(&walk.glass(step).unwrap(), &sim.glass());
                            }
                        })
                    };
                }
                match driver {
                    0 => on!(driver!(Lcd, $panel, sim), identity),
                    1 => on!(driver!(Lcd, $panel, sim).buffered(), identity),
                    2 => on!(driver!(AsyncLcd, $panel, sim), block_on),
                    _ => on!(driver!(AsyncLcd, $panel, sim).buffered(), block_on),
                }
                sim.assert_no_faults();
            }
        }
    };
}

walks_alike! {
    rows_that_vary: varying::Panel, 20 x 4, varying::SetupNavigator, "Setup";
    start: varying::Setup {
        running: false, expert: true, target: 5, hour: 23, minute: 7, mode: varying::Mode::Cool,
        fan: false, gain: 0.3, unit: varying::Unit::Imperial, pin: *b"4 ", total: -3, rate: 44_100,
        songs: names(2), radios: names(1),
    }, "running=false;expert=true;target=5;hour=23;minute=7;mode=Cool;fan=false;gain=0.3;unit=mi;\
        pin=4 ;total=-3;rate=44100;songs=Intro,Żółw i łoś;radios=Intro";
    language: varying::Language::Pl;
    changes: running = |byte| byte < 64, expert = |byte| byte > 64, songs = names, radios = names,
        target = |byte| i16::from(byte) * 7 - 900;
}

walks_alike! {
    rows_that_are_fixed: fixed::Panel, 16 x 2, fixed::LightNavigator, "Light";
    start: fixed::Light { level: 0, tint: -1 }, "level=0;tint=-1";
    changes: level = identity, tint = |byte| byte as i8;
}

walks_alike! {
    two_lists_on_one_row: one_row::Panel, 20 x 1, one_row::PlayerNavigator, "Player";
    start: one_row::Player { songs: names(1), radios: names(3), volume: 9 },
        "songs=Intro;radios=Intro,Żółw i łoś,Outro;volume=9";
    changes: songs = names, radios = names, volume = identity;
}

walks_alike! {
    menus_that_open_each_other: composed::Panel, 20 x 4, composed::MainNavigator, "Main";
    start: composed::Garden {
        most: 32, amps: 16, wet: false, names: names(3),
        zones: [composed::Zone { minutes: 5, gain: 1.25 }; 4],
        link: composed::Link { baud: 9600, hertz: 1_999_000, on: true },
    }, "most=32;amps=16;wet=false;names=Intro,Żółw i łoś,Outro;minutes=5;gain=1.25;baud=9600;\
        hertz=1999000;on=true";
    ticks: tick;
    changes: most = |byte| byte / 4, amps = identity, wet = |byte| byte < 100, names = names;
}
