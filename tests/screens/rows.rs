//! Alignment, spare columns, braces and raw codes.

use lcd_sim::Rom;

use crate::rig::{rig, shown};

lcd_runtime::screens! {
    display Panel { size: 16x4, rom: a00 }

    screen Aligned { "left", center "odd", center "even", right "right" }
    screen Springs { "a{_}b", "{_}a{_}b{_}", right "a{_}", "12345678{_}90123456" }
    screen Uneven { "a{_}b{_}c", center "ガス", "", r#""q""# }
    screen Braces(n: u8) { "{{}}", "{{{n:2}}}", "{{n}}", "{{_}}" }
    screen Raw { "{0xDF}{0xe4}{0xFF}{0x7B}{0x8}" }
    screen Twice(n: i8) { "{n:4}|{n:<4}|{n:+04}", right "{n:02X}" }
    screen Full { "0123456789ABCDEF", "GHIJKLMNOPQRSTUV", "abcdefghijklmnop", "qrstuvwxyz!?.,;:" }
    screen Empty {}
}

#[test]
fn an_odd_spare_cell_goes_on_the_right() {
    shown(Panel, &Aligned).assert_rows(["left", "      odd", "      even", "           right"]);
}

#[test]
fn springs_share_the_spare_columns() {
    let rows = ["a              b", "    a     b", "a", "1234567890123456"];
    shown(Panel, &Springs).assert_rows(rows);
    shown(Panel, &Uneven).assert_rows(["a      b       c", "      ガス", "", "\"q\""]);
}

#[test]
fn doubled_braces_are_text() {
    shown(Panel, &Braces { n: 7 }).assert_rows(["{}", "{ 7}", "{n}", "{_}"]);
}

#[test]
fn raw_codes_reach_the_display_unchanged() {
    assert_eq!(
        shown(Panel, &Raw).glass().codes()[0][..6],
        [0xDF, 0xE4, 0xFF, 0x7B, 0x08, 0x20]
    );
}

#[test]
fn a_field_can_be_shown_in_several_formats() {
    shown(Panel, &Twice { n: -2 }).assert_rows(["  -2|-2  |-002", "              FE", "", ""]);
}

#[test]
fn unwritten_cells_are_blanked() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    lcd.show(&Full).unwrap();
    assert_eq!(sim.rows()[3], "qrstuvwxyz!?.,;:");
    lcd.show(&Empty).unwrap();
    sim.assert_rows([""; 4]);
}
