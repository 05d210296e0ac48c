//! A stopwatch in big digits on a Raspberry Pi Pico. It starts at reset.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use panic_halt as _;
use rp2040_hal::clocks::init_clocks_and_plls;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::Pins;
use rp2040_hal::{I2C, Sio, Timer, Watchdog, pac};

const CRYSTAL_HZ: u32 = 12_000_000;
const I2C_HZ: u32 = 100_000;
const BACKPACK_ADDRESS: u8 = 0x27;

/// Sets up the Pico's flash chip. `memory.x` puts it first in the image.
#[used]
static SECOND_STAGE_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

screens! {
    display Panel { size: 16x2, rom: a00 }

    screen Stopwatch(minutes: u8, seconds: u8) {
        "{minutes:02|big}:{seconds:02|big}",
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

    loop {
        let elapsed = timer.get_counter().duration_since_epoch();
        let screen = Stopwatch {
            minutes: (elapsed.to_minutes() % 100) as u8,
            seconds: (elapsed.to_secs() % 60) as u8,
        };
        // After an error, such as a loose wire, the next `show` sets the display up again.
        let pause_ms = if lcd.show(&screen).is_ok() { 20 } else { 500 };
        timer.delay_ms(pause_ms);
    }
}
