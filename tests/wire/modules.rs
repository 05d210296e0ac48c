//! The five modules, each on its own bus, with codes from the ROM charts.

use lcd_runtime::{Lcd, bus::Acm1602ni};
use lcd_sim::{Rom, Simulator, Wire};

use crate::rig::{Mode, Rig, TestBus, sim};

macro_rules! katakana_module {
    ($module:ident: $($rig:ident),+) => {
        mod $module {
            use super::*;

            lcd_runtime::screens! {
                pub display Panel { module: $module }
                pub screen Hello(temp: i16) { "コンニチハ ガス", "{temp:5.1}°C{_}→¥" }
            }

            fn shows_its_codes<M: Mode>(rig: Rig<impl TestBus>) {
                let sim = sim(16, 2);
                rig.lcd::<M, _>(Panel, &sim).show(&Hello { temp: -5 }).unwrap();
                sim.assert_no_faults();
                assert_eq!(
                    sim.glass().codes(),
                    [b"\xBA\xDD\xC6\xC1\xCA \xB6\xDE\xBD       ", b" -0.5\xDFC       \x7E\x5C"]
                );
            }
            on_buses!(shows_its_codes: $($rig),+);
        }
    };
}

katakana_module!(acm1602e: gpio4, gpio8);
katakana_module!(amc1602ar: gpio4, gpio8);
katakana_module!(c1602a: gpio4, gpio8);
katakana_module!(acm1602ni: acm1602ni);

mod amc1604a {
    use super::*;

    lcd_runtime::screens! {
        display Panel { module: amc1604a }
        screen Hello { "アイ", "two", "three", right "4°" }
    }

    fn shows_its_codes<M: Mode>(rig: Rig<impl TestBus>) {
        let sim = sim(16, 4);
        rig.lcd::<M, _>(Panel, &sim).show(&Hello).unwrap();
        sim.assert_no_faults();
        assert_eq!(
            sim.glass().codes(),
            [
                b"\xB1\xB2              ",
                b"two             ",
                b"three           ",
                b"              4\xDF"
            ]
        );
    }
    on_buses!(shows_its_codes: gpio4, gpio8);
}

mod amc1604a_cyrillic {
    use super::*;

    lcd_runtime::screens! {
        display Panel { module: amc1604a, rom: cyrillic }
        screen Hello { "Привет", "Ёж", "РОСТ", right "Я" }
    }

    fn shows_its_codes<M: Mode>(rig: Rig<impl TestBus>) {
        let sim = Simulator::new(16, 4, Rom::CYRILLIC).unwrap();
        rig.lcd::<M, _>(Panel, &sim).show(&Hello).unwrap();
        sim.assert_no_faults();
        assert_eq!(
            sim.glass().codes(),
            [
                b"\xA8p\xB8\xB3e\xBF          ",
                b"\xA2\xB6              ",
                b"POCT            ",
                b"               \xB1"
            ]
        );
    }
    on_buses!(shows_its_codes: gpio4, gpio8);
}

#[test]
fn the_acm1602ni_gets_a_transaction_for_each_byte() {
    let sim = sim(16, 2);
    let bus = Acm1602ni::new(sim.acm1602ni());
    let mut lcd = Lcd::new(acm1602ni::Panel, bus, sim.delay());
    lcd.init().unwrap();
    sim.take_wire();
    lcd.show(&acm1602ni::Hello { temp: 0 }).unwrap();

    let write = |bytes: [u8; 2]| Wire::I2cWrite {
        address: 0x50,
        bytes: bytes.into(),
    };
    let wire = sim.take_wire();
    assert_eq!(wire.len(), 2 + 32);
    assert_eq!(
        wire[..3],
        [[0x00, 0x80], [0x80, 0xBA], [0x80, 0xDD]].map(write)
    );
}
