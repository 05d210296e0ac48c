//! The cells of one character, and the two ends between which they pass.

/// What a map is searched by. For a code point alone, these are its three bytes.
#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub(super) low: u8,
    /// After two marks, it has the number of the first too.
    pub(super) page: u8,
    /// After a mark, its number.
    pub(super) plane: u8,
}

impl Key {
    #[inline(always)]
    pub(super) const fn of(point: u32) -> Self {
        let [low, page, plane, _] = point.to_le_bytes();
        Self { low, page, plane }
    }

    #[inline(always)]
    pub(super) fn is_ascii(self) -> bool {
        self.page | self.plane | self.low & 0x80 == 0
    }

    /// The code point if it is ASCII, and else a higher byte.
    #[inline(always)]
    pub(crate) fn first_byte(self) -> u8 {
        if self.page | self.plane == 0 {
            self.low
        } else {
            u8::MAX
        }
    }
}

/// Up to three cells, which are shown together or not at all.
///
/// It is filled in place: on AVR, to move so many bytes through registers takes much flash.
#[derive(Clone, Copy, Debug)]
// Otherwise a Cortex-M0 clears it with `memset`.
#[cfg_attr(not(target_arch = "avr"), repr(align(4)))]
pub struct Character {
    /// What it is looked up by.
    pub(super) key: Key,
    pub(crate) codes: [u8; 3],
    pub(crate) width: u8,
}

impl Character {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self {
            key: Key::of(0),
            codes: [0; 3],
            width: 0,
        }
    }

    #[inline(always)]
    pub(crate) fn is_some(&self) -> bool {
        self.width != 0
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, code: u8) {
        (self.codes[0], self.width) = (code, 1);
    }

    /// Adds a voicing mark to a kana.
    #[inline(always)]
    pub(super) fn voice(&mut self, mark: u8) {
        (self.codes[1], self.width) = (mark, 2);
    }
}

/// The first code point of a character, which tells where rows may end.
#[derive(Clone, Copy, Debug)]
pub struct Base(pub(super) u16);

impl Base {
    pub(super) const SPACE: Self = Self(b' ' as u16);

    /// Line feed to carriage return, next line, and the line and paragraph separators.
    pub(crate) fn ends_line(self) -> bool {
        self.0.wrapping_sub(0x0A) <= 3 || self.0 == 0x85 || self.0 | 1 == 0x2029
    }

    pub(super) fn is_no_break_space(self) -> bool {
        self.0 == 0xA0 || self.0 == 0x2007 || self.0 == 0x202F
    }
}

/// Places characters.
pub trait Sink {
    /// The cells in view from where the next character starts.
    fn room(&self) -> u8;

    /// Takes a character, and tells whether it wants more.
    fn put(&mut self, character: &Character, base: Base) -> bool;
}

/// What a text field shows. It can be read any number of times.
pub trait Text {
    /// Hands the characters to `sink`, for as long as it wants them.
    fn read(&mut self, sink: &mut impl Sink);
}
