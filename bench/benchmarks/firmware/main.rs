//! Builds the images of `bench/firmware` and `examples/boards`, measures them, and runs them in
//! simavr and rp2040js.

mod checks;
mod controls;
mod fields;
mod growth;
mod image;
mod languages;
mod memory;
mod menus;
mod other_avrs;
mod pico;
mod polled;
mod products;
mod replay;
mod simavr;
mod thermostat;
mod uno;

use std::process::ExitCode;

use bench::Section;

fn main() -> ExitCode {
    bench::run(&[
        Section {
            name: "thermostat",
            measure: thermostat::on_pins,
        },
        Section {
            name: "backpack",
            measure: thermostat::on_a_backpack,
        },
        Section {
            name: "polled",
            measure: polled::against_buffered,
        },
        Section {
            name: "unchanged",
            measure: polled::unchanged,
        },
        Section {
            name: "screens",
            measure: growth::screens,
        },
        Section {
            name: "menu",
            measure: menus::workload,
        },
        Section {
            name: "rows",
            measure: menus::growth,
        },
        Section {
            name: "forms",
            measure: menus::forms,
        },
        Section {
            name: "products",
            measure: products::measure,
        },
        Section {
            name: "controls",
            measure: controls::sizes,
        },
        Section {
            name: "languages",
            measure: languages::measure,
        },
        Section {
            name: "features",
            measure: growth::features,
        },
        Section {
            name: "checks",
            measure: checks::all,
        },
        Section {
            name: "stack",
            measure: memory::stacks,
        },
        Section {
            name: "futures",
            measure: memory::futures,
        },
        Section {
            name: "uno",
            measure: uno::measure,
        },
        Section {
            name: "pico",
            measure: pico::measure,
        },
    ])
}
