//! Joins code points into what a reader takes for one character, and finds its cells.
//!
//! The character map gives each code point a class; see the compiler's `encoding.rs`.

use super::character::{Base, Character, Key};
use super::map::look_up;
use crate::encoding::{
    CLASS_ACCENT, CLASS_FIXED_MARK, CLASS_JOINER, CLASS_ORDINARY, CLASS_PICTOGRAPH,
    CLASS_PLANE_FLIP, GREEK_PAGE, MARK_NUMBER_FLIP, NEEDS_JOINER, NO_SUCH_PAGE,
};
use crate::flash::Flash;

/// U+0340 and U+0341 equal U+0300 and U+0301. No other mark has either low byte.
const TONE_MARKS: u8 = 0x40;

/// A code point, with those that have joined it so far.
#[derive(Clone, Copy, Debug)]
// Otherwise a Cortex-M0 copies it with `memcpy`.
#[cfg_attr(not(target_arch = "avr"), repr(align(2)))]
pub(crate) struct Cluster {
    key: Key,
    /// The page of the first code point, unless that is past U+FFFF.
    page: u8,
    /// The highest class among its marks.
    strongest_mark: u8,
    /// The kind of code point that may still join. It is zero only before the text's first.
    awaits: u8,
}

/// A code point and how it joins its neighbours.
#[derive(Clone, Copy)]
pub(crate) struct Point {
    key: Key,
    class: u8,
}

impl Point {
    /// The point of any ASCII that joins nothing, which is all but the line ends, without a search.
    #[inline(always)]
    pub(super) fn ordinary(key: Key) -> Option<Self> {
        let class = CLASS_ORDINARY;
        (key.is_ascii() && !matches!(key.low, b'\n'..=b'\r')).then_some(Self { key, class })
    }

    /// One that joins nothing, and ends a line only if it is a line feed.
    #[inline(always)]
    pub(crate) fn ascii(key: Key) -> Self {
        let byte = match key.first_byte() {
            byte @ (b'\n' | b' '..=b'~') => byte,
            _ => b'?',
        };
        Self {
            key: Key::of(byte.into()),
            class: CLASS_ORDINARY,
        }
    }

    pub(crate) fn new(key: Key, charmap: Flash<'_>, scratch: &mut Character) -> Self {
        let plane = key.plane ^ CLASS_PLANE_FLIP;
        scratch.key = Key { plane, ..key };
        look_up(charmap, scratch);
        let class = if scratch.is_some() {
            scratch.codes[0]
        } else if key.plane != 0 || key.page >> 4 == 2 {
            // Too many pages to list, and only pictographs in them stand round a joiner.
            CLASS_PICTOGRAPH
        } else {
            CLASS_ORDINARY
        };
        Self { key, class }
    }
}

impl Cluster {
    pub(crate) const EMPTY: Self = Self {
        key: Key::of(0),
        page: 0,
        strongest_mark: 0,
        awaits: 0,
    };

    #[inline(always)]
    pub(crate) fn start(Point { key, class }: Point) -> Self {
        Self {
            key,
            page: if key.plane == 0 {
                key.page
            } else {
                NO_SUCH_PAGE
            },
            strongest_mark: 0,
            awaits: class & 0x0F,
        }
    }

    #[inline(always)]
    pub(crate) fn is_some(&self) -> bool {
        self.awaits != 0
    }

    /// Takes the code point in, unless it starts a cluster of its own.
    pub(crate) fn absorbs(&mut self, Point { key, mut class }: Point) -> bool {
        if class <= CLASS_JOINER {
            if class == CLASS_JOINER {
                self.awaits &= !NEEDS_JOINER;
            }
            return true;
        }
        let mut number = key.low ^ MARK_NUMBER_FLIP;
        if class < CLASS_ACCENT {
            if class >> 4 != self.awaits {
                return false;
            }
            self.awaits |= NEEDS_JOINER;
            (number, class) = (class, CLASS_FIXED_MARK);
        } else if !self.is_some() {
            return false;
        } else if key.low & !1 == TONE_MARKS {
            number ^= TONE_MARKS;
        }
        // The letters that take two marks are Vietnamese and Greek.
        if self.key.plane != 0 {
            self.key.page = match self.key.page {
                0 | GREEK_PAGE => self.key.page ^ self.key.plane,
                _ => NO_SUCH_PAGE,
            };
        }
        self.key.plane = number;
        self.strongest_mark = self.strongest_mark.max(class);
        true
    }

    #[inline(always)]
    pub(crate) fn base(&self) -> Base {
        Base(u16::from_le_bytes([self.key.low, self.page]))
    }

    /// Its one byte, if it was started by [`Point::ascii`].
    #[inline(always)]
    pub(crate) fn ascii(&self) -> u8 {
        self.key.low
    }

    /// Its code, if it is a small letter or from a space to `Z`, with no mark.
    #[inline(always)]
    pub(super) fn common_ascii(&self) -> Option<u8> {
        let Key { low, page, plane } = self.key;
        (page | plane == 0 && matches!(low, b' '..=b'Z' | b'a'..=b'z')).then_some(low)
    }

    /// Makes `found` the cells that show it: those that `draw` gives, or else the ROM's, or `?`.
    pub(crate) fn cells(
        &self,
        charmap: Flash<'_>,
        found: &mut Character,
        mut draw: impl FnMut(&mut Character) -> bool,
    ) {
        let mut dropped = 0;
        // As a whole, a Cortex-M0 would copy it with `memcpy`.
        let Key { low, page, plane } = self.key;
        found.key = Key { low, page, plane };
        loop {
            if !draw(found) {
                look_up(charmap, found);
            }
            if found.is_some() {
                break;
            }
            if dropped == self.strongest_mark || self.strongest_mark == CLASS_FIXED_MARK {
                return found.set(b'?');
            }
            (found.key.page, found.key.plane, dropped) = (self.page, 0, self.strongest_mark);
        }
        // The class of a voicing mark is its code.
        if dropped > CLASS_ACCENT && found.width == 1 {
            found.voice(dropped);
        }
    }
}
