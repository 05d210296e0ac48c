//! `.buffered()` sends only what changed, and what it costs in RAM.

use lcd_runtime::bus::{Gpio4, Pcf8574};
use lcd_runtime::{AsyncLcd, Buffered, Cursor, Display, Lcd, Position};
use lcd_sim::{Addressing, Rom, Simulator};

use crate::panel::large::{Both, Large};
use crate::panel::split::{Count, Split};
use crate::panel::{Battery, HOME, Home, Level, Panel, Ready, assert_home};
use crate::rig::{self, Plain, Rig, TestBus, WithBuffer, sim};
use crate::sent::{Sent, commands, cursors, run, sent, sent_to_each};

fn repeat_a_screen(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<WithBuffer, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    for _ in ["without the cursor", "with it"] {
        let before = (sim.operations(), sim.elapsed());
        lcd.show(&HOME).unwrap();
        lcd.update(&HOME).unwrap();
        assert_eq!((sim.operations(), sim.elapsed()), before);
        lcd.set_cursor(Home::TEMP, Cursor::Blink).unwrap();
    }
}

#[test]
fn an_unchanged_screen_sends_nothing() {
    repeat_a_screen(rig::gpio4());
    repeat_a_screen(rig::polled4());
    repeat_a_screen(rig::pcf8574());
    repeat_a_screen(rig::mcp23008());
    repeat_a_screen(rig::hc595());
    repeat_a_screen(rig::st7032());
}

#[test]
fn only_changed_cells_are_sent_with_an_address_for_each_run() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    sim.take_log();
    lcd.show(&Home { temp: 216, ..HOME }).unwrap();
    assert_eq!(sent(&sim), run(0x84, b"6"));
    let (temp, humidity) = (306, 41);
    lcd.update(&Home { temp, humidity }).unwrap();
    assert_eq!(sent(&sim), [run(0x81, b"30"), run(0x8E, b"1")].concat());
}

#[test]
fn the_cursor_is_put_back_after_a_change() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.set_cursor(Position::new(2, 1), Cursor::Blink).unwrap();
    sim.take_log();
    lcd.show(&Home { temp: 216, ..HOME }).unwrap();
    assert_eq!(sent(&sim), [run(0x84, b"6"), commands(&[0xC2])].concat());
    assert_eq!(cursors(&sim), [(2, 1)]);
}

#[test]
fn only_changed_glyph_rows_are_sent() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Panel, &sim);
    lcd.show(&Battery { level: Level::Low }).unwrap();
    let slot = sim.glass().codes()[0][8] % 8;
    sim.take_log();
    lcd.show(&Battery { level: Level::High }).unwrap();
    assert_eq!(sent(&sim), run(0x40 + slot * 8 + 2, &[0x1F]));
}

#[test]
fn between_screens_only_the_difference_is_sent() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Panel, &sim);
    lcd.show(&Battery { level: Level::Low }).unwrap();
    let code = sim.glass().codes()[0][8];
    sim.take_log();
    lcd.show(&Ready).unwrap();
    assert_eq!(
        sent(&sim),
        [run(0x80, b"Ready  "), run(0x88, b" ")].concat()
    );
    // The glyph is still in its slot.
    lcd.show(&Battery { level: Level::Low }).unwrap();
    assert_eq!(
        sent(&sim),
        [run(0x80, b"Battery"), run(0x88, &[code])].concat()
    );
}

#[test]
fn a_run_follows_the_counter_from_row_to_row() {
    lcd_runtime::screens! {
        display Four { size: 20x4, rom: a00 }
        screen Ends(n: u8) { right "{n:1}", "{n:1}", "{n:1}{_}{n:1}" }
    }
    let sim = sim(20, 4);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Four, &sim);
    lcd.show(&Ends { n: 1 }).unwrap();
    sim.take_log();
    lcd.show(&Ends { n: 2 }).unwrap();
    // Row 2 follows row 0, and the counter runs from 0x27 to 0x40.
    assert_eq!(sent(&sim), [run(0x93, b"22"), run(0xA7, b"22")].concat());
}

#[test]
fn a_run_is_broken_at_the_split() {
    let builder = Simulator::builder(16, 1, Rom::A00).addressing(Addressing::Split);
    let sim = builder.build().unwrap();
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Split, &sim);
    lcd.show(&Count { n: 111_111 }).unwrap();
    sim.take_log();
    lcd.show(&Count { n: 122_111 }).unwrap();
    assert_eq!(sent(&sim), [run(0x87, b"2"), run(0xC0, b"2")].concat());
}

#[test]
fn each_controller_gets_only_its_own_changes() {
    let sim = sim(40, 4);
    let mut lcd = rig::dual_gpio().lcd::<WithBuffer, _>(Large, &sim);
    lcd.show(&Both { upper: 1, lower: 1 }).unwrap();
    sim.take_log();
    lcd.show(&Both { upper: 1, lower: 2 }).unwrap();
    assert_eq!(sent_to_each(&sim), [vec![], run(0xC3, b"2")]);
    lcd.show(&Both { upper: 2, lower: 2 }).unwrap();
    assert_eq!(sent_to_each(&sim), [run(0x83, b"2"), vec![]]);
}

#[test]
fn all_eight_glyphs_take_one_address() {
    lcd_runtime::screens! {
        display Small { size: 8x1, rom: a00 }
        glyph a = [1]; glyph b = [2]; glyph c = [3]; glyph d = [4];
        glyph e = [5]; glyph f = [6]; glyph g = [7]; glyph h = [8];
        screen Eight { "{a}{b}{c}{d}{e}{f}{g}{h}" }
    }
    let sim = sim(8, 1);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Small, &sim);
    lcd.init().unwrap();
    sim.take_log();
    lcd.show(&Eight).unwrap();
    assert_eq!(crate::sent::commands_sent(&sim), [0x40, 0x80]);
    let top_rows: Vec<u8> = (0..8)
        .map(|column| sim.glass().dots(column, 0).unwrap()[0])
        .collect();
    assert_eq!(top_rows, [1, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn after_resync_everything_is_sent() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<WithBuffer, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.resync().unwrap();
    sim.take_log();
    lcd.show(&HOME).unwrap();
    let data = sent(&sim)
        .into_iter()
        .filter(|sent| matches!(sent, Sent::Data(_)));
    assert_eq!(data.count(), 8 + 32);
}

#[test]
fn a_buffer_can_be_added_to_a_driver_in_use() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    let mut lcd = lcd.buffered();
    lcd.update(&HOME).unwrap();
    assert_home(&sim);
    lcd.show(&Ready).unwrap();
    sim.assert_rows(["Ready", ""]);
}

#[test]
fn ram_is_an_address_and_three_bytes_and_a_buffer_adds_the_cells_and_cgram() {
    fn check<D: Display, B>() {
        let cells = usize::from(D::COLUMNS) * usize::from(D::ROWS);
        let plain = size_of::<(B, [u8; size_of::<usize>() + 3])>();
        assert!(size_of::<Lcd<D, B, ()>>() <= plain);
        assert!(size_of::<AsyncLcd<D, B, ()>>() <= plain);
        // Over 80 cells take two controllers, each with its own CGRAM.
        let cgram = 64 * cells.div_ceil(80);
        assert!(size_of::<Lcd<D, B, (), Buffered<D>>>() <= plain + cells + cgram + 8);
    }
    // A microcontroller's pins mostly take no RAM, and its I2C a word or none.
    type Pins = Gpio4<(), (), (), (), (), ()>;
    check::<Split, Pins>();
    check::<Panel, Pins>();
    check::<Large, Pins>();
    check::<Panel, Pcf8574<()>>();
    check::<Large, Pcf8574<u32>>();
}

/// Such a display passes over whole runs of text, blanks, shared text and fields.
#[test]
fn a_large_display_sends_exactly_the_cell_that_differs() {
    lcd_runtime::screens! {
        display Tall { size: 20x4, rom: a00 }
        screen Page(n: u16, text: &str) { "Shared by two pages", "{n:5}{_}end", "", "{text:20}" }
        screen Other { "", "Shared by two pages" }
    }
    let sim = sim(20, 4);
    let mut lcd = crate::rig::gpio4().lcd::<crate::rig::WithBuffer, _>(Tall, &sim);
    let page = Page {
        n: 12345,
        text: "run-time text",
    };
    let rows = [
        "Shared by two pages ",
        "12345            end",
        &" ".repeat(20),
        "run-time text       ",
    ];
    lcd.show(&Other).unwrap();
    lcd.show(&page).unwrap();
    for (row, start) in [0x80, 0xC0, 0x94, 0xD4].into_iter().enumerate() {
        for (column, code) in (0..).zip(rows[row].bytes()) {
            lcd.write_at(Position::new(column, row as u8), b"#")
                .unwrap();
            sim.take_log();
            lcd.show(&page).unwrap();
            assert_eq!(sent(&sim), run(start + column, &[code]));
        }
    }
    sim.assert_rows(rows);
}
