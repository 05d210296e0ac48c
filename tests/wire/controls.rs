//! The cursor, the display's switch, shifts, single cells and glyphs.

use lcd_runtime::{Cursor, Direction, Error, Position};

use crate::panel::large::{Both, Large};
use crate::panel::{DROP, HOME, Home, Mess, Panel, Ready, assert_home};
use crate::rig::{Mode, Rig, TestBus, sim};
use crate::sent::{commands, cursors, run, sent};

fn each_call_sends_the_datasheet_s_bytes<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&Ready).unwrap();
    sim.take_log();

    for (look, control) in [
        (Cursor::Underline, 0x0E),
        (Cursor::Blink, 0x0D),
        (Cursor::Both, 0x0F),
    ] {
        lcd.set_cursor(Position::new(3, 1), look).unwrap();
        assert_eq!(sent(&sim), commands(&[control, 0xC3]));
    }
    lcd.hide_cursor().unwrap();
    lcd.set_display(false).unwrap();
    lcd.set_display(true).unwrap();
    assert_eq!(sent(&sim), commands(&[0x0C, 0x08, 0x0C]));
    lcd.write_at(Position::new(14, 1), b"\x00\xFF").unwrap();
    assert_eq!(sent(&sim), run(0xCE, b"\x00\xFF"));
    lcd.define_glyph(7, &[0xFF, 0x11]).unwrap();
    assert_eq!(sent(&sim), run(0x78, &[0x1F, 0x11, 0, 0, 0, 0, 0, 0]));
    lcd.shift(Direction::Right).unwrap();
    assert_eq!(sent(&sim), commands(&[0x1C]));
}
on_buses!(each_call_sends_the_datasheet_s_bytes);

fn the_cursor_finds_a_field_and_stays_there<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    for (field, column) in [
        (Home::TEMP, 0),
        (Home::TEMP.last(), 4),
        (Home::HUMIDITY, 12),
        (Home::HUMIDITY.cell(1), 13),
    ] {
        lcd.set_cursor(field, Cursor::Underline).unwrap();
        let stays = || assert_eq!(cursors(&sim), [(column, 0)]);
        stays();
        lcd.show(&Home { temp: 0, ..HOME }).unwrap();
        stays();
        lcd.update(&HOME).unwrap();
        stays();
        lcd.define_glyph(5, &DROP).unwrap();
        stays();
        lcd.write_at(Position::new(9, 1), b"!").unwrap();
        stays();
        lcd.resync().unwrap();
        stays();
        lcd.run(&Mess).unwrap();
        lcd.show(&HOME).unwrap();
        stays();
        assert!(sim.controller().cursor_on && !sim.controller().blink_on);
        assert_home(&sim);
    }
    lcd.hide_cursor().unwrap();
    assert_eq!(cursors(&sim), []);
}
on_buses!(the_cursor_finds_a_field_and_stays_there: gpio4, pcf8574);

fn two_controllers_show_one_cursor<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(40, 4);
    let mut lcd = rig.lcd::<M, _>(Large, &sim);
    for (n, field, row) in [
        (1, Both::LOWER, 3),
        (2, Both::UPPER, 0),
        (3, Both::LOWER, 3),
    ] {
        lcd.set_cursor(field.last(), Cursor::Blink).unwrap();
        lcd.show(&Both { upper: n, lower: n }).unwrap();
        assert_eq!(cursors(&sim), [(3, row)]);
        lcd.resync().unwrap();
        assert_eq!(cursors(&sim), [(3, row)]);
    }
    lcd.shift(Direction::Right).unwrap();
    sim.assert_rows([" ▣  3", "", "", " ▣  3"]);
    lcd.set_display(false).unwrap();
    sim.assert_rows([""; 4]);
}
on_buses!(two_controllers_show_one_cursor: dual_gpio, dual_pcf8574);

fn screens_reach_a_display_that_is_off<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.set_display(false).unwrap();
    lcd.resync().unwrap();
    lcd.show(&HOME).unwrap();
    sim.assert_rows(["", ""]);
    lcd.set_display(true).unwrap();
    assert_home(&sim);
}
on_buses!(screens_reach_a_display_that_is_off: gpio4);

fn shifts_add_up_until_the_next_show<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&Ready).unwrap();
    lcd.shift(Direction::Left).unwrap();
    sim.assert_rows(["eady", ""]);
    for _ in 0..3 {
        lcd.shift(Direction::Right).unwrap();
    }
    lcd.write_at(Position::new(0, 1), b"go").unwrap();
    sim.assert_rows(["  Ready", "  go"]);
    lcd.show(&Ready).unwrap();
    sim.assert_rows(["Ready", ""]);
}
on_buses!(shifts_add_up_until_the_next_show: gpio4, pcf8574);

fn show_takes_back_cells_and_slots<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.write_at(Home::HUMIDITY, b"--").unwrap();
    for slot in 0..8 {
        lcd.define_glyph(slot, &[0x15; 8]).unwrap();
    }
    sim.assert_rows([" 21.5°C    ▣--0%", "ダンボウ"]);
    assert_eq!(sim.glass().dots(11, 0).unwrap(), [0x15; 8]);
    lcd.show(&HOME).unwrap();
    assert_home(&sim);
}
on_buses!(show_takes_back_cells_and_slots: gpio4);

fn what_is_out_of_range_is_an_error_and_changes_nothing<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.set_cursor(Position::new(1, 1), Cursor::Blink).unwrap();
    let operations = sim.operations();
    let results = [
        lcd.set_cursor(Position::new(16, 0), Cursor::Both),
        lcd.set_cursor(Position::new(0, 2), Cursor::Both),
        lcd.set_cursor(Position::new(255, 255), Cursor::Both),
        lcd.set_cursor(Home::HUMIDITY.cell(3), Cursor::Both),
        lcd.set_cursor(Home::HUMIDITY.cell(255), Cursor::Both),
        lcd.write_at(Position::new(15, 0), b"ab"),
        lcd.write_at(Position::new(16, 0), b""),
        lcd.write_at(Position::new(0, 0), &[b'a'; 256]),
        lcd.define_glyph(8, &DROP),
        lcd.define_glyph(255, &DROP),
        lcd.define_glyph(0, &[0; 9]),
    ];
    for (index, result) in results.iter().enumerate() {
        assert!(matches!(result, Err(Error::OutOfRange)), "call {index}");
    }
    assert_eq!(sim.operations(), operations);
    lcd.show(&Ready).unwrap();
    assert_eq!(cursors(&sim), [(1, 1)]);
    assert!(!sim.controller().cursor_on);
}
on_buses!(what_is_out_of_range_is_an_error_and_changes_nothing: gpio4);
