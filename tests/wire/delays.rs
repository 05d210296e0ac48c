//! Every bus on the delays that HALs really have.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_runtime::{Cursor, Direction, Lcd, Position, bus};
use lcd_sim::{DelayKind, FaultKind, Line, Rom, Simulator, block_on};

use crate::panel::large::{Both, Large};
use crate::panel::{DROP, HOME, Home, Mess, Panel, Ready, assert_home};
use crate::rig::{self, Mode, Plain, ReadingBus, Rig, TestBus, sim};

const SLOW_TICK: DelayKind = DelayKind::Ticks {
    hz: 32_768,
    phase_ns: 0,
};

#[track_caller]
fn assert_no_faults(sim: &Simulator, kind: DelayKind) {
    assert_eq!(sim.take_faults(), [], "on {kind:?}");
}

fn every_call<M: Mode>(rig: Rig<impl TestBus>) {
    for kind in DelayKind::all() {
        let (rig, sim) = (rig.with_delay(kind), sim(16, 2));
        let mut lcd = rig.lcd::<M, _>(Panel, &sim);
        lcd.show(&Ready).unwrap();
        lcd.set_backlight(false).unwrap();
        lcd.set_cursor(Home::TEMP, Cursor::Both).unwrap();
        lcd.define_glyph(6, &DROP).unwrap();
        lcd.write_at(Position::new(3, 1), b"abc").unwrap();
        lcd.shift(Direction::Left).unwrap();
        lcd.run(&Mess).unwrap();
        lcd.resync().unwrap();
        lcd.show(&HOME).unwrap();
        assert_no_faults(&sim, kind);
        assert_home(&sim);

        block_on(rig.async_lcd::<M, _>(Panel, &sim).show(&Ready)).unwrap();
        assert_no_faults(&sim, kind);
        sim.assert_rows(["Ready", ""]);
    }
}
on_buses!(every_call);

fn two_controllers<M: Mode>(rig: Rig<impl TestBus>) {
    for kind in DelayKind::all() {
        let sim = sim(40, 4);
        let mut lcd = rig.with_delay(kind).lcd::<M, _>(Large, &sim);
        lcd.show(&Both { upper: 1, lower: 2 }).unwrap();
        assert_no_faults(&sim, kind);
        sim.assert_rows(["▣  1", "", "", "▣  2"]);
    }
}
on_buses!(two_controllers: dual_gpio, dual_polled, dual_pcf8574, dual_hc595);

fn reads<M: Mode>(rig: Rig<impl ReadingBus>) {
    for kind in DelayKind::all() {
        let sim = sim(16, 2);
        let mut lcd = rig.with_delay(kind).lcd::<M, _>(Panel, &sim);
        lcd.write_at(Position::new(2, 1), b"abc").unwrap();
        assert_eq!(lcd.read_address().unwrap(), 0x45, "on {kind:?}");
        let mut codes = [0; 3];
        lcd.read_at(Position::new(2, 1), &mut codes).unwrap();
        assert_eq!(&codes, b"abc");
        assert_no_faults(&sim, kind);
    }
}
on_buses!(reads: polled4, polled8);

/// The application does other things between two calls, so the second starts anywhere in a tick.
fn a_call_may_start_at_any_phase<M: Mode>(rig: Rig<impl TestBus>) {
    let sim = sim(16, 2);
    let mut lcd = rig.with_delay(SLOW_TICK).lcd::<M, _>(Panel, &sim);
    for idle_ns in (0..29_000).step_by(500).chain((29_000..30_600).step_by(10)) {
        lcd.write_at(Position::new(0, 0), b"ab").unwrap();
        sim.delay().kind(SLOW_TICK).delay_us(1);
        sim.delay().delay_ns(idle_ns);
    }
    sim.assert_rows(["ab", ""]);
}
on_buses!(a_call_may_start_at_any_phase);

#[test]
fn a_serial_bus_may_run_at_any_clock() {
    for kind in DelayKind::all() {
        for hz in [100_000, 263_000, 400_000, 1_000_000, 1_700_000] {
            let sim = sim(16, 2);
            let bus = bus::Mcp23008::new(sim.mcp23008(0x20).clock_hz(hz), 0x20).clock_hz(hz);
            let mut lcd = Lcd::new(Panel, bus, sim.delay().kind(kind));
            lcd.show(&HOME).unwrap();
            assert_no_faults(&sim, kind);

            let sim = rig::sim(16, 2);
            let bus = bus::Hc595::new(sim.hc595().clock_hz(hz));
            let mut lcd = Lcd::new(Panel, bus, sim.delay().kind(kind));
            lcd.show(&HOME).unwrap();
            assert_no_faults(&sim, kind);
        }
    }
}

/// Clear then outlasts the datasheet's 4.1 ms, which leaves nothing to add to it.
#[test]
fn a_very_slow_controller_gets_no_wait_of_zero() {
    lcd_runtime::screens! {
        display Slow { size: 16x2, rom: a00, oscillator_khz: 50 }
        sequence Greet { clear, "Hi" }
    }
    for kind in DelayKind::all() {
        let slow = Simulator::builder(16, 2, Rom::A00).oscillator_khz(50);
        let sim = slow.build().unwrap();
        let mut lcd = rig::gpio4().with_delay(kind).lcd::<Plain, _>(Slow, &sim);
        lcd.run(&Greet).unwrap();
        assert_no_faults(&sim, kind);
        sim.assert_rows(["Hi", ""]);
    }
}

/// The time of an address and a character, and the first fault.
fn one_cell<B: TestBus>(
    kind: DelayKind,
    connect: fn(&Simulator) -> B,
) -> (u128, Option<FaultKind>) {
    let sim = sim(16, 2);
    let rig = Rig::new(connect).with_delay(kind);
    let mut lcd = rig.lcd::<Plain, _>(Panel, &sim);
    lcd.init().unwrap();
    let start = sim.elapsed();
    lcd.write_at(Position::new(0, 0), b"a").unwrap();
    let fault = sim.take_faults().first().map(|fault| fault.kind);
    ((sim.elapsed() - start).as_nanos(), fault)
}

#[test]
fn an_exact_delay_shortens_the_pulses_and_must_be_exact() {
    let four = |sim: &Simulator| {
        let (rs, e, data) = sim.pins4();
        bus::Gpio4::new(rs, e, data).exact_delay()
    };
    let eight = |sim: &Simulator| {
        let (rs, e, data) = sim.pins8();
        bus::Gpio8::new(rs, e, data).exact_delay()
    };
    let register = |sim: &Simulator| {
        let bus = bus::Hc595::new(sim.hc595().clock_hz(40_000_000)).exact_delay();
        bus.wiring(bus::wiring::AdafruitSpi)
    };
    // 53 and 61 µs, and then E cycles of 1.2 µs, or bytes of 200 ns with 600 ns before each.
    assert_eq!(one_cell(DelayKind::Exact, four), (118_800, None));
    assert_eq!(one_cell(DelayKind::Exact, eight), (116_400, None));
    assert_eq!(one_cell(DelayKind::Exact, register), (121_200, None));
    assert!(one_cell(DelayKind::Arduino16Mhz, four).1.is_some());
}

#[test]
fn a_polled_bus_leaves_half_a_period_after_the_flag_clears() {
    // The oscillator decides where in a poll the flag clears.
    for khz in 190..230 {
        let builder = Simulator::builder(16, 2, Rom::A00).oscillator_khz(khz);
        let sim = builder.build().unwrap();
        let data = <[_; 8]>::from(sim.open_drain8()).map(bus::OpenDrain).into();
        let gpio = bus::Gpio8::new(sim.pin(Line::Rs), sim.pin(Line::E), data).exact_delay();
        let mut lcd = Lcd::new(
            Panel,
            bus::Polled::new(gpio, sim.pin(Line::Rw)),
            sim.delay(),
        );
        lcd.write_at(Position::new(0, 0), b"ab").unwrap();
        sim.assert_rows(["ab", ""]);
        let [.., first, second] = &sim.take_log()[..] else {
            panic!("nothing was sent");
        };
        let needed = Duration::from_micros(61 * 190 + 500) / khz;
        assert!(second.time - first.time >= needed, "at {khz} kHz");
    }
}

/// The manual sends ESP-IDF's users to `Ets`, which only rounds up.
#[test]
fn esp_idf_s_default_delay_can_give_home_no_wait() {
    let sim = sim(16, 2);
    let mut lcd = rig::gpio4().lcd::<Plain, _>(Panel, &sim);
    lcd.shift(Direction::Left).unwrap();
    // The next tick comes just after Home is sent.
    let phase_ns = (19_950_000 - sim.elapsed().as_nanos() % 10_000_000) as u32;
    *lcd.delay_mut() = sim.delay().kind(DelayKind::EspIdfDefault { phase_ns });
    sim.assert_no_faults();
    lcd.show(&Ready).unwrap();
    let fault = &sim.take_faults()[0];
    assert_eq!(fault.kind, FaultKind::WriteWhileBusy);
    let wait = fault.shortfall.unwrap();
    assert_eq!(wait.required, Duration::from_micros(2_160));
    assert!(wait.actual < Duration::from_micros(50));
}
