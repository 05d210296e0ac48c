//! What kinds of field build their renderings with: tables, variables and per-language values.

use std::ops::Range;

use super::placed::{PlacedField, Target};
use super::text_tables::TextTables;
use crate::display::Device;
use crate::rendering::{Expression, Function, Local, Statement};
use crate::table::Tables;
use crate::text::{bidi_classes, has_right_to_left};

/// Serves all the screens of a block.
pub(crate) struct Builder<'a> {
    pub(crate) device: &'a Device,
    pub(crate) tables: Tables,
    locals: usize,
    /// Nothing until they are needed.
    pub(crate) text_tables: Option<TextTables>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(device: &'a Device) -> Self {
        Self {
            device,
            tables: Tables::default(),
            locals: 0,
            text_tables: None,
        }
    }

    /// Numbers variables from the start again, so that rows which are rendered alike are equal.
    pub(crate) fn forget_locals(&mut self) {
        self.locals = 0;
    }

    pub(super) fn local(&mut self) -> Local {
        self.locals += 1;
        Local(self.locals)
    }

    pub(super) fn cells(&mut self, target: &Target<'_>) -> Expression {
        self.part(target, |field| field.cells.clone())
    }

    /// These among the field's cells.
    pub(super) fn some_cells(&mut self, target: &Target<'_>, cells: Range<usize>) -> Expression {
        self.part(target, |it| {
            it.cells.start + cells.start..it.cells.start + cells.end
        })
    }

    fn part(
        &mut self,
        target: &Target<'_>,
        range: impl Fn(&PlacedField) -> Range<usize>,
    ) -> Expression {
        let ranges: Vec<_> = target.languages.iter().map(|field| range(field)).collect();
        if ranges.iter().all(|range| *range == ranges[0]) {
            return Expression::Cells(ranges[0].clone());
        }
        let bounds = ranges.iter().flat_map(|it| [it.start as u8, it.end as u8]);
        Expression::LanguageCells(self.tables.add(bounds.collect()))
    }

    /// The current language's byte, given one for each.
    pub(crate) fn language_byte(&mut self, bytes: Vec<u8>) -> Expression {
        if bytes.iter().all(|byte| *byte == bytes[0]) {
            return Expression::Byte(bytes[0]);
        }
        let table = Expression::Table(self.tables.add(bytes));
        Function::LanguageByte.call([table, Expression::Language])
    }

    /// The current language's `nth` record, given those of each language in turn.
    pub(crate) fn record(
        &mut self,
        records: impl Iterator<Item = Vec<u8>>,
        per_language: usize,
        nth: Expression,
    ) -> Expression {
        Expression::Record {
            table: self.tables.add_records(records),
            per_language,
            nth: nth.into(),
        }
    }

    /// A reference to the codes of all the alternatives, one after another.
    pub(super) fn joined_codes(&mut self, target: &Target<'_>) -> Expression {
        let joined = |field: &&PlacedField| {
            let alternatives = field.alternatives.iter();
            alternatives.flat_map(|it| it.codes.clone()).collect()
        };
        let records = target.languages.iter().map(joined);
        self.record(records, 1, Expression::Byte(0)).borrowed()
    }

    /// Loads the glyphs of the `nth` of the first `count` alternatives, if any has to be loaded.
    pub(super) fn reload(
        &mut self,
        target: &Target<'_>,
        count: usize,
        nth: Local,
    ) -> Option<Statement> {
        let languages = || target.languages.iter();
        languages().find(|field| !field.glyph_rows.is_empty())?;
        let alternatives = languages().flat_map(|field| field.alternatives.iter().take(count));
        let records = alternatives.map(|alternative| alternative.glyph_rows.clone());
        let record = self.record(records, count, Expression::Local(nth));
        let rows = self.part(target, |field| field.glyph_rows.clone());
        Some(Function::CopyRecord.run([record, rows]))
    }

    pub(crate) fn text_tables(&mut self) -> TextTables {
        let make = || TextTables::new(self.device, &mut self.tables);
        self.text_tables.get_or_insert_with(make).clone()
    }

    /// The classes of the codes, if any is a right-to-left letter: in the ROM, or `drawn`.
    pub(super) fn bidi_classes(&mut self, drawn: &[u8]) -> Option<Expression> {
        let alphabet = &self.device.alphabet;
        (!drawn.is_empty() || has_right_to_left(alphabet))
            .then(|| Expression::Table(self.tables.add(bidi_classes(alphabet, drawn))))
    }
}
