//! Characters that come out as others.

use lcd_sim::{Rom, Simulator};

use crate::rig::{Plain, gpio4, sim};

#[test]
fn degree_or_backslash_shows_as_something_else() {
    lcd_runtime::screens! {
        display Panel { size: 16x2, rom: a00, fallback: builtin }
        screen Path { "5°C C:\\ ¥" }
    }
    let sim = sim(16, 2);
    gpio4().lcd::<Plain, _>(Panel, &sim).show(&Path).unwrap();
    sim.assert_rows(["5°C C:\\ ¥", ""]);
    // The ROM has the yen sign at ASCII's backslash, so the backslash is drawn.
    let codes = &sim.glass().codes()[0];
    assert_eq!((codes[1], codes[8]), (0xDF, 0x5C));
    assert!(codes[6] < 0x10);
}

#[test]
fn an_accent_gives_two_junk_cells() {
    lcd_runtime::screens! {
        display Panel { size: 16x2, rom: a02 }
        screen Cafe(name: &str) { "café cafe\u{301}!", "{name:5}!" }
    }
    let sim = Simulator::new(16, 2, Rom::A02).unwrap();
    let mut lcd = gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&Cafe { name: "Grüße" }).unwrap();
    sim.assert_no_faults();
    assert_eq!(
        sim.glass().codes(),
        [b"caf\xE9 caf\xE9!      ", b"Gr\xFC\xDFe!          "]
    );
}
