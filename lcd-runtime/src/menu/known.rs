//! What one call knows of a menu's lists: which name is picked, and how many there are.

use core::cell::Cell;

/// That of one list.
#[derive(Clone, Copy, Debug)]
pub struct Known {
    /// It counts only while the rows that the pick leads to are open.
    picked: u16,
    /// Nothing until a `List` has been asked, which may be slow.
    length: Option<u16>,
}

/// An array with one for each list, or an empty one if the menu needs neither fact.
pub trait KnownLists: Copy {
    /// With these picks, and no lengths.
    fn of(picks: &[[u8; 2]]) -> Self;
    /// All of them.
    fn all(lists: &Cell<Self>) -> Lists<'_>;
}

impl<const N: usize> KnownLists for [Known; N] {
    #[inline(always)]
    fn of(picks: &[[u8; 2]]) -> Self {
        let mut lists = [Known {
            picked: 0,
            length: None,
        }; N];
        for (list, pick) in lists.iter_mut().zip(picks) {
            list.picked = u16::from_le_bytes(*pick);
        }
        lists
    }

    #[inline(always)]
    fn all(lists: &Cell<Self>) -> Lists<'_> {
        let lists: &Cell<[Known]> = lists;
        Lists(lists.as_slice_of_cells())
    }
}

/// Those of a menu's own lists, and then of the menus that it opens.
#[derive(Clone, Copy, Debug)]
pub struct Lists<'a>(&'a [Cell<Known>]);

impl Lists<'_> {
    /// Without the first `count`.
    #[inline(always)]
    pub fn skip(self, count: usize) -> Self {
        Self(self.0.get(count..).unwrap_or_default())
    }

    /// The index that was picked. The list may have shrunk since.
    #[inline(always)]
    pub fn picked(self, list: usize) -> usize {
        self.0
            .get(list)
            .map_or(0, |known| known.get().picked.into())
    }

    /// The length of a `List`, which is asked for only once.
    #[inline(always)]
    pub fn length(self, list: usize, ask: impl FnOnce() -> usize) -> usize {
        let Some(cell) = self.0.get(list) else {
            return ask();
        };
        let known = cell.get();
        let length = known
            .length
            .unwrap_or_else(|| ask().min(u16::MAX.into()) as u16);
        cell.set(Known {
            length: Some(length),
            ..known
        });
        length.into()
    }

    #[inline(always)]
    pub(super) fn pick(self, list: usize, picked: u16) {
        if let Some(cell) = self.0.get(list) {
            cell.set(Known {
                picked,
                ..cell.get()
            });
        }
    }
}
