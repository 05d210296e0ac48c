//! Builds a block's dictionary, in the format of `encoding.rs`.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::pairs::{BOUNDARY, replace_pairs};
use crate::encoding::{BLANK, END};
use crate::table::{LARGEST_TABLE, with_offsets};

/// What a token stands for, unless it is a pair. Tokens are numbered in this order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Leaf {
    /// These rows of dots.
    Glyph(Vec<u8>),
    /// What follows goes to this index of the buffer.
    Jump(u8),
    Cell(u8),
}

/// The leaves that fill a blank buffer with these rows of so many `columns`, and then with the dots
/// of these glyphs.
pub(super) fn leaves(rows: &[Vec<u8>], columns: usize, glyphs: Vec<Vec<u8>>) -> Vec<Leaf> {
    let dots_at = rows.len() * columns;
    let (mut leaves, mut next) = (Vec::new(), 0);
    for (start, row) in (0..).step_by(columns).zip(rows) {
        let Some(last) = row.iter().rposition(|code| *code != BLANK) else {
            continue;
        };
        leaves.extend((next != start).then_some(Leaf::Jump(start as u8)));
        leaves.extend(row[..=last].iter().copied().map(Leaf::Cell));
        next = start + last + 1;
    }
    leaves.extend((next != dots_at && !glyphs.is_empty()).then_some(Leaf::Jump(dots_at as u8)));
    leaves.extend(glyphs.into_iter().map(Leaf::Glyph));
    leaves
}

pub(super) struct Dictionary {
    /// The usual frame comes first, and then each language's tokens.
    entries: Vec<Vec<u8>>,
    numbers: HashMap<Vec<u8>, u8>,
}

impl Dictionary {
    pub(super) fn new(usual_frame: Vec<u8>, languages: usize) -> Self {
        Self {
            entries: [vec![usual_frame], vec![Vec::new(); languages]].concat(),
            numbers: HashMap::new(),
        }
    }

    /// The number of a frame or of a glyph's dots. Nothing if a byte cannot number any more.
    pub(super) fn add(&mut self, entry: Vec<u8>) -> Option<u8> {
        if let Some(number) = self.numbers.get(&entry) {
            return Some(*number);
        }
        let number = u8::try_from(self.entries.len()).ok()?;
        self.entries.push(entry.clone());
        self.numbers.insert(entry, number);
        Some(number)
    }

    /// Gives the tokens of each text. Nothing if they have more kinds of leaf than there are tokens.
    pub(super) fn add_language(
        &mut self,
        language: usize,
        texts: &[&[Leaf]],
    ) -> Option<Vec<Vec<u8>>> {
        let leaves: BTreeSet<&Leaf> = texts.iter().copied().flatten().collect();
        if leaves.len() > BOUNDARY.into() {
            return None;
        }
        let numbers: BTreeMap<&Leaf, u8> = leaves.iter().copied().zip(0..=u8::MAX).collect();
        let mut text = Vec::new();
        for leaves in texts {
            text.extend(leaves.iter().map(|leaf| numbers[leaf]).chain([BOUNDARY]));
        }
        let pairs = replace_pairs(&mut text, leaves.len());

        // Pairs come first and the newest is 0, which is therefore no half of another.
        let (leaf_count, pair_count) = (leaves.len() as u8, pairs.len() as u8);
        let token = |number: &u8| match number.checked_sub(leaf_count) {
            Some(pair) => pair_count - 1 - pair,
            None => pair_count + number,
        };
        let first_from =
            |first: Leaf| pair_count + leaves.iter().filter(|it| ***it < first).count() as u8;
        let mut entry = vec![
            pair_count,
            first_from(Leaf::Jump(0)),
            first_from(Leaf::Cell(0)),
        ];
        entry.extend(pairs.iter().rev().flatten().map(token));
        for leaf in &leaves {
            entry.push(match leaf {
                Leaf::Glyph(rows) => self.add([rows, &[END][..]].concat())?,
                Leaf::Jump(byte) | Leaf::Cell(byte) => *byte,
            });
        }
        self.entries[1 + language] = entry;
        let packed = text.split(|number| *number == BOUNDARY).take(texts.len());
        Some(
            packed
                .map(|text| text.iter().map(token).collect())
                .collect(),
        )
    }

    /// Nothing if its offsets would not reach.
    pub(super) fn into_table(self) -> Option<Vec<u8>> {
        Some(with_offsets(&self.entries)).filter(|table| table.len() <= LARGEST_TABLE)
    }
}

/// Records one after another, each after its length.
pub(super) fn chain(records: &[Vec<u8>]) -> Vec<u8> {
    let counted = |record: &Vec<u8>| [&[record.len() as u8], &**record].concat();
    records.iter().flat_map(counted).collect()
}
