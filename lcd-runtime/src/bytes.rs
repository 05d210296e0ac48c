//! Fills memory without `memset`, which is larger than the driver's whole loop.
//!
//! The optimiser turns a plain loop into a call of it, but not a loop with a `black_box` inside.

use core::hint::black_box;

/// An array of bytes. Stable Rust cannot take an array's length from an associated constant.
pub trait Bytes: AsRef<[u8]> + AsMut<[u8]> + core::fmt::Debug {
    /// All spaces.
    fn blank() -> Self;
}

impl<const N: usize> Bytes for [u8; N] {
    #[inline(always)]
    fn blank() -> Self {
        [b' '; N]
    }
}

#[inline(always)]
pub(crate) fn fill(bytes: &mut [u8], value: u8) {
    for byte in bytes {
        black_box(());
        *byte = value;
    }
}
