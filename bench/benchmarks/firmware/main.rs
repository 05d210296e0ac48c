//! Builds the images of `bench/firmware`, measures them, and runs those for AVR in simavr.

mod checks;
mod fields;
mod growth;
mod image;
mod simavr;
mod thermostat;

use std::process::ExitCode;

use bench::Section;

fn main() -> ExitCode {
    bench::run(&[
        Section {
            name: "thermostat",
            measure: thermostat::measure,
        },
        Section {
            name: "screens",
            measure: growth::screens,
        },
        Section {
            name: "features",
            measure: growth::features,
        },
        Section {
            name: "checks",
            measure: checks::all,
        },
    ])
}
