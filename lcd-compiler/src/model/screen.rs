//! A compiled screen.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::display::Geometry;
use crate::fields::ValueType;
use crate::rendering::{Expression, Statement, TableId};

/// A compiled screen.
#[derive(Debug)]
pub struct Screen {
    /// Its program, for all languages.
    pub program: Vec<u8>,
    /// The bytes of the pool that the program refers to.
    pub pooled_bytes: usize,
    /// Nothing unless its text is packed. `program` is then the chain of its records.
    pub packed: Option<Packed>,
    /// The length of the buffer that fields are rendered into, and any packed text unpacked.
    pub field_bytes: usize,
    /// Whether that buffer must be filled with spaces first.
    pub starts_blank: bool,
    /// What fills the buffer then, for each use of a field.
    pub renderings: Vec<Rendering>,
    /// What [`Expression::Letters`] means in them, if they have it.
    pub letters: Option<Letters>,
    /// For each declared field, nothing if its type is faulty.
    pub fields: Vec<Option<Field>>,
    /// The screen in each language, or the one there is.
    pub pages: Vec<Page>,
}

impl Screen {
    /// The bytes of the tables that rendering reads.
    pub fn table_bytes(&self, tables: &[Vec<u8>]) -> usize {
        let mut used: BTreeSet<_> = self.letters.iter().map(|it| it.table).collect();
        used.extend(self.packed.map(|it| it.dictionary));
        self.visit(|expression| {
            if let Expression::Table(table)
            | Expression::LanguageCells(table)
            | Expression::Record { table, .. } = expression
            {
                used.insert(*table);
            }
        });
        used.into_iter().map(|id| tables[id.0].len()).sum()
    }

    /// Whether anything on it moves with the step.
    pub fn scrolls(&self) -> bool {
        self.has(|expression| matches!(expression, Expression::Step))
    }

    pub(crate) fn has(&self, is_wanted: impl Fn(&Expression) -> bool) -> bool {
        self.renderings
            .iter()
            .any(|rendering| rendering.has(&is_wanted))
    }

    fn visit(&self, mut visitor: impl FnMut(&Expression)) {
        let statements = self.renderings.iter().flat_map(|it| &it.statements);
        statements.for_each(|statement| statement.visit(&mut visitor));
        if let Some(letters) = &self.letters {
            letters.usable_codes.visit(&mut visitor);
            (letters.shared.iter()).for_each(|record| record.visit(&mut visitor));
        }
    }
}

/// How a screen's text is packed.
#[derive(Clone, Copy, Debug)]
pub struct Packed {
    /// That of its block.
    pub dictionary: TableId,
    /// Where in the fields' buffer it is unpacked.
    pub start: usize,
}

/// What is known about a screen's declared field.
#[derive(Debug)]
pub struct Field {
    /// Which values it has.
    pub value: ValueType,
    /// The column, row and width of its first use, in each language.
    pub places: TableId,
}

/// One use of a field.
#[derive(Debug)]
pub struct Rendering {
    /// The index of the declared field.
    pub field: usize,
    /// Its cells in the fields' buffer.
    pub cells: Range<usize>,
    /// What turns the value into those cells.
    pub statements: Vec<Statement>,
}

impl Rendering {
    /// Whether any expression in it is such a one.
    pub fn has(&self, is_wanted: impl Fn(&Expression) -> bool) -> bool {
        let mut found = false;
        (self.statements.iter())
            .for_each(|statement| statement.visit(&mut |it| found |= is_wanted(it)));
        found
    }

    /// The indices of the fields that it reads.
    pub fn fields(&self) -> BTreeSet<usize> {
        let mut fields = BTreeSet::new();
        for statement in &self.statements {
            statement.visit(&mut |expression| {
                if let Expression::Field(field) = expression {
                    fields.insert(*field);
                }
            });
        }
        fields
    }
}

/// A byte of the display's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Byte {
    /// Known while compiling.
    Fixed(u8),
    /// The byte at this index of the fields' buffer.
    Field(usize),
}

/// A screen in one language.
#[derive(Clone, Debug)]
pub struct Page {
    /// The code of every cell, row by row.
    pub cells: Vec<Vec<Byte>>,
    /// The slots that it loads, in rising order.
    pub slots: Vec<Slot>,
    /// The rows as written or translated.
    pub texts: Vec<String>,
    /// The bytes of this language's part of the program.
    pub program_bytes: usize,
}

impl Page {
    /// Whether it loads the two controllers of a 40x4 with different glyphs.
    pub fn has_halves(&self, geometry: Geometry) -> bool {
        self.slots.iter().any(|slot| slot.index >= geometry.slots())
    }

    /// Such as `3 of 8`, or `5 + 6 of 8 + 8` for two controllers that differ.
    pub fn slots_used(&self, geometry: Geometry) -> String {
        let most = geometry.slots();
        let upper = self.slots.iter().filter(|slot| slot.index < most).count();
        match self.slots.len() - upper {
            0 => format!("{upper} of {most}"),
            lower => format!("{upper} + {lower} of {most} + {most}"),
        }
    }
}

/// A slot of CGRAM on one page.
#[derive(Clone, Debug)]
pub struct Slot {
    /// Which one it is. If the page loads two controllers apart, the lower one's follow the upper's.
    pub index: usize,
    /// What it holds, such as `` `{bell}` `` or `'ż'`.
    pub holds: String,
    /// Its rows of dots.
    pub rows: Vec<Byte>,
}

/// How a screen draws run-time letters.
#[derive(Debug)]
pub struct Letters {
    /// Their table.
    pub table: TableId,
    /// A byte with a bit for each code whose slot is spare or shared.
    pub usable_codes: Expression,
    /// A record of the screen's own glyphs that are such letters too, if there are any.
    pub shared: Option<Expression>,
}
