//! Reads constant bytes, which on AVR are in an address space of their own.

#[cfg(not(target_arch = "avr"))]
mod memory {
    /// Bytes that generated code placed in flash.
    #[derive(Clone, Copy, Debug)]
    pub struct Flash<'a>(&'a [u8]);

    impl<'a> Flash<'a> {
        /// Wraps a program or a table.
        #[inline]
        pub const fn new(bytes: &'a [u8]) -> Self {
            Self(bytes)
        }

        pub(crate) fn byte(self, index: usize) -> u8 {
            self.0.get(index).copied().unwrap_or(crate::encoding::END)
        }

        pub(crate) fn address(self) -> usize {
            self.0.as_ptr().addr()
        }
    }
}

#[cfg(target_arch = "avr")]
mod memory {
    use core::marker::PhantomData;

    /// Bytes that generated code placed in `.progmem.data`.
    #[derive(Clone, Copy, Debug)]
    pub struct Flash<'a>(*const u8, PhantomData<&'a [u8]>);

    impl<'a> Flash<'a> {
        /// Wraps a program or a table. The reference is never followed: it is no RAM address.
        #[inline]
        pub const fn new(bytes: &'a [u8]) -> Self {
            Self(bytes.as_ptr(), PhantomData)
        }

        #[inline(always)]
        #[allow(unsafe_code)]
        pub(crate) fn byte(self, index: usize) -> u8 {
            let byte;
            // SAFETY: Rust's loads read RAM, so only `lpm` can reach flash. It reads one byte,
            // writes nothing but its result, and is defined for every address.
            unsafe {
                core::arch::asm!(
                    "lpm {}, Z",
                    out(reg) byte,
                    in("Z") self.0.wrapping_add(index),
                    options(pure, readonly, nostack, preserves_flags),
                );
            }
            byte
        }

        pub(crate) fn address(self) -> usize {
            self.0.addr()
        }
    }
}

pub use memory::Flash;

impl Flash<'_> {
    /// No bytes.
    pub const NONE: Self = Self::new(&[]);

    /// The little-endian 16-bit number at `index`.
    pub(crate) fn word(self, index: usize) -> u16 {
        u16::from_le_bytes([self.byte(index), self.byte(index + 1)])
    }
}

/// Reads flash from front to back.
#[derive(Clone, Debug)]
pub(crate) struct Reader<'a> {
    pub(crate) flash: Flash<'a>,
    pub(crate) index: usize,
}

impl Reader<'_> {
    #[inline(always)]
    pub(crate) fn byte(&mut self) -> u8 {
        self.index += 1;
        self.flash.byte(self.index - 1)
    }

    #[inline(always)]
    pub(crate) fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    /// Steps over `count` bytes and gives the index of the first.
    #[inline(always)]
    pub(crate) fn skip(&mut self, count: u8) -> usize {
        let start = self.index;
        self.index += usize::from(count);
        start
    }
}
