//! Every kind of field and widget.

#[path = "fixtures/screens.rs"]
mod fixture;

use fixture::values::{Axis, Footer, Kinds, State, Status};
use fixture::{Bars, Clock, Language, Mode, Numbers, Panel, Texts, hebrew, tall};
use lcd_runtime::{Screen, text};
use lcd_sim::{Glass, Rom, Simulator};

use super::glass::assert_same_glass;
use crate::support::{self, Compiled};

thread_local! {
    static FIXTURE: Compiled = Compiled::fixture(include_str!("fixtures/screens.rs"));
}

/// Takes a screen's name with any language after it, and settings parted by semicolons.
#[track_caller]
fn assert_previewed(glass: &Glass, picture: &str, settings: &str, step: u32) {
    let drawing = FIXTURE.with(|fixture| {
        let views = fixture.views(picture.split('.').next().unwrap());
        let draw = |view| lcd_preview::draw(view, &support::settings(settings), step).unwrap();
        views
            .iter()
            .flat_map(draw)
            .find(|it| it.file_stem == picture)
    });
    assert_same_glass(&drawing.unwrap().glass, glass);
}

#[track_caller]
fn assert_same(screen: &impl Screen<Panel>, name: &str, settings: &str, step: u32) {
    for language in [Language::En, Language::Pl] {
        let sim = Simulator::new(20, 4, Rom::A00).unwrap();
        let mut lcd = driver!(Lcd, Panel, sim);
        lcd.set_language(language);
        lcd.show(screen).unwrap();
        assert_previewed(
            &sim.glass(),
            &format!("{name}.{language:?}"),
            settings,
            step,
        );
    }
}

#[test]
fn numbers_of_every_type_and_format() {
    let numbers = Numbers {
        a: -128,
        b: 0xA5,
        c: -215,
        d: 65535,
        e: -7,
        f: 0xDEAD_BEEF,
        g: -9,
        h: u64::MAX,
        i: -1,
        j: u128::MAX,
        k: -42,
        l: 1000,
        x: -2.675,
    };
    let settings = format!(
        "a=-128;b=0xA5;c=-215;d=65_535;e=-7;f=0xDEADBEEF;g=-9;h={};i=-1;j={};k=-42;l=1000;x=-2.675",
        u64::MAX,
        u128::MAX
    );
    assert_same(&numbers, "Numbers", &settings, 0);
    let x = f32::NAN;
    assert_same(
        &Numbers { x, ..numbers },
        "Numbers",
        &(settings + ";x=NaN"),
        0,
    );
}

#[test]
fn texts_labels_and_marquees() {
    for (mode, step) in [(Mode::Heat, 0), (Mode::Alarm, 3), (Mode::Alarm, 7)] {
        let texts = Texts {
            name: "ガイド é 5°",
            codes: text!(a00, "aパン°"),
            pair: *b"ok",
            mode,
        };
        let settings = format!("name=ガイド é 5°;codes=aパン°;pair=ok;Texts.mode={mode:?}");
        assert_same(&texts.scrolled(step), "Texts", &settings, step);
    }
}

#[test]
fn bars() {
    for (level, ratio, height) in [(-60, 0.0, 0), (-13, 0.37, 77), (49, 2.0, 255)] {
        let settings = format!("level={level};ratio={ratio};height={height}");
        assert_same(
            &Bars {
                level,
                ratio,
                height,
            },
            "Bars",
            &settings,
            0,
        );
    }
}

#[test]
fn big_digits() {
    assert_same(
        &Clock {
            hour: 7,
            volts: 4.86,
        },
        "Clock",
        "hour=7;volts=4.86",
        0,
    );
}

#[test]
fn right_to_left_text() {
    let sim = Simulator::new(16, 2, Rom::HEBREW).unwrap();
    let guest = "חדר 12";
    driver!(Lcd, hebrew::Panel, sim)
        .show(&hebrew::Greeting { guest })
        .unwrap();
    assert_previewed(&sim.glass(), "Greeting", "guest=חדר 12", 0);
}

#[test]
fn the_tall_font() {
    let sim = Simulator::builder(20, 1, Rom::A00)
        .font_5x10()
        .build()
        .unwrap();
    driver!(Lcd, tall::Panel, sim)
        .show(&tall::Tall { fill: 44 })
        .unwrap();
    assert_previewed(&sim.glass(), "Tall", "fill=44", 0);
}

#[test]
fn labels_of_any_type_and_variants_with_fields() {
    let moving = |x| Footer::Moving { x, fan: false };
    for (fan, charge, state, footer, settings) in [
        (
            None,
            19,
            State::Idle,
            Footer::Ready,
            "fan=None;charge=19;state=Idle;footer=Ready",
        ),
        (
            Some(false),
            20,
            State::Fault(0),
            Footer::Message {
                text: "Paused, so press the (left) knob",
            },
            r#"fan=false;charge=20;state=State::Fault(0);footer=Message("Paused, so press the (left) knob")"#,
        ),
        (
            Some(true),
            80,
            State::Fault(3),
            Footer::Progress { at: 37, size: 90 },
            "fan=Some(true);charge=80;state=Fault(3);footer=Progress { size: 90, at: 37 }",
        ),
        (
            Some(true),
            0,
            State::Idle,
            moving(Axis::Homed { tenths: Some(-15) }),
            "fan=On;charge=0;state=Idle;footer=Moving(Homed(-15), false)",
        ),
        (
            Some(true),
            0,
            State::Idle,
            moving(Axis::Homed { tenths: None }),
            "charge=0;footer=Footer::Moving { x: Homed(None), fan: false }",
        ),
        (
            Some(true),
            0,
            State::Idle,
            moving(Axis::Unknown),
            "charge=0;footer=Moving { fan: Off }",
        ),
    ] {
        assert_same(
            &Status {
                fan,
                charge,
                state,
                footer,
            }
            .scrolled(5),
            "Status",
            settings,
            5,
        );
    }
}

#[test]
fn converted_and_optional_values() {
    for (x, setting) in [(None, "None"), (Some(1_234.567_890_1), "1234.5678901")] {
        let kinds = Kinds {
            address: [10, 0, 0, 7].into(),
            name: "Grüße".to_owned(),
            rate: 44_100,
            key: 'ガ',
            x,
        };
        let settings = format!("address=10.0.0.7;name=Grüße;rate=44100;key=ガ;x={setting}");
        assert_same(&kinds, "Kinds", &settings, 0);
    }
}

#[test]
fn run_time_letters_and_wrapping() {
    let (title, body) = (
        "Zażółć gęślą jaźń",
        "Příliš žluťoučký kůň úpěl ďábelské ódy, and then some more of them",
    );
    let sim = Simulator::new(20, 4, Rom::A00).unwrap();
    let news = fixture::letters::News { title, body };
    driver!(Lcd, fixture::letters::Panel, sim)
        .show(&news.scrolled(1))
        .unwrap();
    assert_previewed(
        &sim.glass(),
        "News",
        &format!("title={title};body={body}"),
        1,
    );
}
