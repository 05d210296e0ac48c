//! Calls the runtime's functions, with arguments whose types are known only while previewing.

use std::ops::Range;

use lcd_compiler::rendering::Function;
use lcd_runtime::export::{self, Align, Flash, Radix, Record};

use crate::text::{Letters, Placing, Text};
use crate::value::{Integer, Value, with_primitive};

/// What an expression gives.
#[derive(Clone)]
pub(crate) enum Operand<'a> {
    Nothing,
    Value(Value),
    /// A part of the memory that functions are called with.
    Cells(Range<usize>),
    Table(Flash<'a>),
    Record(Record<'a>),
    Text(Text<'a>),
    Letters(Letters<'a>),
    RowLengths([u8; 4]),
    Byte(u8),
    Index(usize),
    Step(u32),
    Bool(bool),
    /// Of the same type as the call's first argument.
    Literal(i128),
    Align(Align),
    Radix(Radix),
}

pub(crate) fn call<'a>(
    function: Function,
    arguments: &[Operand<'a>],
    memory: &mut [u8],
) -> Operand<'a> {
    match (function, arguments) {
        (Function::CopyRecord, [Operand::Record(record), Operand::Cells(cells)]) => {
            record.clone().copy_to(&mut memory[cells.clone()]);
            Operand::Nothing
        }
        (_, [Operand::Cells(cells), rest @ ..]) => {
            // `big` reads one part of the memory while it writes another.
            let before = memory.to_vec();
            write(function, &mut memory[cells.clone()], rest, &before)
        }
        _ => compute(function, arguments),
    }
}

/// The functions whose first argument is cells.
#[rustfmt::skip]
fn write<'a>(function: Function, cells: &mut [u8], rest: &[Operand<'a>], memory: &[u8]) -> Operand<'a> {
    use Function as F;
    use Operand::{Align, Bool, Byte, Cells, Index, Radix, Record, Step, Table, Value as Is};
    match (function, rest) {
        (F::AlignNumber, &[Align(align), Byte(fill)]) => export::align_number(cells, align, fill),
        (F::AlignText, &[Index(used), Align(align), Byte(fill)]) =>
            export::align_text(cells, used, align, fill),
        (F::Bar, &[Byte(lit), Byte(steps_per_cell), Record(ref palette)]) =>
            return Byte(export::bar(cells, lit, steps_per_cell, palette)),
        (F::Big, &[Cells(ref number), Record(ref font), Byte(width), Byte(height)]) =>
            export::big(cells, &memory[number.clone()], font, width, height),
        (F::BlankNuls, []) => export::blank_nuls(cells),
        (F::Dashes, []) => export::dashes(cells),
        (F::Decimal | F::QuickDecimal, &[Is(Value::Integer(Integer { kind, bits })), Byte(decimals), Bool(plus)]) =>
            with_primitive!(kind, |T| export::decimal(cells, bits as T, decimals, plus)),
        (F::DecimalMark, &[Byte(code)]) => export::decimal_mark(cells, code),
        (F::Float, &[Is(Value::F32(value)), Byte(decimals), Bool(plus)]) =>
            export::float(cells, value, decimals, plus),
        (F::Float, &[Is(Value::F64(value)), Byte(decimals), Bool(plus)]) =>
            export::float(cells, value, decimals, plus),
        (F::FloatWithUnsignedZero, &[Is(Value::F32(value)), Byte(decimals), Bool(plus)]) =>
            export::float_with_unsigned_zero(cells, value, decimals, plus),
        (F::FloatWithUnsignedZero, &[Is(Value::F64(value)), Byte(decimals), Bool(plus)]) =>
            export::float_with_unsigned_zero(cells, value, decimals, plus),
        (F::GroupDigits, &[Byte(right_of_units), Byte(code)]) =>
            export::group_digits(cells, right_of_units, code),
        (F::PadWithZeros, []) => export::pad_with_zeros(cells),
        (F::Radix, &[Is(Value::Integer(Integer { kind, bits })), Radix(radix), Bool(plus)]) =>
            with_primitive!(kind, |T| export::radix(cells, bits as T, radix, plus)),
        (F::Reorder, &[Index(used), Table(classes)]) => export::reorder(cells, used, classes),
        (F::ReorderWithLetters, &[Index(used), Table(classes), Operand::Letters(ref letters)]) =>
            letters.reorder(cells, used, classes),
        (F::Scroll, &[Operand::Text(ref text), Step(step)]) =>
            return Index(text.place(cells, Placing::Marquee { step })[0].into()),
        (F::ScrollUp, &[Operand::Text(ref text), Byte(columns), Byte(rows), Step(step)]) =>
            return Operand::RowLengths(text.place(cells, Placing::ScrolledUp { columns, rows, step })),
        (F::Wrap, &[Operand::Text(ref text), Byte(columns)]) =>
            return Operand::RowLengths(text.place(cells, Placing::Wrapped { columns })),
        (F::WriteText, [Operand::Text(text)]) =>
            return Index(text.place(cells, Placing::OneRow)[0].into()),
        _ => mismatch(function),
    }
    Operand::Nothing
}

/// The functions that only give a result.
#[rustfmt::skip]
fn compute<'a>(function: Function, arguments: &[Operand<'a>]) -> Operand<'a> {
    use Function as F;
    use Operand::{Bool, Byte, Index, Literal, Record, Table, Value as Is};
    use Value::{F32, F64};
    match (function, arguments) {
        (F::Ascii, [Operand::Text(Text::Unicode(text, lacking, _))]) =>
            Operand::Text(Text::Ascii(text.clone(), *lacking)),
        (F::Quick, [Operand::Text(text)]) => Operand::Text(text.clone()),
        (F::Character, &[Is(Value::Char(character)), Table(charmap)]) =>
            Operand::Text(Text::Unicode(character.into(), charmap, None)),
        (F::Characters | F::Printed, [Is(Value::Text(text)), Table(charmap)]) =>
            Operand::Text(Text::Unicode(text.clone(), *charmap, None)),
        (F::Codes, [Is(Value::Codes { codes, .. }), Bool(has_kana)]) =>
            Operand::Text(Text::Codes(codes.clone(), *has_kana)),
        (F::Codes, [Record(label), Bool(has_kana)]) =>
            Operand::Text(Text::Codes(label.clone().collect(), *has_kana)),
        (F::FirstOfRecord, [Record(record)]) => Index(record.clone().first()),
        (F::LanguageByte, &[Table(table), Byte(language)]) =>
            Byte(export::language_byte(table, language)),
        (F::RowLength, &[Operand::RowLengths(lengths), Byte(row)]) =>
            Index(export::row_length(lengths, row)),
        (F::Scale, &[Is(Value::Integer(value)), Literal(min), Literal(max), Byte(steps)]) =>
            Byte(with_primitive!(value.kind, |T| {
                export::scale(value.bits as T, min as T, max as T, steps)
            })),
        (F::ScaleFloat, &[Is(F32(value)), Is(F32(min)), Is(F32(max)), Byte(steps)]) =>
            Byte(export::scale_float(value, min, max, steps)),
        (F::ScaleFloat, &[Is(F64(value)), Is(F64(min)), Is(F64(max)), Byte(steps)]) =>
            Byte(export::scale_float(value, min, max, steps)),
        (F::ScaleFloatTo, &[Is(F32(value)), Is(F32(min)), Is(F32(end)), Byte(steps)]) =>
            Byte(export::scale_float_to(value, min, end, steps)),
        (F::ScaleFloatTo, &[Is(F64(value)), Is(F64(min)), Is(F64(end)), Byte(steps)]) =>
            Byte(export::scale_float_to(value, min, end, steps)),
        (F::ScaleTo, &[
            Is(Value::Integer(value)), Literal(min), Is(Value::Integer(end)), Bool(inclusive), Byte(steps),
        ]) => Byte(with_primitive!(value.kind, |T| {
            export::scale_to(value.bits as T, min as T, end.bits as T, inclusive, steps)
        })),
        (F::WithLetters, [Operand::Text(Text::Unicode(text, charmap, _)), Operand::Letters(letters)]) =>
            Operand::Text(Text::Unicode(text.clone(), *charmap, Some(letters.clone()))),
        _ => mismatch(function),
    }
}

fn mismatch(function: Function) -> ! {
    unreachable!(
        "rustc would refuse these arguments of `{}` too",
        function.path()
    )
}
