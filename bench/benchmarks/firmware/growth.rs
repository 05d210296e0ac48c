//! How flash grows with the number of screens and with the features used.

use anyhow::Result;
use bench::menu::TEXT_BYTES;
use bench::{Report, Table, grouped};

use crate::image::Chip;

/// Each kind of screen, and its examples with 1, 10 and 100 of them.
const KINDS: [(&str, [&str; 3]); 2] = [
    (
        "Text",
        ["screens_text_1", "screens_text_10", "screens_text_100"],
    ),
    (
        "Text and a number",
        ["screens_field_1", "screens_field_10", "screens_field_100"],
    ),
];

const FEATURES: [(&str, &str); 27] = [
    ("Nothing", "thermostat"),
    ("`Pcf8574` in place of `Gpio4`", "with_pcf8574"),
    ("`update`", "with_update"),
    ("A second language", "with_languages"),
    ("A sequence", "with_sequence"),
    ("A second screen, with a word", "with_text"),
    ("A second screen, with a choice", "with_choice"),
    (
        "A second screen, with a `bool` through a choice",
        "with_bool",
    ),
    ("A second screen, with an `i16`", "with_option_base"),
    ("A second screen, with an `Option<i16>`", "with_option"),
    (
        "A second screen, with an `i16` in groups of three",
        "with_grouping",
    ),
    (
        "A second screen, with an `i16` in a variant",
        "with_variant",
    ),
    ("A group of two screens, each with a word", "with_group"),
    ("A second screen, with `bar`", "with_bar"),
    ("A second screen, with `big`", "with_big"),
    ("A second screen, with an `f32`", "with_f32"),
    ("A second screen, with an `f64`", "with_f64"),
    ("A second screen, with a `char`", "with_char"),
    ("A second screen, with a `&str`", "with_str"),
    (
        "A second screen, with a `&str` and `run_time_text: ascii`",
        "with_ascii",
    ),
    ("A second screen, with a `&str` and `scroll`", "with_scroll"),
    ("A second screen, with a `&str` and `wrap`", "with_wrap"),
    (
        "A second screen, with a `&str` and nine run-time letters",
        "with_nine_letters",
    ),
    (
        "A second screen, with a `&str` and `run_time_letters: [latin]`",
        "with_latin",
    ),
    ("`print`", "with_print"),
    ("A canvas, without `write!`", "with_canvas"),
    ("A second screen, with an `i16 as Display`", PRINTS),
];

/// The one image that links `core::fmt`, whose tables take RAM on AVR.
const PRINTS: &str = "with_display";

/// On the Cortex-M0, the most bytes that an image may have over another.
const LIMITS: [(&str, &str, u64); 2] = [
    ("with_bool", "with_choice", 0),
    ("with_option", "with_option_base", 40),
];

pub fn screens(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "Screens of",
        "Chip",
        "Flash for 1, B",
        "For 10",
        "For 100",
        "A further screen beyond its text, B",
    ]);
    for (kind, examples) in KINDS {
        for chip in Chip::BOTH {
            let sizes = chip.build_all(examples)?.map(|image| image.flash);
            let [_, ten, hundred] = sizes;
            let further = (hundred as f64 - ten as f64) / 90.0 - TEXT_BYTES as f64;
            report.limit(&format!("{}/{}", examples[2], chip.key()), hundred);
            let cells = [chip.name().to_owned()]
                .into_iter()
                .chain(sizes.map(grouped))
                .chain([format!("{further:.1}")]);
            table.row(kind, cells);
        }
    }
    Ok(table)
}

pub fn features(report: &mut Report) -> Result<Table> {
    let examples = FEATURES.map(|(_, example)| example);
    let (m0, avr) = (
        Chip::CortexM0.build_all(examples)?,
        Chip::Avr.build_all(examples)?,
    );
    let mut table = Table::new([
        "Added to the plain thermostat",
        "Cortex-M0 flash, B",
        "AVR flash, B",
    ]);
    for (index, (label, example)) in FEATURES.into_iter().enumerate().skip(1) {
        let cells = [(Chip::CortexM0, &m0), (Chip::Avr, &avr)].map(|(chip, images)| {
            let (with, without) = (images[index].flash, images[0].flash);
            report.limit(
                &format!("{example}/{}", chip.key()),
                with.saturating_sub(without),
            );
            let sign = if with < without { '-' } else { '+' };
            format!("{sign}{}", grouped(with.abs_diff(without)))
        });
        table.row(label, cells);
        if avr[index].static_ram > 0 && example != PRINTS {
            report.miss(format!("`{example}` has static RAM on AVR"));
        }
    }
    for (example, base, limit) in LIMITS {
        let [with, without] = Chip::CortexM0
            .build_all([example, base])?
            .map(|image| image.flash);
        if with > without + limit {
            let over = with - without;
            report.miss(format!(
                "`{example}` has {over} B more than `{base}`; the limit is {limit}"
            ));
        }
    }
    Ok(table)
}
