//! Reads the application's values. Each trait is here to give rustc's error a remedy.

use core::fmt;

/// An enum that `choice` declared. The macro knows a field's type only by its name, so `ID`, a
/// hash of the labels, keeps a namesake from being shown with the wrong ones.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the choice whose labels this screen shows",
    label = "only its name is the same",
    note = "write the path of the `choice` in this block, or in the block of its display"
)]
pub trait Choice<const ID: u64> {
    /// The variant's place among the labels.
    fn index(&self) -> usize;
}

/// What `choice Name for TYPE` declared. `ID` tells one such choice from another.
pub trait Labels<const ID: u64, T: ?Sized> {
    /// The place of the first arm that matches.
    fn index(value: &T) -> usize;
}

/// A field of a choice's variant, by their places.
pub trait VariantField<const VARIANT: usize, const FIELD: usize, T> {
    /// Nothing for another variant.
    fn get(&self) -> Option<&T>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown as `{N}`",
    label = "not `Copy + Into<{N}>`",
    note = "derive `Clone` and `Copy` for it and add `impl From<{Self}> for {N}`, or write another kind after `as`"
)]
pub trait AsNumber<N>: Sized {
    fn number(&self) -> N;
}

#[diagnostic::do_not_recommend]
impl<T: Copy + Into<N>, N> AsNumber<N> for T {
    fn number(&self) -> N {
        (*self).into()
    }
}

/// The value of a `TYPE as u32`, or of any other primitive.
pub fn as_number<T: AsNumber<N>, N>(value: &T) -> N {
    value.number()
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown as `str`",
    label = "not `AsRef<str>`",
    note = "add `impl AsRef<str> for {Self}`, or write `as Display`"
)]
pub trait AsStr {
    fn text(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> AsStr for T {
    fn text(&self) -> &str {
        self.as_ref()
    }
}

/// The text of a `TYPE as str`.
pub fn as_str(value: &impl AsStr) -> &str {
    value.text()
}

/// The value of a `TYPE as Display`.
pub fn as_display(value: &impl fmt::Display) -> &dyn fmt::Display {
    value
}
