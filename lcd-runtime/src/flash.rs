//! Reads constant bytes, which on AVR are in an address space of their own.

// Compilers that do not name these features quote the comment after `lpm` below instead.
#[cfg(all(
    target_arch = "avr",
    any(
        target_feature = "tinyencoding",
        all(target_feature = "lpm", not(target_feature = "lpmx"))
    )
))]
compile_error!(
    "lcd-runtime reads its screens from flash with `lpm Rd, Z+`, which this AVR lacks (as do the \
     ATtiny4, 5, 9, 10, 20 and 40); use a chip that has it, such as an ATtiny85 or any ATmega"
);

#[cfg(not(target_arch = "avr"))]
mod memory {
    /// Bytes that generated code placed in flash.
    #[derive(Clone, Copy, Debug)]
    pub struct Flash<'a>(&'a [u8]);

    impl<'a> Flash<'a> {
        /// No bytes.
        pub const NONE: Self = Self(&[]);

        pub(crate) fn is_some(self) -> bool {
            !self.0.is_empty()
        }

        /// Wraps a program or a table.
        #[inline]
        pub const fn new(bytes: &'a [u8]) -> Self {
            Self(bytes)
        }

        pub(crate) fn byte(self, index: usize) -> u8 {
            self.0.get(index).copied().unwrap_or(crate::encoding::END)
        }

        /// The bytes after the first `count`.
        pub(crate) fn skip(self, count: usize) -> Self {
            Self(self.0.get(count..).unwrap_or_default())
        }

        /// Removes the first byte.
        #[inline(always)]
        pub(crate) fn take(&mut self) -> u8 {
            let [first, rest @ ..] = self.0 else {
                return crate::encoding::END;
            };
            self.0 = rest;
            *first
        }

        /// Removes the first two bytes, a little-endian number.
        #[inline(always)]
        pub(crate) fn take_word(&mut self) -> u16 {
            let [low, high, rest @ ..] = self.0 else {
                return 0;
            };
            self.0 = rest;
            u16::from_le_bytes([*low, *high])
        }

        /// The first four bytes, with one check of the bounds for all.
        #[inline(always)]
        pub(crate) fn first_four(self) -> [u8; 4] {
            self.0.first_chunk().copied().unwrap_or_default()
        }

        pub(crate) fn address(self) -> usize {
            self.0.as_ptr().addr()
        }

        #[inline(always)]
        pub(crate) fn reader(self) -> Reader<'a> {
            Reader(self.0.iter())
        }
    }

    /// Reads bytes in turn. It moves one pointer, where [`Flash::take`] also counts down a length.
    #[derive(Clone)]
    pub(crate) struct Reader<'a>(core::slice::Iter<'a, u8>);

    impl Reader<'_> {
        #[inline(always)]
        pub(crate) fn next(&mut self) -> Option<u8> {
            self.0.next().copied()
        }

        /// A number that each byte raises by one.
        #[inline(always)]
        pub(crate) fn place(&self) -> u8 {
            self.0.as_slice().as_ptr().addr() as u8
        }

        #[inline(always)]
        pub(crate) fn pass(&mut self, count: u8) {
            *self = Flash(self.0.as_slice()).skip(count.into()).reader();
        }
    }
}

#[cfg(target_arch = "avr")]
mod memory {
    use core::marker::PhantomData;

    /// Bytes that generated code placed in the first 64 KiB of flash.
    #[derive(Clone, Copy, Debug)]
    pub struct Flash<'a>(*const u8, PhantomData<&'a [u8]>);

    impl<'a> Flash<'a> {
        /// No bytes.
        pub const NONE: Self = Self(core::ptr::null(), PhantomData);

        pub(crate) fn is_some(self) -> bool {
            !self.0.is_null()
        }

        /// Wraps a program or a table. The reference is never followed: it is no RAM address.
        #[inline]
        pub const fn new(bytes: &'a [u8]) -> Self {
            Self(bytes.as_ptr(), PhantomData)
        }

        #[inline(always)]
        pub(crate) fn byte(self, index: usize) -> u8 {
            self.skip(index).take()
        }

        /// The bytes after the first `count`.
        #[inline(always)]
        pub(crate) fn skip(self, count: usize) -> Self {
            Self(self.0.wrapping_add(count), PhantomData)
        }

        /// Removes the first byte.
        #[inline(always)]
        #[allow(unsafe_code)]
        pub(crate) fn take(&mut self) -> u8 {
            let byte;
            // SAFETY: Rust's loads read RAM, so only `lpm` can reach flash. It reads one byte,
            // writes nothing but its operands, and is defined for every address.
            unsafe {
                core::arch::asm!(
                    "lpm {}, Z+ ; lcd-runtime needs an AVR with this instruction",
                    out(reg) byte,
                    inout("Z") self.0,
                    options(pure, readonly, nostack, preserves_flags),
                );
            }
            byte
        }

        /// Removes the first two bytes, a little-endian number. Joining them in Rust takes six
        /// more instructions.
        #[inline(always)]
        #[allow(unsafe_code)]
        pub(crate) fn take_word(&mut self) -> u16 {
            let word;
            // SAFETY: as in `take`, twice.
            unsafe {
                core::arch::asm!(
                    "lpm {0:l}, Z+",
                    "lpm {0:h}, Z+",
                    out(reg_pair) word,
                    inout("Z") self.0,
                    options(pure, readonly, nostack, preserves_flags),
                );
            }
            word
        }

        /// The first four bytes.
        #[inline(always)]
        pub(crate) fn first_four(mut self) -> [u8; 4] {
            [self.take(), self.take(), self.take(), self.take()]
        }

        pub(crate) fn address(self) -> usize {
            self.0.addr()
        }

        #[inline(always)]
        pub(crate) fn reader(self) -> Reader<'a> {
            Reader(self)
        }
    }

    /// Reads bytes in turn. It knows of no end.
    #[derive(Clone)]
    pub(crate) struct Reader<'a>(Flash<'a>);

    impl Reader<'_> {
        #[inline(always)]
        pub(crate) fn next(&mut self) -> Option<u8> {
            Some(self.0.take())
        }

        /// A number that each byte raises by one.
        #[inline(always)]
        pub(crate) fn place(&self) -> u8 {
            self.0.address() as u8
        }

        #[inline(always)]
        pub(crate) fn pass(&mut self, count: u8) {
            self.0 = self.0.skip(count.into());
        }
    }
}

pub use memory::Flash;
pub(crate) use memory::Reader;

impl Flash<'_> {
    /// The little-endian 16-bit number at `index`.
    pub(crate) fn word(self, index: usize) -> u16 {
        u16::from_le_bytes([self.byte(index), self.byte(index + 1)])
    }
}
