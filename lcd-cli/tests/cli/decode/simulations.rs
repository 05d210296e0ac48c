//! Whatever `Simulator::write_vcd` writes is read back to the same glass.

use lcd_runtime::bus::{self, Supply, wiring};
use lcd_runtime::{Lcd, screens};
use lcd_sim::{Addressing, Line, Pulse, Register, RgbBoard, Rom, Simulator, Wiring};

use super::{decode, refusal};
use crate::support::{Folder, assert_has};

screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph dish = ["#...#", ".###."];
    screen Hello { "Hello {dish}", "21 C" }
}

screens! {
    display Dog { size: 16x2, rom: st7032, controller: st7036 }
    screen HelloDog { "Hello" }
}

const HELLO: [&str; 2] = ["Hello ▣", "21 C"];

fn panel() -> Simulator {
    Simulator::new(16, 2, Rom::A00).unwrap()
}

macro_rules! show {
    ($sim:ident, $bus:expr) => {
        Lcd::new(Panel, $bus, $sim.delay()).show(&Hello).unwrap()
    };
}

fn on_pins(sim: Simulator) -> Simulator {
    let (rs, e, data) = sim.pins4();
    show!(sim, bus::Gpio4::new(rs, e, data));
    sim
}

fn vcd(sim: &Simulator) -> Vec<u8> {
    let mut file = Vec::new();
    sim.write_vcd(&mut file).unwrap();
    file
}

/// The picture has every dot, the cursor and the backlight.
#[track_caller]
fn assert_same(sim: &Simulator) {
    let folder = Folder::with(&[]);
    folder.write("a.vcd", vcd(sim));
    let rows = folder.lcd(&["decode", "a.vcd", "--format=text", "--png=a.png"]);
    assert_eq!(rows.lines().collect::<Vec<_>>(), sim.rows());
    assert!(std::fs::read(folder.path("a.png")).unwrap() == sim.glass().picture().to_png());
}

#[test]
fn every_bus_is_read_back_with_no_fault() {
    let drivers: [fn(&Simulator); 12] = [
        |sim| drop(on_pins(sim.clone())),
        |sim| {
            let (rs, e, data) = sim.pins8();
            show!(sim, bus::Gpio8::new(rs, e, data));
        },
        |sim| {
            let gpio = bus::Gpio4::new(sim.pin(Line::Rs), sim.pin(Line::E), {
                let (d4, d5, d6, d7) = sim.open_drain4();
                use bus::OpenDrain;
                (OpenDrain(d4), OpenDrain(d5), OpenDrain(d6), OpenDrain(d7))
            });
            show!(sim, bus::Polled::new(gpio, sim.pin(Line::Rw)));
        },
        |sim| show!(sim, bus::Pcf8574::new(sim.pcf8574(0x27), 0x27)),
        |sim| show!(sim, bus::Mcp23008::new(sim.mcp23008(0x20), 0x20)),
        |sim| show!(sim, bus::RgbShield::new(sim.rgb_shield())),
        |sim| show!(sim, bus::Hc595::new(sim.hc595())),
        |sim| show!(sim, bus::Acm1602ni::new(sim.acm1602ni())),
        |sim| show!(sim, bus::Aip31068::new(sim.aip31068())),
        |sim| show!(sim, bus::Aip31068::new(sim.rgb_module(RgbBoard::GroveV5))),
        |sim| show!(sim, bus::St7032::new(sim.st7032(), Supply::V3_3)),
        |sim| {
            let (spi, rs) = sim.st7036();
            let bus = bus::St7036::new(spi, rs, Supply::V3_3);
            Lcd::new(Dog, bus, sim.delay()).show(&HelloDog).unwrap();
        },
    ];
    for (number, drive) in drivers.into_iter().enumerate() {
        let sim = panel();
        drive(&sim);
        sim.assert_no_faults();
        assert_same(&sim);
        let decoded = decode(vcd(&sim), &[]);
        assert!(decoded.lines[0].starts_with("Hello"), "{number}");
        assert!(
            !decoded.told.contains("warning"),
            "{number}: {}",
            decoded.told
        );
    }
}

#[test]
fn the_simulator_s_settings_are_in_the_file() {
    let builder = |columns, rows| Simulator::builder(columns, rows, Rom::A00);
    for builder in [
        builder(20, 4),
        builder(40, 4),
        builder(16, 1).addressing(Addressing::Linear).font_5x10(),
        builder(16, 2).oscillator_khz(100),
        builder(16, 2).ws0010(),
    ] {
        assert_same(&on_pins(builder.build().unwrap()));
    }
}

#[test]
fn trouble_and_faults_are_in_the_file() {
    let sim = on_pins(panel());
    sim.power_off();
    assert_same(&sim);
    sim.power_on();
    let sim = on_pins(sim);
    for (register, byte) in [(Register::Instruction, 0x80), (Register::Data, b'J')] {
        sim.false_pulse(Pulse::nibble(register, byte >> 4));
        sim.false_pulse(Pulse::nibble(register, byte));
    }
    assert!(sim.rows()[0].starts_with("Jello"));
    assert_same(&sim);

    // With no delay, every edge has the same time.
    let hasty = Simulator::builder(16, 2, Rom::A00).build().unwrap();
    let (rs, e, data) = hasty.pins4();
    let elsewhere = panel().delay();
    Lcd::new(Panel, bus::Gpio4::new(rs, e, data), elsewhere)
        .show(&Hello)
        .unwrap();
    assert_same(&hasty);
    assert_has(
        &decode(vcd(&hasty), &[]).told,
        &["too soon after power-on", "E pulse too short"],
    );

    let file = vcd(&sim);
    let cut = file[..file.len() / 2]
        .iter()
        .rposition(|&byte| byte == b'\n')
        .unwrap();
    assert_has(&refusal(&file[..=cut], &[]), &["cut short"]);
}

#[test]
fn each_wiring_of_a_backpack_is_found_from_scl_and_sda() {
    macro_rules! check {
        ($name:ident, $wiring:expr) => {
            let sim = panel();
            let i2c = sim.pcf8574_wired(0x3F, $wiring);
            show!(sim, bus::Pcf8574::new(i2c, 0x3F).wiring(wiring::$name));
            let decoded = decode(vcd(&sim), &["--pins=scl=SCL,sda=SDA"]);
            assert_eq!(decoded.lines, HELLO, "{}", decoded.told);
            assert!(!decoded.told.contains("warning"), "{}", decoded.told);
            assert_has(&decoded.told, &["0x3F"]);
        };
    }
    check!(Common, Wiring::COMMON);
    check!(Lcm1602, Wiring::LCM1602);
    check!(Mjkdz, Wiring::MJKDZ);
    check!(AdafruitI2c, Wiring::ADAFRUIT_I2C);
    check!(AdafruitSpi, Wiring::ADAFRUIT_SPI);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn sigrok_reads_the_file_and_its_own_files_are_read_back() {
    let sim = panel();
    show!(sim, bus::Pcf8574::new(sim.pcf8574(0x27), 0x27));
    let folder = Folder::with(&[]);
    folder.write("a.vcd", vcd(&sim));
    let sigrok = |flags: &[&str]| folder.run("sigrok-cli", flags);
    sigrok(&["-I", "vcd:downsample=500", "-i", "a.vcd", "-o", "a.sr"]);
    folder.write("b.vcd", sigrok(&["-i", "a.sr", "-O", "vcd"]));

    let sent = sim.take_wire().into_iter().flat_map(|wire| match wire {
        lcd_sim::Wire::I2cWrite { bytes, .. } => bytes,
        _ => Vec::new(),
    });
    let sent: String = sent
        .map(|byte| format!("i2c-1: Data write: {byte:02X}\n"))
        .collect();
    let decoder = [
        "-i",
        "a.sr",
        "-P",
        "i2c:scl=SCL:sda=SDA",
        "-A",
        "i2c=data-write",
    ];
    assert_eq!(sigrok(&decoder), sent);

    for name in ["a.sr", "b.vcd"] {
        let file = std::fs::read(folder.path(name)).unwrap();
        assert_eq!(decode(&file, &[]).lines, HELLO);
        assert_eq!(decode(&file, &["--wiring=common"]).lines, HELLO);
    }
}
