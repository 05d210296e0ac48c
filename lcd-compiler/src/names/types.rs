//! Resolves a field's type, and the way in which a placeholder reads it.

use super::scope::Scope;
use crate::errors::suggest;
use crate::fields::{Operand, ValueKind, ValueType};
use crate::rendering::Reading;
use crate::syntax::template::Widget;
use crate::syntax::{Field, FieldType, TypeName, WrittenType};

/// A macro cannot see other blocks, so it cannot tell such a choice from any other name.
const FROM_ANOTHER_BLOCK: &str =
    "if it is a `choice` of another block, move it to this block or to the display's";

/// Nothing if the type could not be read, or is a choice that shows itself.
pub(crate) fn value_type(field: &Field, scope: &Scope) -> Option<ValueType> {
    let written = Some(&field.written).filter(|_| !field.is_faulty())?;
    let mut lacks_lifetime = false;
    let kind = match &written.kind {
        FieldType::Integer(integer) => ValueKind::Integer(*integer),
        FieldType::Float(float) => ValueKind::Float(*float),
        FieldType::Str => ValueKind::Str,
        FieldType::Char => ValueKind::Char,
        FieldType::Display => ValueKind::Display,
        FieldType::Codes => ValueKind::Codes,
        FieldType::List => ValueKind::List,
        FieldType::Named(name) => match scope.choice_of_type(name) {
            Some(index) if scope.choices[index].declared.subject.is_none() => {
                let choice = &scope.choices[index];
                choice.resolved.as_ref()?;
                lacks_lifetime = choice.borrows && written.lacks_lifetime();
                ValueKind::Choice(index)
            }
            _ => ValueKind::Other,
        },
    };
    Some(ValueType {
        kind,
        optional: written.optional,
        lacks_lifetime,
    })
}

/// Reads a field as what its type says.
pub(super) fn plain_operand(field: usize, written: &WrittenType, kind: ValueKind) -> Operand {
    let reading = match (kind, &written.conversion) {
        (ValueKind::Choice(choice), _) => Reading::Variant(choice),
        (ValueKind::Codes, _) => Reading::Codes,
        (ValueKind::Display, _) => Reading::Display,
        (ValueKind::List, Some(_)) => Reading::Name,
        (ValueKind::List, None) => Reading::Element,
        (ValueKind::Str, Some(_)) => Reading::Str,
        (_, Some(primitive)) => Reading::Into(primitive.to_string()),
        (_, None) => Reading::Copy,
    };
    Operand {
        field,
        unwraps: written.optional,
        readings: vec![reading],
        span: written.span,
    }
}

/// Reads a field as an arm of the choice after `|`, and gives that choice's index too.
///
/// The choice's own type says how much of the field it labels: an `Option` or what is in one, and
/// the application's type or the one after `as`.
pub(super) fn labelled_operand(
    mut operand: Operand,
    written: &WrittenType,
    labels: &str,
    scope: &Scope,
) -> Result<(Operand, usize), String> {
    let Some(choice) = scope.choice_named(labels) else {
        let choices = scope
            .choices
            .iter()
            .filter(|it| it.declared.subject.is_some());
        let known: Vec<_> = choices
            .map(|it| it.name.as_str())
            .chain(Widget::NAMES)
            .collect();
        let is_near = lcd_glyphs::nearest(labels, known.iter().copied()).is_some();
        return Err(match labels.starts_with(char::is_uppercase) {
            true if is_near => format!("unknown choice `{labels}`; {}", suggest(labels, known)),
            true => format!(
                "unknown choice `{labels}`; declare it, as in `choice {labels} for {} {{ .. }}`; \
                 {FROM_ANOTHER_BLOCK}",
                written.spelling()
            ),
            false => format!("unknown widget `{labels}`; {}", suggest(labels, known)),
        });
    };
    let Some(subject) = &scope.choices[choice].declared.subject else {
        return Err(format!(
            "`{labels}` is an enum with labels of its own; give the field that type and remove \
             `|{labels}`, or declare it as `choice {labels} for TYPE`"
        ));
    };
    operand.unwraps &= !subject.optional;
    if written.conversion.is_none() || subject.optional || subject.kind != written.kind {
        operand.readings.clear();
    }
    operand.readings.push(Reading::Arm(choice));
    Ok((operand, choice))
}

/// The message for a type of the application's that nothing says how to show.
pub(super) fn cannot_show(field: &Field, scope: &Scope) -> String {
    let (written, field) = (&field.written, &field.name);
    let name = match &written.kind {
        FieldType::Named(TypeName { name, .. }) => name.as_str(),
        _ => "",
    };
    let enums = scope
        .choices
        .iter()
        .filter(|it| it.declared.subject.is_none());
    let mut subjects = (scope.choices.iter())
        .filter_map(|choice| Some((choice.name.as_str(), choice.declared.subject.as_ref()?)));
    if let Some((_, subject)) = subjects.clone().find(|(labels, _)| *labels == name) {
        let subject = subject.spelling();
        return format!(
            "`{name}` is no type, but labels for `{subject}`; declare `{field}: {subject}`, and \
             write `{{{field}|{name}}}`"
        );
    }
    let is_for_it = |(_, subject): &(&str, &WrittenType)| matches!(&subject.kind, FieldType::Named(subject) if subject.name == name);
    let whole = written.spelling();
    let remedy = if let Some((labels, _)) = subjects.find(is_for_it) {
        format!("write `{{{field}|{labels}}}`")
    } else if name == "bool" {
        format!(
            "add `choice Switch for bool {{ true => \"On\", false => \"Off\" }}`, and write \
             `{{{field}|Switch}}`"
        )
    } else if name == "str" {
        "use `&str`".to_owned()
    } else if let Some(referent) = name.strip_prefix("&mut ") {
        format!(
            "a menu edits its own fields, so declare it `for` the type that has the value, with \
             `{field}: {referent} = self.{field}`, or `= *self.{field}` if that is a reference"
        )
    } else if let Some(number) = name.strip_prefix('&').filter(|it| FieldType::is_number(it)) {
        format!("declare `{field}: {number}`, with no `&`")
    } else if name.contains("String") {
        format!("declare `{field}: {whole} as str`")
    } else if let Some(nearest) = lcd_glyphs::nearest(name, enums.map(|it| it.name.as_str())) {
        return format!("a field cannot be a `{name}`; did you mean `{nearest}`?");
    } else {
        format!(
            "add `as u32` (or another number type), `as str` or `as Display` after the type, or \
             give it labels with `choice Name for {name} {{ .. }}` and write `{{{field}|Name}}`; \
             {FROM_ANOTHER_BLOCK}"
        )
    };
    format!("nothing says how to show a `{name}`; {remedy}")
}
