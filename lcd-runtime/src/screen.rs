//! What a generated screen offers the driver.

use crate::bytes::Bytes;
use crate::display::Display;
use crate::field::{LETTER_BYTES, Packed};
use crate::position::Position;
use crate::program::Program;

/// A screen that [`screens!`](crate::screens) declared for the display `D`, or a
/// [`Canvas`](crate::Canvas). Nothing else implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a screen of the display `{D}`",
    label = "not laid out for `{D}`",
    note = "a screen belongs to the display that its `screens!` block declares, or names in a `use`",
    note = "a menu can only be in a `group` of its own block, so move the group or the menu",
    note = "a menu is shown by `navigator.view(&values)`, and a `&str` by `print`"
)]
pub trait Screen<D: Display> {
    /// Room for all that the fields' values decide.
    #[doc(hidden)]
    type Fields: Bytes;

    /// Whether the fields end with the slots of run-time letters.
    #[doc(hidden)]
    const DRAWS_LETTERS: bool = false;

    /// Its text, if that is packed and is all that it has.
    #[doc(hidden)]
    const ONLY_TEXT: Option<Packed> = None;

    /// Whether its program may load glyphs that no field changes.
    #[doc(hidden)]
    const MAY_FIX_GLYPHS: bool = true;

    /// Whether it ever places the cursor itself.
    #[doc(hidden)]
    const HAS_CURSOR: bool = false;

    /// The cell in which it wants the cursor now, in place of the user's own.
    #[doc(hidden)]
    fn cursor(&self, _language: u8) -> Option<Position> {
        None
    }

    /// Renders the fields and gives the program that places them.
    #[doc(hidden)]
    fn render(&self, context: Context, fields: &mut [u8]) -> Program<'static>;
}

/// What a screen's look depends on besides its fields.
#[derive(Clone, Copy, Debug)]
pub struct Context {
    /// The index of the language.
    pub language: u8,
    /// How many cells marquees have moved.
    pub step: u32,
}

impl Context {
    /// The index of the language's `nth` entry in a table with `per_language` for each.
    pub fn entry(self, per_language: usize, nth: usize) -> usize {
        usize::from(self.language) * per_language + nth
    }
}

/// A screen whose `scroll` fields have moved on. The screen's `scrolled` method makes it.
#[derive(Debug)]
pub struct Scrolled<'a, S> {
    screen: &'a S,
    step: u32,
}

/// The pairs of bytes in the `Fields` of a group, given the size of each screen's and whether that
/// screen draws letters.
pub const fn most_pairs(mut screens: &[(usize, bool)]) -> usize {
    let (mut most, mut letters) = (0, 0);
    while let [(size, draws_letters), rest @ ..] = screens {
        let mut size = *size;
        if *draws_letters {
            (size, letters) = (size - LETTER_BYTES, LETTER_BYTES);
        }
        if size > most {
            most = size;
        }
        screens = rest;
    }
    (most + letters).div_ceil(2)
}

/// The body of a screen's `scrolled` method.
pub const fn scrolled<S>(screen: &S, step: u32) -> Scrolled<'_, S> {
    Scrolled { screen, step }
}

#[diagnostic::do_not_recommend]
impl<D: Display, S: Screen<D>> Screen<D> for Scrolled<'_, S> {
    type Fields = S::Fields;
    const DRAWS_LETTERS: bool = S::DRAWS_LETTERS;
    const HAS_CURSOR: bool = S::HAS_CURSOR;

    fn cursor(&self, language: u8) -> Option<Position> {
        self.screen.cursor(language)
    }

    fn render(&self, context: Context, fields: &mut [u8]) -> Program<'static> {
        let step = self.step;
        self.screen.render(Context { step, ..context }, fields)
    }
}
