//! Every port expander, with settings that the compiler cannot know.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use firmware::board::{self, Serial};
use firmware::flavour::show_on;
use lcd_runtime::bus::{Hc595, Mcp23008, Pcf8574, wiring::Mjkdz};

firmware::entry!(run, no_panic);

fn run() -> ! {
    loop {
        let address = board::read().byte;
        let clock_hz = core::hint::black_box(100_000);
        show_on(
            Pcf8574::new(Serial, address)
                .wiring(Mjkdz)
                .clock_hz(clock_hz),
        );
        show_on(Mcp23008::new(Serial, address).clock_hz(clock_hz));
        show_on(Hc595::new(Serial));
    }
}
