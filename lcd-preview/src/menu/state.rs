//! Stands in for the code that the macro makes of a menu.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use lcd_compiler::encoding::*;
use lcd_compiler::model::{Drafted, Edited};
use lcd_compiler::rendering::TableId;
use lcd_runtime::export::{Context, Flash, LETTER_BYTES, Program, render_in_rounds};
use lcd_runtime::menu;
use lcd_runtime::menu::export::{
    self, Known, Line, Lists, Look, Menu, NO_PROGRAM, Shape, Unsigned,
};

use super::tree::{Node, Tree};
use super::values::Values;
use super::word;
use crate::drawing::Drawing;
use crate::message::Result;
use crate::project::Joined;
use crate::render::Interpreter;
use crate::screen;
use crate::setting::Setting;
use crate::value::Value;
use crate::view::View;

/// An edit's values are all on the display, so this holds a `u128` in each of its cells.
const MOST_OLD_BYTES: usize = 160 * size_of::<u128>();
/// A list past these has its first name picked.
const MOST_LISTS: usize = 256;

/// Large enough for any menu.
pub(crate) type Navigator<Timer> =
    export::Navigator<u32, { MENU_MOST_LEVELS as usize }, MOST_OLD_BYTES, MOST_LISTS, Timer>;
pub(crate) type KnownLists = [Known; MOST_LISTS];

/// A menu with its values.
pub(crate) struct State<'a> {
    /// The outermost menu, in the language that shows.
    pub(crate) view: &'a View<'a>,
    pub(crate) tree: Rc<Tree<'a>>,
    pub(crate) values: Values,
    drawn: RefCell<Drawn>,
}

/// What the runtime has asked for while it draws.
#[derive(Default)]
struct Drawn {
    /// Each row, with the index into its list.
    lines: BTreeSet<(usize, usize)>,
    page: Option<Result<Drawing>>,
    /// What had to be assumed, since only rustc could tell.
    assumptions: BTreeSet<String>,
}

impl<'a> State<'a> {
    pub(crate) fn new(
        view: &'a View<'a>,
        joined: &'a Joined,
        settings: &[Setting],
    ) -> Result<Self> {
        let tree = Rc::new(Tree::new(joined));
        let (values, drawn) = (Values::new(&tree, settings)?, RefCell::default());
        Ok(Self {
            view,
            tree,
            values,
            drawn,
        })
    }

    /// The same menu with other values.
    pub(crate) fn with(&self, values: Values) -> Self {
        Self {
            view: self.view,
            tree: self.tree.clone(),
            values,
            drawn: RefCell::default(),
        }
    }

    /// The rows in a window, each with the index into its list.
    pub(super) fn lines(&self, window: menu::View<'_, Self>) -> BTreeSet<(usize, usize)> {
        let fields = &mut vec![0; self.tree.joined.layout.field_bytes()];
        window.draw(self.context(0), fields);
        self.drawn.take().lines
    }

    /// A window or a page. Its facts leave out the values.
    pub(crate) fn drawing(&self, window: menu::View<'_, Self>, step: u32) -> Result<Drawing> {
        let (layout, context) = (&self.tree.joined.layout, self.context(step));
        let mut fields = vec![0; layout.field_bytes()];
        let menus = self.tree.nodes.iter().map(|node| node.menu);
        let widest = menus.max_by_key(|menu| menu.description.fact(MENU_WINDOW));
        let mut page = widest.expect("there is an outermost menu").window.clone();
        let draw = |fields: &mut [u8]| _ = window.draw(context, fields);
        if layout.fact(MENU_DRAWS_LETTERS) != 0 {
            render_in_rounds(&mut fields, layout.fact(MENU_GLYPH_ROWS) as u8, &[], draw);
            let mut interpreter =
                Interpreter::new(&self.view.unit.compiled, context.language, 0, &[]);
            (fields.last_chunk_mut::<LETTER_BYTES>().into_iter())
                .for_each(|it| interpreter.load_letters(it));
            page.slots.extend(interpreter.letter_slots());
        } else {
            draw(&mut fields);
        }
        let drawn = self.drawn.take();
        let mut drawing = match drawn.page {
            Some(page) => self.named(page?),
            None => {
                let glass = self.view.glass(&page, &fields)?;
                let codes = glass.codes().concat();
                let is_used = |code: &u8| {
                    layout.fact(MENU_GLYPH_CODES) >> code & 1 != 0 && codes.contains(code)
                };
                let slots = (0..8).filter(is_used).count();
                let used = format!("{slots} of {} slots", self.view.geometry().slots());
                let facts = drawn.assumptions.into_iter().chain([used]);
                self.view.drawing(glass, slots, facts.collect())
            }
        };
        if let Some(cell) = window.edited_cell(context.language) {
            drawing.glass = drawing
                .glass
                .with_cursor(cell.column.into(), cell.row.into());
        }
        Ok(drawing)
    }

    /// The page of a row, as it is before any edit.
    pub(super) fn page_of(
        &self,
        row: usize,
        lists: Lists<'_>,
        step: u32,
    ) -> Option<Result<Drawing>> {
        Self::page(self, lists, row, &[], self.context(step), &mut []);
        Some(self.drawn.take().page?.map(|page| self.named(page)))
    }

    /// A page, under the name and the language of the outermost menu.
    fn named(&self, page: Drawing) -> Drawing {
        self.view.drawing(page.glass, page.slots, page.facts)
    }

    fn context(&self, step: u32) -> Context {
        let language = self.view.language_index;
        Context { language, step }
    }

    /// The values as a row of a node shows them: with its draft, and with one name of each list.
    fn shown(&self, index: usize, line: Line, lists: Lists<'_>, draft: &[u8]) -> Vec<Value> {
        let node = &self.tree.nodes[index];
        let (row, mut values) = (&node.menu.rows[line.row], self.values.all(node, lists));
        for &Drafted {
            value,
            offset,
            size,
        } in row.draft.iter().filter(|_| !draft.is_empty())
        {
            let mut word = [0; size_of::<u128>()];
            word[..size.into()].copy_from_slice(&draft[offset..][..size.into()]);
            word::set(
                &node.view,
                &mut values[value.field],
                value.access,
                u128::from_le_bytes(word),
            );
        }
        let own_lists = lists.skip(self.tree.first(MENU_LISTS, index));
        let picks = row
            .picks
            .iter()
            .map(|&list| (node.menu.lists[list], own_lists.picked(list)));
        for (field, element) in row
            .list
            .map(|field| (field, line.element))
            .into_iter()
            .chain(picks)
        {
            if let Value::List(names) = &values[field] {
                values[field] = Value::Text(names.get(element).cloned().unwrap_or_default());
            }
        }
        values
    }

    /// The node that has a number of the whole table, and its own number for that.
    fn find(&self, counted: u8, number: usize) -> (&Node<'a>, usize) {
        let (node, own) = self
            .tree
            .find(counted, number)
            .expect("the table names only what its menus have");
        (&self.tree.nodes[node], own)
    }
}

impl Menu<Self> for State<'_> {
    type Word = u128;
    type Place = u32;
    type Lists = KnownLists;
    type Draft = [u8; MOST_OLD_BYTES];

    fn shape(state: &Self) -> Shape<'_> {
        let Joined { layout, table, .. } = state.tree.joined;
        Shape {
            layout,
            table: Flash::new(table),
        }
    }

    fn look(state: &Self, row: usize) -> Look<'_> {
        let (node, own) = state.find(MENU_ROWS, row);
        let tables = &node.view.unit.compiled.tables;
        let flash = |id: Option<TableId>| id.map_or(Flash::NONE, |id| Flash::new(&tables[id.0]));
        Look {
            first_row: row - own,
            facts: node.menu.description.facts,
            tables: node.menu.tables.map(flash),
        }
    }

    fn flag(state: &Self, lists: Lists<'_>, flag: usize) -> bool {
        let (node, flag) = state.find(MENU_FLAGS, flag);
        state
            .values
            .get(node, node.menu.flags[flag], lists)
            .is_true()
    }

    fn length(state: &Self, lists: Lists<'_>, list: usize) -> usize {
        let (node, list) = state.find(MENU_LISTS, list);
        state
            .values
            .get(node, node.menu.lists[list], lists)
            .length()
    }

    fn get<W: Unsigned>(state: &Self, lists: Lists<'_>, value: usize) -> W {
        let (node, value) = state.find(MENU_VALUES, value);
        let Edited { field, access } = node.menu.values[value];
        W::from_u128(word::get(
            &node.view,
            state.values.get(node, field, lists),
            access,
        ))
    }

    fn set<W: Unsigned>(state: &mut Self, lists: Lists<'_>, value: usize, word: W) {
        let tree = state.tree.clone();
        let Some((node, value)) = tree.find(MENU_VALUES, value) else {
            return;
        };
        let (node, Edited { field, access }) =
            (&tree.nodes[node], tree.nodes[node].menu.values[value]);
        // The place of a name that has vanished is never evaluated.
        let is_gone = |&list: &usize| lists.picked(list) >= Self::length(state, lists, list);
        if node.opening_lists.iter().any(is_gone) {
            return;
        }
        let mut value = state.values.get(node, field, lists).clone();
        word::set(&node.view, &mut value, access, word.to_u128());
        state.values.set(node, field, lists, value);
    }

    fn ends<W: Unsigned>(state: &Self, lists: Lists<'_>, part: usize) -> [W; 2] {
        let (node, part) = state.find(MENU_PARTS, part);
        let limit = node.menu.limits.iter().find(|limit| limit.part == part);
        let limit = limit.expect("only a part that has limits is asked for them");
        word::ends(limit, &state.values.all(node, lists)).map(W::from_u128)
    }

    fn render<W: Unsigned>(
        state: &Self,
        lists: Lists<'_>,
        line: Line,
        _: W,
        draft: &[u8],
        context: Context,
        fields: &mut [u8],
        slots: &mut [u8],
    ) {
        // The markers come after the rows, and have no fields.
        let Some((index, row)) = state.tree.find(MENU_ROWS, line.row) else {
            return;
        };
        let (node, values) = (
            &state.tree.nodes[index],
            state.shown(index, Line { row, ..line }, lists, draft),
        );
        let mut interpreter = Interpreter::new(
            &node.view.unit.compiled,
            context.language,
            context.step,
            &values,
        );
        let letters = node.menu.letters.as_ref().map(|letters| (letters, slots));
        interpreter.render_row(&node.menu.rows[row], fields, letters);
        let drawn = &mut *state.drawn.borrow_mut();
        drawn.assumptions.extend(interpreter.assumptions);
        // A first round may leave out the names of lists.
        drawn
            .lines
            .extend((line.element != usize::MAX).then_some((line.row, line.element)));
    }

    fn page(
        state: &Self,
        lists: Lists<'_>,
        row: usize,
        draft: &[u8],
        context: Context,
        _: &mut [u8],
    ) -> Program<'static> {
        if let Some((index, row)) = state.tree.find(MENU_ROWS, row) {
            let (node, values) = (
                &state.tree.nodes[index],
                state.shown(index, Line { row, element: 0 }, lists, draft),
            );
            let draw = |page: usize| {
                screen::of_values(&node.view, &node.menu.pages[page], &values, context)
            };
            state.drawn.borrow_mut().page = node.menu.rows[row].page.map(draw);
        }
        NO_PROGRAM
    }
}
