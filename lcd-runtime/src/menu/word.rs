//! Values as the unsigned words that a navigator edits. Generated code and the preview both use this.

use super::unsigned::Unsigned;

/// A primitive type that can be edited.
pub trait Worded: Copy {
    /// The word that stands for it.
    fn to_word<W: Unsigned>(self) -> W;
    /// The reverse.
    fn from_word<W: Unsigned>(word: W) -> Self;
}

/// An integer, whose word is how far it is above the least of its type, so that words are ordered as
/// it is. `usize` and `isize` count as 64 bits, as they do in the compiler.
pub trait Integer: Worded {
    /// Its least and its greatest value, as far as an `i128` has them.
    const ENDS: [i128; 2];
    /// The nearest `i128`.
    fn widen(self) -> i128;
    /// The reverse, for a number within the ends.
    fn narrow(number: i128) -> Self;
}

macro_rules! integers {
    ($($type:ty as $counted:ty, $bits:ty;)+) => {$(
        impl Worded for $type {
            #[inline(always)]
            fn to_word<W: Unsigned>(self) -> W {
                W::from_u128((self as $counted as $bits ^ <$counted>::MIN as $bits) as u128)
            }

            #[inline(always)]
            fn from_word<W: Unsigned>(word: W) -> Self {
                (word.to_u128() as $bits ^ <$counted>::MIN as $bits) as $counted as Self
            }
        }

        impl Integer for $type {
            const ENDS: [i128; 2] = [Self::MIN as i128, Self::MAX as i128 & i128::MAX];

            #[inline(always)]
            fn widen(self) -> i128 {
                if self as u128 > i128::MAX as u128 && Self::MIN == 0 { i128::MAX } else { self as i128 }
            }

            #[inline(always)]
            fn narrow(number: i128) -> Self {
                number as Self
            }
        }
    )+};
}

integers! {
    u8 as u8, u8;
    u16 as u16, u16;
    u32 as u32, u32;
    u64 as u64, u64;
    u128 as u128, u128;
    usize as u64, u64;
    i8 as i8, u8;
    i16 as i16, u16;
    i32 as i32, u32;
    i64 as i64, u64;
    i128 as i128, u128;
    isize as i64, u64;
}

impl Worded for f32 {
    #[inline(always)]
    fn to_word<W: Unsigned>(self) -> W {
        W::from_u32(self.to_bits())
    }

    #[inline(always)]
    fn from_word<W: Unsigned>(word: W) -> Self {
        Self::from_bits(word.to_u32())
    }
}

/// Only the lowest bit counts, so that adding one flips it.
impl Worded for bool {
    #[inline(always)]
    fn to_word<W: Unsigned>(self) -> W {
        u8::from(self).into()
    }

    #[inline(always)]
    fn from_word<W: Unsigned>(word: W) -> Self {
        word.to_u32() & 1 != 0
    }
}

/// The words of a range of `T`, whose ends may be of any integer type. They cross if no `T` is in it.
#[inline(always)]
pub fn integer_ends<T: Integer, W: Unsigned>(low: i128, high: i128) -> [W; 2] {
    let [least, greatest] = T::ENDS;
    if low > greatest || high < least {
        return [W::ONE, W::ZERO];
    }
    let low = if low < least { least } else { low };
    let high = if high > greatest { greatest } else { high };
    [T::narrow(low).to_word(), T::narrow(high).to_word()]
}

/// The word at an offset of a draft, unless that is empty.
#[inline(always)]
pub fn drafted<W: Unsigned>(draft: &[u8], offset: usize) -> Option<W> {
    draft
        .get(offset..)
        .filter(|bytes| !bytes.is_empty())
        .map(W::load)
}
