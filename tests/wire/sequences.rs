//! Every step of a sequence, against the instruction table of the HD44780U.

use std::time::Duration;

use lcd_runtime::{Display, Sequence, screens};
use lcd_sim::{Addressing, Rom, Simulator};

use crate::panel::{DROP, HOME, Mess, Panel, assert_home};
use crate::rig::{self, Mode, Plain, Rig, TestBus, sim};
use crate::sent::{commands, cursors, run, sent, sent_to_each};

/// Runs a sequence on a display that has just been reset, leaving only its bytes in the log.
fn play<D: Display>(display: D, sim: &Simulator, sequence: &impl Sequence<D>) {
    let mut lcd = rig::dual_gpio().lcd::<Plain, _>(display, sim);
    lcd.init().unwrap();
    sim.take_log();
    lcd.run(sequence).unwrap();
}

mod two_rows {
    use super::*;

    screens! {
        display Plain16 { size: 16x2, rom: a00 }
        glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];

        sequence Instructions {
            clear, home,
            entry left, entry left shift, entry right shift, entry right,
            display off, display on,
            cursor underline, cursor blink, cursor both, display off, display on, cursor off,
            move right, move left, shift left, shift right,
            at(5, 0), at(15, 1),
        }
        sequence Text { clear, "ガス{0x00}{0xFF}", at(4, 1), "ok", at(6, 1), "!" }
        sequence Load { at(2, 1), load(3, drop), "{drop}" }
        sequence Seat { clear, "a{drop}" }
        sequence Leftwards { entry left, clear, at(15, 0), "ab{drop}" }
        sequence Hidden { clear, at(16, 0), "in", shift left, shift left }
        sequence Dim { at(3, 1), command 0x28, data 0x02, "a", data 0x62, "c" }
        sequence Raw { command 0x01, command 0xFF, command 0x02, command 0x00, data 0xFF }
        sequence Waits { home, "a", wait 70000 ms, "b", wait 500 us, "c" }
    }

    fn instructions<M: Mode>(rig: Rig<impl TestBus>) {
        let sim = sim(16, 2);
        let mut lcd = rig.lcd::<M, _>(Plain16, &sim);
        lcd.init().unwrap();
        sim.take_log();
        lcd.run(&Instructions).unwrap();
        let expected: [&[u8]; 6] = [
            &[0x01, 0x02],
            &[0x04, 0x05, 0x07, 0x06],
            &[0x08, 0x0C],
            &[0x0E, 0x0D, 0x0F, 0x0B, 0x0F, 0x0C],
            &[0x14, 0x10, 0x18, 0x1C],
            &[0x85, 0xCF],
        ];
        assert_eq!(sent(&sim), commands(&expected.concat()));
    }
    on_buses!(instructions: gpio4, gpio8, polled4, pcf8574, hc595, st7032);

    #[test]
    fn text_needs_no_address_where_the_counter_is() {
        let sim = sim(16, 2);
        play(Plain16, &sim, &Text);
        let expected = [run(0x01, b"\xB6\xDE\xBD\x00\xFF"), run(0xC4, b"ok!")];
        assert_eq!(sent(&sim), expected.concat());
    }

    #[test]
    fn text_after_a_raw_command_and_its_data_goes_to_the_cursor() {
        let sim = sim(16, 2);
        play(Plain16, &sim, &Dim);
        let expected = [commands(&[0xC3]), run(0x28, &[0x02]), run(0xC3, b"abc")];
        assert_eq!(sent(&sim), expected.concat());
    }

    /// 0x00 and 0xFF are also codes of the encoding. The address that 0xFF sets is the only fault.
    fn raw_bytes_are_sent_as_they_are_with_their_waits<M: Mode>(rig: Rig<impl TestBus>) {
        let sim = sim(16, 2);
        let mut lcd = rig.lcd::<M, _>(Plain16, &sim);
        lcd.init().unwrap();
        sim.take_log();
        lcd.run(&Raw).unwrap();
        let kinds: Vec<_> = sim.take_faults().iter().map(|fault| fault.kind).collect();
        assert_eq!(kinds, [lcd_sim::FaultKind::InvalidAddress]);
        let expected = [commands(&[0x01, 0xFF, 0x02]), run(0x00, &[0xFF])];
        assert_eq!(sent(&sim), expected.concat());
    }
    on_buses!(raw_bytes_are_sent_as_they_are_with_their_waits: gpio4, polled4, pcf8574, st7032);

    #[test]
    fn a_load_puts_the_counter_back() {
        let sim = sim(16, 2);
        play(Plain16, &sim, &Load);
        let expected = [commands(&[0xC2]), run(0x58, &DROP), run(0xC2, &[3])];
        assert_eq!(sent(&sim), expected.concat());
    }

    #[test]
    fn a_glyph_in_text_is_loaded() {
        let sim = sim(16, 2);
        play(Plain16, &sim, &Seat);
        sim.assert_rows(["a▣", ""]);
        assert_eq!(sim.glass().dots(1, 0).unwrap(), DROP);
    }

    #[test]
    fn entry_left_survives_clear_and_leaves_glyphs_upright() {
        let sim = sim(16, 2);
        play(Plain16, &sim, &Leftwards);
        sim.assert_rows(["             ▣ba", ""]);
        assert_eq!(sim.glass().dots(13, 0).unwrap(), DROP);
    }

    #[test]
    fn a_shift_brings_in_hidden_columns() {
        let sim = sim(16, 2);
        play(Plain16, &sim, &Hidden);
        sim.assert_rows(["              in", ""]);
    }

    fn waits_come_between_the_bytes<M: Mode>(rig: Rig<impl TestBus>) {
        let sim = sim(16, 2);
        rig.lcd::<M, _>(Plain16, &sim).run(&Waits).unwrap();
        sim.assert_rows(["abc", ""]);
        let [.., a, b, c] = sim.take_log()[..] else {
            panic!("three characters were shown");
        };
        for (gap, wait_us) in [(b.time - a.time, 70_000_000), (c.time - b.time, 500)] {
            let wait = Duration::from_micros(wait_us);
            assert!((wait..wait + Duration::from_micros(200)).contains(&gap));
        }
    }
    on_buses!(waits_come_between_the_bytes: gpio4, pcf8574);
}

mod split {
    use super::*;

    screens! {
        display Split { size: 16x1, addressing: split, rom: a00 }
        sequence Across { at(6, 0), "abcd" }
        sequence Back { entry left, at(9, 0), "abcd" }
        sequence Moves { at(7, 0), cursor blink, move right }
        sequence Half { home, "abcdefgh", cursor blink }
    }

    fn played(sequence: &impl Sequence<Split>) -> Simulator {
        let builder = Simulator::builder(16, 1, Rom::A00).addressing(Addressing::Split);
        let sim = builder.build().unwrap();
        play(Split, &sim, sequence);
        sim
    }

    #[test]
    fn text_crosses_the_split_both_ways() {
        assert_eq!(
            sent(&played(&Across)),
            [run(0x86, b"ab"), run(0xC0, b"cd")].concat()
        );
        let back = [commands(&[0x04]), run(0xC1, b"ab"), run(0x87, b"cd")];
        assert_eq!(sent(&played(&Back)), back.concat());
    }

    #[test]
    fn the_cursor_moves_across_the_split() {
        assert_eq!(cursors(&played(&Moves)), [(8, 0)]);
    }

    #[test]
    fn the_cursor_crosses_the_split_after_text() {
        assert_eq!(cursors(&played(&Half)), [(8, 0)]);
    }
}

mod four_rows {
    use super::*;

    screens! {
        display Large { size: 40x4, rom: a00 }
        glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
        sequence Halves { clear, "up", at(38, 3), "lo", shift left }
        sequence Glyphs { clear, "{drop}", at(0, 2), "{drop}" }
        sequence Cursor { home, cursor blink, at(5, 2), move right }
        sequence Returns { at(5, 3), cursor blink, home }
    }

    fn played(sequence: &impl Sequence<Large>) -> Simulator {
        let sim = sim(40, 4);
        play(Large, &sim, sequence);
        sim
    }

    #[test]
    fn text_goes_to_one_controller_and_the_rest_to_both() {
        let upper = [run(0x01, b"up"), commands(&[0x18])];
        let lower = [commands(&[0x01]), run(0xE6, b"lo"), commands(&[0x18])];
        assert_eq!(
            sent_to_each(&played(&Halves)),
            [upper.concat(), lower.concat()]
        );
    }

    #[test]
    fn glyphs_go_to_both() {
        let glass = played(&Glyphs).glass();
        assert_eq!([0, 2].map(|row| glass.dots(0, row).unwrap()), [DROP; 2]);
    }

    #[test]
    fn one_cursor_shows() {
        assert_eq!(cursors(&played(&Cursor)), [(6, 2)]);
        assert_eq!(cursors(&played(&Returns)), [(0, 0)]);
    }
}

fn show_undoes_a_sequence_without_clear<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.lcd::<M, _>(Panel, &sim);
    lcd.show(&HOME).unwrap();
    lcd.run(&Mess).unwrap();
    sim.take_log();
    lcd.show(&HOME).unwrap();
    assert_home(&sim);
    assert_eq!(cursors(&sim), []);
    assert!(!crate::sent::commands_sent(&sim).contains(&0x01));
}
on_buses!(show_undoes_a_sequence_without_clear);
