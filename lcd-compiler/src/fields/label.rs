//! A choice's labels.

use std::rc::Rc;

use super::builder::Builder;
use super::kind::{Choice, Content, Kind, Labels, Owner, Reloading, Value};
use super::placed::{PlacedAlternative, Target};
use super::request::Request;
use crate::encoding::BLANK;
use crate::rendering::{Align, Expression, Function, Local, Statement};

pub(super) struct Label {
    labels: Labels,
    has_kana: bool,
}

impl Label {
    pub(super) fn new(request: &Request<'_>, choice: Rc<Choice>) -> Result<Self, String> {
        let scrolls = request.spec.scrolls();
        if scrolls && choice.labels.iter().any(|label| !label.uses.is_empty()) {
            return Err(
                "a label with fields cannot scroll as a whole; put `|scroll` on a field within it"
                    .to_owned(),
            );
        }
        Ok(Self {
            labels: Labels {
                choice,
                width: request.spec.width.map(usize::from),
                padding: request.padding(Align::Left)?,
                scrolls,
            },
            has_kana: request.has_kana(),
        })
    }

    fn count(&self) -> usize {
        self.labels.choice.labels.len()
    }

    /// A right-to-left label that scrolls is stored in reading order, and what is in view of it
    /// is put in order as a `&str` is. For any other label no cell is.
    fn reorder(
        &self,
        variant: Local,
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Option<Statement> {
        let unordered = || target.alternatives().filter_map(|it| it.unordered.as_ref());
        unordered().next()?;
        let classes = builder.bidi_classes(&unordered().flatten().copied().collect::<Vec<_>>())?;
        let width = self.labels.width? as u8;
        let counts = (target.alternatives()).map(|it| it.unordered.iter().map(|_| width).collect());
        let count = builder.record(counts, self.count(), Expression::Local(variant));
        let count = Function::FirstOfRecord.call([count]);
        Some(Function::Reorder.run([builder.cells(target), count, classes]))
    }
}

impl Kind for Label {
    fn content(&self, _: usize) -> Content<'_> {
        Content::Labels(&self.labels)
    }

    fn render(
        &self,
        values: &[Value],
        target: &Target<'_>,
        builder: &mut Builder<'_>,
    ) -> Vec<Statement> {
        let (variant, cells) = (builder.local(), builder.cells(target));
        let records = target.alternatives().map(without_final_blanks);
        let label = builder.record(records, self.count(), Expression::Local(variant));
        let mut statements = vec![Statement::Let(variant, values[0].read.clone())];
        if self.labels.scrolls {
            let text = Function::Codes.call([label, Expression::Bool(self.has_kana)]);
            statements.push(Function::Scroll.run([cells, text, Expression::Step]));
            statements.extend(self.reorder(variant, target, builder));
        } else {
            statements.push(Function::CopyRecord.run([label, cells]));
        }
        statements.extend(builder.reload(target, self.count(), variant));

        let matched = variant;
        for (variant, label) in self.labels.choice.labels.iter().enumerate() {
            let owner = match &values[0].read {
                Expression::Read { value, .. } if self.labels.choice.has_patterns => Owner::Arm {
                    value: (**value).clone(),
                    matched,
                    arm: variant,
                },
                _ => Owner::Variant {
                    choice: values[0].reference.clone(),
                    variant,
                },
            };
            for (index, field_use) in label.uses.iter().enumerate() {
                statements.extend(field_use.render(&owner, &target.inner(variant, index), builder));
            }
        }
        statements
    }

    fn reloading(&self) -> Reloading {
        Reloading::Always
    }
}

/// The cells start blank, so these need not be stored.
fn without_final_blanks(label: &PlacedAlternative) -> Vec<u8> {
    let last = label.codes.iter().rposition(|code| *code != BLANK);
    label.codes[..last.map_or(0, |last| last + 1)].to_vec()
}
