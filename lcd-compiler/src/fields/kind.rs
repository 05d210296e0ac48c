//! What every kind of field answers, and the rows that hold fields.
//!
//! They are one file because each holds the other: a field may show labels, which are rows.

use std::rc::Rc;

use proc_macro2::Span;

use super::builder::Builder;
use super::placed::Target;
use super::request::Padding;
use super::value::ValueType;
use crate::errors::Site;
use crate::rendering::{Align, Expression, Local, Reading, Statement};
use crate::syntax::template::{BigSize, Placeholder};
use crate::text::{Part, Symbol};
use crate::translation::Message;

pub(crate) trait Kind {
    /// All that it can show in a language.
    fn content(&self, language: usize) -> Content<'_>;

    /// Turns its operands' values into cells.
    fn render(
        &self,
        values: &[Value],
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement>;

    /// Shows that there is no value. Unless it [`fills_cells`](Self::fills_cells), they are blank.
    fn render_none(&self, _: &Target<'_>, _: &mut Builder<'_>) -> Vec<Statement> {
        Vec::new()
    }

    /// Whether it writes every one of its cells, so that they need not be blank first.
    fn fills_cells(&self) -> bool {
        false
    }

    /// Whether it is ordered as a number is, among right-to-left letters.
    fn is_number(&self) -> bool {
        false
    }

    /// The size of its digits, if they are big. A colon or a point between two such is big too.
    fn big_size(&self) -> Option<BigSize> {
        None
    }

    /// Whether its first cell is the lowest one.
    fn starts_at_bottom(&self) -> bool {
        false
    }

    fn reloading(&self) -> Reloading {
        Reloading::Never
    }
}

/// Whether a field's alternatives share slots, which are then reloaded as its value changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reloading {
    Never,
    /// Only if slots are short. The last alternative keeps its own, as many cells may show it.
    WhenShort,
    Always,
}

/// Columns by rows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub(crate) width: usize,
    pub(crate) height: usize,
}

impl Extent {
    pub(crate) fn row(width: usize) -> Self {
        Self { width, height: 1 }
    }
}

pub(crate) enum Content<'a> {
    /// Cells that the runtime fills, from the ROM and from lists of symbols such as a bar's levels.
    Cells {
        extent: Extent,
        alternatives: Vec<Vec<Symbol>>,
    },
    /// One of several rows.
    Labels(&'a Labels),
}

/// A choice as one field shows it.
pub(crate) struct Labels {
    pub(crate) choice: Rc<Choice>,
    /// Nothing for that of the widest label.
    pub(crate) width: Option<usize>,
    pub(crate) padding: Option<Padding>,
    pub(crate) scrolls: bool,
}

pub(crate) struct Choice {
    /// Its place among the block's choices.
    pub(crate) index: usize,
    /// One row each.
    pub(crate) labels: Vec<Body>,
    /// Whether it is a `choice .. for`.
    pub(crate) has_patterns: bool,
}

/// Rows whose names are resolved, with the fields that they show: a screen, or a label.
pub(crate) struct Body {
    pub(crate) site: Site,
    /// The type of each declared field, unless it is faulty. A menu keeps those of its rows.
    pub(crate) types: Vec<Option<ValueType>>,
    pub(crate) uses: Vec<FieldUse>,
    /// The rows in each language.
    pub(crate) languages: Vec<Vec<Row>>,
    /// One for each row.
    pub(crate) messages: Vec<Message>,
}

/// A row in one language. A faulty one lacks parts.
pub(crate) struct Row {
    pub(crate) align: Align,
    /// The rows that `wrap` gives the text.
    pub(crate) wrap: Option<usize>,
    /// Whether a menu's markers take some of the display's columns.
    pub(crate) has_markers: bool,
    pub(crate) text: String,
    pub(crate) site: Site,
    pub(crate) parts: Vec<Part>,
}

/// One placeholder that names a field.
pub(crate) struct FieldUse {
    pub(crate) placeholder: Placeholder,
    /// The field that it shows, and then any that its format names.
    pub(crate) operands: Vec<Operand>,
    pub(crate) kind: Box<dyn Kind>,
}

/// A declared field, and how to read it.
pub(crate) struct Operand {
    pub(crate) field: usize,
    /// Whether to look inside an `Option` first.
    pub(crate) unwraps: bool,
    /// One after another.
    pub(crate) readings: Vec<Reading>,
    pub(crate) span: Span,
}

/// An operand as a rendering has it.
pub(crate) struct Value {
    pub(super) reference: Expression,
    /// What the runtime takes of it.
    pub(super) read: Expression,
    pub(super) span: Span,
}

/// What declares a field.
pub(crate) enum Owner {
    Screen,
    Variant {
        choice: Expression,
        variant: usize,
    },
    /// The arm of a `choice .. for`, whose one field is the value that it matches.
    Arm {
        value: Expression,
        matched: Local,
        arm: usize,
    },
}

impl Body {
    /// Makes it a stand-in that shows nothing.
    pub(crate) fn empty(&mut self) {
        self.uses.clear();
        (self.languages.iter_mut().flatten()).for_each(|row| row.parts.clear());
    }
}

impl FieldUse {
    /// The index of the declared field that it shows.
    pub(crate) fn field(&self) -> usize {
        self.operands[0].field
    }

    pub(crate) fn render(
        &self,
        owner: &Owner,
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement> {
        // From the outside in: whether the variant is on show, and whether an `Option` has a value.
        let mut conditions = Vec::new();
        let mut values = Vec::new();
        for operand in &self.operands {
            let field = operand.field;
            let mut look_inside = |option, none: fn(&Self, &Target<'_>, &mut Builder<'_>) -> _| {
                let content = builder.local();
                conditions.push((option, content, none(self, target, builder)));
                Expression::Local(content)
            };
            let mut reference = match owner {
                Owner::Screen => Expression::Field(field),
                Owner::Arm {
                    value,
                    matched,
                    arm,
                } => {
                    let (value, matched, arm) = (value.clone().into(), *matched, *arm);
                    look_inside(
                        Expression::Bound {
                            value,
                            matched,
                            arm,
                        },
                        |_, _, _| Vec::new(),
                    )
                }
                Owner::Variant { choice, variant } => {
                    let (choice, variant) = (choice.clone().into(), *variant);
                    let field = Expression::VariantField {
                        choice,
                        variant,
                        field,
                    };
                    look_inside(field, |_, _, _| Vec::new())
                }
            };
            if operand.unwraps {
                reference = look_inside(reference, |this, target, builder| {
                    this.kind.render_none(target, builder)
                });
            }
            values.push(operand.read(reference));
        }
        let mut statements = self.kind.render(&values, target, builder);
        for (option, content, none) in conditions.into_iter().rev() {
            let some = statements;
            statements = vec![Statement::IfSome {
                option,
                content,
                some,
                none,
            }];
        }
        statements
    }
}

impl Operand {
    fn read(&self, reference: Expression) -> Value {
        let mut read = reference.clone();
        for (nth, reading) in self.readings.iter().enumerate() {
            read = Expression::Read {
                value: if nth == 0 { read } else { read.borrowed() }.into(),
                reading: reading.clone(),
                span: self.span,
            };
        }
        Value {
            reference,
            read,
            span: self.span,
        }
    }
}
