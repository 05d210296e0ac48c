//! Lists the rows of all a menu's levels, and resolves the fields that they name.

use std::collections::HashSet;
use std::ops::Range;

use proc_macro2::Ident;
use syn::ext::IdentExt;

use crate::errors::Errors;
use crate::fields::{Body, Extent, FieldUse, ValueKind, ValueType};
use crate::model::RowKind;
use crate::names::{FieldNames, Item, Scope, resolve_among};
use crate::syntax::{self, Effect, End, Mentions, Menu, MenuRow, Row, Rows, Then, Values};

pub(crate) struct Tree<'a> {
    pub(super) menu: &'a Menu,
    pub(super) fields: FieldNames,
    /// Level by level, and then the titles.
    pub(super) rows: Vec<Node<'a>>,
    /// The top level comes first, and then that of any home page.
    pub(super) levels: Vec<Level<'a>>,
    /// They are compiled with the block's screens.
    pub(crate) pages: Vec<Body>,
}

pub(super) struct Level<'a> {
    pub(super) rows: Range<usize>,
    /// The row that opens it.
    pub(super) parent: Option<usize>,
    /// 1 for the top level.
    pub(super) depth: usize,
    written_title: Option<&'a Row>,
    /// The row that is its title.
    pub(super) title: Option<usize>,
    /// The rows of the display that are left under that.
    pub(super) height: usize,
}

pub(super) struct Node<'a> {
    pub(super) kind: RowKind,
    /// Nothing for a title or a page.
    pub(super) written: Option<&'a MenuRow>,
    /// It has no rows if the node is a page.
    pub(super) body: Body,
    pub(super) area: Extent,
    pub(super) level: usize,
    /// The level that it leads to.
    pub(super) inner_level: Option<usize>,
    /// The page that it is, or that stands in for it while it is edited.
    pub(super) page: Option<usize>,
    /// The field of its `if`, and the value with which it shows.
    pub(super) condition: Option<(usize, bool)>,
    /// The field that it picks from.
    pub(super) list: Option<usize>,
    /// Whether every placeholder in it is understood, so that a field which seems to be missing is.
    pub(super) is_sound: bool,
}

impl<'a> Tree<'a> {
    pub(crate) fn new(menu: &'a Menu, scope: &Scope, errors: &mut Errors) -> Self {
        let mut tree = Self {
            menu,
            fields: FieldNames::new(&menu.fields, scope),
            rows: Vec::new(),
            levels: Vec::new(),
            pages: Vec::new(),
        };
        let mut own = Errors::default();
        tree.add_level(&menu.top, None, scope, &mut own);
        if let Some(home) = &menu.options.home {
            tree.add_page_level(&home.value, None, scope, &mut own);
        }
        let mut next = 0;
        while let Some(node) = tree.rows.get(next) {
            let level = tree.levels.len();
            match node.written.map(|written| &written.then) {
                // A level that `#[cfg]` leaves empty is none.
                Some(Then::Level(inner)) if !inner.rows.is_empty() => {
                    tree.add_level(inner, Some(next), scope, &mut own)
                }
                Some(Then::Show(page)) => tree.add_page_level(page, Some(next), scope, &mut own),
                _ => {}
            }
            tree.rows[next].inner_level = (tree.levels.len() > level).then_some(level);
            next += 1;
        }
        (0..tree.levels.len()).for_each(|level| tree.add_title(level, scope, &mut own));
        // A misspelt name may have been meant for the field.
        if own.is_empty() && menu.complete && !menu.lacks_rows {
            tree.check_all_are_used(&mut own);
        }
        errors.append(own);
        tree
    }

    /// Starts a level, and gives its index.
    fn open_level(
        &mut self,
        rows: usize,
        parent: Option<usize>,
        title: Option<&'a Row>,
        scope: &Scope,
    ) -> usize {
        self.levels.push(Level {
            rows: self.rows.len()..self.rows.len() + rows,
            parent,
            depth: parent.map_or(0, |row| self.levels[self.rows[row].level].depth) + 1,
            written_title: title,
            title: None,
            height: scope.device.geometry.rows,
        });
        self.levels.len() - 1
    }

    fn add_level(
        &mut self,
        written: &'a syntax::Level,
        parent: Option<usize>,
        scope: &Scope,
        errors: &mut Errors,
    ) {
        let level = self.open_level(
            written.rows.len().max(1),
            parent,
            written.title.as_ref(),
            scope,
        );
        if written.rows.is_empty() {
            // `#[cfg]` has left the menu no row, so it has a blank one that cannot be selected.
            let node = self.node(RowKind::Heading, &[], None, level, scope, errors);
            self.rows.push(node);
        }
        for written in &written.rows {
            let kind = if written.is_heading {
                RowKind::Heading
            } else {
                RowKind::Item
            };
            let rows = std::slice::from_ref(&written.row);
            let mut node = self.node(kind, rows, Some(written), level, scope, errors);
            node.condition = self.condition(written, errors);
            node.list = self.list(&node, errors);
            if let Effect::Edit(syntax::Edits {
                page: Some(page), ..
            }) = &written.effect
            {
                self.add_page(&mut node, page, scope, errors);
            }
            self.rows.push(node);
        }
    }

    fn add_page_level(
        &mut self,
        page: &Rows,
        parent: Option<usize>,
        scope: &Scope,
        errors: &mut Errors,
    ) {
        let level = self.open_level(1, parent, None, scope);
        let mut node = self.node(RowKind::Page, &[], None, level, scope, errors);
        self.add_page(&mut node, page, scope, errors);
        self.rows.push(node);
    }

    fn add_page(&mut self, node: &mut Node<'_>, page: &Rows, scope: &Scope, errors: &mut Errors) {
        let (item, mut own) = (self.item(&page.rows, node.level, None), Errors::default());
        let body = resolve_among(&item, &mut self.fields, scope, &mut own);
        node.is_sound &= own.is_empty() && page.complete && !page.lacks_rows;
        errors.append(own);
        node.page = Some(self.pages.len());
        self.pages.push(body);
    }

    fn add_title(&mut self, level: usize, scope: &Scope, errors: &mut Errors) {
        let Some(title) = self.levels[level].written_title else {
            return;
        };
        let (height, all) = (title.wrap.unwrap_or(1), scope.device.geometry.rows);
        if height >= all {
            let remedy = if all > 1 {
                "give it fewer rows"
            } else {
                "make it a `heading`"
            };
            let message =
                format!("this title leaves no row of the display's {all} for the menu; {remedy}");
            return errors.add(title.text.span(), message);
        }
        let mut node = self.node(
            RowKind::Title,
            std::slice::from_ref(title),
            None,
            level,
            scope,
            errors,
        );
        node.area.height = height;
        (self.levels[level].title, self.levels[level].height) =
            (Some(self.rows.len()), all - height);
        self.rows.push(node);
    }

    /// Rows of this menu, which may show the lists that were picked from on the way to their level.
    fn item<'r>(&self, rows: &'r [Row], level: usize, own: Option<&'r MenuRow>) -> Item<'r>
    where
        'a: 'r,
    {
        let openers = self.openers(level).filter_map(|row| self.rows[row].written);
        let picked = |row: &'r MenuRow| match &row.effect {
            Effect::Pick(list) => Some(list),
            _ => None,
        };
        Item::menu_rows(
            self.menu,
            rows,
            own.into_iter()
                .chain(openers.map(|row| -> &'r MenuRow { row }))
                .filter_map(picked)
                .collect(),
        )
    }

    fn node(
        &mut self,
        kind: RowKind,
        rows: &[Row],
        written: Option<&'a MenuRow>,
        level: usize,
        scope: &Scope,
        errors: &mut Errors,
    ) -> Node<'a> {
        let (mut item, mut own) = (self.item(rows, level, written), Errors::default());
        item.is_flat = true;
        item.markers = self.menu.options.marker_columns() * usize::from(kind == RowKind::Item);
        let node = Node {
            kind,
            written,
            body: resolve_among(&item, &mut self.fields, scope, &mut own),
            area: Extent::row(scope.device.geometry.columns - item.markers),
            level,
            inner_level: None,
            page: None,
            condition: None,
            list: None,
            is_sound: own.is_empty() && self.menu.complete,
        };
        errors.append(own);
        node
    }

    /// The index and the type of the field of this name. Nothing once a mistake is reported.
    pub(super) fn field(&self, name: &Ident, errors: &mut Errors) -> Option<(usize, ValueType)> {
        let wanted = name.unraw().to_string();
        let index = self.fields.index(&wanted);
        if index.is_none() && self.menu.complete {
            let remedy = match lcd_glyphs::nearest(
                &wanted,
                self.fields.names.iter().map(String::as_str),
            ) {
                _ if syntax::looks_like_a_constant(&wanted) => format!(
                    "a macro cannot read a constant, so write the number, or declare a field such \
                     as `{}: u8 = {name}`",
                    wanted.to_lowercase()
                ),
                Some(nearest) => format!("did you mean `{nearest}`?"),
                None => "declare it after the menu's name".to_owned(),
            };
            errors.add(
                name.span(),
                format!("`{name}` is no field of this menu; {remedy}"),
            );
        }
        Some((index?, self.fields.types[index?]?))
    }

    fn condition(&self, row: &MenuRow, errors: &mut Errors) -> Option<(usize, bool)> {
        let condition = row.condition.as_ref()?;
        let (name, (field, _)) = (&condition.field, self.field(&condition.field, errors)?);
        let written = &self.menu.fields[field].written;
        if !written.is_bool() {
            let message = format!(
                "`if` takes a `bool`, but `{name}` has the type `{}`; declare a field such as \
                 `has_{name}: bool = self.{name} != 0`",
                written.spelling()
            );
            errors.add(name.span(), message);
            return None;
        }
        Some((field, condition.value))
    }

    fn list(&self, node: &Node<'_>, errors: &mut Errors) -> Option<usize> {
        let Effect::Pick(name) = &node.written?.effect else {
            return None;
        };
        let (field, value) = self.field(name, errors)?;
        let fault = if value.optional {
            format!("`pick` takes no `Option`; remove it from `{name}`, and give an empty list")
        } else if value.kind != ValueKind::List {
            format!("`{name}` is no list; declare it as `&[&str]`, or add `as List` after its type")
        } else if node.is_sound && uses_of(&node.body, field).next().is_none() {
            format!(
                "this row does not show the names in `{name}`; put `{{{name}:10}}` or the like in it"
            )
        } else {
            return Some(field);
        };
        errors.add(name.span(), fault);
        None
    }

    fn check_all_are_used(&self, errors: &mut Errors) {
        let (mut used, mut mentions) = (HashSet::new(), Mentions::default());
        let uses = (self.rows.iter().map(|node| &node.body).chain(&self.pages))
            .flat_map(|body| &body.uses);
        used.extend(
            uses.flat_map(|it| &it.operands)
                .map(|operand| operand.field),
        );
        used.extend(self.rows.iter().filter_map(|node| Some(node.condition?.0)));
        for written in self.rows.iter().filter_map(|node| node.written) {
            if let Then::Open(open) = &written.then {
                mentions.add(&open.place.tokens);
            }
            let Effect::Edit(edits) = &written.effect else {
                continue;
            };
            // That an edited field is not shown has an error of its own.
            for edit in &edits.list {
                let ends = edit.values.iter().flat_map(|values| match &values.value {
                    Values::Range(ends) => &ends[..],
                    _ => &[],
                });
                let names = ends.filter_map(End::field).chain([&edit.field]);
                used.extend(names.filter_map(|name| self.fields.index(&name.unraw().to_string())));
            }
        }
        (self.menu.fields.iter().flat_map(|field| &field.expression))
            .for_each(|it| mentions.add(&it.tokens));
        for (index, field) in self.menu.fields.iter().enumerate() {
            let name = field.name.unraw();
            let is_stored = field.expression.is_none() && self.menu.subject.is_none();
            let is_read = is_stored && (mentions.has_all || mentions.fields.contains(&name));
            if self.fields.types[index].is_some() && !used.contains(&index) && !is_read {
                let message = format!(
                    "no row uses the field `{name}`; show it in one, name it after `if`, or remove it"
                );
                errors.add(field.name.span(), message);
            }
        }
    }

    pub(super) fn parent(&self, row: usize) -> Option<usize> {
        self.levels[self.rows[row].level].parent
    }

    /// The rows that lead to a level, the nearest first.
    pub(super) fn openers(&self, level: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.levels[level].parent, |row| self.parent(*row))
    }
}

/// The placeholders that show a field, each with its index among the body's.
pub(super) fn uses_of(body: &Body, field: usize) -> impl Iterator<Item = (usize, &FieldUse)> {
    let uses = body.uses.iter().enumerate();
    uses.filter(move |(_, field_use)| field_use.field() == field)
}
