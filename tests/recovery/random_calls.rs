//! Plain, buffered and async drivers agree with each other and with a model, after every call.

use std::convert::identity;

use lcd_runtime::{Cursor, Direction, Error, Position};
use lcd_sim::block_on;
use proptest::{collection::vec, prelude::*};

use crate::model::{Banner, Call, Counter, Gauge, Level, Model, Page, Panel};
use crate::rig::{self, Plain, Rig, TestBus, WithBuffer, sim};

fn page() -> impl Strategy<Value = Page> {
    // Values that repeat leave a buffer something to skip.
    let n = || prop_oneof![0..3_i8, any::<i8>()];
    prop_oneof![
        (any::<bool>(), n()).prop_map(|(high, n)| Page::Gauge { high, n }),
        n().prop_map(|n| Page::Counter { n }),
    ]
}

fn call() -> impl Strategy<Value = Call> {
    let codes = vec(prop_oneof![Just(b' '), 0..8_u8, any::<u8>()], 0..6);
    let plain = prop::sample::select(vec![Call::Init, Call::Resync, Call::Run, Call::HideCursor]);
    prop_oneof![
        4 => page().prop_map(Call::Show),
        4 => page().prop_map(Call::Update),
        3 => plain,
        1 => any::<bool>().prop_map(|left| Call::Shift { left }),
        1 => prop::bool::weighted(0.7).prop_map(Call::SetDisplay),
        1 => any::<bool>().prop_map(Call::SetBacklight),
        2 => (0..17_u8, 0..3_u8).prop_map(|(column, row)| Call::SetCursor { column, row }),
        4 => (0..17_u8, 0..3_u8, codes)
            .prop_map(|(column, row, codes)| Call::WriteAt { column, row, codes }),
        3 => (prop_oneof![Just(0), Just(7), 0..9_u8], prop::array::uniform8(0..10_u8))
            .prop_map(|(slot, rows)| Call::DefineGlyph { slot, rows }),
    ]
}

fn gauge(high: bool, n: i8) -> Gauge {
    let level = if high { Level::High } else { Level::Low };
    Gauge { level, n }
}

/// Makes a call on either flavour of driver, and tells whether it was in range.
macro_rules! make {
    ($lcd:ident, $finish:ident, $call:expr) => {{
        let result = match *$call {
            Call::SetCursor { column, row } => {
                $finish($lcd.set_cursor(Position::new(column, row), Cursor::Both))
            }
            Call::WriteAt {
                column,
                row,
                ref codes,
            } => $finish($lcd.write_at(Position::new(column, row), codes)),
            Call::DefineGlyph { slot, ref rows } => $finish($lcd.define_glyph(slot, rows)),
            ref other => match *other {
                Call::Show(Page::Gauge { high, n }) => $finish($lcd.show(&gauge(high, n))),
                Call::Show(Page::Counter { n }) => $finish($lcd.show(&Counter { n })),
                Call::Update(Page::Gauge { high, n }) => $finish($lcd.update(&gauge(high, n))),
                Call::Update(Page::Counter { n }) => $finish($lcd.update(&Counter { n })),
                Call::Init => $finish($lcd.init()),
                Call::Resync => $finish($lcd.resync()),
                Call::Run => $finish($lcd.run(&Banner)),
                Call::Shift { left: true } => $finish($lcd.shift(Direction::Left)),
                Call::Shift { left: false } => $finish($lcd.shift(Direction::Right)),
                Call::SetDisplay(on) => $finish($lcd.set_display(on)),
                Call::SetBacklight(on) => $finish($lcd.set_backlight(on)),
                _ => $finish($lcd.hide_cursor()),
            }
            .map_err(Error::Bus),
        };
        assert!(
            matches!(result, Ok(()) | Err(Error::OutOfRange)),
            "{result:?}"
        );
        result.is_ok()
    }};
}

fn agree(rig: Rig<impl TestBus>, calls: &[Call]) {
    let sims = [(); 4].map(|()| sim(16, 2));
    let mut plain = rig.lcd::<Plain, _>(Panel, &sims[0]);
    let mut buffered = rig.lcd::<WithBuffer, _>(Panel, &sims[1]);
    let mut async_plain = rig.async_lcd::<Plain, _>(Panel, &sims[2]);
    let mut async_buffered = rig.async_lcd::<WithBuffer, _>(Panel, &sims[3]);
    let mut model = Model::new();
    for call in calls {
        let in_range = [
            make!(plain, identity, call),
            make!(buffered, identity, call),
            make!(async_plain, block_on, call),
            make!(async_buffered, block_on, call),
        ];
        assert_eq!(in_range, [model.apply(call); 4]);
        model.assert_matches(&sims[0]);
        let glass = sims[0].glass();
        for other in &sims[1..] {
            other.assert_no_faults();
            assert_eq!(other.glass(), glass);
        }
        assert_eq!(sims[0].take_wire(), sims[2].take_wire());
        assert_eq!(sims[1].take_wire(), sims[3].take_wire());
    }
}

proptest! {
    #![proptest_config(crate::seeded::config(64))]

    #[test]
    fn on_a_backpack(calls in vec(call(), 1..40)) {
        agree(rig::pcf8574(), &calls);
    }

    #[test]
    fn on_pins(calls in vec(call(), 1..40)) {
        // The backlight's pin is low until the first call.
        agree(rig::backlit(), &[&[Call::SetBacklight(true)], &calls[..]].concat());
    }
}
