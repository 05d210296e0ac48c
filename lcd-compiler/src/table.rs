//! Builds the tables that fields read, and stores equal ones once.

use std::collections::HashMap;

use crate::rendering::TableId;

/// A record's length is one byte.
pub(crate) const LONGEST_RECORD: usize = u8::MAX as usize;

/// The most that 16-bit offsets reach.
pub(crate) const LARGEST_TABLE: usize = u16::MAX as usize;

#[derive(Default)]
pub(crate) struct Tables {
    pub(crate) list: Vec<Vec<u8>>,
    ids: HashMap<Vec<u8>, TableId>,
}

impl Tables {
    pub(crate) fn add(&mut self, bytes: Vec<u8>) -> TableId {
        *self.ids.entry(bytes).or_insert_with_key(|bytes| {
            self.list.push(bytes.clone());
            TableId(self.list.len() - 1)
        })
    }

    /// The id that a new table will get.
    pub(crate) fn next_id(&self) -> TableId {
        TableId(self.list.len())
    }

    pub(crate) fn add_records(&mut self, records: impl IntoIterator<Item = Vec<u8>>) -> TableId {
        let counted: Vec<_> = (records.into_iter())
            .map(|record| [&[record.len() as u8], &*record].concat())
            .collect();
        self.add(with_offsets(&counted))
    }
}

/// An offset for each entry, and then the entries, of which equal ones are stored once.
pub(crate) fn with_offsets(entries: &[Vec<u8>]) -> Vec<u8> {
    let mut offsets = Vec::new();
    let mut bodies = Vec::new();
    let mut stored = HashMap::new();
    for entry in entries {
        let offset = *stored.entry(entry).or_insert_with(|| {
            bodies.extend(entry);
            2 * entries.len() + bodies.len() - entry.len()
        });
        offsets.extend((offset as u16).to_le_bytes());
    }
    [offsets, bodies].concat()
}
