//! Checks the range or the list of a number that is edited, against its type and its field.
//!
//! An end that is a field becomes the furthest value that the row can show. The runtime cuts the
//! field to that.

use std::collections::HashSet;

use syn::{Error, Result};

use super::digits::Digits;
use super::steps::{Scale, Steps};
use crate::syntax::{Decimal, Edit, End, IntegerType, Values};

/// An `f32` has 24 bits, and must tell half units apart.
const MOST_UNITS: u128 = 1 << 22;
/// The runtime divides by five to the power of the decimals, in 31 bits.
const MOST_DECIMALS: i32 = 13;

/// The ends of the range that are numbers.
fn ends(edit: &Edit) -> Result<[Option<Decimal>; 2]> {
    let name = &edit.field;
    let remedy = format!("write `edit {name} in 0..=100` or the like");
    match edit
        .values
        .as_ref()
        .map(|values| (&values.value, values.span))
    {
        Some((Values::Range(ends), _)) => Ok(ends.each_ref().map(End::number)),
        Some((_, span)) => Err(Error::new(span, format!("`{name}` is a number; {remedy}"))),
        None => Err(Error::new(
            name.span(),
            format!("a number needs a range; {remedy}"),
        )),
    }
}

fn step(edit: &Edit) -> Result<Option<Decimal>> {
    match edit.step.as_ref().map(|step| step.value) {
        Some(step) if step.digits <= 0 => Err(Error::new(
            step.span,
            "a step must be more than zero; write one such as `step 5`",
        )),
        step => Ok(step),
    }
}

/// The words count from `least`.
fn steps([min, max]: [i128; 2], least: i128, step: u128, edit: &Edit) -> Result<Steps> {
    if let Some(values) = edit.values.as_ref().filter(|_| min > max) {
        return Err(Error::new(values.span, "a range must rise; swap its ends"));
    }
    let span = max.abs_diff(min);
    if let Some(written) = edit.step.as_ref().filter(|_| step > span && span > 0) {
        let message = "this step is larger than the whole range; make it smaller";
        return Err(Error::new(written.span, message));
    }
    Ok(Steps {
        min: min.abs_diff(least),
        max: max.abs_diff(least),
        step: step.min(span).max(1),
        ..Steps::of_count(1)
    })
}

/// Gives each end that is a field the furthest value within `limits` that `fits`.
fn filled(
    [low, high]: [Option<i128>; 2],
    limits: [i128; 2],
    fits: impl Fn(i128) -> bool,
) -> [i128; 2] {
    let furthest = |mut bad: i128| {
        let mut good = low.or(high).unwrap_or(0);
        if fits(bad) {
            return bad;
        }
        while good.abs_diff(bad) > 1 {
            let middle = good.min(bad) + (good.abs_diff(bad) / 2) as i128;
            *if fits(middle) { &mut good } else { &mut bad } = middle;
        }
        good
    };
    [
        low.unwrap_or_else(|| furthest(limits[0])),
        high.unwrap_or_else(|| furthest(limits[1])),
    ]
}

/// The steps through a list, if the edit has one. `word` checks a value.
fn listed(edit: &Edit, size: u8, word: impl Fn(Decimal) -> Result<u128>) -> Result<Option<Steps>> {
    let Some((Values::List(list), span)) = edit.values.as_ref().map(|it| (&it.value, it.span))
    else {
        return Ok(None);
    };
    if let Some(span) = (edit.step.as_ref().map(|step| step.span)).or(edit.by_digit) {
        return Err(Error::new(
            span,
            "a list is stepped through one by one; remove this",
        ));
    } else if !(1..=255).contains(&list.len()) {
        return Err(Error::new(
            span,
            "an edit goes through 1 to 255 values; write so many",
        ));
    }
    let (mut words, mut seen) = (Vec::new(), HashSet::new());
    for &number in list {
        let word = word(number)?;
        if !seen.insert(word) {
            return Err(Error::new(
                number.span,
                "the list has this value already; remove it",
            ));
        }
        words.push(word);
    }
    Ok(Some(Steps::of_list(words, size)))
}

/// The steps of an integer.
pub(super) fn integer(edit: &Edit, kind: IntegerType, digits: &Digits<'_>) -> Result<Steps> {
    let (held, size) = (kind.range(), (kind.bits / 8) as u8);
    let whole = |number: Decimal| {
        let message = format!(
            "`{}` is an integer, which counts in its last shown digit; write a whole number, such \
             as `215` for what shows as 21.5",
            edit.field
        );
        (number.decimals == 0)
            .then_some(number.digits)
            .ok_or_else(|| Error::new(number.span, message))
    };
    let checked = |number: Decimal| {
        let value = whole(number)?;
        let fault = match held.contains(&value) {
            true => digits.check_integer(value, kind),
            false => Err(format!(
                "the type of `{}` holds only {held:?}; narrow the range or widen the type",
                edit.field
            )),
        };
        fault
            .map(|()| value)
            .map_err(|message| Error::new(number.span, message))
    };
    if let Some(steps) = listed(edit, size, |number| {
        Ok(checked(number)?.abs_diff(*held.start()))
    })? {
        return Ok(steps);
    }
    let ([low, high], step) = (ends(edit)?, step(edit)?);
    let ends = [
        low.map(checked).transpose()?,
        high.map(checked).transpose()?,
    ];
    let step = step.map(whole).transpose()?.map_or(1, i128::unsigned_abs);
    let [min, max] = filled(ends, [*held.start(), *held.end()], |it| {
        digits.check_integer(it, kind).is_ok()
    });
    for value in digits
        .turning_points()
        .filter(|it| (min..=max).contains(it))
    {
        (digits.check_integer(value, kind))
            .map_err(|message| Error::new(edit.field.span(), message))?;
    }
    Ok(Steps {
        size,
        ..steps([min, max], *held.start(), step, edit)?
    })
}

/// The steps of an `f32`, in units of the finest power of ten that it shows and can count.
pub(super) fn float(edit: &Edit, digits: &Digits<'_>) -> Result<Steps> {
    let check = |number: Decimal| {
        digits
            .check_float(number)
            .map_err(|message| Error::new(number.span, message))
    };
    if let Some(steps) = listed(edit, 4, |number| {
        check(number).map(|()| number.to_f32().to_bits().into())
    })? {
        return Ok(steps);
    }
    let (ends, step) = (ends(edit)?, step(edit)?);
    ends.into_iter().flatten().try_for_each(check)?;
    let shown = digits
        .own
        .iter()
        .map(|it| u32::from(it.spec.precision.unwrap_or(0)))
        .max();
    let Some(step) = step.or(shown.map(|decimals| Decimal::of_units(1, decimals as i32))) else {
        let message =
            "a float that is not shown as digits needs a step; add one such as `step 0.1`";
        return Err(Error::new(edit.field.span(), message));
    };
    let numbers = ends.into_iter().flatten().chain([step]);
    let finest = numbers
        .map(|it| it.decimals)
        .chain(shown)
        .max()
        .unwrap_or(0);
    let in_units = |decimals: i32| {
        let multiplier = 5u128.pow(decimals.min(0).unsigned_abs());
        let is_countable = |units: i128| {
            units.unsigned_abs() <= MOST_UNITS
                && (2 * units.unsigned_abs() + 1) * multiplier < 1 << 31
        };
        let units = |end: Option<Decimal>| match end {
            Some(end) => end
                .in_units(decimals)
                .filter(|it| is_countable(*it))
                .map(Some),
            None => Some(None),
        };
        let fits = |units| {
            is_countable(units)
                && digits
                    .check_float(Decimal::of_units(units, decimals))
                    .is_ok()
        };
        let limits = [-(MOST_UNITS as i128), MOST_UNITS as i128];
        Some((
            filled([units(ends[0])?, units(ends[1])?], limits, fits),
            step.in_units(decimals)?,
            decimals,
        ))
    };
    let found = (-MOST_DECIMALS..=MOST_DECIMALS.min(finest as i32))
        .rev()
        .find_map(in_units);
    let (units, step, decimals) = found.ok_or_else(|| {
        let message = "an edit of an `f32` cannot count so many digits; narrow the range, widen the \
                       step, or edit an integer";
        Error::new(ends[1].map_or(edit.field.span(), |end| end.span), message)
    })?;
    Ok(Steps {
        size: 4,
        scale: Scale::Float { decimals },
        ..steps(units, i32::MIN.into(), step.unsigned_abs(), edit)?
    })
}
