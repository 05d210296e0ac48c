//! Steers the optimiser away from `memset`, `memcpy` and other code that is long on small cores.
//!
//! Forced inlining here saves up to 10 bytes on a Cortex-M0, and `arm` needs it to work.

/// An array that holds bytes. Stable Rust cannot take a length from an associated constant.
pub trait Bytes: core::fmt::Debug {
    /// An array whose content means nothing yet.
    fn new() -> Self;

    /// An array of spaces.
    fn blank() -> Self;

    /// The bytes.
    fn bytes(&mut self) -> &mut [u8];
}

/// Pairs, because an array of equal bytes could only be made by `memset`.
impl<const N: usize> Bytes for [[u8; 2]; N] {
    fn new() -> Self {
        // LLVM turns a `memset` of up to four words into stores.
        if usize::BITS >= 32 && N <= 8 {
            const { [[0; 2]; N] }
        } else {
            pairs()
        }
    }

    #[inline(always)]
    fn blank() -> Self {
        repeated(core::hint::black_box(b' '))
    }

    fn bytes(&mut self) -> &mut [u8] {
        self.as_flattened_mut()
    }
}

/// Out of line, it fills the array where that is to stay. Inline, `memcpy` would move it there.
#[inline(never)]
pub(crate) const fn pairs<const N: usize>() -> [[u8; 2]; N] {
    [const { [0, 1] }; N]
}

/// As [`pairs`]. The optimiser must not know that the two bytes are equal.
#[inline(never)]
fn repeated<const N: usize>(space: u8) -> [[u8; 2]; N] {
    [[b' ', space]; N]
}

/// An array of two bytes for each cell.
pub trait Grid: Copy {
    /// All zeros.
    const ZEROS: Self;

    /// The cells.
    fn pairs(&self) -> &[[u8; 2]];

    /// The cells, to change.
    fn pairs_mut(&mut self) -> &mut [[u8; 2]];
}

impl<const N: usize> Grid for [[u8; 2]; N] {
    const ZEROS: Self = [[0; 2]; N];

    fn pairs(&self) -> &[[u8; 2]] {
        self
    }

    fn pairs_mut(&mut self) -> &mut [[u8; 2]] {
        self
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

/// Gives `index`, for the arm of a generated `match` at that place. On AVR the optimiser could
/// otherwise turn the `match` into a table, which would take RAM.
#[inline(always)]
pub fn arm(index: usize) -> usize {
    // Barriers that are all alike would be moved in front of the `match`.
    #[cfg(target_arch = "avr")]
    core::hint::black_box(index as u8);
    index
}

/// Keeps the `if` that it stands in as a branch, which on small cores is shorter than doing without.
pub(crate) fn keep_branch() {
    core::hint::black_box(());
}
