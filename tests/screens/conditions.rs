//! `#[cfg]`. Here `test` holds and `not(test)` does not.

use crate::rig::shown;

lcd_runtime::screens! {
    #[cfg(not(test))]
    display Panel { size: 8x1, rom: a02 }
    #[cfg(test)]
    display Panel { #[cfg(not(test))] size: 8x2, #[cfg(test)] size: 16x2, rom: a00 }

    #[cfg(not(test))]
    glyph mark = "no/such/file.png";
    #[cfg(all(test, not(any())))]
    glyph mark = [21];

    choice Mode {
        #[cfg(not(test))]
        Absent = "a label far too wide for the display",
        First = "1st",
        #[cfg(test)]
        Second = "2nd",
    }

    #[cfg(not(test))]
    screen Home { "漢" }
    #[cfg(test)]
    screen Home(mode: Mode, #[cfg(not(test))] absent: f64, load: u8) {
        #[cfg(not(test))]
        "{absent:5.1}{load:3}",
        "[{mode}]",
        #[cfg(test)]
        #[cfg(target_arch = "avr")]
        "never",
        #[cfg(test)]
        "{mark}",
    }
}

// With nothing left in it, a block needs no display.
lcd_runtime::screens! {
    #[cfg(not(test))]
    display Panel { size: 8x1, rom: a00 }
    #[cfg(not(test))]
    screen Home { "Home" }
}

#[test]
fn what_is_left_out_takes_no_room_and_is_not_checked() {
    for (mode, row) in [(Mode::First, "[1st]"), (Mode::Second, "[2nd]")] {
        shown(Panel, &Home { mode, load: 0 }).assert_rows([row, "▣"]);
    }
}
