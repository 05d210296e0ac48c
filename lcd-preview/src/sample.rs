//! A value for a field that the user has not set.

use lcd_compiler::model::ValueKind;
use lcd_compiler::rendering::{Expression, Function};
use proc_macro2::TokenTree;
use syn::LitStr;

use crate::field::Field;
use crate::functions::{self, Operand};
use crate::render::Interpreter;
use crate::uses::{Number, Uses};
use crate::value::Value;
use crate::{arms, plain};

/// Enough digits for any decimals, each unlike its neighbours.
const DIGITS: &str = "1234567890";
/// Off the edges of cells for most lengths of bar, so that a partly lit cell shows.
const BAR_SIXTEENTHS: u8 = 9;
/// How far past its start a bar ends, if a field decides that.
const BAR_LENGTH: u8 = 100;
const LIST_LENGTH: usize = 3;
/// Arrays may be far longer than any field shows.
const LONGEST_CODES: usize = 256;

pub(crate) fn sample(field: &Field<'_>) -> Value {
    if let Some(value) = constant(field) {
        return value;
    }
    match field.value.kind {
        ValueKind::Integer(_) | ValueKind::Float(_) => number(field),
        ValueKind::Str | ValueKind::Display => Value::Text(field.name()),
        ValueKind::List => {
            let name = |number| format!("{} {number}", field.name());
            Value::List((1..=LIST_LENGTH).map(name).collect())
        }
        ValueKind::Char => Value::Char(field.name().chars().next().unwrap_or('?')),
        ValueKind::Codes => codes(field),
        ValueKind::Choice(choice) => {
            let fields = field.fields_of(choice, 0);
            Value::variant(field.choice(choice), 0, fields.iter().map(sample).collect())
        }
        ValueKind::Other => {
            let first = field.label_sets().find_map(|choice| choice.arms.first());
            let is_bool = field.declared.written.is_bool();
            match first.map(arms::written) {
                Some(written) if !is_bool || written == "true" => Value::Written(written),
                _ if is_bool => Value::of_bool(false),
                _ => Value::Written("_".to_owned()),
            }
        }
    }
}

/// What a computed field is, if that is a literal or an array of strings.
pub(crate) fn constant(field: &Field<'_>) -> Option<Value> {
    let tokens = Vec::from_iter(field.declared.expression.as_ref()?.tokens.clone());
    let text = |token: TokenTree| Some(syn::parse2::<LitStr>(token.into()).ok()?.value());
    match (field.value.kind, &tokens[..]) {
        (
            ValueKind::List,
            [TokenTree::Group(names)] | [TokenTree::Punct(_), TokenTree::Group(names)],
        ) => {
            let names = names.stream().into_iter().step_by(2).map(text);
            names.collect::<Option<_>>().map(Value::List)
        }
        (ValueKind::Str, [literal]) => text(literal.clone()).map(Value::Text),
        (ValueKind::Integer(_) | ValueKind::Float(_), _) => plain::parse(
            field,
            &String::from_iter(tokens.iter().map(TokenTree::to_string)),
        )
        .ok(),
        _ => None,
    }
}

/// The first of a few likely values that the field's type holds and all its uses have room for.
fn number(field: &Field<'_>) -> Value {
    let unused = Uses::default();
    let uses = field.uses().unwrap_or(&unused);
    let fits = |value: &Value| uses.numbers.iter().all(|number| fits(field, number, value));
    let candidates = candidates(uses).into_iter();
    let mut values = candidates.filter_map(|text| plain::parse(field, &text).ok());
    let value = values.find(fits).or_else(|| plain::parse(field, "0").ok());
    value.expect("every number type holds 0")
}

fn fits(field: &Field<'_>, number: &Number<'_>, value: &Value) -> bool {
    let mut constants = Interpreter::new(field.surroundings.compiled, 0, 0, &[]);
    let mut arguments = vec![
        Operand::Cells(0..number.width),
        Operand::Value(value.clone()),
    ];
    arguments.extend(number.format.iter().map(|it| constants.evaluate(it)));
    let mut cells = vec![b' '; number.width];
    functions::call(number.function, &arguments, &mut cells);
    !cells.contains(&b'#')
}

/// A little over half of a bar, then 12.3, then 1.2, with as many decimals as are first shown.
fn candidates(uses: &Uses<'_>) -> Vec<String> {
    let ends = uses.bar_starts.iter().map(|start| along(start, None, 16));
    let lit = uses
        .bars
        .iter()
        .map(|bar| along(bar.start, bar.end, BAR_SIXTEENTHS));
    let mut candidates: Vec<_> = ends.chain(lit).flatten().collect();
    let (point, decimals) = match uses.numbers.first() {
        Some(Number {
            function,
            format: [Expression::Byte(decimals), ..],
            ..
        }) => (
            if *function == Function::Float {
                "."
            } else {
                ""
            },
            *decimals,
        ),
        _ => ("", 0),
    };
    candidates.extend(["12", "1", "0"].map(|whole| {
        let digits = DIGITS.chars().cycle().skip(whole.len());
        format!(
            "{whole}{point}{}",
            digits.take(decimals.into()).collect::<String>()
        )
    }));
    candidates
}

/// The number that is so many sixteenths of the way from `start` to `end`.
fn along(start: &Expression, end: Option<&Expression>, sixteenths: u8) -> Option<String> {
    let float = |bound: &Expression| match *bound {
        Expression::F32(number) => Some(f64::from(number)),
        Expression::F64(number) => Some(number),
        _ => None,
    };
    if let Expression::Integer(start, _) = *start {
        let length = match end {
            Some(Expression::Integer(end, _)) => end.abs_diff(start),
            _ => BAR_LENGTH.into(),
        };
        let sixteenths = u128::from(sixteenths);
        let way = length / 16 * sixteenths + length % 16 * sixteenths / 16;
        return Some(start.saturating_add_unsigned(way).to_string());
    }
    let start = float(start)?;
    let length = end
        .and_then(float)
        .map_or(BAR_LENGTH.into(), |end| end - start);
    Some((start + length / 16.0 * f64::from(sixteenths)).to_string())
}

/// The field's name, cut or padded to the length of an array.
fn codes(field: &Field<'_>) -> Value {
    let table = &field.surroundings.rom.table;
    let has = |character: &char| table.code(*character).is_some();
    let mut text: String = field.name().chars().filter(has).collect();
    if let Some(length) = field.array_length().map(|length| length.min(LONGEST_CODES)) {
        text = format!("{text:length$.length$}");
    }
    let codes = text
        .chars()
        .filter_map(|character| table.code(character))
        .collect();
    Value::Codes { text, codes }
}
