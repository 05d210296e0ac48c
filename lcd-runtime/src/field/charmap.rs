//! Maps a `&str` to ROM codes, by a table that the compiler made from its own mapping.

use core::iter::Peekable;
use core::str::Chars;

use super::text::Character;
use crate::encoding::{CHARMAP_ABSENT, CHARMAP_CONSECUTIVE, END};
use crate::flash::{Flash, Reader};

const NO_MARK: u16 = 0;

#[derive(Clone, Debug)]
struct Characters<'a> {
    text: Peekable<Chars<'a>>,
    charmap: Flash<'a>,
}

/// The characters of `text`, with `?` for each one that the ROM cannot show.
#[inline]
pub fn characters<'a>(
    text: &'a str,
    charmap: Flash<'a>,
) -> impl Iterator<Item = Character> + Clone + use<'a> {
    let text = text.chars().peekable();
    Characters { text, charmap }
}

fn is_voicing_mark(character: &char) -> bool {
    matches!(character, '\u{3099}'..='\u{309C}' | '\u{FF9E}' | '\u{FF9F}')
}

/// Latin, Greek and Cyrillic accents, strokes, and Hebrew points.
fn is_accent(character: &char) -> bool {
    matches!(
        character,
        '\u{300}'..='\u{36F}' | '\u{591}'..='\u{5BD}' | '\u{5BF}' | '\u{5C1}'..='\u{5C2}' | '\u{5C7}'
    )
}

/// A stroke through a sign, as in ≠, makes its opposite, so no fold drops it.
fn is_stroke(accent: char) -> bool {
    matches!(accent, '\u{334}'..='\u{338}')
}

impl Iterator for Characters<'_> {
    type Item = Character;

    fn next(&mut self) -> Option<Character> {
        let base = self.text.next()?;
        let mut drops_accents = self.charmap.byte(0) != 0;
        let mut plain = look_up(self.charmap, base, NO_MARK);
        if let Some(mark) = self.text.next_if(is_voicing_mark) {
            let mark = look_up(self.charmap, mark, NO_MARK);
            plain = plain
                .zip(mark)
                .and_then(|(kana, mark)| kana.followed_by(mark));
        }
        let mut found = plain;
        let mut first = true;
        while let Some(accent) = self.text.next_if(is_accent) {
            // The table has letters with one accent; with more, only folding can show them.
            found = if first {
                look_up(self.charmap, base, accent as u16)
            } else {
                None
            };
            drops_accents &= !is_stroke(accent);
            found = found.or(plain.filter(|_| drops_accents));
            first = false;
        }
        Some(found.unwrap_or(Character::new(b'?')))
    }
}

#[inline(never)]
fn look_up(charmap: Flash<'_>, base: char, mark: u16) -> Option<Character> {
    let mut reader = Reader {
        flash: charmap,
        index: 1,
    };
    loop {
        let plane = reader.byte();
        if plane == END {
            return None;
        }
        let group_matches = reader.word() == mark && u32::from(plane) == u32::from(base) >> 16;
        let tail_length = reader.byte();
        let tail = reader.skip(tail_length);
        if let Some(code) = search_group(&mut reader, base as u16, group_matches) {
            return (tail..tail + usize::from(tail_length))
                .try_fold(Character::new(code), |character, index| {
                    character.followed_by(Character::new(charmap.byte(index)))
                });
        }
    }
}

/// Gives the code of `wanted` if the group `matches` and has it, or else reads to the group's end.
fn search_group(reader: &mut Reader<'_>, wanted: u16, matches: bool) -> Option<u8> {
    loop {
        let header = reader.byte();
        if header == END {
            return None;
        }
        let length = header & !CHARMAP_CONSECUTIVE;
        let consecutive = header != length;
        let offset = wanted.wrapping_sub(reader.word());
        let codes = reader.skip(if consecutive { 1 } else { length });
        if matches && offset < length.into() {
            let code = if consecutive {
                reader.flash.byte(codes).wrapping_add(offset as u8)
            } else {
                reader.flash.byte(codes + usize::from(offset))
            };
            if code != CHARMAP_ABSENT {
                return Some(code);
            }
        }
    }
}
