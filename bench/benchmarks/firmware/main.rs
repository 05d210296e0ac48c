//! Builds the images of `bench/firmware`, measures them, and runs those for AVR in simavr.

mod image;
mod simavr;
mod thermostat;

use std::process::ExitCode;

use bench::Section;

fn main() -> ExitCode {
    bench::run(&[Section {
        name: "thermostat",
        measure: thermostat::measure,
    }])
}
