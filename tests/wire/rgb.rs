//! RGB backlights, and the buttons of Adafruit's shield.

use embedded_hal::i2c::I2c as _;
use lcd_runtime::bus::{self, Buttons, RgbModule, RgbShield, rgb};
use lcd_runtime::{AsyncLcd, Colour, Lcd};
use lcd_sim::{Button, Delay, I2c, RgbBoard, Simulator, Wire, block_on};

use crate::panel::{HOME, Panel, Ready, assert_home};
use crate::rig::sim;

/// Sets a colour, and checks that `shown` lasts through everything.
macro_rules! colour_lasts {
    ($($name:ident: $connect:expr, $shown:expr;)+) => {$(
        #[test]
        fn $name() {
            let (sim, connect) = (sim(16, 2), $connect);
            let mut lcd = Lcd::new(Panel, connect(&sim), sim.delay());
            lcd.show(&HOME).unwrap();
            assert_eq!(sim.colour(), [255; 3]);
            lcd.set_colour(Colour::new(255, 0, 128)).unwrap();
            assert_home(&sim);

            let changes = sim.backlight_changes();
            lcd.resync().unwrap();
            lcd.init().unwrap();
            lcd.set_backlight(true).unwrap();
            assert_eq!((sim.colour(), sim.backlight_changes()), ($shown, changes));

            sim.power_off();
            sim.power_on();
            lcd.resync().unwrap();
            assert_eq!(sim.colour(), $shown);

            lcd.set_backlight(false).unwrap();
            lcd.set_colour(Colour::new(0, 255, 0)).unwrap();
            assert!(!sim.backlight());
            lcd.set_backlight(true).unwrap();
            assert_eq!(sim.colour(), [0, 255, 0]);

            for after in 0.. {
                lcd.set_colour(Colour::new(0, 255, 0)).unwrap();
                sim.fail_after(after);
                let failed = lcd.set_colour(Colour::new(255, 0, 128)).is_err();
                assert_eq!(failed, !sim.cancel_failure());
                lcd.show(&HOME).unwrap();
                assert_home(&sim);
                assert_eq!(sim.colour(), $shown);
                if !failed {
                    break;
                }
            }

            let mut lcd = AsyncLcd::new(Panel, connect(&sim), sim.delay());
            block_on(lcd.set_colour(Colour::new(0, 0, 255))).unwrap();
            assert_eq!(sim.colour(), [0, 0, 255]);
            sim.assert_no_faults();
        }
    )+};
}

macro_rules! module {
    ($board:ident) => {
        |sim: &Simulator| RgbModule::new(sim.rgb_module(RgbBoard::$board), rgb::$board)
    };
}

colour_lasts! {
    colour_lasts_on_a_grove_v4: module!(GroveV4), [255, 0, 128];
    colour_lasts_on_a_grove_v5: module!(GroveV5), [255, 0, 128];
    colour_lasts_on_a_dfrobot_v1: module!(DfRobotV1), [255, 0, 128];
    colour_lasts_on_a_dfrobot_v1_1: module!(DfRobotV1_1), [255, 0, 128];
    colour_lasts_on_a_dfrobot_v2: module!(DfRobotV2), [255, 0, 128];
    colour_lasts_on_a_waveshare: module!(Waveshare), [255, 0, 128];
    colour_lasts_on_the_shield: |sim: &Simulator| RgbShield::new(sim.rgb_shield()), [255, 0, 255];
}

const ALL: [Button; 5] = {
    use Button::*;
    [Select, Right, Down, Up, Left]
};

fn shield(sim: &Simulator) -> Lcd<Panel, RgbShield<I2c>, Delay> {
    Lcd::new(Panel, RgbShield::new(sim.rgb_shield()), sim.delay())
}

#[test]
fn any_buttons_are_read_and_leave_the_text_alone() {
    for bits in 0..32 {
        let is_held = [0, 1, 2, 3, 4].map(|bit| bits >> bit & 1 == 1);
        let [select, right, down, up, left] = is_held;
        let expected = Buttons {
            select,
            right,
            down,
            up,
            left,
        };
        let held = ALL.into_iter().zip(is_held).filter(|&(_, held)| held);
        let sim = sim(16, 2);
        sim.hold_buttons(&held.map(|(button, _)| button).collect::<Vec<_>>());

        let mut lcd = shield(&sim);
        assert_eq!(lcd.bus_mut().buttons(), Ok(expected));
        lcd.show(&Ready).unwrap();
        assert_eq!(block_on(lcd.bus_mut().buttons_async()), Ok(expected));
        lcd.show(&HOME).unwrap();
        assert_home(&sim);

        sim.power_off();
        sim.power_on();
        assert_eq!(lcd.bus_mut().buttons(), Ok(expected));
    }
}

#[test]
fn a_failed_read_of_the_buttons_loses_no_text() {
    let sim = sim(16, 2);
    let mut lcd = shield(&sim);
    for after in 0.. {
        lcd.show(&Ready).unwrap();
        // Without its pull-ups, a read sets the chip up again.
        sim.rgb_shield().write(0x20, &[0x0C, 0]).unwrap();
        sim.fail_after(after);
        let failed = lcd.bus_mut().buttons().is_err();
        assert_eq!(failed, !sim.cancel_failure());
        lcd.show(&HOME).unwrap();
        assert_home(&sim);
        if !failed {
            return assert!(after > 10);
        }
    }
}

#[test]
fn but_for_its_banks_the_shield_sends_as_few_bytes_as_an_mcp23008() {
    fn bytes(sim: &Simulator, bus: impl bus::Bus<Error: std::fmt::Debug>) -> Vec<usize> {
        let mut lcd = Lcd::new(Panel, bus, sim.delay());
        lcd.init().unwrap();
        sim.take_wire();
        lcd.show(&HOME).unwrap();
        assert_home(sim);
        let length = |wire| match wire {
            Wire::I2cWrite { bytes, .. } => bytes.len(),
            other => panic!("{other:?}"),
        };
        sim.take_wire().into_iter().map(length).collect()
    }
    for hz in [100_000, 400_000, 1_700_000] {
        let (first, second) = (sim(16, 2), sim(16, 2));
        let shield = RgbShield::new(first.rgb_shield().clock_hz(hz));
        let backpack = bus::Mcp23008::new(second.mcp23008(0x20).clock_hz(hz), 0x20);
        assert_eq!(
            bytes(&first, shield.clock_hz(hz)),
            [vec![2], bytes(&second, backpack.clock_hz(hz)), vec![2]].concat()
        );
    }
}

/// MCP23017 datasheet: without BANK, IOCON is at 0x0A and 0x0B, and GPPUA at 0x0C.
#[test]
fn every_call_leaves_the_shield_s_registers_where_other_libraries_expect_them() {
    type Driver = Lcd<Panel, RgbShield<I2c>, Delay>;
    let calls: [fn(&mut Driver); 4] = [
        |lcd| lcd.show(&HOME).unwrap(),
        |lcd| lcd.set_backlight(false).unwrap(),
        |lcd| lcd.set_colour(Colour::new(255, 0, 0)).unwrap(),
        |lcd| assert!(!lcd.bus_mut().buttons().unwrap().up),
    ];
    for call in calls {
        let sim = sim(16, 2);
        sim.rgb_shield().write(0x20, &[0x0A, 0xA0]).unwrap();
        let mut lcd = shield(&sim);
        call(&mut lcd);
        let (mut i2c, mut registers) = (lcd.release().0.release(), [0xFF; 3]);
        i2c.write_read(0x20, &[0x0A], &mut registers).unwrap();
        assert_eq!(registers, [0, 0, 0x1F]);
        sim.assert_no_faults();
    }
}

#[test]
fn generic_code_sets_a_colour_through_backlit() {
    fn alarm<B: bus::ColourBus>(lcd: &mut Lcd<Panel, B, Delay>) -> Result<(), B::Error> {
        lcd.set_colour(Colour::new(255, 0, 0))
    }
    let sim = sim(16, 2);
    let bus = bus::Backlit::new(module!(GroveV5)(&sim), sim.pin(lcd_sim::Line::Unused));
    alarm(&mut Lcd::new(Panel, bus, sim.delay())).unwrap();
    assert_eq!(sim.colour(), [255, 0, 0]);
}
