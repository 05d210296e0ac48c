//! A product with 220 rows and 60 messages, in up to eight languages: its size, and all its screens
//! in simavr.

mod source;
mod tour;

use std::env;
use std::path::Path;

use anyhow::{Context, Result};
use bench::{Report, Table, build_folder, grouped};

use crate::image::Chip;
use source::Texts;

/// The flash of an Arduino Uno, without its boot loader.
const UNO_BYTES: u64 = 32_256;

/// The languages, and the most text as a share of the table by hand.
const TARGETS: [(usize, f64); 3] = [(1, 0.85), (3, 0.78), (8, 0.78)];

pub fn measure(report: &mut Report) -> Result<Table> {
    let mut table = Table::new([
        "Languages",
        "Table by hand, B",
        "Our text, B",
        "Cortex-M0 flash, B",
        "AVR flash, B",
        "Unchanged menu, µs",
        "Unchanged message, µs",
    ]);
    let Some(reference) = env::var_os("LCD_REFERENCE_DIR") else {
        report.skip("it needs `samples/po` in the folder that LCD_REFERENCE_DIR names");
        return Ok(table);
    };
    let texts = Texts::read(&Path::new(&reference).join("samples/po"))?;
    for (languages, target) in TARGETS {
        let source = texts.write(languages, &build_folder("languages"))?;
        let (m0, avr) = (
            Chip::CortexM0.build_languages(&source)?,
            Chip::Avr.build_languages(&source)?,
        );
        let times = tour::check(&avr, &texts, languages)
            .with_context(|| format!("the product in {languages} languages is wrong in simavr"))?;
        let (by_hand, text) = (
            texts.bytes_by_hand(languages),
            m0.bytes_of(&["LCD_CODE", "LCD_TABLE", "LCD_POOL"]),
        );
        let share = text as f64 / by_hand as f64;
        if share > target {
            report.miss(format!(
                "{languages} languages: {share:.2} of the table by hand is over {target}"
            ));
        }
        if avr.flash > UNO_BYTES {
            report.miss(format!("{languages} languages do not fit an Uno"));
        }
        for (name, figure) in [
            ("m0", m0.flash),
            ("avr", avr.flash),
            ("menu-us", times.menu_us),
            ("message-us", times.message_us),
        ] {
            report.limit(&format!("{languages}/{name}"), figure);
        }
        let text = format!("{} ({share:.2}, target {target})", grouped(text));
        let figures = [m0.flash, avr.flash, times.menu_us, times.message_us].map(grouped);
        table.row(
            &languages.to_string(),
            [grouped(by_hand), text].into_iter().chain(figures),
        );
    }
    Ok(table)
}
