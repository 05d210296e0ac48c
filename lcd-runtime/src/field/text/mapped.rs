//! Unicode text as the characters of a display.

use core::mem::replace;

use super::character::{Character, Sink, Text};
use super::cluster::{Cluster, Point};
use super::letters::Letters;
use super::source::{Prints, Source};
use crate::flash::Flash;

/// Unicode text, and the character map of its display.
#[derive(Clone, Copy, Debug)]
pub struct Mapped<'a, S> {
    pub(super) source: S,
    pub(super) charmap: Flash<'a>,
}

/// The text of a `&str`, with `?` for each character that the ROM cannot show.
#[inline(always)]
pub fn characters<'a>(source: &'a str, charmap: Flash<'a>) -> Mapped<'a, &'a str> {
    Mapped { source, charmap }
}

/// The same for one `char`.
#[inline(always)]
pub fn character(source: char, charmap: Flash<'_>) -> Mapped<'_, char> {
    Mapped { source, charmap }
}

/// The same for what a value prints.
#[inline(always)]
pub fn printed<'a, P: Prints + ?Sized>(source: &'a P, charmap: Flash<'a>) -> Mapped<'a, &'a P> {
    Mapped { source, charmap }
}

impl<S: Source> Mapped<'_, S> {
    /// `draw` tells whether it has drawn a character.
    #[inline(always)]
    fn read_with<K: Sink>(
        &self,
        is_quick: bool,
        sink: &mut K,
        mut draw: impl FnMut(&mut Character, &K) -> bool,
    ) {
        let (mut cluster, found) = (Cluster::EMPTY, &mut Character::new());
        self.source.points(|point| {
            let point = match Point::ordinary(point) {
                Some(point) if is_quick => {
                    if let Some(code) = cluster.common_ascii() {
                        found.set(code);
                        let base = replace(&mut cluster, Cluster::start(point)).base();
                        return sink.put(found, base);
                    }
                    point
                }
                _ => Point::new(point, self.charmap, found),
            };
            if cluster.absorbs(point) {
                return true;
            }
            let wants_more = !cluster.is_some() || {
                cluster.cells(self.charmap, found, |found| draw(found, sink));
                sink.put(found, cluster.base())
            };
            cluster = Cluster::start(point);
            wants_more
        });
    }
}

impl<S: Source> Text for Mapped<'_, S> {
    #[inline(always)]
    fn read(&mut self, sink: &mut impl Sink) {
        self.read_with(false, sink, |_, _| false);
    }
}

struct Quick<'a, S>(Mapped<'a, S>);

/// The same text, for a ROM that has the usual codes from a space to `Z` and from `a` to `z`. Those
/// are not searched for, which makes them five times as quick.
#[inline(always)]
pub fn quick<S: Source>(text: Mapped<'_, S>) -> impl Text {
    Quick(text)
}

impl<S: Source> Text for Quick<'_, S> {
    #[inline(always)]
    fn read(&mut self, sink: &mut impl Sink) {
        self.0.read_with(true, sink, |_, _| false);
    }
}

struct WithLetters<'a, 'b, S, const ROWS: u8> {
    text: Mapped<'a, S>,
    letters: &'a mut Letters<'b, ROWS>,
}

/// The same text, with the letters that the ROM lacks drawn for as long as the slots last.
#[inline(always)]
pub fn with_letters<'a, S: Source, const ROWS: u8>(
    text: Mapped<'a, S>,
    letters: &'a mut Letters<'_, ROWS>,
) -> impl Text {
    WithLetters { text, letters }
}

impl<S: Source, const ROWS: u8> Text for WithLetters<'_, '_, S, ROWS> {
    #[inline(always)]
    fn read(&mut self, sink: &mut impl Sink) {
        (self.text).read_with(false, sink, |found, sink| {
            self.letters.draw(found, sink.room())
        });
    }
}
