//! What is made of a waveform.

use super::wave::{E, MS, RS, RW, US, Wave};
use super::{decode, refusal};
use crate::support::assert_has;

fn hello() -> Wave {
    Wave::started()
        .text("Hello")
        .bytes(0, &[0xC2], 100 * US)
        .text("there")
        .clone()
}

#[test]
fn four_lines_are_read_from_either_format() {
    for file in [hello().sr(1_000), hello().vcd().into()] {
        let decoded = decode(file, &["--size=16x2", "--rom=a00"]);
        assert_eq!(decoded.lines, ["Hello", "  there"]);
        assert!(!decoded.told.contains("warning") && !decoded.told.contains("assumed"));
    }
}

#[test]
fn eight_lines_are_read_with_or_without_their_start_up() {
    let names = [
        "rs", "en", "R/W", "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
    ];
    let mut wave = Wave::new(&names, 0);
    wave.pulse(0, 0x38).wait(MS).pulse(0, 0x0C).wait(MS);
    let started_ns = wave.now_ns;
    wave.pulse(0, 0xC0).wait(MS).pulse(RS, b'8').wait(MS);
    assert_eq!(decode(wave.vcd(), &[]).lines, ["", "8"]);
    let late = decode(wave.from(started_ns - US).vcd(), &[]);
    assert_eq!(late.lines, ["", "8"]);
    assert_has(&late.told, &["assumed to be in 8-bit mode"]);
}

#[test]
fn the_log_gives_each_instruction_until_the_time_asked_for() {
    // Four nibbles take 5,006 µs each after the first 100, and four bytes 3,012. E falls 10 µs
    // into a byte, and the letters are 112 µs apart.
    let lines = decode(hello().sr(1_000), &["--log", "--at=32.3ms"]).lines;
    let expected = [
        "0.020134s  28  function set: 4 bits, two lines, 5x8 dots",
        "0.023146s  0C  display on, cursor off, blink off",
        "0.026158s  01  clear display",
        "0.029170s  06  entry mode: cursor moves right, display shift off",
        "0.032182s  48  write 'H'",
        "0.032294s  65  write 'e'",
        "He",
        "",
    ];
    assert_eq!(lines[4..], expected);
    assert_has(&refusal(hello().vcd(), &["--at=1s"]), &["lasts only 33."]);
}

#[test]
fn a_recording_may_begin_at_any_pulse() {
    let mut wave = Wave::started();
    let text_ns = wave.now_ns;
    wave.text("abc");
    let only_text = wave.clone();
    wave.bytes(0, &[0xC2], 100 * US).text("de");
    for (cut_us, top) in [(1, "abc"), (3, "abc"), (5, "bc"), (9, "bc"), (11, "bc")] {
        let decoded = decode(wave.from(text_ns + cut_us * US).vcd(), &[]);
        assert_eq!(decoded.lines, [top, "  de"], "{cut_us}");
        assert_has(&decoded.told, &["begins after start-up", "4-bit mode"]);
        let decoded = decode(only_text.from(text_ns + cut_us * US).vcd(), &[]);
        assert_eq!(decoded.lines, [top, ""], "{cut_us}");
    }
}

#[test]
fn idle_channels_for_the_low_data_lines_do_not_make_eight() {
    let mut wave = hello().from(32_100 * US);
    wave.names.extend(["D0", "D1", "D2", "D3"]);
    assert_eq!(decode(wave.vcd(), &[]).lines, ["Hello", "  there"]);
}

#[test]
fn a_broken_rule_has_its_time_and_a_remedy() {
    let mut wave = Wave::started();
    wave.bytes(0, &[0x01], 200 * US).text("abcdefgh");
    let decoded = decode(wave.sr(1_000), &[]);
    assert_eq!(decoded.lines, ["", ""]);
    let said = "at 0.032388s: write while busy: waited 206µs ± 1µs, needs 2.16ms";
    assert_has(
        &decoded.told,
        &[said, "wait longer", "again at 0.032500s", "all 8 times"],
    );
    let log = decode(wave.sr(1_000), &["--log"]).lines;
    assert_eq!(log.iter().filter(|line| line.contains("!!")).count(), 8);
}

#[test]
fn a_faster_controller_may_be_named_or_show_itself_by_its_busy_flag() {
    let hasty = Wave::started().bytes(RS, b"ab", 40 * US).vcd();
    assert_eq!(decode(&hasty, &[]).lines, ["a", ""]);
    assert_eq!(decode(&hasty, &["--oscillator-khz=270"]).lines, ["ab", ""]);

    for (flag, top) in [(0x00, "ab"), (0x80, "a")] {
        let mut wave = Wave::started();
        wave.bytes(RS, b"a", 20 * US)
            .bytes(RW, &[flag | 1], 0)
            .text("b");
        assert_eq!(decode(wave.vcd(), &[]).lines, [top, ""]);
    }
}

#[test]
fn only_what_the_samples_resolve_is_reported() {
    let mut wave = Wave::started().from(0);
    // RS changes as E rises, E is high for 200 ns, and the data change as it falls.
    wave.hold(RS | E | 4 << 3, 200)
        .hold(RS | 1 << 3, 1800)
        .pulse(RS, 1)
        .wait(MS);
    let fine = decode(wave.sr(20_000), &[]);
    assert_eq!(fine.lines, ["A", ""]);
    assert_has(
        &fine.told,
        &[
            "E pulse too short: waited 200ns ± 50ns",
            "set too late before E rose",
        ],
    );
    assert_has(
        &fine.told,
        &["cannot resolve them: RS and R/W hold, data hold\n"],
    );
    assert!(!fine.told.contains("not held"));

    let coarse = decode(wave.sr(1_000), &[]);
    assert_eq!(coarse.lines, ["A", ""]);
    assert!(!coarse.told.contains("warning"), "{}", coarse.told);
    assert_has(&coarse.told, &["1µs apart", "E's width", "single sample"]);
}

#[test]
fn the_sample_rate_of_a_vcd_is_told_from_its_times() {
    assert_has(&decode(hello().vcd(), &[]).told, &["samples 2µs apart"]);
    let mut uneven = hello();
    for ((time, _), late) in uneven
        .changes
        .iter_mut()
        .zip([0, 42, 83, 125].iter().cycle())
    {
        *time += late;
    }
    assert_has(&decode(uneven.vcd(), &[]).told, &["samples 42ns apart"]);
}

#[test]
fn an_empty_display_is_explained() {
    let idle = Wave::new(&super::wave::FOUR_LINES, 0).wait(MS).vcd();
    assert_has(&decode(idle, &[]).told, &["nothing was written"]);
    let off = hello().bytes(0, &[0x08], MS).vcd();
    assert_has(&decode(off, &[]).told, &["switched off"]);
}

/// Each nibble in three bytes, with RS on P0, E on P2 and the backlight on P3.
fn backpack(wave: &mut Wave, rs: u8, nibbles: &[u8]) {
    for nibble in nibbles {
        let low = nibble << 4 | 0x08 | rs;
        wave.i2c(&[0x27 << 1, low, low | 0x04, low], true)
            .wait(5 * MS);
    }
}

#[test]
fn a_backpack_is_followed_among_other_devices() {
    let mut wave = Wave::new(&["SCL", "SDA"], 0b11);
    wave.i2c(&[0x20 << 1], false)
        .i2c(&[0x68 << 1, 0x04, 0x00], true);
    backpack(&mut wave, 0, &[3, 3, 3, 2, 2, 8, 0, 0xC]);
    let text_ns = wave.now_ns;
    backpack(&mut wave, 1, &[4, 8, 6, 9]);
    let decoded = decode(wave.sr(500), &[]);
    assert_eq!(decoded.lines, ["Hi", ""]);
    assert_has(&decoded.told, &["PCF8574 at 0x27", "`Common`"]);
    assert!(!decoded.told.contains("warning"), "{}", decoded.told);

    let wiring = "--wiring=rs,-,e,light,d4,d5,d6,d7";
    assert_eq!(
        decode(wave.from(text_ns - US).vcd(), &[wiring]).lines,
        ["Hi", ""]
    );
    assert_has(
        &refusal(wave.vcd(), &["--address=0x3F"]),
        &["0x20, 0x27, 0x68"],
    );
    assert_has(&refusal(wave.vcd(), &["--pins=scl=1,sda=0"]), &["swapped"]);

    wave.i2c(&[0x27 << 1, 0x8C, 0x88], true);
    assert_has(
        &decode(wave.sr(500), &[]).told,
        &["one byte changed both", "byte of its own"],
    );
}

#[test]
fn a_backpack_that_does_not_answer_is_reported() {
    let silent = Wave::new(&["SCL", "SDA"], 0b11)
        .i2c(&[0x3F << 1], false)
        .vcd();
    assert_has(
        &decode(silent, &[]).told,
        &["nothing acknowledged the address 0x3F", "power"],
    );
}
