//! Text that is ROM codes already.

use super::character::{Base, Character, Sink, Text};
use crate::encoding::{KANA_FIRST, KANA_LAST, SEMI_VOICING_MARK, VOICING_MARK};

struct Codes<I> {
    codes: I,
    has_kana: bool,
}

/// ROM codes as text. If the ROM `has_kana`, a voicing mark belongs to the kana before it.
#[inline]
pub fn codes(codes: impl Iterator<Item = u8> + Clone, has_kana: bool) -> impl Text {
    Codes { codes, has_kana }
}

impl<I: Iterator<Item = u8> + Clone> Text for Codes<I> {
    fn read(&mut self, sink: &mut impl Sink) {
        let mut codes = self.codes.clone();
        while let Some(code) = codes.next() {
            let character = &mut Character::new();
            character.set(code);
            // `Peekable::next_if` would link a panic.
            let mut rest = codes.clone();
            if let Some(mark @ (VOICING_MARK | SEMI_VOICING_MARK)) = rest.next() {
                if self.has_kana && matches!(code, KANA_FIRST..=KANA_LAST) {
                    character.voice(mark);
                    codes = rest;
                }
            }
            // No code ends a line: the lowest ones select glyphs.
            if !sink.put(character, Base::SPACE) {
                return;
            }
        }
    }
}
