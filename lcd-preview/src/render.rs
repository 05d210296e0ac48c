//! Runs the statements that the macro prints as Rust.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use lcd_compiler::model::{self, Compiled, MenuRow, Screen};
use lcd_compiler::rendering::{self, Expression, Local, Reading, Statement, TableId};
use lcd_runtime::export::{self, Align, Flash, Radix};

use crate::arms;
use crate::functions::{self, Operand};
use crate::text::Letters;
use crate::value::Value;

pub(crate) struct Interpreter<'a> {
    compiled: &'a Compiled,
    language: u8,
    step: u32,
    /// One for each of the screen's fields. That of a list is the one name that shows.
    values: &'a [Value],
    /// The fields' buffer, and after it those that statements make.
    pub(crate) memory: Vec<u8>,
    /// What had to be assumed, since only rustc could tell.
    pub(crate) assumptions: BTreeSet<String>,
    /// The rows of the run-time letters, by their codes.
    drawn: BTreeMap<u8, Vec<u8>>,
    locals: HashMap<Local, Operand<'a>>,
    letters: Option<Letters<'a>>,
}

impl<'a> Interpreter<'a> {
    pub(crate) fn new(
        compiled: &'a Compiled,
        language: u8,
        step: u32,
        values: &'a [Value],
    ) -> Self {
        Self {
            compiled,
            language,
            step,
            values,
            memory: Vec::new(),
            assumptions: BTreeSet::new(),
            drawn: BTreeMap::new(),
            locals: HashMap::new(),
            letters: None,
        }
    }

    /// Fills the buffer that `Byte::Field` indexes.
    pub(crate) fn render(&mut self, screen: &Screen) {
        let Some(letters) = &screen.letters else {
            return self.render_fields(screen);
        };
        let (slots, rows) = (
            &mut [0; export::LETTER_BYTES],
            self.compiled.geometry.font.rows() as u8,
        );
        export::render_in_rounds(slots, rows, &[], |slots| {
            let letters = self.letters_in(slots, letters);
            self.letters = Some(letters.clone());
            self.render_fields(screen);
            slots.copy_from_slice(&letters.slots.borrow());
        });
        self.load_letters(slots);
    }

    /// Notes the letters that have settled in these slots.
    pub(crate) fn load_letters(&mut self, slots: &mut [u8; export::LETTER_BYTES]) {
        let rows = self.compiled.geometry.font.rows() as u8;
        export::for_each_letter_row(slots, rows, |code, row| {
            self.drawn.entry(code).or_default().push(row);
        });
    }

    /// The slots that run-time letters have taken.
    pub(crate) fn letter_slots(&self) -> impl Iterator<Item = model::Slot> {
        self.drawn.iter().map(|(code, rows)| model::Slot {
            index: usize::from(*code) * 8 / self.compiled.geometry.slot_bytes(),
            holds: "run-time letter".to_owned(),
            rows: rows.iter().copied().map(model::Byte::Fixed).collect(),
        })
    }

    fn letters_in(&mut self, slots: &[u8], compiled: &model::Letters) -> Letters<'a> {
        let Operand::Byte(usable_codes) = self.evaluate(&compiled.usable_codes) else {
            unreachable!("eight slots take a byte");
        };
        let letters = Letters {
            slots: Rc::new(RefCell::new(slots.to_vec())),
            table: self.table(compiled.table),
            usable_codes,
            font: self.compiled.geometry.font,
        };
        if let Some(Operand::Record(record)) = compiled.shared.as_ref().map(|it| self.evaluate(it))
        {
            letters.share_all(record);
        }
        letters
    }

    fn render_fields(&mut self, screen: &Screen) {
        self.memory = vec![b' '; screen.field_bytes];
        for rendering in &screen.renderings {
            self.run(&rendering.statements);
        }
    }

    /// Puts a row's fields into `cells`, which have its text already.
    pub(crate) fn render_row(
        &mut self,
        row: &MenuRow,
        cells: &mut [u8],
        letters: Option<(&model::Letters, &mut [u8])>,
    ) {
        self.letters = letters
            .as_ref()
            .map(|(letters, slots)| self.letters_in(slots, letters));
        self.memory = cells.to_vec();
        for rendering in &row.renderings {
            self.run(&rendering.statements);
        }
        cells.copy_from_slice(&self.memory[..cells.len()]);
        if let (Some((_, slots)), Some(letters)) = (letters, &self.letters) {
            slots.copy_from_slice(&letters.slots.borrow());
        }
    }

    fn run(&mut self, statements: &[Statement]) {
        for statement in statements {
            match statement {
                Statement::Run(expression) => drop(self.evaluate(expression)),
                Statement::Let(local, expression) => {
                    let result = self.evaluate(expression);
                    self.locals.insert(*local, result);
                }
                Statement::Buffer(local, length) => {
                    let cells = self.memory.len()..self.memory.len() + length;
                    self.memory.resize(cells.end, b' ');
                    self.locals.insert(*local, Operand::Cells(cells));
                }
                Statement::IfSome {
                    option,
                    content,
                    some,
                    none,
                } => match self.evaluate(option) {
                    // A variant's field that is `None` is still there.
                    Operand::Nothing => self.run(none),
                    Operand::Value(Value::None)
                        if !matches!(option, Expression::VariantField { .. }) =>
                    {
                        self.run(none);
                    }
                    value => {
                        self.locals.insert(*content, value);
                        self.run(some);
                    }
                },
            }
        }
    }

    pub(crate) fn evaluate(&mut self, expression: &Expression) -> Operand<'a> {
        match expression {
            Expression::Call(function, arguments) => {
                let arguments: Vec<_> = arguments.iter().map(|it| self.evaluate(it)).collect();
                functions::call(*function, &arguments, &mut self.memory)
            }
            Expression::Local(local) | Expression::Buffer(local) => self.locals[local].clone(),
            Expression::Borrow(inner) => self.evaluate(inner),
            Expression::Field(index) => Operand::Value(self.values[*index].clone()),
            Expression::VariantField {
                choice,
                variant,
                field,
            } => match self.evaluate(choice) {
                Operand::Value(Value::Variant {
                    index, mut fields, ..
                }) if index == *variant => Operand::Value(fields.swap_remove(*field)),
                _ => Operand::Nothing,
            },
            Expression::Bound {
                value,
                matched,
                arm,
            } => match self.locals[matched] {
                Operand::Index(matched) if matched == *arm => self.evaluate(value),
                _ => Operand::Nothing,
            },
            Expression::Read { value, reading, .. } => match (reading, self.evaluate(value)) {
                (Reading::Variant(_), Operand::Value(Value::Variant { index, .. })) => {
                    Operand::Index(index)
                }
                (Reading::Arm(choice), Operand::Value(value)) => {
                    Operand::Index(self.arm(*choice, &value))
                }
                (_, value) => value,
            },
            Expression::Cells(cells) => Operand::Cells(cells.clone()),
            Expression::LanguageCells(TableId(table)) => {
                let bounds = &self.compiled.tables[*table][usize::from(self.language) * 2..];
                Operand::Cells(bounds[0].into()..bounds[1].into())
            }
            Expression::Table(table) => Operand::Table(self.table(*table)),
            Expression::Record {
                table,
                per_language,
                nth,
            } => {
                let nth = match self.evaluate(nth) {
                    Operand::Byte(nth) => nth.into(),
                    Operand::Index(nth) => nth,
                    _ => unreachable!("a record is chosen by a byte or an index"),
                };
                let entry = usize::from(self.language) * per_language + nth;
                Operand::Record(export::record(self.table(*table), entry))
            }
            Expression::Letters => self
                .letters
                .clone()
                .map_or(Operand::Nothing, Operand::Letters),
            Expression::Step => Operand::Step(self.step),
            Expression::Language => Operand::Byte(self.language),
            Expression::Byte(byte) => Operand::Byte(*byte),
            Expression::Bool(flag) => Operand::Bool(*flag),
            Expression::Integer(number, _) => Operand::Literal(*number),
            Expression::F32(number) => Operand::Value(Value::F32(*number)),
            Expression::F64(number) => Operand::Value(Value::F64(*number)),
            Expression::Align(align) => Operand::Align(match align {
                rendering::Align::Left => Align::Left,
                rendering::Align::Center => Align::Center,
                rendering::Align::Right => Align::Right,
            }),
            &Expression::Radix { bits, ten } => Operand::Radix(Radix { bits, ten }),
        }
    }

    fn arm(&mut self, choice: usize, value: &Value) -> usize {
        let choice = &self.compiled.choices[choice].declared;
        let found = arms::find(choice, value);
        let (name, arm) = (&choice.head.name, found.arm.unwrap_or(0));
        if !found.is_certain {
            self.assumptions.insert(format!(
                "`{name}` is taken to give {:?} for {}; only rustc knows its guards and constants",
                choice.arms[arm].label(),
                value.written(),
            ));
        }
        arm
    }

    fn table(&self, TableId(index): TableId) -> Flash<'a> {
        Flash::new(&self.compiled.tables[index])
    }
}
