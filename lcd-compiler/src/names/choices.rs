//! Resolves a block's choices, each after those that its labels show.

use std::rc::Rc;

use syn::ext::IdentExt;

use super::body::{Item, resolve};
use super::scope::{NamedChoice, Scope};
use crate::errors::Errors;
use crate::fields::{Body, Choice, Content};
use crate::syntax::template::Template;
use crate::syntax::{self, FieldType};

/// With this many, every table of a choice is within reach of its offsets or is refused for size.
const MAX_VARIANTS: usize = 256;

/// Each label is laid out anew for every field that shows it, so choices within choices multiply.
const MAX_LABELS_WITHIN: usize = 4096;

pub(super) fn declare_choices(scope: &mut Scope, choices: &[syntax::Choice], errors: &mut Errors) {
    let first = scope.choices.len();
    scope
        .choices
        .extend(choices.iter().map(|declared| NamedChoice {
            name: declared.head.name.unraw().to_string(),
            declared: declared.clone(),
            inherited: false,
            borrows: false,
            resolved: None,
        }));
    // Released labels could show a glyph or a text that has the name of their arm's binding.
    for choice in scope.choices[first..]
        .iter_mut()
        .filter(|it| it.declared.subject.is_some())
    {
        for arm in &mut choice.declared.arms {
            (arm.fields).retain(|field| {
                !scope
                    .constants
                    .contains_key(&field.name.unraw().to_string())
            });
        }
    }
    let shown: Vec<_> = choices.iter().map(|it| shown_by(it, scope)).collect();
    let mut waiting: Vec<usize> = (first..scope.choices.len()).collect();
    while !waiting.is_empty() {
        let blocker = |index: usize| {
            let mut shown = shown[index - first].iter().copied();
            shown.find(|other| waiting.binary_search(other).is_ok())
        };
        let ready = waiting.iter().copied().find(|it| blocker(*it).is_none());
        let index = ready.unwrap_or_else(|| {
            // After so many steps from one waiting choice to another, the way is in a circle.
            let index = (waiting.iter()).fold(waiting[0], |at, _| blocker(at).unwrap_or(at));
            let name = &scope.choices[index].declared.head.name;
            let message = format!(
                "a label of `{name}` shows `{name}` again, which would never end; remove that field"
            );
            errors.add(name.span(), message);
            index
        });
        waiting.retain(|other| *other != index);
        resolve_choice(scope, index, errors);
    }
}

/// The indices of the choices that its labels may show.
fn shown_by(choice: &syntax::Choice, scope: &Scope) -> Vec<usize> {
    let mut shown = Vec::new();
    for arm in choice.arms.iter().filter(|arm| !arm.fields.is_empty()) {
        for field in &arm.fields {
            if let FieldType::Named(name) = &field.written.kind {
                shown.extend(scope.choice_of_type(name));
            }
        }
        let template = Template::parse(&arm.label());
        let names = (template.placeholders()).filter_map(|it| it.spec.labels.as_deref());
        shown.extend(names.filter_map(|name| scope.choice_named(name)));
    }
    shown
}

fn resolve_choice(scope: &mut Scope, index: usize, errors: &mut Errors) {
    let NamedChoice { name, declared, .. } = &scope.choices[index];
    let span = declared.head.name.span();
    if declared.arms.len() > MAX_VARIANTS {
        let message = format!("a choice has at most {MAX_VARIANTS} variants; split `{name}`");
        errors.add(span, message);
    }
    let label = |arm| resolve(&Item::label(&declared.head.name, arm), scope, errors);
    let mut labels: Vec<Body> = declared.arms.iter().map(label).collect();
    if labels_within(&labels) > MAX_LABELS_WITHIN {
        let message = format!(
            "the fields of `{name}` show more than {MAX_LABELS_WITHIN} labels in all; \
             show some of those choices in a screen's row instead"
        );
        errors.add(span, message);
        labels.iter_mut().for_each(Body::empty);
    }
    let fields = declared.arms.iter().flat_map(|arm| &arm.fields);
    let types = labels.iter().flat_map(|label| &label.types);
    let borrows = (fields.zip(types))
        .any(|(field, value)| value.is_some_and(|it| it.lacks_lifetime || field.written.borrows));
    let choice = &mut scope.choices[index];
    choice.borrows = borrows;
    choice.resolved = Some(Rc::new(Choice {
        index,
        labels,
        has_patterns: choice.declared.subject.is_some(),
    }));
}

fn labels_within(labels: &[Body]) -> usize {
    let uses = labels.iter().flat_map(|label| &label.uses);
    let counts = uses.map(|field_use| match field_use.kind.content(0) {
        Content::Labels(inner) => inner.choice.labels.len() + labels_within(&inner.choice.labels),
        Content::Cells { .. } => 0,
    });
    counts.sum()
}
