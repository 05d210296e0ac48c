//! The unsigned types, so that a menu computes in the narrowest that it can.

use core::fmt::Debug;
use core::ops::{Add, Sub};

use crate::flash::Flash;

/// An unsigned integer.
pub trait Unsigned: Copy + Ord + From<u8> + Add<Output = Self> + Sub<Output = Self> {
    /// Its bytes, which need no alignment and so add no padding to a navigator.
    type Bytes: Copy + Debug + AsRef<[u8]> + AsMut<[u8]>;
    /// Zero.
    const ZERO: Self;
    /// One.
    const ONE: Self;
    /// The bytes of zero.
    const ZERO_BYTES: Self::Bytes;

    /// Its bytes, the lowest first.
    fn to_bytes(self) -> Self::Bytes;
    /// The reverse of `to_bytes`.
    fn from_bytes(bytes: Self::Bytes) -> Self;
    /// Writes its bytes at the start of `room`, if they fit.
    fn store(self, room: &mut [u8]);
    /// The reverse of `store`.
    fn load(room: &[u8]) -> Self;
    /// The lowest 32 bits.
    fn to_u32(self) -> u32;
    /// As many of the lowest bits as fit.
    fn from_u32(value: u32) -> Self;
    /// All its bits.
    fn to_u128(self) -> u128;
    /// As many of the lowest bits as fit.
    fn from_u128(value: u128) -> Self;
    /// The sum, modulo the type's size.
    fn wrapping_add(self, other: Self) -> Self;
    /// Removes a number from the start of `table`.
    fn take(table: &mut Flash<'_>) -> Self;
}

/// Names the unsigned type of so many bytes, for a size that only a constant can work out.
pub trait OfSize<const BYTES: usize> {
    /// That type.
    type Type: Unsigned;
}

macro_rules! unsigned {
    ($($type:ty = |$table:ident| $take:expr,)+) => {$(
        impl OfSize<{ size_of::<$type>() }> for () {
            type Type = $type;
        }

        impl Unsigned for $type {
            type Bytes = [u8; size_of::<$type>()];
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const ZERO_BYTES: Self::Bytes = [0; size_of::<$type>()];

            #[inline(always)]
            fn to_bytes(self) -> Self::Bytes {
                self.to_le_bytes()
            }

            #[inline(always)]
            fn from_bytes(bytes: Self::Bytes) -> Self {
                Self::from_le_bytes(bytes)
            }

            #[inline(always)]
            fn store(self, room: &mut [u8]) {
                if let Some(bytes) = room.first_chunk_mut() {
                    *bytes = self.to_le_bytes();
                }
            }

            #[inline(always)]
            fn load(room: &[u8]) -> Self {
                room.first_chunk().map_or(0, |&bytes| Self::from_le_bytes(bytes))
            }

            #[inline(always)]
            fn to_u32(self) -> u32 {
                self as u32
            }

            #[inline(always)]
            fn from_u32(value: u32) -> Self {
                value as Self
            }

            #[inline(always)]
            fn to_u128(self) -> u128 {
                self as u128
            }

            #[inline(always)]
            fn from_u128(value: u128) -> Self {
                value as Self
            }

            #[inline(always)]
            fn wrapping_add(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline(always)]
            fn take($table: &mut Flash<'_>) -> Self {
                $take
            }
        }
    )+};
}

unsigned! {
    u8 = |table| table.take(),
    u16 = |table| table.take_word(),
    u32 = |table| Self::from(u16::take(table)) | Self::from(u16::take(table)) << 16,
    u64 = |table| Self::from(u32::take(table)) | Self::from(u32::take(table)) << 32,
    u128 = |table| Self::from(u64::take(table)) | Self::from(u64::take(table)) << 64,
}
