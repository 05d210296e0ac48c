//! The names that `pick` makes rows of.

use core::fmt;

/// Names that are fetched one at a time, so that a folder on a card needs no copy in RAM.
///
/// Declare the field as `files: Folder as List`. A menu shows the first 65,535 names, and asks
/// only for those in its window, each time that it is shown. It asks for the length once in a call.
///
/// ```
/// use core::fmt::{self, Write};
/// use lcd_runtime::menu::List;
///
/// struct Tracks(usize);
///
/// impl List for Tracks {
///     fn len(&self) -> usize {
///         self.0
///     }
///
///     fn write_name(&self, index: usize, name: &mut impl Write) -> fmt::Result {
///         write!(name, "Track {}", index + 1)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list that a menu can pick from",
    note = "implement `lcd_runtime::menu::List` for it, or declare the field as `&[&str]`"
)]
pub trait List {
    /// How many names there are.
    fn len(&self) -> usize;

    /// Whether there are none.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Writes the name at `index`, which is less than what [`len`](Self::len) last gave.
    ///
    /// # Errors
    ///
    /// After any error, the row shows what was written before it.
    fn write_name(&self, index: usize, name: &mut impl fmt::Write) -> fmt::Result;
}

#[diagnostic::do_not_recommend]
impl<S: AsRef<str>> List for [S] {
    fn len(&self) -> usize {
        self.len()
    }

    fn write_name(&self, index: usize, name: &mut impl fmt::Write) -> fmt::Result {
        name.write_str(self.get(index).ok_or(fmt::Error)?.as_ref())
    }
}

#[diagnostic::do_not_recommend]
impl<S: AsRef<str>, const N: usize> List for [S; N] {
    fn len(&self) -> usize {
        N
    }

    fn write_name(&self, index: usize, name: &mut impl fmt::Write) -> fmt::Result {
        self.as_slice().write_name(index, name)
    }
}

#[diagnostic::do_not_recommend]
impl<L: List + ?Sized> List for &L {
    fn len(&self) -> usize {
        L::len(self)
    }

    fn write_name(&self, index: usize, name: &mut impl fmt::Write) -> fmt::Result {
        L::write_name(self, index, name)
    }
}
