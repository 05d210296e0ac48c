//! Integers, without `core::fmt` and without the library's division, which is large on small cores.

use core::ops::{Add, Shr, Sub};

use super::number::{OVERFLOW, sign_cell};
use crate::bytes::{fill, keep_branch};

/// A small number in a whole register, which needs no extending after each step.
#[cfg(target_arch = "avr")]
type Count = i8;
#[cfg(not(target_arch = "avr"))]
type Count = i32;

/// An unsigned type that digits are taken from.
pub trait Magnitude:
    Copy + Ord + From<u8> + Add<Output = Self> + Sub<Output = Self> + Shr<u8, Output = Self>
{
    /// Widens 16 bits.
    fn from_word(word: u16) -> Self;

    /// The lowest eight bits.
    fn low_byte(self) -> u8;

    /// The quotient and the remainder.
    fn divide_by_ten(self) -> (Self, u8);
}

macro_rules! magnitudes {
    ($($type:ty),+) => {$(
        impl Magnitude for $type {
            #[inline(always)]
            fn from_word(word: u16) -> Self {
                word.into()
            }

            #[inline(always)]
            fn low_byte(self) -> u8 {
                self as u8
            }

            #[inline(always)]
            fn divide_by_ten(mut self) -> (Self, u8) {
                // The dividend leaves at the top as the quotient enters at the bottom.
                let mut remainder: Count = 0;
                for _ in 0..<$type>::BITS as u8 {
                    remainder *= 2;
                    if self > <$type>::MAX / 2 {
                        // AVR would shift by 15 instead, a bit at a time.
                        #[cfg(target_arch = "avr")]
                        keep_branch();
                        remainder += 1;
                    }
                    self <<= 1;
                    if remainder >= 10 {
                        keep_branch();
                        remainder -= 10;
                        self += 1;
                    }
                }
                (self, remainder as u8)
            }
        }
    )+};
}

magnitudes!(u16, u32, u64, u128);

/// Narrow types widen to the same one, so that they share a routine.
#[cfg(target_pointer_width = "16")]
type Narrow = u16;
#[cfg(not(target_pointer_width = "16"))]
type Narrow = u32;

#[cfg(target_pointer_width = "64")]
type Word = u64;
#[cfg(not(target_pointer_width = "64"))]
type Word = Narrow;

/// A primitive integer.
pub trait Integer: Copy + Ord {
    /// Holds the distance between any two values.
    type Magnitude: Magnitude;
    /// Zero.
    const ZERO: Self;

    /// The distance to `other`.
    fn distance(self, other: Self) -> Self::Magnitude;

    /// The two's complement bits.
    fn bits(self) -> Self::Magnitude;
}

macro_rules! integers {
    ($($type:ty: $unsigned:ty => $magnitude:ty),+) => {$(
        impl Integer for $type {
            type Magnitude = $magnitude;
            const ZERO: Self = 0;

            #[inline(always)]
            fn distance(self, other: Self) -> $magnitude {
                self.abs_diff(other) as $magnitude
            }

            #[inline(always)]
            fn bits(self) -> $magnitude {
                self as $unsigned as $magnitude
            }
        }
    )+};
}

integers!(
    u8: u8 => Narrow, i8: u8 => Narrow, u16: u16 => Narrow, i16: u16 => Narrow,
    u32: u32 => u32, i32: u32 => u32, u64: u64 => u64, i64: u64 => u64,
    u128: u128 => u128, i128: u128 => u128, usize: usize => Word, isize: usize => Word
);

/// Writes `value` in decimal against the right edge, as a count of tenths if `decimals` is 1.
///
/// There must be room for the decimals, the point and one digit.
#[inline(always)]
pub fn decimal<I: Integer>(cells: &mut [u8], value: I, decimals: u8, plus: bool) {
    write_decimal(cells, value, decimals, plus, Decimal);
}

/// The same, but on AVR three times as quick for up to 16 bits, for 36 bytes more.
#[inline(always)]
pub fn quick_decimal<I: Integer>(cells: &mut [u8], value: I, decimals: u8, plus: bool) {
    match size_of::<I::Magnitude>() {
        2 => write_decimal(cells, value, decimals, plus, BySubtracting),
        _ => decimal(cells, value, decimals, plus),
    }
}

#[inline(always)]
fn write_decimal<I: Integer>(
    cells: &mut [u8],
    value: I,
    decimals: u8,
    plus: bool,
    base: impl Base,
) {
    let right_of_units = if decimals == 0 { 0 } else { decimals + 1 };
    let sign = sign_cell(value < I::ZERO, plus);
    write_digits(
        cells,
        value.distance(I::ZERO),
        sign,
        right_of_units as Count,
        base,
    );
}

/// A base that is a power of two.
#[derive(Clone, Copy, Debug)]
pub struct Radix {
    /// The bits in a digit.
    pub bits: u8,
    /// The digit for ten.
    pub ten: u8,
}

/// Writes the bits of `value` against the right edge.
#[inline(always)]
pub fn radix<I: Integer>(cells: &mut [u8], value: I, radix: Radix, plus: bool) {
    write_digits(cells, value.bits(), sign_cell(false, plus), 0, radix);
}

trait Base: Copy {
    /// Removes the last digit and gives its character.
    fn take_digit<M: Magnitude>(self, value: &mut M) -> u8;
}

#[derive(Clone, Copy)]
struct Decimal;

impl Base for Decimal {
    #[inline(always)]
    fn take_digit<M: Magnitude>(self, value: &mut M) -> u8 {
        let (quotient, remainder) = value.divide_by_ten();
        *value = quotient;
        b'0' + remainder
    }
}

/// Base ten, for a value of 16 bits.
#[derive(Clone, Copy)]
struct BySubtracting;

impl Base for BySubtracting {
    #[inline(always)]
    fn take_digit<M: Magnitude>(self, value: &mut M) -> u8 {
        let (mut low, mut high) = (value.low_byte(), (*value >> 8).low_byte());
        let (mut lower, mut upper) = (0, 0);
        // Without the barriers, the optimiser would make a division of each loop.
        while high >= 10 {
            keep_branch();
            (high, upper) = (high - 10, upper + 1);
        }
        while high > 0 {
            keep_branch();
            // 256 is 25 tens and 6.
            let (sum, carries) = low.overflowing_add(6);
            (low, high, lower) = (sum, high - 1 + u8::from(carries), lower + 25);
        }
        while low >= 10 {
            keep_branch();
            (low, lower) = (low - 10, lower + 1);
        }
        *value = M::from_word(u16::from_le_bytes([lower, upper]));
        b'0' + low
    }
}

impl Base for Radix {
    #[inline(always)]
    fn take_digit<M: Magnitude>(self, value: &mut M) -> u8 {
        let digit = value.low_byte() & ((1 << self.bits) - 1);
        *value = *value >> self.bits;
        if digit < 10 {
            b'0' + digit
        } else {
            self.ten + digit - 10
        }
    }
}

fn write_digits<M: Magnitude>(
    cells: &mut [u8],
    mut value: M,
    mut sign: u8,
    mut right_of_units: Count,
    base: impl Base,
) {
    for cell in cells.iter_mut().rev() {
        // Each case overwrites the one before, which is shorter than choosing among three.
        *cell = b'.';
        if right_of_units != 1 {
            *cell = sign;
            if value == M::from(0) && right_of_units < 0 {
                sign = b' ';
            } else {
                *cell = base.take_digit(&mut value);
            }
        }
        right_of_units -= 1;
    }
    if value != M::from(0) || sign != b' ' {
        fill(cells, OVERFLOW);
    }
}

#[cfg(test)]
mod tests {
    use super::{Base, BySubtracting};

    // Only 16-bit targets use it, so no other test on the host would notice a fault in it.
    #[test]
    fn every_u16_is_divided_by_ten() {
        for value in 0..=u16::MAX {
            let mut rest = value;
            let digit = BySubtracting.take_digit(&mut rest) - b'0';
            assert_eq!((rest, u16::from(digit)), (value / 10, value % 10));
        }
    }
}
