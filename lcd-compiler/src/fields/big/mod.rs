//! Numbers several rows high.

mod fonts;

use lcd_glyphs::Cell;

use self::fonts::{Font, font};
use super::builder::Builder;
use super::kind::{Content, Extent, Kind, Value};
use super::number::Number;
use super::placed::Target;
use super::request::Request;
use crate::encoding::{BIG_FIRST, BIG_LAST, BIG_SPACED_WIDTH};
use crate::rendering::{Expression, Function, Statement};
use crate::syntax::template::BigSize;
use crate::text::{Part, Reason, Symbol, Tile};

pub(super) struct Big {
    /// What is rendered first, and then enlarged.
    small: Number,
    size: BigSize,
    reason: Reason,
}

impl Big {
    pub(super) fn new(request: &Request<'_>, size: BigSize) -> Result<Self, String> {
        let spec = request.spec;
        if spec.notation.is_some() || spec.fill.is_some() {
            return Err(
                "`big` draws decimal digits only; remove the fill or the letter".to_owned(),
            );
        }
        if spec.grouped {
            return Err(
                "`big` has no room between its digits for groups; remove the `,`".to_owned(),
            );
        }
        Ok(Self {
            small: Number::new(request)?,
            size,
            reason: Reason::Placeholder(request.name.into()),
        })
    }

    fn has_point(&self) -> bool {
        self.small.right_of_units() > 0
    }

    /// The marks of a character's cells. What this format never shows is blank, and so takes no slot.
    fn shape(&self, character: u8, language: usize) -> String {
        let (font, columns) = (font(self.size), usize::from(self.size.columns));
        let widened = |column: &str| {
            column
                .chars()
                .map(|mark| format!("{mark:columns$}"))
                .collect()
        };
        let has_comma = self.small.marks[language].decimal.character == ',';
        match character {
            b'0'..=b'9' => font.digits[usize::from(character - b'0')].into(),
            b'+' if self.small.plus => font.plus.into(),
            b'-' => font.minus.into(),
            b'.' if self.has_point() => widened(if has_comma { font.comma } else { font.point }),
            _ => " ".repeat(font.minus.len()),
        }
    }

    fn enlarge(
        &self,
        target: &Target<'_>,
        builder: &mut Builder<'_>,
        write_small: impl FnOnce(&Expression) -> Vec<Statement>,
    ) -> Vec<Statement> {
        let buffer = builder.local();
        let small = Expression::Buffer(buffer);
        let mut statements = vec![Statement::Buffer(buffer, self.small.width)];
        statements.extend(write_small(&small));
        let (cells, font) = (builder.cells(target), builder.joined_codes(target));
        let [columns, rows] = [self.size.columns, self.size.rows].map(Expression::Byte);
        statements.push(Function::Big.run([cells, small, font, columns, rows]));
        statements
    }
}

impl Kind for Big {
    fn content(&self, language: usize) -> Content<'_> {
        let places = self.small.width - usize::from(self.has_point());
        let shapes = (BIG_FIRST..=BIG_LAST).map(|code| self.shape(code, language));
        let gaps = match self.size.columns {
            BIG_SPACED_WIDTH => places - 1,
            _ => self.has_point().into(),
        };
        Content::Cells {
            extent: Extent {
                width: places * usize::from(self.size.columns) + gaps,
                height: self.size.rows.into(),
            },
            alternatives: vec![symbols(
                &String::from_iter(shapes),
                font(self.size),
                &self.reason,
            )],
        }
    }

    fn render(
        &self,
        values: &[Value],
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement> {
        self.enlarge(target, builder, |small| {
            let digits = self.small.write_digits(small, &values[0]).into_iter();
            digits.chain(self.small.align(small)).collect()
        })
    }

    fn render_none(&self, target: &Target<'_>, builder: &mut Builder<'_>) -> Vec<Statement> {
        self.enlarge(target, builder, |small| {
            vec![Function::Dashes.run([small.clone()])]
        })
    }

    fn is_number(&self) -> bool {
        true
    }

    fn big_size(&self) -> Option<BigSize> {
        Some(self.size)
    }
}

fn symbols(marks: &str, font: &Font, reason: &Reason) -> Vec<Symbol> {
    let symbol = |mark: char| match font.strokes.iter().find(|(own, _)| *own == mark) {
        Some(&(_, rows)) => Symbol::drawn(Cell::from_rows(rows), reason.clone()),
        None => Symbol::Code(mark as u8),
    };
    marks.chars().map(symbol).collect()
}

/// What a colon or a point between two big numbers becomes. It is as high as the lower of them.
pub(crate) fn big_separator(text: &str, [left, right]: [BigSize; 2]) -> Option<Part> {
    let font = font(if right.rows < left.rows { right } else { left });
    let (marks, character) = match text {
        ":" => (font.colon, ':'),
        "." => (font.point, '.'),
        _ => return None,
    };
    let symbols = symbols(marks, font, &Reason::Declared(character));
    Some(Part::Enlarged(character, Tile { width: 1, symbols }))
}
