//! With any calls, any clock and polls at any moments, no wait is short, and the glass ends as a
//! blocking driver's would.

use std::cell::Cell;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::Bus;
use lcd_runtime::menu::Input;
use lcd_runtime::{Canvas, Cursor, Display, Lcd, PolledLcd, Position};
use lcd_sim::{Addressing, DelayKind, Rom, Simulator};
use proptest::{collection::vec, prelude::*, test_runner::TestRunner};

use crate::rig::{self, Controller, Plain, Rig, TestBus};

#[derive(Clone, Copy, Debug)]
enum Page {
    Gauge(u8),
    Name(usize),
    /// The menu, after so many presses of Select. The first two show its cursor.
    Menu(u8),
    Canvas(u8),
}

#[derive(Clone, Copy, Debug)]
enum Call {
    Draw(Page),
    /// So many polls, with this time between them.
    Poll(u8, u32),
    /// So many polls, each as soon as the one before allows.
    PollPromptly(u8),
    Resync,
    /// The bus fails after so many operations.
    Fail(u8),
    Backlight(bool),
    Display(bool),
    Cursor(Option<(u8, u8)>),
}

#[derive(Clone, Debug)]
struct Case {
    calls: Vec<Call>,
    tick_us: u32,
    /// The ticks until the clock wraps round.
    ticks_to_wrap: u32,
    delay: DelayKind,
    /// The times of the interrupts, in turn, at each point where one can come.
    interrupts_ns: Vec<u32>,
}

fn case() -> impl Strategy<Value = Case> {
    let page = prop_oneof![
        (0..=100_u8).prop_map(Page::Gauge),
        (0..NAMES.len()).prop_map(Page::Name),
        (0..4_u8).prop_map(Page::Menu),
        any::<u8>().prop_map(Page::Canvas),
    ];
    let gap_ns = prop_oneof![0..5_000_u32, 0..100_000_u32, 0..30_000_000_u32];
    let call = prop_oneof![
        8 => page.prop_map(Call::Draw),
        6 => (any::<u8>(), gap_ns).prop_map(|(count, ns)| Call::Poll(count, ns)),
        8 => (0..100_u8).prop_map(Call::PollPromptly),
        1 => Just(Call::Resync),
        1 => any::<u8>().prop_map(Call::Fail),
        1 => any::<bool>().prop_map(Call::Backlight),
        1 => prop::bool::weighted(0.8).prop_map(Call::Display),
        2 => prop::option::of(any::<(u8, u8)>()).prop_map(Call::Cursor),
    ];
    let tick_us = prop_oneof![Just(1), Just(4), Just(1_000), 1..100_u32, 1..20_000_u32];
    let delay = prop::sample::select(DelayKind::all().collect::<Vec<_>>());
    let interrupt_ns = prop_oneof![8 => Just(0), 2 => 0..20_000_u32, 1 => 0..3_000_000_u32];
    (
        vec(call, 1..30),
        tick_us,
        0..80_000_u32,
        delay,
        vec(interrupt_ns, 1..14),
    )
        .prop_map(|(calls, tick_us, wrap_us, delay, interrupts_ns)| Case {
            calls,
            tick_us,
            ticks_to_wrap: wrap_us / tick_us,
            delay,
            interrupts_ns,
        })
}

const NAMES: [&str; 4] = ["Łódź", "żółw", "Ready", ""];

struct World<'a> {
    sim: &'a Simulator,
    case: &'a Case,
    interrupts: Cell<usize>,
}

impl World<'_> {
    fn interrupt(&self) {
        let times = &self.case.interrupts_ns;
        let nth = self.interrupts.replace(self.interrupts.get() + 1);
        self.sim.delay().delay_ns(times[nth % times.len()]);
    }

    fn now_us(&self) -> u32 {
        self.interrupt();
        let ticks = self.sim.elapsed().as_micros() as u32 / self.case.tick_us;
        self.interrupt();
        (ticks.wrapping_sub(self.case.ticks_to_wrap)).wrapping_mul(self.case.tick_us)
    }

    /// One poll. An error is only what the case asked for.
    fn poll<D: Display>(&self, lcd: &mut PolledLcd<D, impl Bus, &Self>) -> Option<u32> {
        let wait = lcd.poll(|| self.now_us());
        let log = self.sim.take_log();
        for controller in 0..2 {
            let count = log.iter().filter(|it| it.controller == controller).count();
            assert!(count <= 1, "one poll sent {log:?}");
        }
        wait.unwrap_or(Some(0))
    }
}

/// Interrupts come between the edges of a byte too, except on a delay that counts ticks, for which
/// the manual says that they can cut a pulse short.
impl DelayNs for &World<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.sim.delay().kind(self.case.delay).delay_ns(ns);
        if !matches!(self.case.delay, DelayKind::Ticks { .. }) {
            self.interrupt();
        }
    }
}

/// A display with every kind of screen.
trait Scene: Display + Sized {
    const NEW: fn() -> Self;

    fn draw(page: Page, lcd: &mut PolledLcd<Self, impl Bus, impl DelayNs>);

    fn show(page: Page, lcd: &mut Lcd<Self, impl TestBus, impl DelayNs>);
}

macro_rules! with_page {
    ($page:ident, $lcd:ident.$call:ident) => {
        match $page {
            Page::Gauge(level) => $lcd.$call(&Gauge { level }),
            Page::Name(nth) => $lcd.$call(&Name { name: NAMES[nth] }),
            Page::Menu(presses) => {
                let mut time = Time {
                    hour: 7,
                    minute: 30,
                };
                let mut navigator = TimeNavigator::new();
                for _ in 0..presses {
                    navigator.handle(Input::Select, &mut time);
                }
                $lcd.$call(&navigator.view(&time))
            }
            Page::Canvas(seed) => {
                let mut canvas = Canvas::new(Panel);
                for (row, column) in (0..Panel::ROWS)
                    .flat_map(|row| (0..Panel::COLUMNS).map(move |column| (row, column)))
                {
                    let letter = seed.wrapping_mul(column + 1).wrapping_add(row) % 26;
                    canvas.set_code(column, row, b'a' + letter);
                }
                $lcd.$call(&canvas)
            }
        }
    };
}

macro_rules! scene {
    ($name:ident { $($keys:tt)* } $([$($rows:tt)*])? on $sim:expr; $($rig:ident),+) => {
        mod $name {
            use super::*;

            lcd_runtime::screens! {
                display Panel { $($keys)*, run_time_letters: ["Łóźżł"] }
                glyph drop = ["..#..", ".###.", "#####", "#####", ".###."];
                screen Gauge(level: u8) { "{drop}{level:3}{level:5|bar(0..=100)}", $($($rows)*)? }
                screen Name(name: &str) { right "{name:6}" }
                menu Time(hour: u8, minute: u8) {
                    "{hour:02}:{minute:02}" => edit hour in 0..=23 then minute in 0..=59,
                }
            }

            impl Scene for Panel {
                const NEW: fn() -> Self = || Panel;

                fn draw(page: Page, lcd: &mut PolledLcd<Self, impl Bus, impl DelayNs>) {
                    with_page!(page, lcd.draw)
                }

                fn show(page: Page, lcd: &mut Lcd<Self, impl TestBus, impl DelayNs>) {
                    with_page!(page, lcd.show).unwrap()
                }
            }

            $(#[test]
            fn $rig() {
                check::<Panel, _>(rig::$rig(), || $sim.build().unwrap());
            })+
        }
    };
}

scene!(hd44780 { size: 20x4, rom: a00 } ["", "", right "{level:3}"] on rig::Hd44780::builder(20, 4);
    gpio4, gpio8, backlit, backlit_active_low, polled4, polled8, pcf8574, mjkdz, mcp23008, hc595,
    acm1602ni, st7032, aip31068, rgb_shield, rgb_module);
scene!(split { size: 16x1, addressing: split, rom: a00 }
    on rig::Hd44780::builder(16, 1).addressing(Addressing::Split); gpio4);
scene!(tall { size: 11x1, font: 5x10, rom: a00 } on rig::Hd44780::builder(11, 1).font_5x10(); gpio4);
scene!(two_controllers { size: 27x4, rom: a00 } ["", "", "{level:9|bar(0..=50)}{drop}"]
    on rig::Hd44780::builder(27, 4); dual_gpio, dual_polled, dual_pcf8574, dual_hc595);
scene!(ws0010 { size: 40x2, rom: a00, controller: ws0010 } on rig::Ws0010::builder(40, 2);
    ws0010_gpio4, ws0010_gpio8, ws0010_pcf8574);
scene!(us2066 { size: 20x4, rom: st7032, controller: us2066 }
    on Simulator::builder(20, 4, Rom::ST7032); us2066);
scene!(st7036 { size: 16x3, rom: st7032, controller: st7036 } on rig::St7036::builder(16, 3); st7036);

fn check<D: Scene, C: Controller>(rig: Rig<impl TestBus, C>, new_sim: fn() -> Simulator) {
    let mut runner = TestRunner::new(crate::seeded::config(48));
    let outcome = runner.run(&case(), |case| {
        let (sim, expected) = (new_sim(), new_sim());
        let world = World {
            sim: &sim,
            case: &case,
            interrupts: Cell::new(0),
        };
        let (bus, _) = rig.lcd::<Plain, _>(D::NEW(), &sim).release();
        let mut lcd = Lcd::new(D::NEW(), bus, &world).polled(case.tick_us);
        let mut blocking = rig.lcd::<Plain, _>(D::NEW(), &expected);
        blocking.init().unwrap();

        let mut last = None;
        for &call in &case.calls {
            match call {
                Call::Draw(page) => D::draw(*last.insert(page), &mut lcd),
                Call::Poll(count, gap_ns) => (0..count).for_each(|_| {
                    world.poll(&mut lcd);
                    sim.delay().delay_ns(gap_ns);
                }),
                Call::PollPromptly(count) => (0..count).for_each(|_| {
                    poll_promptly(&world, &mut lcd);
                }),
                Call::Resync => lcd.resync(),
                Call::Fail(operations) => sim.fail_after(operations.into()),
                Call::Backlight(on) => {
                    lcd.set_backlight(on);
                    blocking.set_backlight(on).unwrap();
                }
                Call::Display(on) => {
                    lcd.set_display(on);
                    blocking.set_display(on).unwrap();
                }
                Call::Cursor(None) => {
                    lcd.hide_cursor();
                    blocking.hide_cursor().unwrap();
                }
                Call::Cursor(Some((column, row))) => {
                    let place = Position::new(column % D::COLUMNS, row % D::ROWS);
                    lcd.set_cursor(place, Cursor::Blink).unwrap();
                    blocking.set_cursor(place, Cursor::Blink).unwrap();
                }
            }
        }
        prop_assert!((0..2_000).any(|_| !poll_promptly(&world, &mut lcd)));
        last.inspect(|&page| D::show(page, &mut blocking));
        prop_assert_eq!(sim.take_faults(), []);
        prop_assert_eq!(look::<D>(&sim), look::<D>(&expected));
        Ok(())
    });
    outcome.unwrap();
}

/// Polls, and then sleeps until the first moment at which the clock can say that the wait is over.
/// Tells whether there is more to do.
fn poll_promptly<'a, D: Display>(
    world: &World<'a>,
    lcd: &mut PolledLcd<D, impl Bus, &World<'a>>,
) -> bool {
    let Some(wait_us) = world.poll(lcd) else {
        return false;
    };
    let tick_ns = u64::from(world.case.tick_us) * 1_000;
    let wait_ns = (u64::from(wait_us) * 1_000).next_multiple_of(tick_ns);
    let into_tick_ns = world.sim.elapsed().as_nanos() as u64 % tick_ns;
    (world.sim.delay()).delay_ns(wait_ns.saturating_sub(into_tick_ns) as u32);
    true
}

/// All that can be seen. The two drivers may give a glyph different slots.
fn look<D: Display>(sim: &Simulator) -> impl PartialEq + std::fmt::Debug {
    let glass = sim.glass();
    let row = |row: u8| {
        (0..D::COLUMNS.into())
            .map(|column| glass.dots(column, row.into()))
            .collect::<Vec<_>>()
    };
    let dots: Vec<_> = (0..D::ROWS).map(row).collect();
    (glass.rows(), glass.cursors().to_vec(), sim.colour(), dots)
}
