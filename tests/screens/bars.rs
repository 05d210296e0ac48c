//! `bar` and `vbar`, measured in dots on the glass.

use lcd_sim::{Rom, Simulator};

use crate::rig::{dots, glyph_rows_sent, rig, shown};

lcd_runtime::screens! {
    display Panel { size: 20x4, rom: a00 }

    glyph a = [1]; glyph b = [2]; glyph c = [3]; glyph d = [4]; glyph e = [5]; glyph f = [6];

    screen Percent(level: u8) { "{level:20|bar(0..=100)}" }
    screen Signed(level: i16) { "{level:3|bar(-10..21)}" }
    screen Extreme(byte: i8, wide: i128, long: u64) {
        "{byte:20|bar(-128..=127)}",
        "{wide:2|bar(-170141183460469231731687303715884105728..=\
                      170141183460469231731687303715884105727)}",
        "{long:2|bar(0..=0xFFFF_FFFF_FFFF_FFFF)}",
    }
    screen Ratio(ratio: f32) { "{ratio:4|bar(-1.0..=1.0)}" }
    screen Crowded(left: u8, right: u8) {
        "{left:4|bar(0..=20)}",
        "{right:4|bar(0..=20)}",
        "{a}{b}{c}{d}{e}{f}",
    }
    screen Upright(level: u8) { "", "a{level:3|vbar(0..=24)}b", "cd" }
    screen UprightCrowded(level: u8) { "{a}{level:3|vbar(0..=24)}{b}" }
}

lcd_runtime::screens! {
    display European { size: 16x2, rom: a02 }
    screen Blockless(level: u8) { "{level:4|bar(0..=20)}" }
}

/// The lit columns of a bar, which must be solid from the left and eight dots high.
fn length(sim: &Simulator, row: usize, cells: usize) -> u32 {
    let mut bits = String::new();
    for column in 0..cells {
        let dots = dots(sim, column, row);
        assert_eq!(dots, [dots[0]; 8]);
        bits += &format!("{:05b}", dots[0]);
    }
    assert!(!bits.contains("01"), "{bits}");
    bits.matches('1').count() as u32
}

/// The lit rows of a bar in column 1, which must be solid from the bottom.
fn height(sim: &Simulator, top: usize) -> usize {
    let rows: Vec<u8> = (top..top + 3).flat_map(|row| dots(sim, 1, row)).collect();
    assert!(
        rows.is_sorted() && rows.iter().all(|row| [0, 31].contains(row)),
        "{rows:?}"
    );
    rows.iter().filter(|row| **row != 0).count()
}

#[test]
fn each_column_of_dots_is_a_step_and_values_are_clamped() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    lcd.show(&Percent { level: 0 }).unwrap();
    assert_eq!(glyph_rows_sent(&sim), 4 * 8);
    for level in (0..=101).chain([255, 3]) {
        lcd.update(&Percent { level }).unwrap();
        assert_eq!(length(&sim, 0, 20), level.min(100).into());
    }
    assert_eq!(glyph_rows_sent(&sim), 0);
    sim.assert_no_faults();
}

#[test]
fn only_the_top_of_the_range_fills_the_bar() {
    let steps = [
        (i16::MIN, 0),
        (-10, 0),
        (-9, 0),
        (-8, 1),
        (0, 5),
        (19, 14),
        (20, 15),
        (i16::MAX, 15),
    ];
    for (level, lit) in steps {
        assert_eq!(
            length(&shown(Panel, &Signed { level }), 0, 3),
            lit,
            "{level}"
        );
    }
}

#[test]
fn a_range_may_be_the_whole_of_its_type() {
    for (byte, wide, long, lit) in [
        (i8::MIN, i128::MIN, 0, [0, 0, 0]),
        (-1, -1, u64::MAX / 2, [49, 4, 4]),
        (0, 0, u64::MAX / 2 + 1, [50, 5, 5]),
        (126, i128::MAX - 1, u64::MAX - 1, [99, 9, 9]),
        (i8::MAX, i128::MAX, u64::MAX, [100, 10, 10]),
    ] {
        let sim = shown(Panel, &Extreme { byte, wide, long });
        assert_eq!([0, 1, 2].map(|row| length(&sim, row, 20)), lit);
    }
}

#[test]
fn a_float_is_clamped_and_nan_lights_nothing() {
    let usual = [
        (-1.5, 0),
        (-0.5, 5),
        (0.0, 10),
        (0.25, 12),
        (0.999, 19),
        (1.0, 20),
    ];
    let odd = [
        (f32::MAX, 20),
        (f32::INFINITY, 20),
        (f32::NEG_INFINITY, 0),
        (f32::NAN, 0),
    ];
    for (ratio, lit) in usual.into_iter().chain(odd) {
        assert_eq!(
            length(&shown(Panel, &Ratio { ratio }), 0, 4),
            lit,
            "{ratio}"
        );
    }
}

#[test]
fn a_rom_without_a_full_block_gets_one_drawn() {
    let (mut lcd, sim) = rig(European, Rom::A02);
    for level in 0..=20 {
        lcd.update(&Blockless { level }).unwrap();
        assert_eq!(length(&sim, 0, 4), level.into());
    }
    assert_eq!(glyph_rows_sent(&sim), 5 * 8);
}

#[test]
fn short_of_slots_each_bar_reloads_one() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for left in 0..=20 {
        let right = left * 7 % 21;
        lcd.update(&Crowded { left, right }).unwrap();
        assert_eq!(
            [0, 1].map(|row| length(&sim, row, 4)),
            [left, right].map(u32::from)
        );
        assert!((0..6).map(|column| dots(&sim, column, 2)[0]).eq(1..=6));
    }
}

#[test]
fn a_vertical_bar_rises_a_row_of_dots_at_a_time() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for level in 0..=25 {
        lcd.update(&Upright { level }).unwrap();
        assert_eq!(height(&sim, 1), level.min(24).into());
    }
    sim.assert_rows(["", "a█b", "c█d", " █"]);
    for level in 0..=24 {
        lcd.update(&UprightCrowded { level }).unwrap();
        assert_eq!(height(&sim, 0), level.into());
        assert_eq!([dots(&sim, 0, 0)[0], dots(&sim, 2, 0)[0]], [1, 2]);
    }
}
