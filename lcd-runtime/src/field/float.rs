//! `f32`, rounded exactly as `format!` does it, with no floating-point arithmetic.
//!
//! The field's own cells hold the decimal digits while the binary ones are shifted in.

use super::{OVERFLOW, sign_cell};
use crate::bytes::fill;

const FRACTION_BITS: u32 = 23;
const NOT_FINITE: u8 = 0xFF;
/// The biased exponent at which the significand counts whole units.
const UNITS_EXPONENT: u8 = 150;

/// Writes `value` against the right edge, rounded to `decimals` places with ties to even.
///
/// There must be room for the decimals, the point and one digit.
pub fn float(cells: &mut [u8], value: f32, decimals: u8, plus: bool) {
    let bits = value.to_bits();
    let exponent = (bits >> FRACTION_BITS) as u8;
    let fraction = bits & ((1 << FRACTION_BITS) - 1);
    let sign = sign_cell(bits >> 31 != 0, plus);
    let fits = match (exponent, fraction) {
        (NOT_FINITE, 0) => write_word(cells, u32::from_be_bytes([sign, b'i', b'n', b'f'])),
        (NOT_FINITE, _) => write_word(cells, u32::from_be_bytes(*b" NaN")),
        (0, _) => write_finite(cells, fraction, 1, decimals, sign),
        _ => write_finite(
            cells,
            fraction | 1 << FRACTION_BITS,
            exponent,
            decimals,
            sign,
        ),
    };
    if !fits {
        fill(cells, OVERFLOW);
    }
}

/// The word is a number because a string would take RAM on AVR.
fn write_word(cells: &mut [u8], mut word: u32) -> bool {
    const BLANKS: u32 = u32::from_be_bytes(*b"    ");
    for cell in cells.iter_mut().rev() {
        *cell = word as u8;
        word = word >> 8 | BLANKS << 24;
    }
    word == BLANKS
}

fn write_finite(
    cells: &mut [u8],
    mut significand: u32,
    exponent: u8,
    decimals: u8,
    mut sign: u8,
) -> bool {
    fill(cells, 0);
    let point_and_decimals = if decimals == 0 { 0 } else { decimals + 1 };
    let whole_length = cells.len().saturating_sub(point_and_decimals.into());
    let Some((whole, rest)) = cells.split_at_mut_checked(whole_length) else {
        return false;
    };
    let fraction = match rest {
        [point, fraction @ ..] => {
            *point = b'.';
            fraction
        }
        none => none,
    };

    // Each halving drops a bit below the last decimal. The last one dropped is worth half of it.
    let (mut half, mut below_half) = (false, false);
    for _ in exponent..UNITS_EXPONENT {
        below_half |= half;
        half = halve(fraction, significand & 1 != 0);
        significand >>= 1;
    }

    let mut overflowed = false;
    for _ in 0..u32::BITS + u32::from(exponent.saturating_sub(UNITS_EXPONENT)) {
        overflowed |= add(whole, true, significand >> 31 != 0);
        significand <<= 1;
    }

    let odd = fraction
        .last()
        .or(whole.last())
        .is_some_and(|digit| digit & 1 != 0);
    let carry = add(fraction, false, half && (below_half || odd));
    overflowed |= add(whole, false, carry);

    for digit in fraction {
        *digit += b'0';
    }
    let leading_zeros = whole.iter().take_while(|digit| **digit == 0).count();
    let unused = leading_zeros.min(whole_length.saturating_sub(1));
    for (index, cell) in whole.iter_mut().enumerate().rev() {
        *cell = if index >= unused {
            *cell + b'0'
        } else {
            core::mem::replace(&mut sign, b' ')
        };
    }
    !overflowed && sign == b' '
}

/// Halves `one` followed by the digits, and gives the remainder.
fn halve(digits: &mut [u8], mut one: bool) -> bool {
    for digit in digits {
        let value = *digit + if one { 10 } else { 0 };
        *digit = value >> 1;
        one = value & 1 != 0;
    }
    one
}

/// Adds `carry` to the digits, after doubling them if asked, and gives the carry out.
fn add(digits: &mut [u8], double: bool, mut carry: bool) -> bool {
    for digit in digits.iter_mut().rev() {
        let value = *digit + if double { *digit } else { 0 } + u8::from(carry);
        carry = value >= 10;
        *digit = if carry { value - 10 } else { value };
    }
    carry
}
