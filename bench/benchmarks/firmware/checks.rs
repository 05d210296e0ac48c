//! What must never be in firmware. Each search also runs on an image where it must find something.

use anyhow::{Result, bail, ensure};
use bench::{Report, Table};

use crate::image::{Chip, Image};
use crate::{fields, other_avrs};

/// Between them these use every call, bus and kind of field but `Display`, under
/// `#![forbid(unsafe_code)]`.
const EVERYTHING: [&str; 10] = [
    "every_field",
    "every_value",
    "every_text",
    "every_call",
    "every_parallel_bus",
    "every_expander",
    "every_i2c_module",
    "every_controller",
    "every_rgb_backlight",
    "every_polled",
];

/// The symbol that the panic handler of those images calls, and nothing defines.
const UNDEFINED: &str = "this_image_can_panic";
const BLOCKING: &str = "may-panic";
const ASYNC: &str = "may-panic,async";

/// Parts of symbols' mangled names.
const PANICS: &[&str] = &["9panicking", "_fail"];
const FORMATTING: &[&str] = &["4core3fmt"];
const FLOAT: &[&str] = &["__aeabi_f", "sf3", "sfsi", "sisf", "5float"];
const TABLES: &[&str] = &["LCD_TABLE", "7look_up"];

struct Check {
    claim: &'static str,
    chips: &'static [Chip],
    run: fn(Chip) -> Result<()>,
}

const BOTH: &[Chip] = &Chip::BOTH;
const AVR: &[Chip] = &[Chip::Avr];

const CHECKS: &[Check] = &[
    Check {
        claim: "`Lcd`: no call, bus or field can panic",
        chips: BOTH,
        run: cannot_panic,
    },
    Check {
        claim: "`AsyncLcd`: the only panic is the compiler's, for polling a finished future",
        chips: BOTH,
        run: only_finished_futures_panic,
    },
    Check {
        claim: "No call, bus or field takes static RAM",
        chips: BOTH,
        run: no_static_ram,
    },
    Check {
        claim: "Every kind of field, a language and a sequence are right in simavr",
        chips: AVR,
        run: |chip| right_in_simavr(chip, BLOCKING),
    },
    Check {
        claim: "The same on `AsyncLcd`",
        chips: AVR,
        run: |chip| right_in_simavr(chip, ASYNC),
    },
    Check {
        claim: "A crate with `#![forbid(unsafe_code)]` builds",
        chips: BOTH,
        run: |chip| chip.build_with(BLOCKING, EVERYTHING).map(drop),
    },
    Check {
        claim: "The thermostat has no `core::fmt`",
        chips: BOTH,
        run: |chip| thermostat_lacks(chip, FORMATTING, "peer_lcd_write"),
    },
    Check {
        claim: "No field but a `Display` links `core::fmt`",
        chips: BOTH,
        run: only_display_formats,
    },
    Check {
        claim: "The thermostat has no float code",
        chips: BOTH,
        run: |chip| thermostat_lacks(chip, FLOAT, "every_field"),
    },
    Check {
        claim: "The thermostat has no ROM table",
        chips: BOTH,
        run: |chip| thermostat_lacks(chip, TABLES, "with_str"),
    },
    Check {
        claim: "Unused screens, choices and sequences take no flash",
        chips: BOTH,
        run: unused_is_free,
    },
    Check {
        claim: "The thermostat is right on an ATmega2560 with 72 KiB of other data in flash",
        chips: AVR,
        run: |_| other_avrs::other_data_leaves_screens_in_reach(),
    },
    Check {
        claim: "Screens that pass 64 KiB fail to link, with a message",
        chips: AVR,
        run: |_| other_avrs::screens_out_of_reach_do_not_link(),
    },
    Check {
        claim: "An ATtiny10 is refused, with a message",
        chips: AVR,
        run: |_| other_avrs::a_reduced_core_is_refused(),
    },
];

pub fn all(report: &mut Report) -> Result<Table> {
    let mut table = Table::new(["Check", Chip::CortexM0.name(), Chip::Avr.name()]);
    for Check { claim, chips, run } in CHECKS {
        let cells = Chip::BOTH.map(|chip| match chips.contains(&chip).then(|| run(chip)) {
            None => "not run",
            Some(Ok(())) => "holds",
            Some(Err(error)) => {
                report.miss(format!("{claim} ({}): {error:#}", chip.name()));
                "**fails**"
            }
        });
        table.row(claim, cells.map(String::from));
    }
    Ok(table)
}

fn can_panic(chip: Chip, example: &str) -> Result<bool> {
    match chip.build_all([example]) {
        Ok(_) => Ok(false),
        Err(error) if error.to_string().contains(&format!("{UNDEFINED}'")) => Ok(true),
        // rust-lld words it differently.
        Err(error) if error.to_string().contains(&format!("symbol: {UNDEFINED}")) => Ok(true),
        Err(error) => Err(error),
    }
}

fn cannot_panic(chip: Chip) -> Result<()> {
    ensure!(
        can_panic(chip, "can_panic")?,
        "`can_panic` links, so the check proves nothing"
    );
    for example in EVERYTHING {
        ensure!(
            !can_panic(chip, example)?,
            "`{example}` can panic; build it with `--features may-panic` and look for the callers \
             of `core::panicking` in its disassembly"
        );
    }
    Ok(())
}

fn only_finished_futures_panic(chip: Chip) -> Result<()> {
    let unexpected = |image: &Image| -> Vec<String> {
        let allowed =
            |name: &&str| name.contains("async_fn_resumed") || name.contains("9panic_fmt");
        let panics = image.symbols_with(PANICS).into_iter();
        panics
            .filter(|name| !allowed(name))
            .map(String::from)
            .collect()
    };
    for (example, image) in EVERYTHING.iter().zip(chip.build_with(ASYNC, EVERYTHING)?) {
        if let Some(symbol) = unexpected(&image).first() {
            bail!("`{example}` has {symbol}");
        }
    }
    let [control] = chip.build_with(ASYNC, ["can_panic"])?;
    ensure!(
        !unexpected(&control).is_empty(),
        "no panic was found in `can_panic`"
    );
    Ok(())
}

fn no_static_ram(chip: Chip) -> Result<()> {
    for features in [BLOCKING, ASYNC] {
        for (example, image) in EVERYTHING
            .iter()
            .zip(chip.build_with(features, EVERYTHING)?)
        {
            let bytes = image.static_ram;
            ensure!(
                bytes == 0,
                "`{example}` with `--features {features}` has {bytes} B"
            );
        }
    }
    Ok(())
}

fn right_in_simavr(chip: Chip, features: &str) -> Result<()> {
    let [with_fields, with_values, with_text] =
        chip.build_with(features, ["every_field", "every_value", "every_text"])?;
    fields::check_text(&with_text)?;
    fields::check(&with_fields)?;
    fields::check_values(&with_values)
}

fn thermostat_lacks(chip: Chip, parts: &[&str], control: &str) -> Result<()> {
    for image in chip.build_all(["thermostat", "thermostat_buffered"])? {
        if let [symbol, ..] = image.symbols_with(parts)[..] {
            bail!("{} has {symbol}", image.path.display());
        }
    }
    let [image] = chip.build_with(BLOCKING, [control])?;
    ensure!(
        !image.symbols_with(parts).is_empty(),
        "`{control}` has none of {parts:?} either, so the check proves nothing"
    );
    Ok(())
}

fn only_display_formats(chip: Chip) -> Result<()> {
    for image in chip.build_all(["every_field", "every_value", "every_text"])? {
        // The canvas's own `write_str` has the trait's path in its name, and none of its code.
        let is_ours =
            |name: &str| name.contains("11lcd_runtime6canvas") && name.contains("5Write9write_str");
        let mut symbols = image.symbols_with(FORMATTING).into_iter();
        if let Some(symbol) = symbols.find(|name| !is_ours(name)) {
            bail!("{} has {symbol}", image.path.display());
        }
    }
    let [control] = chip.build_all(["with_display"])?;
    ensure!(
        !control.symbols_with(FORMATTING).is_empty(),
        "`with_display` has no `core::fmt` either, so the check proves nothing"
    );
    Ok(())
}

fn unused_is_free(chip: Chip) -> Result<()> {
    let [without, with] = chip
        .build_all(["thermostat", "unused_items"])?
        .map(|image| image.flash);
    ensure!(
        with <= without,
        "they take the thermostat from {without} to {with} B"
    );
    Ok(())
}
