//! Must fail to link: it shows that the check for panics can fail.

#![no_std]
#![no_main]

use firmware::board;

firmware::entry!(run, no_panic);

fn run() -> ! {
    loop {
        let reading = board::read();
        core::hint::black_box(reading.word as u8 / reading.byte);
    }
}
