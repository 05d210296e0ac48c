//! The characters that run-time text may hold, and the ways in which each can arrive.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, decompose_canonical};

use super::classes::{Classes, VOICING_MARKS};
use super::map::Key;
use crate::encoding::{CLASS_ACCENT, CLASS_FIXED_MARK, GREEK_PAGE, MARK_NUMBER_FLIP};
use crate::syntax::Fold;
use crate::text::alphabet::Alphabet;
use crate::text::equivalents::{equivalent, half_width};
use crate::text::fold::listed_characters;

/// Where the characters are that an equivalent or a fold can lead to others.
const CANDIDATES: [RangeInclusive<char>; 5] = [
    ' '..='\u{5FF}',
    '\u{1C80}'..='\u{2C7F}',
    '\u{3000}'..='\u{30FF}',
    '\u{FB00}'..='\u{FB4F}',
    '\u{FF00}'..='\u{FFEF}',
];

/// Letters and marks that another code point equals. The tone marks U+0340 and U+0341 are left to
/// the runtime, since each Vietnamese vowel would need entries for them.
const TWINS: [(&str, &str); 6] = [
    ("K", "\u{212A}"),
    ("\u{C5}", "\u{212B}"),
    ("\u{3A9}", "\u{2126}"),
    ("\u{3B9}", "\u{1FBE}"),
    ("\u{308}\u{301}", "\u{344}"),
    ("\u{313}", "\u{343}"),
];

/// All that the alphabet may be able to show. Every display needs them, and macros are built
/// without optimisation, so this leaves out most of the others cheaply.
pub(super) fn candidates(alphabet: &Alphabet) -> BTreeSet<char> {
    let folds = |fold| alphabet.folds.contains(&fold);
    let (accents, case) = (folds(Fold::Accents), folds(Fold::Case));
    let may_lead_elsewhere = |character: &char| {
        let mut is_composed = false;
        decompose_canonical(*character, |part| is_composed |= part != *character);
        (is_composed && (accents || is_changed_by_composing(*character)))
            || equivalent(*character).is_some()
            || (case && (character.is_lowercase() || character.is_uppercase()))
    };
    let in_rom = alphabet.rom().into_iter().flat_map(|rom| rom.mappings());
    (CANDIDATES.into_iter().flatten().filter(may_lead_elsewhere))
        .chain(listed_characters())
        .chain(in_rom.map(|(character, _)| character))
        .filter(|character| !character.is_control())
        .collect()
}

/// As the angstrom sign is.
fn is_changed_by_composing(character: char) -> bool {
    !std::iter::once(character).nfc().eq([character])
}

/// A character as a first code point and the marks after it.
pub(super) struct Spelling {
    pub(super) base: char,
    pub(super) marks: Vec<char>,
}

/// What the runtime does with a spelling that no map has.
pub(super) enum Otherwise {
    /// It shows `?`.
    Nothing,
    /// It shows the base.
    Base,
    /// It shows the base, and then this code.
    BaseAnd(u8),
}

impl Spelling {
    /// Every way to write the character with one mark or two.
    pub(super) fn all_of(character: char) -> Vec<Self> {
        let mut all = Self::usual(character);
        for (usual, twin) in TWINS {
            let twins = all.iter().filter_map(|Self { base, marks }| {
                let written: String = [base].into_iter().chain(marks).collect();
                let other = written.replace(usual, twin);
                let mut points = other.chars();
                let base = points.next().filter(|_| other != written)?;
                let marks = points.collect();
                Some(Self { base, marks })
            });
            all.extend(Vec::from_iter(twins));
        }
        all
    }

    /// Those with the code points of Unicode's normal forms.
    fn usual(character: char) -> Vec<Self> {
        let mut parts = Vec::new();
        decompose_canonical(character, |part| parts.push(part));
        let spelling = |base, marks: &[char]| Self {
            base,
            marks: marks.to_vec(),
        };
        match *parts {
            [base, mark] => {
                let mut all = vec![spelling(base, &[mark])];
                for (_, [full, half], _) in VOICING_MARKS.iter().filter(|it| it.0 == mark) {
                    all.push(spelling(base, &[*full]));
                    all.extend(half_width(base).map(|base| spelling(base, &[*half])));
                }
                all
            }
            [base, first, second] => {
                // Keyboards for Vietnamese send a composed vowel and then its tone.
                let orders = [[first, second], [second, first]].into_iter();
                let same = orders.filter(|[a, b]| [base, *a, *b].into_iter().nfc().eq([character]));
                let forms = same.flat_map(|[a, b]| {
                    let partly = compose(base, a).map(|base| spelling(base, &[b]));
                    partly.into_iter().chain([spelling(base, &[a, b])])
                });
                forms.collect()
            }
            _ => Vec::new(),
        }
    }

    /// Nothing unless the runtime takes it for one character that a map can have.
    pub(super) fn key(&self, classes: &Classes) -> Option<Key> {
        let number = |mark: &char| match classes.of(*mark)? {
            CLASS_ACCENT.. => Some(*mark as u8 ^ MARK_NUMBER_FLIP),
            class => Some(class),
        };
        let numbers: Vec<u8> = self.marks.iter().map(number).collect::<Option<_>>()?;
        let Key { page, low } = Key::of(self.base);
        let page = match (u8::try_from(page).ok()?, &*numbers) {
            (page, &[mark]) => u16::from_le_bytes([page, mark]),
            (page @ (0 | GREEK_PAGE), &[first, mark]) => u16::from_le_bytes([page ^ first, mark]),
            _ => return None,
        };
        Some(Key { page, low })
    }

    pub(super) fn otherwise(&self, classes: &Classes) -> Otherwise {
        match self.marks.iter().filter_map(|mark| classes.of(*mark)).max() {
            Some(CLASS_ACCENT) => Otherwise::Base,
            None | Some(..CLASS_ACCENT | CLASS_FIXED_MARK) => Otherwise::Nothing,
            Some(code) => Otherwise::BaseAnd(code),
        }
    }
}
