//! Shows the host's name and load once a second.

use std::convert::Infallible;
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;
use std::{env, fs, thread};

use lcd_runtime::{Lcd, bus::Pcf8574, screens};
use linux_embedded_hal::{Delay, I2cdev};

const BACKPACK_ADDRESS: u8 = 0x27;

screens! {
    display Panel { size: 16x2, rom: a00 }

    screen Status(host: &str, load: f32) {
        "{host:16|scroll}",
        "Load{_}{load:6.2}",
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [device] = arguments.as_slice() else {
        eprintln!("usage: lcd-linux DEVICE, such as /dev/i2c-1");
        return ExitCode::FAILURE;
    };
    let Err(message) = monitor(device.as_ref());
    eprintln!("error: {message}");
    ExitCode::FAILURE
}

fn monitor(device: &Path) -> Result<Infallible, String> {
    let name = device.display();
    let i2c = I2cdev::new(device).map_err(|error| {
        format!("cannot open {name}: {error}; check that I2C is enabled and that you may use it")
    })?;
    let mut lcd = Lcd::new(Panel, Pcf8574::new(i2c, BACKPACK_ADDRESS), Delay).buffered();

    let mut step = 0u32;
    loop {
        let host = &first_word("/proc/sys/kernel/hostname")?;
        let load = first_word("/proc/loadavg")?
            .parse()
            .map_err(|error| format!("/proc/loadavg does not start with a number: {error}"))?;
        lcd.show(&Status { host, load }.scrolled(step))
            .map_err(|error| {
                format!(
                    "cannot write to {BACKPACK_ADDRESS:#04x} on {name}: {error}; \
                     check the wiring and the address"
                )
            })?;
        step = step.wrapping_add(1);
        thread::sleep(Duration::from_secs(1));
    }
}

fn first_word(path: &str) -> Result<String, String> {
    let text = fs::read_to_string(path).map_err(|error| format!("cannot read {path}: {error}"))?;
    Ok(text.split_whitespace().take(1).collect())
}
