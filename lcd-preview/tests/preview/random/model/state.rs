//! Where the user is, and how that follows the application's values.

use super::clock::Start;
use super::data::Data;
use super::editing::Editing;
use super::level::{Key, Level};
use crate::random::menu::{self, Block, Menu, Page, Value};

#[derive(Clone)]
pub struct Model<'a> {
    pub(super) block: &'a Block,
    pub data: Data,
    pub language: usize,
    /// The open levels, the outermost first, or else the home page.
    pub(super) levels: Vec<Level<'a>>,
    pub(super) editing: Option<Editing<'a>>,
    /// Since the last input.
    pub(super) idle: Start,
    /// Since the selected row changed by itself.
    pub(super) guard: Start,
    /// What was selected after the last call; nothing before the first tick.
    pub(super) seen: Option<Selection>,
}

/// The row of each level, the part that is edited, and whether `Select` has anything to act on.
pub(super) type Selection = (Vec<Option<Key>>, Option<usize>, bool);

impl<'a> Model<'a> {
    pub fn new(block: &'a Block, values: Vec<Value>) -> Self {
        let mut model = Self {
            block,
            data: Data::new(values),
            language: 0,
            levels: Vec::new(),
            editing: None,
            idle: Start::NextTick,
            guard: Start::NotRunning,
            seen: None,
        };
        model.close();
        model
    }

    pub(super) fn level(&self) -> &Level<'a> {
        self.levels.last().unwrap()
    }

    /// The menu that the user is in, by its index, and that menu's values.
    pub fn place(&self) -> (usize, &str) {
        (self.level().menu, &self.level().subject)
    }

    pub(super) fn outermost(&self) -> &'a Menu {
        &self.block.menus[0]
    }

    pub(super) fn is_home(&self) -> bool {
        self.levels[0].page.is_some()
    }

    /// Opens a level of a menu, or else a page.
    pub(super) fn enter(
        &mut self,
        (menu, subject): (usize, String),
        level: Option<&'a menu::Level>,
        page: Option<&'a Page>,
    ) {
        let title = level.and_then(|level| level.title.as_ref());
        self.levels.push(Level {
            menu,
            subject,
            page,
            title,
            rows: level.map_or(&[], |level| &level.rows),
            height: self.block.height - title.map_or(0, |(_, rows)| *rows),
            selected: (0, 0),
            top: (0, 0),
        });
    }

    /// Leaves every level for the first row.
    pub(super) fn open_top(&mut self) {
        self.levels.clear();
        self.enter((0, "self".into()), Some(&self.outermost().top), None);
    }

    /// Leaves every level for the home page, if there is one.
    pub(super) fn close(&mut self) {
        self.open_top();
        if let Some(home) = &self.outermost().home {
            self.levels.clear();
            self.enter((0, "self".into()), None, Some(home));
        }
    }

    pub(super) fn undo(&mut self) {
        // The values of a name that has vanished cannot be reached.
        let is_gone = |pair: &[Level<'_>]| {
            let length = |list| self.data.get(&pair[0].subject, list)[0] as usize;
            pair[0].menu != pair[1].menu
                && pair[0]
                    .row()
                    .list()
                    .is_some_and(|list| pair[0].selected.1 >= length(list))
        };
        let is_reached = !self.levels.windows(2).any(is_gone);
        if let Some(editing) = self.editing.take().filter(|_| is_reached) {
            editing.undo(&mut self.data);
        }
    }

    /// The first level whose selected row is gone.
    fn broken_level(&self) -> Option<usize> {
        self.levels
            .iter()
            .position(|level| !level.has_selection(&self.data))
    }

    /// Leaves an edit or a level whose row has vanished, and moves to the nearest rows that show.
    pub(super) fn settle(&mut self) {
        if let Some(depth) = self.broken_level() {
            self.levels.truncate(depth + 1);
            self.editing = None;
        }
        self.levels.last_mut().unwrap().settle(&self.data);
    }

    /// The same in a call that may change the values, which first undoes such an edit.
    pub(super) fn catch_up(&mut self) {
        if self.broken_level().is_some() {
            self.undo();
        }
        self.settle();
        self.notice(false);
    }

    pub(super) fn selection(&self) -> Selection {
        let keys = self
            .levels
            .iter()
            .map(|it| it.page.is_none().then_some(it.selected));
        let part = self.editing.as_ref().map(|editing| editing.current);
        (
            keys.collect(),
            part,
            part.is_some() || self.level().has_selection(&self.data),
        )
    }

    /// In a menu that ticks, starts the guard if the selection has changed with no input.
    pub(super) fn notice(&mut self, is_by_user: bool) {
        if self.outermost().time_out.is_some() && self.editing.is_none() {
            self.settle();
        }
        let now = self.selection();
        if let Some(seen) = &mut self.seen {
            if *seen != now && !is_by_user {
                self.guard = Start::NextTick;
            }
            *seen = now;
        }
    }

    /// The name of the selected row of the outermost menu, or of the nearest that leads to it.
    pub fn row(&self) -> Option<String> {
        let mut now = self.clone();
        now.settle();
        let levels = now.levels.iter().rev();
        let mut own =
            levels.filter(|it| it.menu == 0 && it.page.is_none() && it.has_selection(&now.data));
        own.find_map(|level| level.row().name.clone())
    }
}
