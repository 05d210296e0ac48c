//! Each half of a 40x4 has eight slots of its own.

use lcd_runtime::bus::{Gpio4, TwoEnables};
use lcd_runtime::{Lcd, Position};
use lcd_sim::{Line, Rom, Simulator};

use crate::rig::{dots, glyph_rows_sent};

lcd_runtime::screens! {
    display Wide { size: 40x4, rom: a00, fallback: builtin, run_time_letters: [latin] }

    choice Mark { Acute = "ś", Dot = "ż", Hook = "ę" }

    screen Both { "ā č ē ģ ī", "", "ķ ļ ņ š ū", "" }
    screen Full(mark: Mark) { "āčēģī", "ĀČł", "ķļņšū", "Ķł{mark}" }
    screen Spare(text: &str) { "āčēģī", "{text:2}", "ķļņšū", "{text:2}" }
    screen Few { "ā č ē ģ ī", "", "ā č ē ģ ī", "" }
}

#[test]
fn each_controller_holds_its_own_glyphs_whatever_came_before() {
    macro_rules! check {
        ($($buffered:ident)?) => {{
            let sim = Simulator::new(40, 4, Rom::A00).unwrap();
            let (rs, e, data) = sim.pins4();
            let bus = Gpio4::new(rs, TwoEnables::new(e, sim.pin(Line::E2)), data);
            let mut lcd = Lcd::new(Wide, bus, sim.delay())$(.$buffered())?;
            for _ in 0..2 {
                lcd.show(&Both).unwrap();
                sim.assert_rows(["ā č ē ģ ī", "", "ķ ļ ņ š ū", ""]);
                lcd.show(&Few).unwrap();
                sim.assert_rows(["ā č ē ģ ī", "", "ā č ē ģ ī", ""]);
                for (mark, row) in [(Mark::Acute, "Ķłś"), (Mark::Dot, "Ķłż"), (Mark::Hook, "Ķłę")] {
                    lcd.update(&Full { mark }).unwrap();
                    sim.assert_rows(["āčēģī", "ĀČł", "ķļņšū", row]);
                }
                lcd.show(&Spare { text: "ąā" }).unwrap();
                sim.assert_rows(["āčēģī", "ąā", "ķļņšū", "ąā"]);
                for slot in 0..8 {
                    lcd.define_glyph(slot, &[slot + 1; 8]).unwrap();
                    lcd.write_at(Position::new(0, 3), &[slot]).unwrap();
                    assert_eq!(dots(&sim, 0, 3), [slot + 1; 8]);
                }
            }
            lcd.show(&Both).unwrap();
            sim.take_log();
            lcd.show(&Both).unwrap();
            sim.assert_no_faults();
            glyph_rows_sent(&sim)
        }};
    }
    assert_eq!(check!(), 10 * 8);
    assert_eq!(check!(buffered), 0);
}
