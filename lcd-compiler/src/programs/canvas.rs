//! What a display needs for `Canvas` and `print`.

use super::letters::usable_codes;
use super::link::link_alone;
use crate::fields::Builder;
use crate::model::{Byte, Canvas, Page};

pub(crate) fn build_canvas(languages: usize, builder: &mut Builder<'_>) -> Canvas {
    let (device, letters) = (builder.device, builder.text_tables().letters);
    let spare = (0..device.geometry.slots()).filter(|slot| !device.reserved.contains(slot));
    let (columns, rows) = (device.geometry.columns, device.geometry.rows);
    let cells: Vec<_> = (0..columns * rows).map(Byte::Field).collect();
    let page = Page {
        cells: cells.chunks(columns).map(<[_]>::to_vec).collect(),
        slots: Vec::new(),
        texts: Vec::new(),
        program_bytes: 0,
    };
    Canvas {
        program: link_alone(&page, languages, device.geometry),
        has_quick_text: letters.is_none() && device.has_quick_text(),
        stand_ins: letters.map(|(_, it)| builder.tables.add_records(it.stand_ins.clone())),
        usable_codes: usable_codes(spare, device.geometry),
    }
}
