//! Reads and writes the application's values in the ways that only a menu does.

use core::fmt;

use super::declared::{Line, Menu};
use super::known::Lists;
use super::list::List;
use crate::field::Prints;

/// In place of an element, while a row is drawn only to find its glyphs.
pub(super) const NO_NAME: usize = usize::MAX;

/// A row that shows the name which was picked from a list on the way to it.
#[inline(always)]
pub fn with_pick(line: Line, lists: Lists<'_>, list: usize) -> Line {
    let element = if line.element == NO_NAME {
        NO_NAME
    } else {
        lists.picked(list)
    };
    Line { element, ..line }
}

/// The values of an opened menu. Every call that is passed on to it goes through this or the next, so
/// rustc refuses a wrong type in the same words each time, and then prints them only once.
#[inline(always)]
pub fn values_of<M: Menu<V>, V>(values: &V) -> &V {
    values
}

/// The same, for a call that changes them.
#[inline(always)]
pub fn values_to_change<M: Menu<V>, V>(values: &mut V) -> &mut V {
    values
}

/// The name at `index`, or none.
#[inline(always)]
pub fn element<'a>(names: &impl AsRef<[&'a str]>, index: usize) -> &'a str {
    names.as_ref().get(index).copied().unwrap_or_default()
}

/// Prints the name at an index of a list.
#[derive(Debug)]
pub struct Name<'a, L>(pub &'a L, pub usize);

impl<L: List> Prints for Name<'_, L> {
    fn print(&self, out: &mut impl fmt::Write) -> fmt::Result {
        match self.1 {
            NO_NAME => Ok(()),
            index => self.0.write_name(index, out),
        }
    }
}

/// A name that is asked for once and kept, since a marquee reads its text three times.
#[derive(Debug)]
pub struct KeptName<'a, L> {
    name: Name<'a, L>,
    text: Text,
}

#[derive(Debug)]
struct Text {
    bytes: [u8; 64],
    /// Past the bytes if the name is too long for them.
    length: usize,
    writes_left: u16,
}

impl<'a, L: List> Name<'a, L> {
    /// Asks for it now.
    #[inline(always)]
    pub fn keep(self) -> KeptName<'a, L> {
        let mut text = Text {
            bytes: [0; 64],
            length: 0,
            writes_left: u16::MAX,
        };
        let _ = self.print(&mut text);
        KeptName { name: self, text }
    }
}

impl fmt::Write for Text {
    /// A long name is no error, on which a careless `List` would panic. Only an endless one is.
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.writes_left = self.writes_left.checked_sub(1).ok_or(fmt::Error)?;
        for byte in text.bytes() {
            if let Some(kept) = self.bytes.get_mut(self.length) {
                *kept = byte;
            }
            self.length = self.length.saturating_add(1);
        }
        Ok(())
    }
}

impl<L: List> Prints for KeptName<'_, L> {
    fn print(&self, out: &mut impl fmt::Write) -> fmt::Result {
        self.name.print(out)
    }

    fn kept(&self) -> Option<&[u8]> {
        self.text.bytes.get(..self.text.length)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be edited as `{N}`",
    label = "not `From<{N}>` or `TryFrom<{N}>`",
    note = "add `impl From<{N}> for {Self}`"
)]
pub trait FromNumber<N>: Sized {
    fn from_number(number: N) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<T: TryFrom<N>, N> FromNumber<N> for T {
    #[inline(always)]
    fn from_number(number: N) -> Option<Self> {
        number.try_into().ok()
    }
}

/// A `TYPE as u32`, or one of any other primitive, unless the type refuses the number.
#[inline(always)]
pub fn convert<T: FromNumber<N>, N>(number: N) -> Option<T> {
    T::from_number(number)
}
