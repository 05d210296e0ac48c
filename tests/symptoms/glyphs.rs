//! Trouble with custom characters.

use lcd_runtime::{Position, screens};

use crate::rig::{Mode, Rig, TestBus, sim};

screens! {
    display Panel { size: 16x2, rom: a00, fallback: builtin }

    screen First { "ąćęłśźżŁ" }
    screen Second { "čďěřšťůą" }
    screen Own { "a{0x00}b" }
    sequence Greeting { home, "c{0x00}d" }
}

/// Fifteen letters take turns in eight slots. A ninth in one screen does not compile.
fn earlier_letters_change_shape<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    for _ in 0..2 {
        lcd.show(&First).unwrap();
        sim.assert_rows(["ąćęłśźżŁ", ""]);
        lcd.show(&Second).unwrap();
        sim.assert_rows(["čďěřšťůą", ""]);
    }
}
on_buses!(earlier_letters_change_shape: gpio4);

fn text_stops_at_a_custom_character<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    let start = || sim.glass().codes()[0][..3].to_vec();
    lcd.show(&Own).unwrap();
    assert_eq!(start(), b"a\0b");
    lcd.run(&Greeting).unwrap();
    assert_eq!(start(), b"c\0d");
    lcd.write_at(Position::new(0, 0), b"e\0f").unwrap();
    assert_eq!(start(), b"e\0f");
    sim.assert_no_faults();
}
on_buses!(text_stops_at_a_custom_character: gpio4);

fn nothing_prints_after_defining_a_glyph<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.define_glyph(0, &[0x15; 8]).unwrap();
    lcd.show(&Own).unwrap();
    lcd.define_glyph(0, &[0x0A; 8]).unwrap();
    lcd.write_at(Position::new(3, 0), b"c").unwrap();
    sim.assert_rows(["a▣bc", ""]);
    assert_eq!(sim.glass().dots(1, 0).unwrap(), [0x0A; 8]);
}
on_buses!(nothing_prints_after_defining_a_glyph: gpio4);
