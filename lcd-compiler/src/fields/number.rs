//! Integers and floats as digits.

use super::builder::Builder;
use super::kind::{Content, Extent, Kind, Value};
use super::placed::Target;
use super::request::{Padding, Request};
use super::value::ValueKind;
use crate::display::{Mark, Marks};
use crate::rendering::{Align, Expression, Function, Statement};
use crate::syntax::FloatType;
use crate::syntax::template::Notation;

pub(super) struct Number {
    pub(super) width: usize,
    digits: Digits,
    /// Whether speed counts for more than flash.
    is_quick: bool,
    pub(super) plus: bool,
    /// Whether a float that rounds to zero loses its minus. An integer never has one to lose.
    unsigned_zero: bool,
    zeros: bool,
    grouped: bool,
    /// How to place it, unless against the right edge with spaces or zeros.
    padding: Option<Padding>,
    /// Those of each language.
    pub(super) marks: Vec<Marks>,
}

#[derive(Clone, Copy)]
enum Digits {
    /// An integer, of which this many digits follow the point.
    Decimal(u8),
    /// A float, rounded to this many decimals.
    Float(u8),
    /// An integer's bits: so many in a digit, and the digit for ten.
    Radix { bits: u8, ten: u8 },
}

impl Digits {
    fn new(Request { value, spec, .. }: &Request<'_>) -> Result<Self, String> {
        let radix = |bits, ten| Self::Radix { bits, ten };
        Ok(match (value, spec.notation, spec.precision) {
            (ValueKind::Float(_), None, Some(decimals)) => Self::Float(decimals),
            (ValueKind::Float(float), None, None) => {
                let name = if *float == FloatType::F32 {
                    "f32"
                } else {
                    "f64"
                };
                return Err(format!(
                    "an `{name}` needs its number of decimals; add `.1`, or `.0` for none"
                ));
            }
            (_, None, decimals) => Self::Decimal(decimals.unwrap_or(0)),
            (ValueKind::Float(_), Some(_), _) | (_, Some(_), Some(_)) => {
                return Err("hexadecimal, octal and binary are for whole numbers; \
                     remove the letter or the decimals"
                    .to_owned());
            }
            (_, Some(Notation::LowerHex), _) => radix(4, b'a'),
            (_, Some(Notation::UpperHex), _) => radix(4, b'A'),
            (_, Some(Notation::Octal), _) => radix(3, b'a'),
            (_, Some(Notation::Binary), _) => radix(1, b'a'),
        })
    }

    fn letters(self) -> &'static str {
        match self {
            Self::Float(_) => "Nainf",
            Self::Radix { bits: 4, ten: b'A' } => "ABCDEF",
            Self::Radix { bits: 4, .. } => "abcdef",
            _ => "",
        }
    }
}

impl Number {
    pub(super) fn new(request: &Request<'_>) -> Result<Self, String> {
        let (spec, digits) = (request.spec, Digits::new(request)?);
        request.check_ascii(&format!("0123456789+-.#{}", digits.letters()))?;
        if spec.grouped && (spec.zeros || spec.notation.is_some()) {
            return Err(
                "only decimal digits with no zeros before them are grouped; \
                 remove the `,`, or the `0` or the letter"
                    .to_owned(),
            );
        }
        let is_default = |marks: &Marks| marks.grouping == Marks::DEFAULT.grouping;
        if spec.grouped && request.marks.iter().any(is_default) {
            request.check_ascii(",")?;
        }
        let mut number = Self {
            width: request.width()?,
            digits,
            is_quick: request.device.geometry.is_large(),
            plus: spec.plus,
            unsigned_zero: spec.unsigned_zero,
            zeros: spec.zeros,
            grouped: spec.grouped,
            padding: None,
            marks: request.marks.to_vec(),
        };
        let narrowest = usize::from(spec.plus) + 1 + number.right_of_units();
        if number.width < narrowest {
            return Err(format!(
                "even zero needs {narrowest} cells in this format, as the width counts the sign \
                 and the point; widen it"
            ));
        }
        // As in `format!`, zeros overrule any alignment.
        number.padding = request.padding(Align::Right)?.filter(|_| !spec.zeros);
        Ok(number)
    }

    /// The cells of the point and the decimals.
    pub(super) fn right_of_units(&self) -> usize {
        match self.digits {
            Digits::Decimal(decimals @ 1..) | Digits::Float(decimals @ 1..) => {
                usize::from(decimals) + 1
            }
            _ => 0,
        }
    }

    /// Writes the sign and the digits against the right edge, with a plain point.
    pub(super) fn write_digits(&self, cells: &Expression, value: &Value) -> Vec<Statement> {
        let (function, digits) = match self.digits {
            Digits::Decimal(decimals) if self.is_quick => {
                (Function::QuickDecimal, Expression::Byte(decimals))
            }
            Digits::Decimal(decimals) => (Function::Decimal, Expression::Byte(decimals)),
            Digits::Float(decimals) if self.unsigned_zero => {
                (Function::FloatWithUnsignedZero, Expression::Byte(decimals))
            }
            Digits::Float(decimals) => (Function::Float, Expression::Byte(decimals)),
            Digits::Radix { bits, ten } => (Function::Radix, Expression::Radix { bits, ten }),
        };
        let plus = Expression::Bool(self.plus);
        let mut statements = vec![function.run([cells.clone(), value.read.clone(), digits, plus])];
        statements.extend((self.zeros).then(|| Function::PadWithZeros.run([cells.clone()])));
        statements
    }

    pub(super) fn align(&self, cells: &Expression) -> Option<Statement> {
        let [align, fill] = self.padding?.arguments();
        Some(Function::AlignNumber.run([cells.clone(), align, fill]))
    }

    fn codes(&self, mark: impl Fn(&Marks) -> Mark) -> Vec<u8> {
        self.marks.iter().map(|marks| mark(marks).code).collect()
    }
}

impl Kind for Number {
    fn content(&self, _: usize) -> Content<'_> {
        Content::Cells {
            extent: Extent::row(self.width),
            alternatives: Vec::new(),
        }
    }

    fn render(
        &self,
        values: &[Value],
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement> {
        let cells = builder.cells(target);
        let mut statements = self.write_digits(&cells, &values[0]);
        let points = self.codes(|marks| marks.decimal);
        if self.right_of_units() > 0 && points.iter().any(|code| *code != b'.') {
            let point = builder.language_byte(points);
            statements.push(Function::DecimalMark.run([cells.clone(), point]));
        }
        if self.grouped {
            let right_of_units = Expression::Byte(self.right_of_units() as u8);
            let mark = builder.language_byte(self.codes(|marks| marks.grouping));
            statements.push(Function::GroupDigits.run([cells.clone(), right_of_units, mark]));
        }
        statements.extend(self.align(&cells));
        statements
    }

    fn render_none(&self, target: &Target<'_>, builder: &mut Builder<'_>) -> Vec<Statement> {
        vec![Function::Dashes.run([builder.cells(target)])]
    }

    fn fills_cells(&self) -> bool {
        true
    }

    fn is_number(&self) -> bool {
        true
    }
}
