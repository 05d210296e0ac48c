//! Turns an `f32` into a count of units of its last decimal, and back.
//!
//! Stepping in units lets no error add up, and 0.3 is the very `f32` that the literal is. Only
//! integers are used, since the library's float arithmetic takes 7 kB on AVR.

use super::unsigned::Unsigned;
use crate::flash::Flash;

const SIGN: u32 = 1 << 31;
const FRACTION_BITS: u8 = 23;
/// A range has fewer than twice this many units.
const LONGEST_STRIDE: u32 = 1 << 23;

/// A power of ten, as `multiplier / divisor` times a power of two.
///
/// The compiler sees to it that the divisor, and the multiplier times any count of half units, are
/// below 2³¹. Counts have 2³¹ added, so that they are ordered as words are.
#[derive(Clone, Copy)]
pub(super) struct Unit {
    multiplier: u32,
    divisor: u32,
    /// That of the power of two, as an `f32` has it.
    exponent: u8,
}

impl Unit {
    #[inline(always)]
    pub(super) fn read(mut table: Flash<'_>) -> Self {
        Self {
            multiplier: u32::take(&mut table),
            divisor: u32::take(&mut table),
            exponent: table.take(),
        }
    }

    /// The bits of the `f32` that is nearest to so many units.
    #[inline(always)]
    pub(super) fn value(&self, count: u32) -> u32 {
        self.halves(count << 1)
    }

    /// The count that is nearest to an `f32`, or one past the range for a value outside it.
    #[inline(always)]
    pub(super) fn count(&self, bits: u32, min: u32, max: u32) -> u32 {
        let (mut count, mut stride) = (min - 1, LONGEST_STRIDE);
        while stride != 0 {
            let next = count + stride;
            if next <= max + 1 && ordered(self.halves((next << 1).wrapping_sub(1))) <= ordered(bits)
            {
                count = next;
            }
            stride >>= 1;
        }
        count
    }

    /// The count nearest to the low end of a range, or else its high end, that is not outside it.
    /// A NaN is no end.
    pub(super) fn count_within(&self, bits: u32, min: u32, max: u32, is_low: bool) -> Option<u32> {
        let bits = if bits == SIGN { 0 } else { bits };
        if bits & !SIGN > f32::INFINITY.to_bits() {
            return None;
        }
        let count = self.count(bits, min, max);
        let (found, wanted) = (ordered(self.value(count.max(min).min(max))), ordered(bits));
        Some(match is_low {
            true => count + u32::from(found < wanted),
            false => count - u32::from(found > wanted),
        })
    }

    /// An `f32` itself if it is within so many units, and otherwise the nearer end.
    pub(super) fn confined(&self, bits: u32, min: u32, max: u32) -> u32 {
        let (low, high) = (self.value(min), self.value(max));
        if ordered(bits) < ordered(low) {
            low
        } else if ordered(bits) > ordered(high) {
            high
        } else {
            bits
        }
    }

    /// The same as `value` for half units, in two's complement.
    fn halves(&self, halves: u32) -> u32 {
        let mut dividend = (halves as i32).unsigned_abs().wrapping_mul(self.multiplier);
        let (mut divisor, mut exponent) = (self.divisor, self.exponent.wrapping_sub(1));
        if dividend == 0 {
            return 0;
        }
        while dividend < divisor {
            (dividend, exponent) = (dividend << 1, exponent.wrapping_sub(1));
        }
        while dividend >> 1 >= divisor {
            (divisor, exponent) = (divisor << 1, exponent.wrapping_add(1));
        }
        // The quotient's leading one is added to the exponent, and its last bit is for rounding.
        let mut bits = 0u32;
        for _ in 0..FRACTION_BITS + 2 {
            bits <<= 1;
            if dividend >= divisor {
                (dividend, bits) = (dividend - divisor, bits + 1);
            }
            dividend <<= 1;
        }
        // A tie goes to the even neighbour.
        let rounds_up = dividend != 0 || bits & 2 != 0;
        let rounded = (bits + u32::from(rounds_up)) >> 1;
        halves & SIGN | (u32::from(exponent.wrapping_sub(1)) << FRACTION_BITS).wrapping_add(rounded)
    }
}

/// A word that is ordered as the `f32` is. A NaN is past the infinity of its sign.
#[inline(always)]
fn ordered(bits: u32) -> u32 {
    if bits & SIGN == 0 { bits | SIGN } else { !bits }
}
