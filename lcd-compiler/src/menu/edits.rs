//! Turns what follows `edit` into parts: the values that the user changes one after another.

use proc_macro2::Span;
use syn::{Error, Result};

use super::digits::Digits;
use super::range;
use super::steps::{Scale, Steps};
use super::tree::{Node, Tree, uses_of};
use crate::errors::Errors;
use crate::fields::{Content, FieldUse, ValueKind, ValueType};
use crate::model::{Access, Edited};
use crate::names::Scope;
use crate::rendering::Align;
use crate::syntax::template::Notation;
use crate::syntax::{Edit, End, FloatType, Values, WrittenType};
use crate::text::describe;
use crate::unicode::compose;

/// A field, one cell of an array, or one digit of a number.
#[derive(Clone)]
pub(super) struct Part {
    pub(super) value: Edited,
    pub(super) steps: Steps,
    pub(super) cycles: bool,
    /// The fields that its range ends at.
    pub(super) ends: [Option<usize>; 2],
    /// The placeholder in which the cursor marks it: of the edit's page, or else of its row.
    pub(super) field_use: usize,
    pub(super) cursor: Cursor,
}

/// A cell of a field.
#[derive(Clone, Copy)]
pub(super) enum Cursor {
    /// One that is never blank, in content that is aligned so.
    Aligned(Align),
    Cell(usize),
    /// The digit that has so many cells to its right.
    Digit(usize),
}

impl Cursor {
    pub(super) fn cell(self, width: usize) -> usize {
        match self {
            Self::Aligned(align) => align.cells_before(width.saturating_sub(1)),
            Self::Cell(cell) => cell,
            Self::Digit(cells) => width.saturating_sub(cells + 1),
        }
    }
}

impl Part {
    pub(super) fn is_digit(&self) -> bool {
        matches!(self.cursor, Cursor::Digit(_))
    }
}

struct Subject<'a> {
    edit: &'a Edit,
    written: &'a WrittenType,
    /// The placeholders that show it. The one for the cursor is first.
    uses: Vec<&'a FieldUse>,
    scope: &'a Scope,
}

/// None once a mistake is reported.
pub(super) fn parts(
    edit: &Edit,
    row: &Node<'_>,
    tree: &Tree<'_>,
    scope: &Scope,
    errors: &mut Errors,
) -> Vec<Part> {
    let Some((field, value)) = tree.field(&edit.field, errors) else {
        return Vec::new();
    };
    let (name, declared) = (&edit.field, &tree.menu.fields[field]);
    if let Some(expression) = declared.expression.as_ref().filter(|it| !it.is_place()) {
        let message = format!(
            "`{name}` cannot be edited, since `{}` is not a place; make it a field or an element of \
             `self`, such as `self.pid.p` or `self.levels[0]`",
            expression.spelling()
        );
        errors.add(name.span(), message);
        return Vec::new();
    }
    let page = row.page.map(|page| &tree.pages[page]);
    let mut uses: Vec<_> = uses_of(page.unwrap_or(&row.body), field).collect();
    uses.sort_by_key(|(_, it)| it.placeholder.spec.widget.is_some());
    let Some(&(field_use, first)) = uses.first() else {
        if row.is_sound {
            let shows = if page.is_some() {
                "its page does"
            } else {
                "does"
            };
            let message = format!(
                "this row edits `{name}` but {shows} not show it; put `{{{name}:5}}` or the like in it"
            );
            errors.add(name.span(), message);
        }
        return Vec::new();
    };
    // The row shows the value too, once the page has gone.
    uses.extend(uses_of(&row.body, field).filter(|_| page.is_some()));
    let subject = Subject {
        edit,
        written: &declared.written,
        uses: uses.iter().map(|(_, it)| *it).collect(),
        scope,
    };
    let spec = &first.placeholder.spec;
    let align = match first.kind.is_number() {
        true => spec.align.filter(|_| !spec.zeros).unwrap_or(Align::Right),
        false => spec.align.unwrap_or(Align::Left),
    };
    let ends = ends(edit, value, tree, errors);
    let part = |(access, steps)| Part {
        value: Edited { field, access },
        steps,
        cycles: edit.cycles,
        ends,
        field_use,
        cursor: match (access, spec.width.map(usize::from)) {
            (Access::Code { cell, length }, Some(width)) if spec.labels.is_none() => {
                Cursor::Cell(align.cells_before(width.saturating_sub(length)) + cell)
            }
            _ => Cursor::Aligned(align),
        },
    };
    let values = errors.keep(subject.values(value));
    let parts: Vec<_> = values.into_iter().flatten().map(part).collect();
    match (edit.by_digit, parts.first()) {
        (Some(span), Some(whole)) => errors.keep(subject.digits(whole, span)).unwrap_or_default(),
        _ => parts,
    }
}

/// The fields that a range ends at, which are numbers of the same kind as what is edited.
fn ends(
    edit: &Edit,
    edited: ValueType,
    tree: &Tree<'_>,
    errors: &mut Errors,
) -> [Option<usize>; 2] {
    let Some(Values::Range(ends)) = edit.values.as_ref().map(|values| &values.value) else {
        return [None; 2];
    };
    ends.each_ref().map(|end| {
        let name = End::field(end)?;
        let (field, value) = tree.field(name, errors)?;
        let (wanted, fits) = match edited.kind {
            ValueKind::Integer(_) => ("an integer", matches!(value.kind, ValueKind::Integer(_))),
            ValueKind::Float(_) => ("an `f32`", value.kind == edited.kind),
            _ => return None,
        };
        if !fits || value.optional {
            let message = format!(
                "an end of the range of `{}` must be {wanted} too, but `{name}` has the type `{}`; \
                 declare a field that converts it",
                edit.field,
                tree.menu.fields[field].written.spelling()
            );
            errors.add(name.span(), message);
        }
        Some(field)
    })
}

impl Subject<'_> {
    fn refuse<T>(&self, message: String) -> Result<T> {
        Err(Error::new(self.edit.field.span(), message))
    }

    fn values(&self, value: ValueType) -> Result<Vec<(Access, Steps)>> {
        let (edit, name) = (self.edit, &self.edit.field);
        let digits = Digits::new(&self.uses, self.scope);
        Ok(vec![match value.kind {
            _ if value.optional => {
                return self.refuse(format!(
                    "an `Option` cannot be edited; remove it from `{name}`, and hide the row with \
                     `if` while there is no value"
                ));
            }
            ValueKind::Integer(kind) => {
                (Access::Integer(kind), range::integer(edit, kind, &digits)?)
            }
            ValueKind::Float(FloatType::F32) => (Access::Float, range::float(edit, &digits)?),
            ValueKind::Codes => return self.codes(),
            ValueKind::Other if self.written.is_bool() => (Access::Bool, self.all_of(2)?),
            ValueKind::Choice(choice) => (Access::Variant(choice), self.variants(choice)?),
            ValueKind::Other => self.arms()?,
            _ => {
                return self.refuse(format!(
                    "`{name}` cannot be edited; make it an integer, an `f32`, a `bool`, a choice, \
                     or for text an array such as `[u8; 8]`"
                ));
            }
        }])
    }

    /// A part for each digit of a number, from the highest that its range has.
    fn digits(&self, whole: &Part, span: Span) -> Result<Vec<Part>> {
        let (edit, first) = (self.edit, self.uses[0]);
        let (name, spec, steps) = (&edit.field, &first.placeholder.spec, &whole.steps);
        let decimals = usize::from(spec.precision.unwrap_or(0));
        let zero = match (whole.value.access, &steps.scale) {
            (Access::Integer(kind), _) => kind.range().start().unsigned_abs(),
            (_, Scale::Float { decimals: counted }) if *counted == decimals as i32 => 1 << 31,
            (Access::Float, _) => {
                return Err(Error::new(
                    span,
                    format!(
                        "`{name}` has too many digits to count in the last one that it shows; show as many decimals as the range has, or narrow the range"
                    ),
                ));
            }
            _ => {
                return Err(Error::new(
                    span,
                    format!("`{name}` has no digits; remove `by digit`"),
                ));
            }
        };
        let is_plain = first.kind.is_number() && spec.widget.is_none() && spec.labels.is_none();
        if edit.cycles || edit.step.is_some() {
            let message = "each step is one in its digit, and stops at the range's end; remove `step` and `cycle`, or `by digit`";
            return Err(Error::new(span, message));
        } else if !is_plain || !matches!(whole.cursor, Cursor::Aligned(Align::Right)) {
            let message = format!(
                "the cursor needs each digit of `{name}` in a cell of its own; show it right-aligned, as `{{{name}:05}}` or the like does"
            );
            return Err(Error::new(span, message));
        }
        let radix: u128 = match spec.notation {
            None => 10,
            Some(Notation::Binary) => 2,
            Some(Notation::Octal) => 8,
            Some(Notation::LowerHex | Notation::UpperHex) => 16,
        };
        let largest = steps
            .min
            .abs_diff(zero)
            .max(steps.max.abs_diff(zero))
            .max(1);
        let digit = |place: u32| {
            let whole_digits = (place as usize).checked_sub(decimals);
            let marks = whole_digits.map_or(0, |it| {
                usize::from(decimals > 0) + usize::from(spec.grouped) * (it / 3)
            });
            Part {
                steps: Steps {
                    step: radix.pow(place),
                    ..steps.clone()
                },
                cursor: Cursor::Digit(place as usize + marks),
                ..whole.clone()
            }
        };
        Ok((0..=largest.ilog(radix)).rev().map(digit).collect())
    }

    /// The steps through so many labels.
    fn all_of(&self, count: usize) -> Result<Steps> {
        let Edit {
            field,
            values,
            step,
            ..
        } = self.edit;
        match (values.as_ref().map(|it| it.span)).or(step.as_ref().map(|it| it.span)) {
            Some(span) => Err(Error::new(
                span,
                format!(
                    "an edit of `{field}` goes through all its labels; write only `edit {field}`"
                ),
            )),
            None => Ok(Steps::of_count(count)),
        }
    }

    fn variants(&self, choice: usize) -> Result<Steps> {
        let arms = &self.scope.choices[choice].declared.arms;
        match arms.iter().find(|arm| !arm.fields.is_empty()) {
            Some(arm) => self.refuse(format!(
                "an edit could not fill in the fields of the variant `{}`; edit a choice without \
                 fields, and give those values rows of their own",
                arm.name()
            )),
            None => self.all_of(arms.len()),
        }
    }

    /// A type of the application's goes through the patterns of its labels.
    fn arms(&self) -> Result<(Access, Steps)> {
        let Content::Labels(labels) = self.uses[0].kind.content(0) else {
            return self.refuse(format!(
                "`{}` cannot be edited; show it by labels",
                self.edit.field
            ));
        };
        let choice = &self.scope.choices[labels.choice.index].declared;
        match choice.arms.iter().find(|arm| arm.constant().is_none()) {
            Some(arm) => self.refuse(format!(
                "the arm of `{}` for {:?} does not name one value, so an edit could not set it; \
                 give each value an arm such as `Unit::Metric => \"km\"`",
                choice.head.name,
                arm.label()
            )),
            None => Ok((
                Access::Arm(labels.choice.index),
                self.all_of(choice.arms.len())?,
            )),
        }
    }

    fn codes(&self) -> Result<Vec<(Access, Steps)>> {
        let (name, placeholder) = (&self.edit.field, &self.uses[0].placeholder);
        let Some(length) = self.written.array_length() else {
            return self.refuse(format!(
                "`{name}` only borrows its codes; declare it as an array, such as `[u8; 4]`"
            ));
        };
        // rustc compares a length that is a constant with the width.
        let width = placeholder.spec.width.map_or(0, usize::from);
        let length = length.parse().unwrap_or(width);
        if length == 0 {
            return self.refuse(format!("`{name}` has no cell to edit; lengthen the array"));
        } else if length > width {
            return self.refuse(format!(
                "`{name}` has {length} cells, but {} shows {width}; widen the field",
                placeholder.quoted
            ));
        }
        let steps = Steps::of_list(self.characters()?.into_iter().map(u128::from).collect(), 1);
        let part = |cell| (Access::Code { cell, length }, steps.clone());
        Ok((0..length).map(part).collect())
    }

    fn characters(&self) -> Result<Vec<u8>> {
        let Edit {
            field,
            values,
            step,
            ..
        } = self.edit;
        let (Some(Values::Characters(text)), None) = (values.as_ref().map(|it| &it.value), step)
        else {
            return self.refuse(format!(
                "each cell of `{field}` goes through a string of characters; write \
                 `edit {field} in \"0123456789\"` or the like"
            ));
        };
        let refuse = |message| Err(Error::new(text.span(), message));
        let (alphabet, mut codes) = (&self.scope.device.alphabet, Vec::new());
        for character in compose(&text.value()).chars() {
            let quoted = describe(&character.to_string());
            match alphabet.single_code(character) {
                // The display is faulty.
                _ if alphabet.rom().is_none() => return Ok(vec![0]),
                Some(code) if codes.contains(&code) => {
                    return refuse(format!(
                        "{quoted} has the code of an earlier character; remove it"
                    ));
                }
                Some(code) => codes.push(code),
                None => return refuse(format!("{quoted} is not one cell of the ROM; remove it")),
            }
        }
        match u8::try_from(codes.len()) {
            Ok(1..) => Ok(codes),
            _ => refuse("an edit goes through 1 to 255 characters; write so many".to_owned()),
        }
    }
}
