//! Text that is known only at run time.

use super::builder::Builder;
use super::kind::{Content, Extent, Kind, Value};
use super::placed::Target;
use super::request::{Padding, Request};
use super::value::ValueKind;
use crate::rendering::{Align, Expression, Function, Statement};

pub(super) struct Text {
    extent: Extent,
    /// Whether it breaks into rows, even if it has only one.
    wraps: bool,
    source: Source,
    scrolls: bool,
    /// How to place each row, unless against the left edge with spaces.
    padding: Option<Padding>,
}

#[derive(Clone, Copy)]
enum Source {
    /// Unicode, which this function maps to codes.
    Mapped(Function),
    Codes {
        has_kana: bool,
        /// A text that is edited may come from storage, padded with NULs. Elsewhere 0 is a glyph.
        is_padded: bool,
    },
}

impl Text {
    pub(super) fn new(request: &Request<'_>) -> Result<Self, String> {
        let source = match request.value {
            ValueKind::Codes => Source::Codes {
                has_kana: request.has_kana(),
                is_padded: request.is_edited,
            },
            ValueKind::Char => Source::Mapped(Function::Character),
            ValueKind::Display => Source::Mapped(Function::Printed),
            _ => Source::Mapped(Function::Characters),
        };
        if matches!(source, Source::Mapped(_)) {
            request.check_ascii("?")?;
        }
        let wrap = request.wrap.filter(|_| request.spec.width.is_none());
        let mut padding = request.padding(Align::Left)?;
        let extent = match wrap {
            None => Extent::row(request.width()?),
            Some(wrap) => {
                if request.spec.align.is_none() && wrap.align != Align::Left {
                    padding = Some(Padding::with_spaces(wrap.align));
                }
                Extent {
                    width: wrap.columns,
                    height: wrap.rows,
                }
            }
        };
        Ok(Self {
            extent,
            wraps: wrap.is_some(),
            source,
            scrolls: request.spec.scrolls(),
            padding,
        })
    }

    fn text(&self, value: Expression, builder: &mut Builder<'_>) -> Expression {
        match self.source {
            Source::Codes { has_kana, .. } => {
                Function::Codes.call([value, Expression::Bool(has_kana)])
            }
            Source::Mapped(function) => {
                let tables = builder.text_tables();
                let text = function.call([value, Expression::Table(tables.charmap)]);
                if builder.device.has_only_ascii {
                    Function::Ascii.call([text])
                } else if tables.letters.is_some() {
                    Function::WithLetters.call([text, Expression::Letters])
                } else if builder.device.has_quick_text() {
                    Function::Quick.call([text])
                } else {
                    text
                }
            }
        }
    }

    /// Orders and aligns a row, of which the first `used` cells are written.
    fn finish(
        &self,
        cells: Expression,
        used: Expression,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement> {
        let mut statements = Vec::new();
        if matches!(self.source, Source::Mapped(_)) {
            let tables = builder.text_tables();
            if let Some(classes) = tables.bidi_classes {
                let mut arguments = vec![cells.clone(), used.clone(), Expression::Table(classes)];
                let mut function = Function::Reorder;
                if tables.letters.is_some() {
                    function = Function::ReorderWithLetters;
                    arguments.push(Expression::Letters);
                }
                statements.push(function.run(arguments));
            }
        }
        if let Source::Codes {
            is_padded: true, ..
        } = self.source
        {
            statements.push(Function::BlankNuls.run([cells.clone()]));
        }
        if let Some([align, fill]) = self.padding.map(Padding::arguments) {
            statements.push(Function::AlignText.run([cells, used, align, fill]));
        }
        statements
    }
}

impl Kind for Text {
    fn content(&self, _: usize) -> Content<'_> {
        Content::Cells {
            extent: self.extent,
            alternatives: Vec::new(),
        }
    }

    fn render(
        &self,
        values: &[Value],
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement> {
        let (cells, text) = (
            builder.cells(target),
            self.text(values[0].read.clone(), builder),
        );
        let Extent { width, height } = self.extent;
        let [columns, rows] = [width, height].map(|count| Expression::Byte(count as u8));
        let write = match (self.wraps, self.scrolls) {
            (false, false) => Function::WriteText.call([cells.clone(), text]),
            (false, true) => Function::Scroll.call([cells.clone(), text, Expression::Step]),
            (true, false) => Function::Wrap.call([cells.clone(), text, columns]),
            (true, true) => {
                Function::ScrollUp.call([cells.clone(), text, columns, rows, Expression::Step])
            }
        };
        let written = builder.local();
        let mut statements = vec![Statement::Let(written, write)];
        let written = || Expression::Local(written);
        if !self.wraps {
            statements.extend(self.finish(cells, written(), builder));
            return statements;
        }
        for row in 0..height {
            let cells = builder.some_cells(target, row * width..(row + 1) * width);
            let used = Function::RowLength.call([written(), Expression::Byte(row as u8)]);
            statements.extend(self.finish(cells, used, builder));
        }
        statements
    }
}
