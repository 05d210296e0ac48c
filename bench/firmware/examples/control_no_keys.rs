//! Four keys with no decoder.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

firmware::entry!(run, no_panic);

fn run() -> ! {
    firmware::control::run(|_, _| firmware::control::held())
}
