//! The size of the decoders of a menu's controls.

use anyhow::Result;
use bench::{Report, Table};

use crate::image::Chip;

/// Each decoder, its image, the same program without it, and the most flash that it may add.
const CONTROLS: [(&str, &str, &str, u64); 3] = [
    ("Knob", "control_knob", "control_none", 250),
    ("Keys", "control_keys", "control_no_keys", 200),
    ("OneButton", "control_one_button", "control_none", 120),
];

pub fn sizes(report: &mut Report) -> Result<Table> {
    let mut table = Table::new(["Control", "Cortex-M0 flash, B", "AVR flash, B", "Target, B"]);
    for (name, with, without, target) in CONTROLS {
        let mut cells = Vec::new();
        for chip in Chip::BOTH {
            let [with, without] = chip.build_all([with, without])?;
            let added = with.flash - without.flash;
            if added > target {
                report.miss(format!(
                    "`{name}`, {}: {added} B is over {target}",
                    chip.name()
                ));
            }
            if with.static_ram > 0 {
                report.miss(format!("`{name}` has static RAM"));
            }
            cells.push(format!("+{added}"));
        }
        cells.push(target.to_string());
        table.row(&format!("`{name}`"), cells);
    }
    Ok(table)
}
