//! Reads what `--set` gives a field of any type.

use lcd_compiler::model::ValueKind;

use crate::field::Field;
use crate::message::{quoted_list, suggest};
use crate::sample::sample;
use crate::value::Value;
use crate::{arms, plain};

/// The value, or else what the field takes.
pub(crate) fn parse(field: &Field<'_>, text: &str) -> Result<Value, String> {
    if !field.value.optional {
        return present(field, text);
    }
    match text
        .strip_prefix("Some")
        .and_then(|rest| inside(rest, '(', ')'))
    {
        Some(content) => present(field, &unquoted(content)),
        None if text == "None" => Ok(Value::None),
        None => present(field, text).map_err(|takes| takes.replacen("takes", "takes `None` or", 1)),
    }
}

fn present(field: &Field<'_>, text: &str) -> Result<Value, String> {
    match field.value.kind {
        ValueKind::Choice(choice) => variant(field, choice, text),
        ValueKind::Other if field.declared.written.is_bool() => boolean(field, text),
        ValueKind::Other => written(field, text),
        ValueKind::List => {
            let names = entries(inside(text, '[', ']').unwrap_or(text));
            Ok(Value::List(names.into_iter().map(unquoted).collect()))
        }
        _ => plain::parse(field, text),
    }
}

/// `Ready`, `Progress(42)` or `Progress { percent: 42 }`. Fields that are left out get samples.
fn variant(field: &Field<'_>, choice: usize, text: &str) -> Result<Value, String> {
    let declared = field.choice(choice);
    let owner = &declared.head.name;
    let (name, list) = text.split_at(text.find(['(', '{']).unwrap_or(text.len()));
    let name = name.trim().trim_start_matches(&format!("{owner}::"));
    let names = declared.arms.iter().map(|arm| arm.name());
    let index = (names.clone().position(|known| known == name))
        .ok_or_else(|| format!("takes a variant of `{owner}`; {}", suggest(name, names)))?;

    let fields = field.fields_of(choice, index);
    let names: Vec<_> = fields.iter().map(Field::name).collect();
    let malformed = || match names.len() {
        0 => format!("takes `{name}` with no fields"),
        _ => format!(
            "takes `{name}({})`, with a value for each name",
            names.join(", ")
        ),
    };
    let mut values: Vec<_> = fields.iter().map(sample).collect();
    let by_name = inside(list, '{', '}');
    let list = by_name
        .or(inside(list, '(', ')'))
        .or(list.is_empty().then_some(""));
    for (mut place, mut entry) in entries(list.ok_or_else(malformed)?).into_iter().enumerate() {
        if by_name.is_some() {
            let (key, value) = entry.split_once(':').ok_or_else(malformed)?;
            let key = key.trim();
            place = names.iter().position(|known| known == key).ok_or_else(|| {
                let remedy = suggest(key, names.iter().map(String::as_str));
                format!("takes `{name}`, which has no field `{key}`; {remedy}")
            })?;
            entry = value.trim();
        }
        let field = fields.get(place).ok_or_else(malformed)?;
        values[place] = parse(field, &unquoted(entry))
            .map_err(|takes| format!("takes `{name}`, whose `{}` {takes}", names[place]))?;
    }
    Ok(Value::variant(declared, index, values))
}

/// A value of the application's own type: one that every `choice .. for` has an arm for, or else
/// the label of an arm.
fn written(field: &Field<'_>, text: &str) -> Result<Value, String> {
    let all_arms = || field.label_sets().flat_map(|choice| &choice.arms);
    let is_a_name = all_arms().any(|arm| arm.name() == text);
    let labelled = all_arms().find(|arm| !is_a_name && arm.label() == text);
    let value = Value::Written(labelled.map_or(text.to_owned(), arms::written));
    let Some(choice) = field
        .label_sets()
        .find(|choice| !arms::can_take(choice, &value))
    else {
        return Ok(value);
    };
    Err(format!(
        "takes a value that an arm of `{}` matches, or an arm's label; the arms are {}",
        choice.head.name,
        quoted_list(choice.arms.iter().map(arms::written))
    ))
}

/// `true`, `false` or the label of either.
fn boolean(field: &Field<'_>, text: &str) -> Result<Value, String> {
    let value = written(field, text)?;
    let arms_of = |value| Vec::from_iter(field.label_sets().map(|it| arms::find(it, value).arm));
    let both = [false, true].map(Value::of_bool);
    let same = both.iter().find(|it| it.written() == value.written());
    let alike = || {
        both.iter()
            .find(|it| !arms_of(it).is_empty() && arms_of(it) == arms_of(&value))
    };
    let found = same.or_else(alike).cloned();
    found.ok_or_else(|| "takes `true` or `false`".to_owned())
}

fn inside(text: &str, open: char, close: char) -> Option<&str> {
    text.trim().strip_prefix(open)?.strip_suffix(close)
}

/// Text in a list may have quotes, and needs them if it has a comma or a bracket.
fn unquoted(text: &str) -> String {
    let literal = text
        .starts_with('"')
        .then(|| syn::parse_str::<syn::LitStr>(text).ok());
    literal
        .flatten()
        .map_or(text.to_owned(), |literal| literal.value())
}

/// Cuts at the commas that are outside brackets and quotes.
fn entries(list: &str) -> Vec<&str> {
    let (mut depth, mut quoted, mut escaped) = (0, false, false);
    let is_comma = |character| {
        match character {
            _ if std::mem::take(&mut escaped) => {}
            '\\' => escaped = true,
            '"' => quoted = !quoted,
            '(' | '{' if !quoted => depth += 1,
            ')' | '}' if !quoted => depth -= 1,
            _ => {}
        }
        character == ',' && depth == 0 && !quoted
    };
    let mut entries: Vec<_> = list.split(is_comma).map(str::trim).collect();
    if entries.last() == Some(&"") {
        entries.pop();
    }
    entries
}
