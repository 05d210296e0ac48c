//! What each instruction does, and where each size of glass shows it.

use crate::common::{Host, fault_kinds, sim_16x2};
use lcd_sim::{
    Address, Addressing, Direction, FaultKind, Instruction, Line, Register, Rom, Simulator, Wire,
};

#[test]
fn power_on_state_is_the_datasheets() {
    let controller = sim_16x2().controller();
    assert!(controller.eight_bit && !controller.two_lines && !controller.font_5x10);
    assert!(!controller.display_on && !controller.cursor_on && !controller.blink_on);
    assert_eq!(
        (controller.entry_direction, controller.entry_shift),
        (Direction::Right, false)
    );
    assert_eq!(controller.address, Address::Ddram(0));
    assert!((0..0x50).all(|address| controller.ddram(address) == Some(0x20)));
    assert!(
        controller
            .cgram
            .chunks(8)
            .all(|glyph| glyph.iter().any(|row| row & 0x1F != 0))
    );
}

#[test]
fn the_log_names_every_instruction() {
    let sim = sim_16x2();
    let bytes = [0x38, 0x00, 0x01, 0x03, 0x05, 0x0D, 0x14, 0x18, 0x48, 0xC1];
    let host = Host::awake(&sim);
    host.commands(&bytes);
    host.data(b"A");
    let log = sim.take_log();
    let expected = [
        Instruction::FunctionSet {
            eight_bit: true,
            two_lines: true,
            font_5x10: false,
        },
        Instruction::Undefined,
        Instruction::Clear,
        Instruction::Home,
        Instruction::EntryMode {
            direction: Direction::Left,
            shift: true,
        },
        Instruction::DisplayControl {
            display: true,
            cursor: false,
            blink: true,
        },
        Instruction::ShiftCursor(Direction::Right),
        Instruction::ShiftDisplay(Direction::Left),
        Instruction::SetCgramAddress(0x08),
        Instruction::SetDdramAddress(0x41),
        Instruction::WriteData(0x41),
    ];
    assert!(log.iter().map(|entry| entry.instruction).eq(expected));
    assert!(log.iter().map(|entry| entry.byte).take(10).eq(bytes));
    assert_eq!(log[0].time.as_nanos(), 40_000_510);
    assert!(sim.take_log().is_empty());
    let last = Wire::Pulse {
        controller: 0,
        register: Register::Data,
        read: false,
        data: 0x41,
    };
    assert_eq!(sim.take_wire()[10..], [last]);
}

#[test]
fn four_bit_mode_takes_the_high_nibble_first() {
    let sim = sim_16x2();
    let host = Host::ready_4bit(&sim);
    host.cycle(true, false, 0x40);
    sim.assert_rows(["", ""]);
    host.cycle(true, false, 0x80);
    sim.assert_rows(["H", ""]);
}

#[test]
fn clear_resets_text_address_shift_and_direction_but_home_keeps_text() {
    let sim = sim_16x2();
    let host = Host::ready(&sim);
    host.data(b"abc");
    host.commands(&[0x18, 0x05, 0x02]);
    sim.assert_rows(["abc", ""]);
    assert_eq!(sim.controller().entry_direction, Direction::Left);
    host.commands(&[0x18, 0x85, 0x01]);
    sim.assert_rows(["", ""]);
    let controller = sim.controller();
    assert_eq!(
        (controller.address, controller.shift),
        (Address::Ddram(0), 0)
    );
    assert_eq!(
        (controller.entry_direction, controller.entry_shift),
        (Direction::Right, true)
    );
}

#[test]
fn the_address_counter_wraps_by_line_mode() {
    for (function, entry, from, to) in [
        (0x38, 0x06, 0x27, 0x40),
        (0x38, 0x06, 0x67, 0x00),
        (0x38, 0x04, 0x40, 0x27),
        (0x38, 0x04, 0x00, 0x67),
        (0x30, 0x06, 0x27, 0x28),
        (0x30, 0x06, 0x4F, 0x00),
        (0x30, 0x04, 0x00, 0x4F),
    ] {
        let sim = sim_16x2();
        let host = Host::awake(&sim);
        host.commands(&[function, entry, 0x80 | from]);
        host.data(b"x");
        assert_eq!(sim.controller().address, Address::Ddram(to));
        assert_eq!(sim.controller().ddram(from), Some(b'x'));
        sim.assert_no_faults();
    }
}

#[test]
fn an_address_between_the_lines_is_a_fault() {
    for (function, address) in [(0x38, 0x28), (0x38, 0x3F), (0x38, 0x68), (0x30, 0x50)] {
        let sim = sim_16x2();
        Host::awake(&sim).commands(&[function, 0x80 | address]);
        assert_eq!(fault_kinds(&sim), [FaultKind::InvalidAddress]);
    }
}

/// The addresses are those of `correct_ac` in MAME's model.
#[test]
fn an_address_between_the_lines_runs_on_into_the_next() {
    let two_lines = [(0x28, 0x40), (0x3F, 0x57), (0x68, 0x00), (0x7F, 0x17)];
    let one_line = [(0x50, 0x00), (0x7F, 0x2F)];
    for (function, cases) in [(0x38, &two_lines[..]), (0x30, &one_line)] {
        for &(set, reached) in cases {
            let sim = sim_16x2();
            let host = Host::awake(&sim);
            host.commands(&[function, 0x80 | set]);
            host.data(b"x");
            assert_eq!(sim.controller().ddram(reached), Some(b'x'), "{set:#X}");
        }
    }
}

#[test]
fn display_shift_moves_both_lines_round_forty_positions() {
    let sim = sim_16x2();
    let host = Host::ready(&sim);
    host.data(b"ab");
    host.commands(&[0xE7]);
    host.data(b"z");
    host.commands(&[0x1C]);
    sim.assert_rows([" ab", "z"]);
    assert_eq!(sim.controller().shift, 39);
    host.commands(&[0x18, 0x18]);
    sim.assert_rows(["b", ""]);
}

#[test]
fn entry_shift_follows_ddram_writes_only() {
    let sim = sim_16x2();
    let host = Host::ready(&sim);
    host.commands(&[0x07, 0x40]);
    host.data(&[0]);
    host.commands(&[0x84]);
    host.data(b"ab");
    sim.assert_rows(["  ab", ""]);
}

#[test]
fn the_cursor_moves_and_shows_its_style() {
    let sim = sim_16x2();
    let host = Host::ready(&sim);
    let cursor = || {
        sim.glass()
            .cursors()
            .first()
            .map(|c| (c.column, c.row, c.underline, c.blink))
    };
    assert_eq!(cursor(), None);
    host.commands(&[0xC3, 0x0E, 0x14]);
    assert_eq!(cursor(), Some((4, 1, true, false)));
    host.commands(&[0x0D, 0x10, 0x18]);
    assert_eq!(cursor(), Some((2, 1, false, true)));
    host.commands(&[0x40]);
    assert_eq!(cursor(), None);
}

#[test]
fn display_off_hides_text_and_one_line_mode_hides_the_second_row() {
    let sim = sim_16x2();
    let host = Host::ready(&sim);
    host.commands(&[0xC0]);
    host.data(b"b");
    host.commands(&[0x80]);
    host.data(b"a");
    host.commands(&[0x08]);
    sim.assert_rows(["", ""]);
    host.commands(&[0x0C]);
    sim.assert_rows(["a", "b"]);
    host.commands(&[0x30]);
    sim.assert_rows(["a", ""]);
}

#[test]
fn cgram_codes_repeat_and_the_address_wraps() {
    let sim = sim_16x2();
    let host = Host::ready(&sim);
    host.commands(&[0x78]);
    host.data(&[0xE1, 2, 3, 4, 5, 6, 7, 8]);
    assert_eq!(sim.controller().address, Address::Cgram(0));
    assert_eq!(sim.controller().cgram[56], 0xE1);
    host.commands(&[0x80]);
    host.data(&[7, 15]);
    for column in 0..2 {
        assert_eq!(
            sim.glass().dots(column, 0).unwrap(),
            [1, 2, 3, 4, 5, 6, 7, 8]
        );
    }
}

#[test]
fn the_5x10_font_has_four_glyphs_sixteen_bytes_apart() {
    let sim = Simulator::builder(8, 1, Rom::A00)
        .font_5x10()
        .build()
        .unwrap();
    let host = Host::awake(&sim);
    let glyph = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    host.commands(&[0x34, 0x0C, 0x50]);
    host.data(&glyph);
    host.commands(&[0x80]);
    host.data(&[2, 3, 10]);
    for column in 0..3 {
        assert_eq!(sim.glass().dots(column, 0).unwrap(), glyph);
    }
    host.commands(&[0x3C]);
    assert!(!sim.controller().font_5x10);
}

#[test]
fn four_rows_start_at_the_column_count() {
    for (columns, starts) in [
        (16, [0x80, 0xC0, 0x90, 0xD0]),
        (20, [0x80, 0xC0, 0x94, 0xD4]),
    ] {
        let sim = Simulator::new(columns, 4, Rom::A00).unwrap();
        let host = Host::ready(&sim);
        for (start, code) in starts.into_iter().zip(*b"0123") {
            host.commands(&[start]);
            host.data(&[code]);
        }
        sim.assert_rows(["0", "1", "2", "3"]);
    }
}

#[test]
fn a_16x1_is_split_or_linear() {
    for (addressing, text) in [
        (Addressing::Split, "01234567R"),
        (Addressing::Linear, "0123456789"),
    ] {
        let sim = Simulator::builder(16, 1, Rom::A00)
            .addressing(addressing)
            .build()
            .unwrap();
        let host = Host::ready(&sim);
        host.data(b"0123456789");
        host.commands(&[0xC0]);
        host.data(b"R");
        sim.assert_rows([text]);
    }
}

#[test]
fn a_40x4_has_a_controller_for_each_enable() {
    let sim = Simulator::new(40, 4, Rom::A00).unwrap();
    let mut host = Host::ready(&sim);
    host.data(b"top");
    host.enable = Line::E2;
    host.commands(&[0x38, 0x0C, 0xC0]);
    host.data(b"end");
    sim.assert_rows(["top", "", "", "end"]);
    assert_eq!(
        sim.second_controller().unwrap().address,
        Address::Ddram(0x43)
    );
    assert_eq!(sim_16x2().second_controller(), None);
}

#[test]
fn impossible_displays_are_refused() {
    for (builder, words) in [
        (Simulator::builder(2, 16, Rom::A00), "8 to 40 columns"),
        (Simulator::builder(20, 3, Rom::A00), "1, 2 or 4 rows"),
        (Simulator::builder(16, 1, Rom::A00), "Addressing::Split"),
        (
            Simulator::builder(16, 2, Rom::A00).addressing(Addressing::Split),
            "one row",
        ),
        (Simulator::builder(16, 2, Rom::A00).font_5x10(), "5x10"),
        (
            Simulator::builder(16, 2, Rom::A00).oscillator_khz(0),
            "0 kHz",
        ),
    ] {
        let message = builder.build().unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}
