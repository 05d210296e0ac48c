//! The texts of a menu, and their tables when they are not packed.

use std::collections::HashMap;

use crate::encoding::{MENU_GLYPH_LISTS, MENU_GLYPHS, MENU_TABLES, MENU_TEXTS};
use crate::rendering::TableId;
use crate::table::Tables;

/// A row or a marker of a menu, in one language.
pub(crate) struct Line {
    pub(crate) codes: Vec<u8>,
    /// Its cells, which the dots of its glyphs follow when it is rendered.
    pub(crate) width: usize,
    /// The dots of each.
    pub(crate) glyphs: Vec<Vec<u8>>,
}

/// A menu's lines in each language.
#[derive(Default)]
pub(crate) struct Lines(pub(crate) Vec<Vec<Line>>);

pub(super) type MenuTables = [Option<TableId>; MENU_TABLES as usize];

impl Lines {
    /// What their tables take when they are not packed.
    pub(crate) fn plain_bytes(&self) -> usize {
        let mut tables = Tables::default();
        self.add_plain(&mut MenuTables::default(), &mut tables);
        tables.list.iter().map(Vec::len).sum()
    }

    pub(super) fn add_plain(&self, ids: &mut MenuTables, tables: &mut Tables) {
        let lines = || self.0.iter().flatten();
        ids[usize::from(MENU_TEXTS)] = Some(tables.add_records(lines().map(|it| it.codes.clone())));
        let (mut dots, mut offsets) = (Vec::new(), HashMap::new());
        let mut offset = |glyph: &Vec<u8>| {
            let offset = offsets.entry(glyph.clone()).or_insert_with(|| {
                dots.extend(glyph);
                (dots.len() - glyph.len()) as u16
            });
            offset.to_le_bytes()
        };
        let list = |line: &Line| line.glyphs.iter().flat_map(&mut offset).collect();
        let lists: Vec<Vec<u8>> = lines().map(list).collect();
        if !dots.is_empty() {
            ids[usize::from(MENU_GLYPH_LISTS)] = Some(tables.add_records(lists));
            ids[usize::from(MENU_GLYPHS)] = Some(tables.add(dots));
        }
    }
}
