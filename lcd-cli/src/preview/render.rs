//! Renders fields with the runtime's own functions, called as generated code calls them.

use lcd_compiler::model::{
    Align, BarRange, Digits, NumberFormat, Padding, Reload, Render, Rendering, Screen, TableId,
    TextSource,
};
use lcd_runtime::export::{self, Context, Flash, Record};

use super::value::{Integer, Value, with_primitive};

pub(super) struct Renderer<'a> {
    pub(super) tables: &'a [Vec<u8>],
    pub(super) context: Context,
}

impl<'a> Renderer<'a> {
    /// The buffer that `Byte::Field` indexes, given a value for each declared field.
    pub(super) fn fields(&self, screen: &Screen, values: &[Value]) -> Vec<u8> {
        let mut fields = vec![b' '; screen.field_bytes];
        for render in &screen.renders {
            self.render(render, &values[render.field], &mut fields);
        }
        fields
    }

    fn render(&self, render: &Render, value: &Value, fields: &mut [u8]) {
        let cells = &mut fields[render.cells.clone()];
        match render.how {
            Rendering::Number(format) => number(cells, format, value),
            Rendering::Big {
                format,
                width,
                font,
            } => {
                let mut small = vec![b' '; width];
                number(&mut small, format, value);
                export::big(cells, &small, &self.record(font, 1, 0));
            }
            Rendering::Bar {
                range,
                steps_per_cell,
                palette,
                ref reload,
            } => {
                let lit = lit_steps(range, value, steps_per_cell * cells.len() as u8);
                let level = export::bar(cells, lit, steps_per_cell, &self.record(palette, 1, 0));
                self.reload(reload.as_ref(), steps_per_cell.into(), level.into(), fields);
            }
            Rendering::Label {
                variants,
                labels,
                ref reload,
                scroll,
                has_kana,
            } => {
                let &Value::Variant(variant) = value else {
                    mismatch()
                };
                let label = self.record(labels, variants, variant);
                if scroll {
                    export::scroll(cells, export::codes(label, has_kana), self.context.step);
                } else {
                    label.copy_to(cells);
                }
                self.reload(reload.as_ref(), variants, variant, fields);
            }
            Rendering::Text {
                source,
                scroll,
                padding,
            } => {
                let used = self.text(cells, source, scroll, value);
                if let Some(Padding { align, fill }) = padding {
                    export::align_text(cells, used, alignment(align), fill);
                }
            }
        }
    }

    /// Gives the cells used.
    fn text(&self, cells: &mut [u8], source: TextSource, scroll: bool, value: &Value) -> usize {
        // A function could not name the type of the characters.
        macro_rules! write_or_scroll {
            ($characters:expr) => {
                if scroll {
                    export::scroll(cells, $characters, self.context.step)
                } else {
                    export::write_text(cells, $characters)
                }
            };
        }
        match (source, value) {
            (TextSource::Codes { has_kana }, Value::Codes { codes, .. }) => {
                write_or_scroll!(export::codes(codes.iter().copied(), has_kana))
            }
            (TextSource::Str { charmap, bidi }, Value::Str(text)) => {
                let used = write_or_scroll!(export::characters(text, self.table(charmap)));
                if let Some(classes) = bidi {
                    export::reorder(cells, used, self.table(classes));
                }
                used
            }
            _ => mismatch(),
        }
    }

    fn reload(&self, reload: Option<&Reload>, per_language: usize, nth: usize, fields: &mut [u8]) {
        if let Some(Reload { table, rows }) = reload {
            self.record(*table, per_language, nth)
                .copy_to(&mut fields[rows.clone()]);
        }
    }

    fn record(&self, table: TableId, per_language: usize, nth: usize) -> Record<'a> {
        export::record(self.table(table), self.context.entry(per_language, nth))
    }

    fn table(&self, TableId(index): TableId) -> Flash<'a> {
        Flash::new(&self.tables[index])
    }
}

/// Whether a number is too wide for this use of its field.
pub(super) fn overflows(render: &Render, value: &Value) -> bool {
    let (format, width) = match render.how {
        Rendering::Number(format) => (format, render.cells.len()),
        Rendering::Big { format, width, .. } => (format, width),
        _ => return false,
    };
    let mut cells = vec![b' '; width];
    number(&mut cells, format, value);
    cells.iter().all(|&cell| cell == b'#')
}

fn number(cells: &mut [u8], format: NumberFormat, value: &Value) {
    let plus = format.plus;
    match (format.digits, value) {
        (Digits::Decimal(decimals), &Value::Integer(Integer { kind, bits })) => {
            with_primitive!(kind, |T| export::decimal(cells, bits as T, decimals, plus));
        }
        (Digits::Radix { bits, ten }, Value::Integer(integer)) => {
            let radix = export::Radix { bits, ten };
            with_primitive!(integer.kind, |T| export::radix(
                cells,
                integer.bits as T,
                radix,
                plus
            ));
        }
        (Digits::Float(decimals), &Value::Float(value)) => {
            export::float(cells, value, decimals, plus);
        }
        _ => mismatch(),
    }
    if format.zeros {
        export::pad_with_zeros(cells);
    }
    if let Some(Padding { align, fill }) = format.padding {
        export::align_number(cells, alignment(align), fill);
    }
}

fn lit_steps(range: BarRange, value: &Value, steps: u8) -> u8 {
    match (range, value) {
        (BarRange::Integer { min, max }, &Value::Integer(Integer { kind, bits })) => {
            with_primitive!(kind, |T| export::scale(
                bits as T, min as T, max as T, steps
            ))
        }
        (BarRange::Float { min, max }, &Value::Float(value)) => {
            export::scale_float(value, min, max, steps)
        }
        _ => mismatch(),
    }
}

fn alignment(align: Align) -> export::Align {
    match align {
        Align::Left => export::Align::Left,
        Align::Center => export::Align::Center,
        Align::Right => export::Align::Right,
    }
}

fn mismatch() -> ! {
    unreachable!("a field's type decides both its rendering and its value")
}
