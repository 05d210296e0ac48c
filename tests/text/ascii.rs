//! `run_time_text: ascii`

use core::fmt::{Display, Write};

use lcd_runtime::bus::Gpio8;
use lcd_runtime::{Canvas, Lcd, Position};
use lcd_sim::{Rom, Simulator};

use crate::{compile, show};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00, run_time_text: ascii }

    screen Line(text: &str) { "{text:16}", "Grüße" }
    screen Others(value: &dyn Display, key: char) { "{value:16}", "{key:*^3}" }
    screen Wrapped(text: &str) { wrap 2 "{text}" }
    screen Moving(text: &str) { "{text:4|scroll}" }
}

const TEXT: &str = "aü€🎉\\~\0\n\u{7F}e\u{301} [z}";
const SHOWN: &str = "a????????e? [z}";

#[test]
fn each_code_point_but_the_roms_ascii_is_one_question_mark() {
    show(Panel, Rom::A00, &Line { text: TEXT }).assert_rows([SHOWN, "Grüße"]);
    for (key, row) in [
        ('x', "*x*"),
        ('~', "*?*"),
        ('\u{141}', "*?*"),
        ('\0', "*?*"),
    ] {
        show(Panel, Rom::A00, &Others { value: &TEXT, key }).assert_rows([SHOWN, row]);
    }
    show(Panel, Rom::A00, &Moving { text: "aé€bcd" }.scrolled(2)).assert_rows(["?bcd", ""]);
}

#[test]
fn print_and_a_canvas_agree() {
    let sim = Simulator::new(16, 2, Rom::A00).unwrap();
    let (rs, e, data) = sim.pins8();
    let mut lcd = Lcd::new(Panel, Gpio8::new(rs, e, data), sim.delay());
    lcd.print(Position::new(0, 1), TEXT).unwrap();
    sim.assert_rows(["", SHOWN]);

    let mut canvas = Canvas::new(Panel);
    canvas.at(0, 0).write_str(TEXT).unwrap();
    assert_eq!(canvas.width_of(TEXT), SHOWN.len());
    lcd.show(&canvas).unwrap();
    sim.assert_rows([SHOWN, ""]);
}

#[test]
fn a_line_feed_starts_a_row_where_text_wraps() {
    let text = "Grüße\nan alle";
    show(Panel, Rom::A00, &Wrapped { text }).assert_rows(["Gr??e", "an alle"]);
    let mut canvas = Canvas::new(Panel);
    canvas.write_str(text).unwrap();
    show(Panel, Rom::A00, &canvas).assert_rows(["Gr??e", "an alle"]);
}

#[test]
fn it_draws_no_letters() {
    assert_eq!(
        compile(
            "rom: a00, run_time_text: ascii, run_time_letters: [latin]",
            ""
        )
        .unwrap_err(),
        ["`ascii` text draws no letters; remove `run_time_text` or `run_time_letters`"]
    );
}
