//! The WS0010, the US2066 and the ST7036, against the bytes of their datasheets.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::{self, Segments, Supply};
use lcd_runtime::{Direction, Lcd, Position, screens};
use lcd_sim::{DelayKind, Rom, Simulator, Wire, block_on};

use crate::panel::DROP;
use crate::rig::{self, Mode, Plain, Rig, TestBus};
use crate::sent::{commands, commands_sent, sent};

/// Every kind of field and call, blocking and async, on every kind of delay.
macro_rules! every_call {
    ($controller:ident, $rom:ident, $kind:ident: $($rig:ident),+) => {
        screens! {
            pub display Panel { size: 16x2, rom: $rom, controller: $controller }
            glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
            screen Home(temp: i16, name: &str, level: u8) {
                "{temp:5.1}°C{_}{drop}", "{name:6}{level:10|bar(0..=100)}",
            }
            sequence Mess { clear, "mess", shift right, entry left shift, display off }
        }

        fn every_call<M: Mode>(rig: Rig<impl TestBus, rig::$kind>) {
            let home = |temp| Home { temp, name: "Büro", level: 0 };
            for kind in DelayKind::all() {
                let (rig, first, second) = (rig.with_delay(kind), rig.sim(16, 2), rig.sim(16, 2));
                let mut blocking = rig.lcd::<M, _>(Panel, &first);
                let mut asynchronous = rig.async_lcd::<M, _>(Panel, &second);
                on_both!(blocking, asynchronous:
                    show(&home(0)),
                    set_cursor(Home::TEMP, lcd_runtime::Cursor::Both),
                    define_glyph(7, &DROP),
                    shift(Direction::Left),
                    run(&Mess),
                    show(&home(-1)),
                    resync(),
                    update(&home(214)),
                    update(&home(215)),
                    write_at(Position::new(15, 1), b"\x07"),
                );
                assert_eq!(first.take_faults(), [], "on {kind:?}");
                second.assert_rows([" 21.5°C        ▣", "Büro           ▣"]);
                assert_eq!(first.take_wire(), second.take_wire());
                assert_eq!([0, 1].map(|row| first.glass().dots(15, row).unwrap()), [DROP; 2]);
            }
        }
        on_buses!(every_call: $($rig),+);
    };
}

mod ws0010 {
    use super::*;

    every_call!(ws0010, a00, Ws0010: ws0010_gpio4, ws0010_gpio8, ws0010_polled4, ws0010_polled8,
        ws0010_pcf8574, ws0010_mcp23008, ws0010_hc595, ws0010_rgb_shield);

    /// Off, character mode with the converter on, Clear, Home, the entry mode, and on.
    const AFTER_FUNCTION_SET: [u8; 6] = [0x08, 0x17, 0x01, 0x02, 0x06, 0x0C];

    #[test]
    fn on_four_lines_it_starts_with_five_zeros() {
        let rig = rig::ws0010_gpio4();
        let sim = rig.sim(16, 2);
        rig.lcd::<Plain, _>(Panel, &sim).init().unwrap();
        let nibble = |wire| match wire {
            Wire::Pulse { data, .. } => data >> 4,
            other => panic!("{other:?}"),
        };
        let nibbles: Vec<_> = sim.take_wire().into_iter().map(nibble).collect();
        assert_eq!(nibbles[..8], [0, 0, 0, 0, 0, 2, 2, 8]);
        let bytes = nibbles[8..].chunks(2).map(|pair| pair[0] << 4 | pair[1]);
        assert_eq!(bytes.collect::<Vec<_>>(), AFTER_FUNCTION_SET);
        assert!(sim.take_log()[0].time >= Duration::from_millis(500));
        assert_eq!(sim.elapsed().as_millis() / 10, 56);
        sim.assert_no_faults();
    }

    #[test]
    fn a_warm_restart_gives_garbage_with_the_hd44780_s_start_up_and_none_with_its_own() {
        mod as_hd44780 {
            lcd_runtime::screens! {
                // This gives Clear its 6.2 ms.
                pub display Panel { size: 16x2, rom: a00, oscillator_khz: 65 }
                pub screen Ready { "Ready" }
            }
        }
        mod as_itself {
            lcd_runtime::screens! {
                pub display Panel { size: 16x2, rom: a00, controller: ws0010 }
                pub screen Ready { "Ready" }
            }
        }
        let rig = rig::ws0010_gpio4();
        let sim = rig.sim(16, 2);
        sim.delay().delay_ms(500);
        for shown in ["Ready", "�����"] {
            let mut lcd = rig.lcd::<Plain, _>(as_hd44780::Panel, &sim);
            lcd.show(&as_hd44780::Ready).unwrap();
            sim.assert_rows([shown, ""]);
        }
        for _ in 0..3 {
            let mut lcd = rig.lcd::<Plain, _>(as_itself::Panel, &sim);
            lcd.show(&as_itself::Ready).unwrap();
            sim.assert_rows(["Ready", ""]);
        }
    }

    #[test]
    fn rom_chooses_the_font_table_even_in_a_warm_restart() {
        let rig = rig::ws0010_gpio8();
        let sim = rig.sim(16, 2);
        macro_rules! shows {
            ($text:tt, $function:literal, $($keys:tt)+) => {{
                screens! {
                    display Panel { size: 16x2, controller: ws0010, $($keys)+ }
                    screen Text { $text }
                }
                rig.lcd::<Plain, _>(Panel, &sim).show(&Text).unwrap();
                sim.assert_rows([$text, ""]);
                let start = [&[0; 5][..], &[$function; 4], &AFTER_FUNCTION_SET, &[0x80, 0xC0]];
                assert_eq!(commands_sent(&sim), start.concat());
            }};
        }
        shows!("ｱｲｳ", 0x38, rom: a00);
        shows!("Привет", 0x3A, rom: cyrillic);
        shows!("été Ω", 0x3B, rom: st7066u_0b);
        shows!("Hi", 0x39, rom: "examples/roms/custom.txt", rom_bank: western_1);
    }

    #[test]
    fn a_sequence_reaches_all_64_cells_of_a_line() {
        screens! {
            display Panel { size: 16x2, rom: a00, controller: ws0010 }
            sequence Edge {
                clear, at(63, 1), "z", at(59, 1), "v", at(39, 0), "ab", at(63, 0), "y", shift right,
            }
        }
        let rig = rig::ws0010_gpio4();
        let sim = rig.sim(16, 2);
        rig.lcd::<Plain, _>(Panel, &sim).run(&Edge).unwrap();
        sim.assert_rows(["y", "z"]);
        let cells = [0x27, 0x28, 0x7B].map(|address| sim.controller().ddram(address).unwrap());
        assert_eq!(&cells, b"abv");
    }
}

mod us2066 {
    use super::*;

    every_call!(us2066, st7032, Us2066: us2066);

    /// Each transaction as one number: its control byte, then its byte.
    fn transactions(sim: &Simulator, address: u8) -> Vec<u16> {
        sim.assert_no_faults();
        let pair = |wire| match wire {
            Wire::I2cWrite { address: to, bytes } if to == address => {
                u16::from_be_bytes(bytes.try_into().unwrap())
            }
            other => panic!("{other:?}"),
        };
        sim.take_wire().into_iter().map(pair).collect()
    }

    #[test]
    fn it_starts_with_its_settings() {
        screens! { display Panel { size: 20x4, rom: st7032, controller: us2066 } }
        let sim = Simulator::new(20, 4, Rom::ST7032).unwrap();
        let bus = bus::Us2066::new(sim.us2066(0x3D), 0x3D);
        let bus = bus.supply(Supply::V3_3).segments(Segments::Sequential);
        let mut lcd = Lcd::new(Panel, bus.contrast(200), sim.delay());
        lcd.init().unwrap();
        let expected = [
            &[0x78, 0x78, 0x38][..],
            &[0x2A, 0x71, 0x4000, 0x06, 0x1D],
            &[0x2A, 0x79, 0xD5, 0x70, 0xDA, 0x00, 0xDC, 0x00, 0x81, 200],
            &[0xD9, 0xF1, 0xDB, 0x40, 0x78, 0x28],
            // Off, then four lines and ROM C with eight glyphs.
            &[0x08, 0x2A, 0x09, 0x72, 0x4009, 0x28],
            &[0x01, 0x06, 0x0C],
        ];
        assert_eq!(transactions(&sim, 0x3D), expected.concat());
        assert_eq!(sim.elapsed().as_millis() / 10, 5);

        lcd.set_contrast(1).unwrap();
        assert_eq!(transactions(&sim, 0x3D), [0x2A, 0x79, 0x81, 1, 0x78, 0x28]);
        sim.power_off();
        sim.power_on();
        lcd.resync().unwrap();
        let set = sim.controller().us2066.unwrap();
        assert_eq!(
            (set.contrast, set.regulator_on, set.segments),
            (1, false, 0)
        );
    }

    #[test]
    fn the_scan_direction_and_the_gpio_are_settings() {
        type Setting = fn(bus::Us2066<lcd_sim::I2c>) -> bus::Us2066<lcd_sim::I2c>;
        let cases: [(Setting, u16, u16); 5] = [
            (|bus| bus, 0x06, 0x00),
            (|bus| bus.gpio_high(), 0x06, 0x03),
            (|bus| bus.mirror_columns(), 0x07, 0x00),
            (|bus| bus.mirror_rows(), 0x04, 0x00),
            (|bus| bus.mirror_rows().mirror_columns(), 0x05, 0x00),
        ];
        for (setting, scan, gpio) in cases {
            let sim = rig::us2066().sim(16, 2);
            let bus = setting(bus::Us2066::new(sim.us2066(0x3C), 0x3C));
            Lcd::new(Panel, bus, sim.delay()).init().unwrap();
            let sent = transactions(&sim, 0x3C);
            assert_eq!([sent[6], sent[14], sent[15]], [scan, 0xDC, gpio]);
            let set = sim.controller().us2066.unwrap();
            assert_eq!(set.scan_direction, Some(scan as u8));
            assert_eq!(set.gpio_high, gpio == 0x03);
        }
    }

    #[test]
    fn resync_selects_the_rom_with_the_display_off() {
        let rig = rig::us2066();
        let sim = rig.sim(16, 2);
        let mut lcd = rig.lcd::<Plain, _>(Panel, &sim);
        lcd.init().unwrap();
        sim.take_wire();
        lcd.resync().unwrap();
        let end = [0x28, 0x08, 0x2A, 0x08, 0x72, 0x4009, 0x28, 0x02, 0x06, 0x0C];
        assert!(transactions(&sim, 0x3C).ends_with(&end));
    }

    #[test]
    fn rom_c_has_its_two_signs_the_other_way_round() {
        screens! {
            display Panel { size: 16x2, rom: st7032, controller: us2066 }
            screen Signs(text: &str) { "≥≤", "{text:2}" }
        }
        let rig = rig::us2066();
        let sim = rig.sim(16, 2);
        let mut lcd = rig.lcd::<Plain, _>(Panel, &sim);
        lcd.show(&Signs { text: "≥≤" }).unwrap();
        sim.assert_rows(["≥≤"; 2]);
        assert_eq!(sim.glass().codes()[1][..2], [0xF9, 0xFA]);
        assert!(sim.controller().us2066.unwrap().regulator_on);
    }

    #[test]
    fn a_table_of_one_s_own_goes_with_any_rom() {
        macro_rules! pairs {
            ($($bank:ident: $number:literal),+) => {$({
                screens! {
                    display Panel {
                        size: 16x2, controller: us2066, rom: "examples/roms/custom.txt",
                        rom_bank: $bank,
                    }
                    screen Meadow { "łąka" }
                }
                let rom = Rom::from_file("examples/roms/custom.txt").unwrap();
                let sim = Simulator::new(16, 2, rom).unwrap();
                rig::us2066().lcd::<Plain, _>(Panel, &sim).show(&Meadow).unwrap();
                sim.assert_rows(["łąka", ""]);
                assert_eq!(sim.controller().us2066.unwrap().rom, $number);
            })+};
        }
        pairs!(a: 0, b: 1, c: 2);
    }
}

mod st7036 {
    use super::*;

    every_call!(st7036, st7032, St7036: st7036);

    #[test]
    fn each_module_gets_its_maker_s_voltages() {
        macro_rules! starts {
            ($size:tt, $columns:literal by $rows:literal: $at_3v3:expr, $at_5v:expr) => {{
                screens! { display Panel { size: $size, rom: st7032, controller: st7036 } }
                for (supply, voltages) in [(Supply::V3_3, $at_3v3), (Supply::V5, $at_5v)] {
                    let sim = Simulator::new($columns, $rows, Rom::ST7032).unwrap();
                    let (spi, rs) = sim.st7036();
                    let bus = bus::St7036::new(spi, rs, supply);
                    Lcd::new(Panel, bus, sim.delay()).init().unwrap();
                    let function = voltages[0] - 1;
                    let all = [
                        &[function; 4][..],
                        voltages,
                        &[function, 0x08, 0x01, 0x06, 0x0C],
                    ];
                    assert_eq!(sent(&sim), commands(&all.concat()));
                }
            }};
        }
        starts!(8x1, 8 by 1: b"\x31\x14\x55\x6D\x7C", b"\x31\x1C\x51\x6A\x74");
        starts!(16x2, 16 by 2: b"\x39\x14\x55\x6D\x78", b"\x39\x1C\x52\x69\x74");
        starts!(16x3, 16 by 3: b"\x39\x15\x55\x6E\x72", b"\x39\x1D\x50\x6C\x7C");
    }

    #[test]
    fn the_contrast_can_be_set_and_survives_a_reset() {
        let sim = Simulator::new(16, 2, Rom::ST7032).unwrap();
        let contrast = || sim.controller().st7032.unwrap().contrast();
        let (spi, rs) = sim.st7036();
        let bus = bus::St7036::new(spi, rs, Supply::V3_3).contrast(40);
        let mut lcd = Lcd::new(Panel, bus, sim.delay());
        lcd.init().unwrap();
        assert_eq!((contrast(), sim.elapsed().as_millis() / 10), (Some(40), 25));
        sim.take_log();
        lcd.set_contrast(200).unwrap();
        assert_eq!(sent(&sim), commands(&[0x39, 0x14, 0x57, 0x7F, 0x38]));
        sim.power_off();
        sim.power_on();
        lcd.resync().unwrap();
        assert_eq!(contrast(), Some(63));
    }

    #[test]
    fn code_8_takes_no_slot() {
        screens! {
            display Panel { size: 16x2, rom: st7032, controller: st7036, fallback: builtin }
            screen Full { "{0x08}ąćęłńśźż" }
        }
        let rig = rig::st7036();
        let sim = rig.sim(16, 2);
        rig.lcd::<Plain, _>(Panel, &sim).show(&Full).unwrap();
        sim.assert_rows(["�ąćęłńśźż", ""]);
    }
}
