//! Text for `run_time_text: ascii`, where each code point takes one cell.

use super::character::{Base, Character, Sink, Text};
use super::mapped::Mapped;
use super::source::{Prints, Source};
use crate::flash::Flash;

/// A source that need not be decoded.
pub trait FirstBytes: Source {
    /// Gives each code point that is ASCII, and a higher byte for any other, for as long as `visit`
    /// wants them.
    #[inline(always)]
    fn first_bytes(self, mut visit: impl FnMut(u8) -> bool) {
        // Each is held back until the next comes, since the last is only the end.
        let mut held = None;
        self.points(|point| held.replace(point.first_byte()).is_none_or(&mut visit));
    }
}

impl FirstBytes for char {}

impl<P: Prints + ?Sized> FirstBytes for &P {}

impl FirstBytes for &str {
    #[inline(always)]
    fn first_bytes(self, mut visit: impl FnMut(u8) -> bool) {
        for &byte in self.as_bytes() {
            let continues = byte & 0xC0 == 0x80;
            if !continues && !visit(byte) {
                return;
            }
        }
    }
}

struct Ascii<'a, S>(Mapped<'a, S>);

/// The same text, with `?` for all but the ROM's ASCII.
#[inline(always)]
pub fn ascii<S: FirstBytes>(text: Mapped<'_, S>) -> impl Text {
    Ascii(text)
}

impl<S: FirstBytes> Text for Ascii<'_, S> {
    #[inline(always)]
    fn read(&mut self, sink: &mut impl Sink) {
        let character = &mut Character::new();
        self.0.source.first_bytes(|byte| {
            character.set(code(byte, self.0.charmap));
            sink.put(
                character,
                if byte == b'\n' {
                    Base(byte.into())
                } else {
                    Base::SPACE
                },
            )
        });
    }
}

/// The code for the code point that starts with this byte. `lacking` is the display's "map".
#[inline(always)]
pub(crate) fn code(byte: u8, mut lacking: Flash<'_>) -> u8 {
    let next_lacking = loop {
        let code = lacking.take();
        if code >= byte {
            break code;
        }
    };
    if matches!(byte, b' '..=b'~') && byte != next_lacking {
        byte
    } else {
        b'?'
    }
}
