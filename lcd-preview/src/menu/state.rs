//! Stands in for the struct that the macro makes of a menu.

use std::cell::RefCell;
use std::collections::BTreeSet;

use lcd_compiler::model::{self, Edited, MenuShape};
use lcd_compiler::rendering::TableId;
use lcd_compiler::syntax::MAX_MENU_LEVELS;
use lcd_runtime::export::{Context, Flash, LETTER_BYTES, render_in_rounds};
use lcd_runtime::menu::export::{self, Line, Menu, Report, Shape};
use lcd_runtime::menu::{self, Input};
use lcd_sim::Glass;

use super::word::{self, Narrowed, with_narrowed};
use crate::drawing::Drawing;
use crate::message::Result;
use crate::render::Interpreter;
use crate::setting::Setting;
use crate::value::Value;
use crate::view::View;

/// An edit's values are all in one row, so this holds a `u128` in each of 40 columns.
const MAX_OLD_BYTES: usize = 40 * size_of::<u128>();

/// Large enough for any menu.
pub(crate) type Navigator = export::Navigator<u32, MAX_MENU_LEVELS, MAX_OLD_BYTES>;

/// A menu with its values.
#[derive(Clone)]
pub(crate) struct State<'a> {
    pub(crate) view: &'a View<'a>,
    pub(crate) menu: &'a model::Menu,
    /// One for each declared field.
    pub(crate) values: Vec<Value>,
    /// What had to be assumed in drawing, since only rustc could tell.
    pub(super) assumptions: RefCell<BTreeSet<String>>,
}

impl<'a> State<'a> {
    /// An edited field that is not set starts within its range.
    pub(crate) fn new(
        view: &'a View<'a>,
        menu: &'a model::Menu,
        settings: &[Setting],
    ) -> Result<Self> {
        let mut values = view.values(settings)?;
        for (&Edited { field, access }, &sample) in menu.values.iter().zip(&menu.samples) {
            if !view.is_set(settings, field) {
                word::set(view, &mut values[field], access, sample);
            }
        }
        Ok(Self {
            view,
            menu,
            values,
            assumptions: RefCell::default(),
        })
    }

    pub(crate) fn handle(&mut self, navigator: &mut Navigator, input: Input) -> Option<Report> {
        with_narrowed!(self, self.menu.word_bytes, |menu| navigator
            .handle(input, menu))
    }

    pub(crate) fn reset(&mut self, navigator: &mut Navigator) {
        with_narrowed!(self, self.menu.word_bytes, |menu| navigator.reset(menu));
    }

    /// Changes a `bool`, as the application might.
    pub(crate) fn flip(&mut self, field: usize) {
        self.values[field] = Value::of_bool(!self.values[field].is_true());
    }

    pub(crate) fn glass(&self, window: menu::View<'_, Self>) -> Result<Glass> {
        let language = self.view.language_index;
        let mut fields = vec![0; self.menu.field_bytes];
        let draw = |fields: &mut [u8]| window.draw(Context { language, step: 0 }, fields);
        let mut page = self.menu.window.clone();
        if self.menu.letters.is_some() {
            fields.resize(fields.len() + LETTER_BYTES, 0);
            render_in_rounds(&mut fields, self.menu.shape.glyph_rows, &[], draw);
            let compiled = &self.view.unit.compiled;
            let mut interpreter = Interpreter::new(compiled, language, 0, &self.values);
            fields
                .last_chunk_mut()
                .into_iter()
                .for_each(|it| interpreter.load_letters(it));
            page.slots.extend(interpreter.letter_slots());
        } else {
            draw(&mut fields);
        }
        let glass = self.view.glass(&page, &fields)?;
        let cursor = (self.menu.shape.cursors).and_then(|_| window.edited_cell(language));
        Ok(match cursor {
            Some(cell) => glass.with_cursor(cell.column.into(), cell.row.into()),
            None => glass,
        })
    }

    /// A window with its facts: the `values`, what had to be assumed, and its slots.
    pub(crate) fn drawing(&self, glass: Glass, values: Option<String>) -> Drawing {
        let codes = glass.codes().concat();
        let is_glyph = |code: &u8| self.menu.shape.glyph_codes >> code & 1 != 0;
        let slots = (0..8)
            .filter(|code| is_glyph(code) && codes.contains(code))
            .count();
        let used = format!("{slots} of {} slots", self.view.geometry().slots());
        let facts = values
            .into_iter()
            .chain(self.assumptions.take())
            .chain([used]);
        self.view.drawing(glass, slots, facts.collect())
    }

    pub(super) fn length_of(&self, field: usize) -> usize {
        match &self.values[field] {
            Value::List(names) => names.len(),
            _ => 0,
        }
    }
}

impl Menu for State<'_> {
    type Word = u128;
    type Place = u32;

    fn shape(&self) -> Shape<'_> {
        let tables = &self.view.unit.compiled.tables;
        let flash = |id: Option<TableId>| id.map_or(Flash::NONE, |id| Flash::new(&tables[id.0]));
        macro_rules! members {
            ($($table:ident)+; $($number:ident)+) => {{
                let MenuShape { $($table,)+ $($number,)+ } = self.menu.shape;
                Shape { $($table: flash($table),)+ $($number,)+ }
            }};
        }
        members! {
            entries texts glyph_lists glyphs conditions ranges details cursors stand_ins;
            columns height top_rows rows parts is_wide row_bits part_bits strides strides_far
            fills_window has_conditions has_arrows draws_letters markers glyph_codes glyph_rows
        }
    }

    fn flag(&self, flag: usize) -> bool {
        self.values[self.menu.flags[flag]].is_true()
    }

    fn length(&self, list: usize) -> usize {
        self.length_of(self.menu.lists[list])
    }

    fn get(&self, field: usize) -> u128 {
        // As generated code does, it answers for any number.
        let Some(&Edited { field, access }) = self.menu.values.get(field) else {
            return 0;
        };
        word::get(self.view, &self.values[field], access)
    }

    fn set(&mut self, field: usize, word: u128) {
        let Edited { field, access } = self.menu.values[field];
        word::set(self.view, &mut self.values[field], access, word);
    }

    fn render(&self, line: Line, context: Context, fields: &mut [u8], slots: &mut [u8]) {
        // The markers come after the rows, and have no fields.
        let Some(row) = self.menu.rows.get(line.row) else {
            return;
        };
        let compiled = &self.view.unit.compiled;
        let mut interpreter =
            Interpreter::new(compiled, context.language, context.step, &self.values);
        let letters = self.menu.letters.as_ref().map(|letters| (letters, slots));
        interpreter.render_row(row, line.element, fields, letters);
        self.assumptions
            .borrow_mut()
            .extend(interpreter.assumptions);
    }
}
