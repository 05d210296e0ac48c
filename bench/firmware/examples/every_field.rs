//! Every kind of field. The byte of a reading picks the screen, and the word is its value.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use firmware::board::{self, Delay, Reading};
use firmware::flavour::{Lcd, finish};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }

    languages Language { En, De = "po/de.po" }

    glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
    glyph roof = ["..#..", ".#.#.", "#...#"];

    choice Mode { Heat = "{roof} Heat", Cool = "{drop} Cool" }

    screen Choice(mode: Mode) { "> {mode}" }
    screen Bar(level: i16) { "[{level:4|bar(0..=20)}]" }
    screen Big(hour: u8) { "{hour:02|big}" }
    screen Text(text: &str) { "[{text:^4}]" }
    screen Translated(humidity: u8) { "", "{drop} Humidity {humidity:3}%" }
    screen Numbers(a: i8, b: u16, c: i32, d: u64) { "{a:<4}|{b:04X}|{c:+06.1}", "{d:*^8}" }
    screen Wide(a: i64, b: u128, c: i128, d: usize, e: isize, f: u32) {
        "{a:5}{b:5}{c:6}",
        "{d:5}{e:5}{f:6b}",
    }
    screen Float(value: f32) { "{value:6.2}", "{value:2|bar(0..=2)}" }
    screen Column(level: i16) { "{level:2|vbar(0..=16)}" }
    screen Marquee(codes: &[u8], text: &str, mode: Mode) {
        "{codes:3|scroll}|{codes:>6}",
        "{text:1|scroll}|{mode:3|scroll}",
    }

    sequence Hello { clear, load(1, drop), at(2, 1), "Hi", wait 50 us, "!{0x01}" }
}

firmware::entry!(run, no_panic);

fn run() -> ! {
    let mut lcd = Lcd::new(Panel, board::gpio4(), Delay);
    loop {
        let reading = board::read();
        let Reading { word, byte: step } = reading;
        let mode = reading.either(Mode::Heat, Mode::Cool);
        let room = &mut [0; 4];
        let text = reading.text(room);
        // A `match` could become a table in RAM.
        let is = |wanted| core::hint::black_box(step) == wanted;

        let Ok(()) = if is(0) {
            finish(lcd.show(&Choice { mode }))
        } else if is(1) {
            finish(lcd.show(&Bar { level: word }))
        } else if is(2) {
            finish(lcd.show(&Big { hour: word as u8 }))
        } else if is(3) {
            finish(lcd.show(&Text { text }))
        } else if is(4) {
            lcd.set_language(reading.either(Language::En, Language::De));
            finish(lcd.show(&Translated {
                humidity: word as u8,
            }))
        } else if is(5) {
            finish(lcd.run(&Hello))
        } else if is(6) {
            let (a, b, c, d) = (word as _, word as _, word.into(), word as _);
            finish(lcd.show(&Numbers { a, b, c, d }))
        } else if is(7) {
            let (a, b, c) = (word.into(), word as _, word.into());
            let (d, e, f) = (word as _, word.into(), word as _);
            finish(lcd.show(&Wide { a, b, c, d, e, f }))
        } else if is(8) {
            finish(lcd.show(&Float {
                value: reading.float(),
            }))
        } else if is(9) {
            finish(lcd.show(&Column { level: word }))
        } else {
            let codes = [0, 1, 2, 3].map(|index| (word as u8).wrapping_add(index));
            let codes = core::hint::black_box(codes.as_slice());
            finish(lcd.update(&Marquee { codes, text, mode }.scrolled((step - 10).into())))
        };
    }
}
