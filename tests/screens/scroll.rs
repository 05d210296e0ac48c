//! `scroll`, on each kind of text.

use lcd_runtime::text;
use lcd_sim::Rom;

use crate::rig::{dots, rig, shown};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }

    glyph note = [21];
    choice Title { Long = "abc{note}efg", Short = "ab" }

    screen Player(title: &str) { "[{title:4|scroll}]", "[{title:>4|scroll}]" }
    screen Codes(title: &[u8]) { "[{title:4|scroll}]" }
    screen Label(title: Title) { "[{title:4|scroll}]" }
}

#[test]
fn text_comes_round_again_after_three_blanks() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    let ribbon = "abcdef   abcdef";
    for step in (0..20).chain([u32::MAX]) {
        lcd.update(&Player { title: "abcdef" }.scrolled(step))
            .unwrap();
        let window = format!("[{}]", &ribbon[step as usize % 9..][..4]);
        sim.assert_rows([&window, &window]);
    }
}

#[test]
fn text_that_fits_stands_still() {
    for (title, rows) in [
        ("ab", ["[ab  ]", "[  ab]"]),
        ("abcd", ["[abcd]"; 2]),
        ("", ["[    ]"; 2]),
    ] {
        shown(Panel, &Player { title }.scrolled(3)).assert_rows(rows);
    }
    shown(Panel, &Player { title: "abcdef" }).assert_rows(["[abcd]"; 2]);
}

#[test]
fn a_kana_and_its_mark_leave_together() {
    let screen = Codes {
        title: text!(a00, "ガスダン"),
    };
    for (step, row) in [
        (0, "[ガス ]"),
        (1, "[ スダ]"),
        (2, "[スダン]"),
        (6, "[    ]"),
        (7, "[  ガ]"),
    ] {
        shown(Panel, &screen.scrolled(step)).assert_rows([row, ""]);
    }
}

#[test]
fn a_label_scrolls_with_its_glyphs() {
    let sim = shown(Panel, &Label { title: Title::Long }.scrolled(2));
    sim.assert_rows(["[c▣ef]", ""]);
    assert_eq!(dots(&sim, 2, 0)[0], 21);
    shown(
        Panel,
        &Label {
            title: Title::Short,
        }
        .scrolled(2),
    )
    .assert_rows(["[ab  ]", ""]);
}
