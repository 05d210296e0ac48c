//! Which glyph gets which slot of CGRAM.

use lcd_sim::Rom;

use crate::rig::{dots, glyph_rows_sent, rig, shown, slots_shown};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }

    glyph a = [1]; glyph b = [2]; glyph c = [3]; glyph d = [4]; glyph e = [5];
    glyph f = [6]; glyph g = [7]; glyph h = [8]; glyph i = [9];
    glyph twin = ["....#"];
    glyph nothing = ["....."];
    glyph 'ł' = [2];

    screen Eight { "{a}{b}{c}{d}{e}{f}{g}{h}", "{twin}ł{nothing}end" }
    screen Other { "{i}{h}{c}" }
    screen Reserving { "{0x00}{0x03}{0x0F}", "{a}{b}{c}{d}{e}" }
}

#[test]
fn equal_bitmaps_share_a_slot_and_blank_ones_need_none() {
    let sim = shown(Panel, &Eight);
    let codes = sim.glass().codes();
    assert_eq!(slots_shown(&sim), 8);
    assert_eq!(codes[1][..3], [codes[0][0], codes[0][1], b' ']);
    for (column, top) in (0..8).zip(1..) {
        assert_eq!(dots(&sim, column, 0), [top, 0, 0, 0, 0, 0, 0, 0]);
    }
}

#[test]
fn text_does_not_stop_at_a_custom_character() {
    let codes = shown(Panel, &Eight).glass().codes();
    assert!(codes[0].contains(&0));
    assert_eq!(codes[1][3..6], *b"end");
}

#[test]
fn a_glyph_keeps_its_slot_across_screens() {
    let (lcd, sim) = rig(Panel, Rom::A00);
    let mut lcd = lcd.buffered();
    lcd.show(&Eight).unwrap();
    let before = sim.glass().codes();
    sim.take_log();
    lcd.show(&Other).unwrap();
    assert_eq!(sim.glass().codes()[0][1..3], [before[0][7], before[0][2]]);
    assert_eq!(dots(&sim, 0, 0)[0], 9);
    // The new glyph differs from any old one in its top row alone.
    assert_eq!(glyph_rows_sent(&sim), 1);
}

#[test]
fn a_raw_code_reserves_its_slot() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for slot in [0, 3, 7] {
        lcd.define_glyph(slot, &[20 + slot; 8]).unwrap();
    }
    lcd.show(&Reserving).unwrap();
    for (column, row) in [20, 23, 27].into_iter().enumerate() {
        assert_eq!(dots(&sim, column, 0), [row; 8]);
    }
    for (column, top) in (0..5).zip(1..) {
        assert_eq!(dots(&sim, column, 1)[0], top);
    }
}
