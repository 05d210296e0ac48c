//! The values that have code points: `&str`, `char` and whatever prints itself.

use core::{fmt, slice};

use super::character::Key;

/// Joins nothing, and so ends the last cluster.
const END_OF_TEXT: u32 = 0;

/// What a value may print before it is stopped, since it may never end by itself.
const MOST_PRINTED_BYTES: u32 = 1 << 20;

/// A value that has code points.
pub trait Source: Copy {
    /// Gives each code point and then a NUL, for as long as `visit` wants them.
    fn points(self, visit: impl FnMut(Key) -> bool);
}

/// Removes the first code point of valid UTF-8, or gives NUL. `chars` takes three times the flash.
fn take_point(bytes: &mut slice::Iter<'_, u8>) -> Key {
    let mut take = || bytes.next().copied().unwrap_or(0);
    let mut lead = take();
    let mut key = Key::of(lead.into());
    if lead >= 0x80 {
        // What this leaves of the mark of a lead of four bytes is shifted out.
        key.low &= 0x1F;
        while lead & 0x40 != 0 {
            key = Key {
                plane: key.page >> 2,
                page: key.page << 6 | key.low >> 2,
                low: key.low << 6 | take() & 0x3F,
            };
            lead <<= 1;
        }
    }
    key
}

#[inline(always)]
pub(crate) fn for_each_point(text: &str, mut visit: impl FnMut(Key)) {
    let mut bytes = text.as_bytes().iter();
    while bytes.len() != 0 {
        visit(take_point(&mut bytes));
    }
}

impl Source for &str {
    #[inline(always)]
    fn points(self, mut visit: impl FnMut(Key) -> bool) {
        let mut bytes = self.as_bytes().iter();
        loop {
            let is_last = bytes.len() == 0;
            if !visit(take_point(&mut bytes)) || is_last {
                return;
            }
        }
    }
}

impl Source for char {
    #[inline(always)]
    fn points(self, mut visit: impl FnMut(Key) -> bool) {
        let (mut point, mut has_more) = (self.into(), true);
        while visit(Key::of(point)) && has_more {
            (point, has_more) = (END_OF_TEXT, false);
        }
    }
}

/// A value that writes its own text.
pub trait Prints {
    /// Writes it. What came before an error is shown.
    fn print(&self, out: &mut impl fmt::Write) -> fmt::Result;

    /// All that it would write, if it has kept that.
    #[inline(always)]
    fn kept(&self) -> Option<&[u8]> {
        None
    }
}

impl Prints for dyn fmt::Display + '_ {
    fn print(&self, out: &mut impl fmt::Write) -> fmt::Result {
        fmt::write(out, format_args!("{self}"))
    }
}

impl<P: Prints + ?Sized> Source for &P {
    fn points(self, visit: impl FnMut(Key) -> bool) {
        let mut printer = Printer {
            visit,
            is_wanted: true,
            bytes_left: MOST_PRINTED_BYTES,
        };
        match self.kept() {
            Some(bytes) => printer.push_all(bytes),
            None => _ = self.print(&mut printer),
        }
        printer.push(Key::of(END_OF_TEXT));
    }
}

struct Printer<F> {
    visit: F,
    is_wanted: bool,
    bytes_left: u32,
}

impl<F: FnMut(Key) -> bool> Printer<F> {
    #[inline(never)]
    fn push(&mut self, point: Key) -> bool {
        self.is_wanted = self.is_wanted && (self.visit)(point);
        self.is_wanted
    }

    #[inline(always)]
    fn push_all(&mut self, text: &[u8]) {
        let mut bytes = text.iter();
        while bytes.len() != 0 && self.push(take_point(&mut bytes)) {}
    }
}

impl<F: FnMut(Key) -> bool> fmt::Write for Printer<F> {
    /// A full field is no error, on which a careless `Display` would panic.
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.bytes_left == 0 {
            return Err(fmt::Error);
        }
        let cost = u32::try_from(text.len()).unwrap_or(u32::MAX).max(1);
        self.bytes_left = self.bytes_left.saturating_sub(cost);
        self.push_all(text.as_bytes());
        Ok(())
    }
}
