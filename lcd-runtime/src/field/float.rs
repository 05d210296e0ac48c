//! `f32` and `f64`, rounded exactly as `format!` does it, with no floating-point arithmetic.
//!
//! The field's own cells hold the decimal digits while the binary ones are shifted in. The low four
//! bits of a digit's code are its value, and those of a blank are zero.

use core::ops::{BitAnd, BitOr, Div, Mul, Shl, Shr, Sub};

use super::number::{OVERFLOW, sign_cell};
use crate::bytes::{fill, keep_branch};

/// `f32` or `f64`.
pub trait Float:
    Copy + PartialOrd + From<u8> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// The unsigned integer of the same size.
    type Bits: Copy
        + Eq
        + From<u8>
        + BitAnd<Output = Self::Bits>
        + BitOr<Output = Self::Bits>
        + Shl<usize, Output = Self::Bits>
        + Shr<usize, Output = Self::Bits>;
    /// The bits of the significand that are stored, which are all but its leading one.
    const FRACTION_BITS: usize;
    /// The biased exponent of infinity and NaN.
    const NOT_FINITE: usize;

    /// The sign, the biased exponent and the fraction.
    fn split(self) -> (bool, usize, Self::Bits);

    /// Without its sign.
    fn magnitude(self) -> Self;

    /// As the cast does: toward zero, saturating, and 0 for NaN.
    fn to_u8(self) -> u8;
}

macro_rules! floats {
    ($($type:ident: $bits:ty),+) => {$(
        impl Float for $type {
            type Bits = $bits;
            const FRACTION_BITS: usize = $type::MANTISSA_DIGITS as usize - 1;
            const NOT_FINITE: usize = $type::MAX_EXP as usize * 2 - 1;

            #[inline(always)]
            fn split(self) -> (bool, usize, $bits) {
                let bits = self.to_bits();
                (
                    self.is_sign_negative(),
                    (bits >> Self::FRACTION_BITS) as usize & Self::NOT_FINITE,
                    bits & ((1 << Self::FRACTION_BITS) - 1),
                )
            }

            #[inline(always)]
            fn magnitude(self) -> Self {
                self.abs()
            }

            #[inline(always)]
            fn to_u8(self) -> u8 {
                self as u8
            }
        }
    )+};
}

floats!(f32: u32, f64: u64);

/// Writes `value` against the right edge, rounded to `decimals` places with ties to even.
///
/// There must be room for the decimals, the point and one digit.
pub fn float<F: Float>(cells: &mut [u8], value: F, decimals: u8, plus: bool) {
    let (negative, exponent, fraction) = value.split();
    let mut sign = sign_cell(negative, plus);
    fill(cells, b' ');
    if exponent != F::NOT_FINITE {
        // An overflow makes the sign no blank, and leaves no cell for it, so one test finds both.
        sign |= write_finite::<F>(cells, exponent, fraction, decimals);
    } else if let [.., first, second, third] = cells {
        // A string would take RAM on AVR.
        if fraction == 0.into() {
            (*first, *second, *third) = (b'i', b'n', b'f');
        } else {
            (*first, *second, *third, sign) = (b'N', b'a', b'N', b' ');
        }
    } else {
        fill(cells, OVERFLOW);
    }
    for cell in cells.iter_mut().rev() {
        if *cell == b' ' {
            *cell = core::mem::replace(&mut sign, b' ');
        }
    }
    if sign != b' ' {
        fill(cells, OVERFLOW);
    }
}

/// The same, but a value that rounds to zero has no minus, nor needs a cell for one.
pub fn float_with_unsigned_zero<F: Float>(cells: &mut [u8], value: F, decimals: u8, plus: bool) {
    float(cells, value.magnitude(), decimals, plus);
    let (negative, ..) = value.split();
    if negative && cells.iter().any(|&cell| cell > b'0' || cell == OVERFLOW) {
        float(cells, value, decimals, plus);
    }
}

/// Writes the digits into blank cells. Gives 1 if they overflow, and else 0.
#[inline(always)]
fn write_finite<F: Float>(
    cells: &mut [u8],
    mut exponent: usize,
    mut significand: F::Bits,
    decimals: u8,
) -> u8 {
    let (zero, one) = (F::Bits::from(0), F::Bits::from(1));
    let width = size_of::<F::Bits>() * 8;
    // The biased exponent at which the significand counts whole units.
    let units = F::NOT_FINITE / 2 + F::FRACTION_BITS;
    if exponent == 0 {
        // A subnormal number has no leading one, and counts as if its exponent were 1.
        significand = significand << 1;
    } else {
        significand = significand | one << F::FRACTION_BITS;
    }

    let whole_length = cells.len().wrapping_sub(decimals.into());
    let Some((mut whole, fraction)) = cells.split_at_mut_checked(whole_length) else {
        return 1;
    };
    // The optimiser keeps even a loop of one turn, and one decimal is the commonest case.
    match fraction {
        [digit] => *digit = b'0',
        _ => fill(fraction, b'0'),
    }
    if decimals != 0 {
        let [rest @ .., point] = whole else {
            return 1;
        };
        *point = b'.';
        whole = rest;
    }
    if let [.., digit] = whole {
        *digit = b'0';
    }

    // Each halving drops a bit below the last decimal. The last one dropped is worth half of it.
    let (mut half, mut below_half) = (0, 0);
    while exponent < units {
        below_half |= half;
        half = halve(fraction, u8::from(significand & one != zero));
        significand = significand >> 1;
        exponent += 1;
    }

    let mut overflow = 0;
    while exponent > units - width {
        overflow |= add(whole, true, u8::from(significand >> (width - 1) != zero));
        significand = significand << 1;
        exponent -= 1;
    }

    let odd = cells.last().copied().unwrap_or(0);
    overflow | add(cells, false, half & (below_half | odd))
}

/// Halves `bit` followed by the digits, and gives the remainder.
#[inline(always)]
fn halve(digits: &mut [u8], mut bit: u8) -> u8 {
    for digit in digits {
        let value = *digit + b'0' + bit * 10;
        *digit = value >> 1;
        bit = value & 1;
    }
    bit
}

/// Adds `carry` to the digits, after doubling them if asked, and gives the carry out.
#[inline(never)]
fn add(digits: &mut [u8], double: bool, mut carry: u8) -> u8 {
    for digit in digits.iter_mut().rev().filter(|cell| **cell != b'.') {
        let mut value = *digit & 0x0F;
        if double {
            value *= 2;
        }
        value += carry;
        // A blank stays one until a carry reaches it.
        if value != 0 {
            carry = 0;
            if value >= 10 {
                keep_branch();
                (value, carry) = (value - 10, 1);
            }
            *digit = b'0' + value;
        }
    }
    carry
}
