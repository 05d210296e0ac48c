//! Glyphs of several cells, and the 5x10 font.

use lcd_sim::{Rom, Simulator};

use crate::rig::{dots, shown, slots_shown, wired};

lcd_runtime::screens! {
    display Panel { size: 16x4, rom: a00 }

    glyph logo = "examples/art/logo.png";
    glyph posts = [
        "#.... ..... #....", "#.... ..... #....", "#.... ..... #....", "#.... ..... #....",
        "#.... ..... #....", "#.... ..... #....", "#.... ..... #....", "#.... ..... #....",
        "#.... ..... ....#", "#.... ..... ....#", "#.... ..... ....#", "#.... ..... ....#",
        "#.... ..... ....#", "#.... ..... ....#", "#.... ..... ....#", "#.... ..... ....#",
    ];

    screen Splash { "", "{logo}Summit", right "Weather" }
    screen Flowing { "ab{posts}cd", "12345", "below" }
}

#[test]
fn a_picture_reaches_into_the_rows_below() {
    let sim = shown(Panel, &Splash);
    // Read off the image: the peak, the sun, and the foot of the mountain.
    assert_eq!(dots(&sim, 1, 1), [0, 4, 14, 10, 17, 17, 4, 14]);
    assert_eq!(dots(&sim, 3, 1), [14, 31, 31, 31, 14, 0, 0, 0]);
    assert_eq!(dots(&sim, 0, 2), [3, 3, 7, 7, 15, 15, 31, 31]);
    let codes = sim.glass().codes();
    assert_eq!(codes[1][4..], *b"Summit      ");
    assert_eq!(codes[2][4..], *b"     Weather");
}

#[test]
fn text_flows_round_a_picture_whose_blank_and_repeated_cells_are_free() {
    let sim = shown(Panel, &Flowing);
    sim.assert_rows(["ab▣ ▣cd", "12▣ ▣345", "below", ""]);
    assert_eq!(slots_shown(&sim), 2);
    assert_eq!([dots(&sim, 2, 1), dots(&sim, 4, 1)], [[16; 8], [1; 8]]);
}

lcd_runtime::screens! {
    display Tall { size: 16x1, rom: a00, font: 5x10 }

    glyph long = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    glyph short = ["#.#.#"];
    glyph other = [31];
    choice Frame { Long = "{long}", Other = "{other}" }

    screen Glyphs(frame: Frame) { "{short}{frame}{0x02}g" }
    screen Level(level: u8) { "{level:2|bar(0..=10)}" }
}

#[test]
fn the_tall_font_has_four_glyphs_of_eleven_rows() {
    let builder = Simulator::builder(16, 1, Rom::A00).font_5x10();
    let (mut lcd, sim) = wired(
        Tall,
        builder
            .addressing(lcd_sim::Addressing::Linear)
            .build()
            .unwrap(),
    );
    lcd.define_glyph(1, &[17; 11]).unwrap();
    lcd.show(&Glyphs {
        frame: Frame::Other,
    })
    .unwrap();
    assert_eq!(dots(&sim, 1, 0)[..2], [31, 0]);
    lcd.update(&Glyphs { frame: Frame::Long }).unwrap();
    assert!(sim.controller().font_5x10);
    assert_eq!(dots(&sim, 0, 0), [21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(dots(&sim, 1, 0), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    assert_eq!(dots(&sim, 2, 0), [17; 11]);

    lcd.show(&Level { level: 7 }).unwrap();
    assert_eq!(sim.glass().codes()[0][0], 0xFF);
    assert_eq!(
        dots(&sim, 1, 0),
        [24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 0]
    );
    sim.assert_no_faults();
}
