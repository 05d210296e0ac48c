//! A stopwatch in big digits on a Raspberry Pi Pico. It starts at reset, and has a menu.

#![no_std]
#![no_main]

mod controls;

use embedded_hal::delay::DelayNs;
use lcd_runtime::{Lcd, bus::Pcf8574, menu::Input, screens};
use panic_halt as _;
use rp2040_hal::clocks::{Clock, init_clocks_and_plls};
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::Pins;
use rp2040_hal::{I2C, Sio, Timer, Watchdog, pac};

const CRYSTAL_HZ: u32 = 12_000_000;
const I2C_HZ: u32 = 100_000;
const BACKPACK_ADDRESS: u8 = 0x27;
/// A menu that is left alone for this long closes, and undoes any edit.
const TIME_OUT_MS: u64 = 15_000;

/// Sets up the Pico's flash chip. `memory.x` puts it first in the image.
#[used]
static SECOND_STAGE_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

screens! {
    display Panel { size: 16x2, rom: a00 }

    screen Stopwatch(minutes: u8, seconds: u8) {
        "{minutes:02|big}:{seconds:02|big}",
    }

    choice Switch for bool { true => "On", false => "Off" }

    menu Setup(running: bool, minutes: u8, seconds: u8, light: bool) {
        "Stop" if running => action Stop,
        "Start" if !running => action Start,
        "Set to{_}{minutes:02}:{seconds:02}" =>
            edit minutes in 0..=99 then seconds in 0..=59 cycle,
        "Light{_}{light:>|Switch}" => edit light,
        "Zero" => { "No" => back, "Yes" => action Zero then back },
        "Exit" => back,
    }
}

#[rp2040_hal::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
    let clocks = init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        &mut chip.RESETS,
        &mut Watchdog::new(chip.WATCHDOG),
    )
    .unwrap();
    let mut timer = Timer::new(chip.TIMER, &mut chip.RESETS, &clocks);
    let pins = Pins::new(
        chip.IO_BANK0,
        chip.PADS_BANK0,
        Sio::new(chip.SIO).gpio_bank0,
        &mut chip.RESETS,
    );
    let i2c = I2C::i2c0(
        chip.I2C0,
        pins.gpio4.reconfigure(),
        pins.gpio5.reconfigure(),
        I2C_HZ.Hz(),
        &mut chip.RESETS,
        &clocks.system_clock,
    );

    let bus = Pcf8574::new(i2c, BACKPACK_ADDRESS).clock_hz(I2C_HZ);
    let mut lcd = Lcd::new(Panel, bus, timer).buffered();

    controls::start(
        [
            pins.gpio10.into_pull_up_input().into_dyn_pin(),
            pins.gpio11.into_pull_up_input().into_dyn_pin(),
            pins.gpio12.into_pull_up_input().into_dyn_pin(),
        ],
        pac::CorePeripherals::take().unwrap().SYST,
        clocks.system_clock.freq(),
    );

    let mut setup = Setup {
        running: true,
        minutes: 0,
        seconds: 0,
        light: true,
    };
    let (mut navigator, mut is_open) = (SetupNavigator::new(), false);
    let (mut last_ms, mut last_input_ms, mut elapsed_ms) = (0, 0, 0);
    loop {
        let now_ms = timer.get_counter().duration_since_epoch().to_millis();
        if setup.running {
            elapsed_ms += now_ms - last_ms;
        }
        last_ms = now_ms;

        while let Some(input) = controls::next_input() {
            last_input_ms = now_ms;
            if !is_open {
                is_open = input == Input::Select;
                continue;
            }
            match navigator.handle(input, &mut setup) {
                Some(SetupEvent::Start) => setup.running = true,
                Some(SetupEvent::Stop) => setup.running = false,
                Some(SetupEvent::Minutes) => {
                    elapsed_ms = (u64::from(setup.minutes) * 60 + u64::from(setup.seconds)) * 1000;
                }
                Some(SetupEvent::Zero) => elapsed_ms = 0,
                // If the wire is loose, the next `show` that works puts the light right.
                Some(SetupEvent::Light) => _ = lcd.set_backlight(setup.light),
                Some(SetupEvent::Closed) => is_open = false,
                None => {}
            }
        }
        is_open &= now_ms - last_input_ms < TIME_OUT_MS;

        let shown = if is_open {
            lcd.show(&navigator.view(&setup))
        } else {
            navigator.reset(&mut setup);
            lcd.show(&Stopwatch {
                minutes: (elapsed_ms / 60_000 % 100) as u8,
                seconds: (elapsed_ms / 1000 % 60) as u8,
            })
        };
        // After an error, such as a loose wire, the next `show` sets the display up again.
        timer.delay_ms(if shown.is_ok() { 20 } else { 500 });
    }
}
