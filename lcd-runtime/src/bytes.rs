//! Sets memory without `memset`, which on AVR is larger than the driver's whole loop.

/// An array that holds bytes. Stable Rust cannot take a length from an associated constant.
pub trait Bytes: core::fmt::Debug {
    /// An array whose content means nothing yet.
    fn new() -> Self;

    /// The bytes.
    fn bytes(&mut self) -> &mut [u8];
}

/// Pairs, because an array of equal bytes could only be made by `memset`.
impl<const N: usize> Bytes for [[u8; 2]; N] {
    /// Out of line, it fills the array where that is to stay. Inline, `memcpy` would move it there.
    #[inline(never)]
    fn new() -> Self {
        [[0, 1]; N]
    }

    #[inline(always)]
    fn bytes(&mut self) -> &mut [u8] {
        self.as_flattened_mut()
    }
}

/// The optimiser turns a plain loop into `memset`, but not one with a `black_box` inside.
#[inline(always)]
pub(crate) fn fill(bytes: &mut [u8], value: u8) {
    for byte in bytes {
        core::hint::black_box(());
        *byte = value;
    }
}
