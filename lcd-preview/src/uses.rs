//! How a screen shows each of its values, read from the statements that render them.

use std::collections::HashMap;

use lcd_compiler::model::Rendering;
use lcd_compiler::rendering::{Expression, Function, Local, Reading, Statement};

/// The calls and choices that take one value.
#[derive(Default)]
pub(crate) struct Uses<'a> {
    /// Those that write it as a number.
    pub(crate) numbers: Vec<Number<'a>>,
    pub(crate) bars: Vec<Bar<'a>>,
    /// The starts of the bars that end at it.
    pub(crate) bar_starts: Vec<&'a Expression>,
    /// The indices of the `choice .. for` items that give it a label.
    pub(crate) choices: Vec<usize>,
}

pub(crate) struct Number<'a> {
    pub(crate) function: Function,
    pub(crate) width: usize,
    /// The arguments after the cells and the value.
    pub(crate) format: &'a [Expression],
}

pub(crate) struct Bar<'a> {
    pub(crate) start: &'a Expression,
    /// Nothing if it is a field.
    pub(crate) end: Option<&'a Expression>,
}

/// Where a value is: the index of a screen's field, then of a variant and its field, and so on.
pub(crate) type Place = Vec<usize>;

struct Search<'a> {
    tables: &'a [Vec<u8>],
    places: HashMap<Local, Place>,
    buffers: HashMap<Local, usize>,
    uses: HashMap<Place, Uses<'a>>,
}

pub(crate) fn all<'a>(
    renderings: &[&'a Rendering],
    tables: &'a [Vec<u8>],
) -> HashMap<Place, Uses<'a>> {
    let mut search = Search {
        tables,
        places: HashMap::new(),
        buffers: HashMap::new(),
        uses: HashMap::new(),
    };
    for rendering in renderings {
        search.statements(&rendering.statements);
    }
    search.uses
}

impl<'a> Search<'a> {
    fn statements(&mut self, statements: &'a [Statement]) {
        for statement in statements {
            match statement {
                Statement::Run(expression) => expression.visit(&mut |it| _ = self.note(it)),
                Statement::Let(local, expression) => {
                    expression.visit(&mut |it| _ = self.note(it));
                    self.name(*local, expression);
                }
                Statement::Buffer(local, length) => drop(self.buffers.insert(*local, *length)),
                Statement::IfSome {
                    option,
                    content,
                    some,
                    ..
                } => {
                    self.name(*content, option);
                    self.statements(some);
                }
            }
        }
    }

    fn name(&mut self, local: Local, expression: &Expression) {
        self.places
            .extend(self.place(expression).map(|place| (local, place)));
    }

    fn note(&mut self, expression: &'a Expression) -> Option<()> {
        use Function::{Decimal, Float, Radix, Scale, ScaleFloat, ScaleFloatTo, ScaleTo};
        match expression {
            Expression::Read {
                value,
                reading: Reading::Arm(choice),
                ..
            } => self.of(value)?.choices.push(*choice),
            Expression::Call(function, arguments) => match (*function, &arguments[..]) {
                (function @ (Decimal | Float | Radix), [cells, value, format @ ..]) => {
                    let width = self.width(cells)?;
                    self.of(value)?.numbers.push(Number {
                        function,
                        width,
                        format,
                    });
                }
                (Scale | ScaleFloat, [value, start, end, ..]) => {
                    self.of(value)?.bars.push(Bar {
                        start,
                        end: Some(end),
                    });
                }
                (ScaleTo | ScaleFloatTo, [value, start, end, ..]) => {
                    self.of(value)?.bars.push(Bar { start, end: None });
                    self.of(end)?.bar_starts.push(start);
                }
                _ => {}
            },
            _ => {}
        }
        Some(())
    }

    fn of(&mut self, value: &Expression) -> Option<&mut Uses<'a>> {
        Some(self.uses.entry(self.place(value)?).or_default())
    }

    fn place(&self, value: &Expression) -> Option<Place> {
        match value {
            Expression::Field(index) => Some(vec![*index]),
            Expression::Local(local) => self.places.get(local).cloned(),
            Expression::Borrow(inner)
            | Expression::Bound { value: inner, .. }
            | Expression::Read { value: inner, .. } => self.place(inner),
            Expression::VariantField {
                choice,
                variant,
                field,
            } => Some([self.place(choice)?, vec![*variant, *field]].concat()),
            _ => None,
        }
    }

    fn width(&self, cells: &Expression) -> Option<usize> {
        match cells {
            Expression::Cells(cells) => Some(cells.len()),
            Expression::Buffer(local) => self.buffers.get(local).copied(),
            Expression::LanguageCells(table) => {
                let bounds = self.tables[table.0].chunks(2);
                bounds
                    .map(|bounds| usize::from(bounds[1] - bounds[0]))
                    .max()
            }
            _ => None,
        }
    }
}
