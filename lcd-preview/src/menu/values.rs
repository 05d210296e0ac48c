//! Stands in for the application's data.
//!
//! Only rustc can evaluate an expression, so each is a value of its own here. Fields that name the
//! same place share one, even across `open`, and each `index` of a place has its own.

use std::collections::HashMap;

use lcd_compiler::model::{Edited, Limit};
use lcd_runtime::menu::export::Lists;

use super::tree::{Node, Tree};
use super::word;
use crate::message::Result;
use crate::plain;
use crate::sample::{constant, sample};
use crate::setting::{self, Setting};
use crate::value::Value;

#[derive(Clone, Default)]
pub(crate) struct Values {
    /// What each place has, whatever its indices.
    common: HashMap<usize, Value>,
    /// What it has been changed to at some indices.
    changed: HashMap<(usize, Vec<usize>), Value>,
}

impl Values {
    /// An edited field that is not set starts within its range.
    pub(super) fn new(tree: &Tree<'_>, settings: &[Setting]) -> Result<Self> {
        let mut values = Self::default();
        for node in tree.nodes.iter().rev() {
            let samples = node.view.fields().map(|field| sample(&field));
            values
                .common
                .extend(node.places.iter().copied().zip(samples));
        }
        for node in tree.nodes.iter().rev() {
            for (&Edited { field, access }, &sample) in
                node.menu.values.iter().zip(&node.menu.samples)
            {
                word::set(&node.view, values.common_mut(node, field), access, sample);
            }
        }
        for node in &tree.nodes {
            (node.menu.limits.iter()).for_each(|limit| values.make_room(node, limit));
        }
        let set = values.apply(tree, settings)?;
        for node in &tree.nodes {
            let is_free = |limit: &&Limit| !set.contains(&node.places[limit.value.field]);
            (node.menu.limits.iter().filter(is_free)).for_each(|limit| values.confine(node, limit));
        }
        Ok(values)
    }

    fn common_mut(&mut self, node: &Node<'_>, field: usize) -> &mut Value {
        self.common.entry(node.places[field]).or_insert(Value::None)
    }

    /// Moves the samples of a range's ends to either side of the edited field's.
    fn make_room(&mut self, node: &Node<'_>, limit: &Limit) {
        let middle: f64 = self
            .common_mut(node, limit.value.field)
            .written()
            .parse()
            .unwrap_or(0.0);
        for (end, side) in limit.ends.into_iter().zip([-0.5, 0.5]) {
            let is_plain = |&end: &usize| {
                node.menu.values.iter().all(|it| it.field != end)
                    && constant(&node.view.field(end)).is_none()
            };
            let Some(end) = end.filter(is_plain) else {
                continue;
            };
            let number = (middle + side * middle.abs().max(2.0)).round();
            if let Ok(value) = plain::parse(&node.view.field(end), &number.to_string()) {
                *self.common_mut(node, end) = value;
            }
        }
    }

    /// Moves an edited field's sample to the nearer end, if it is outside its range.
    fn confine(&mut self, node: &Node<'_>, limit: &Limit) {
        let Edited { field, .. } = limit.value;
        for (end, side) in limit.ends.into_iter().zip([-1.0, 1.0]) {
            let Some(end) = end.map(|end| self.common_mut(node, end).written()) else {
                continue;
            };
            let (value, number) = (self.common_mut(node, field), |text: &str| {
                text.parse().unwrap_or(f64::NAN)
            });
            if side * (number(&value.written()) - number(&end)) > 0.0 {
                *value = plain::parse(&node.view.field(field), &end).unwrap_or(value.clone());
            }
        }
    }

    /// Sets fields at every index, and gives their places.
    pub(crate) fn apply(&mut self, tree: &Tree<'_>, settings: &[Setting]) -> Result<Vec<usize>> {
        let mut set = Vec::new();
        for node in &tree.nodes {
            for (field, &place) in node.view.fields().zip(&node.places) {
                if let Some(value) = setting::value(settings, &node.view.name(), &field)? {
                    self.common.insert(place, value);
                    set.push(place);
                }
            }
        }
        self.changed.retain(|(place, _), _| !set.contains(place));
        Ok(set)
    }

    fn key(node: &Node<'_>, field: usize, lists: Lists<'_>) -> (usize, Vec<usize>) {
        let indices = node.indexing_lists.iter().map(|&list| lists.picked(list));
        (node.places[field], indices.collect())
    }

    pub(crate) fn get(&self, node: &Node<'_>, field: usize, lists: Lists<'_>) -> &Value {
        let key = Self::key(node, field, lists);
        self.changed.get(&key).unwrap_or(&self.common[&key.0])
    }

    /// One for each of the menu's fields.
    pub(crate) fn all(&self, node: &Node<'_>, lists: Lists<'_>) -> Vec<Value> {
        let fields = 0..node.places.len();
        fields
            .map(|field| self.get(node, field, lists).clone())
            .collect()
    }

    pub(crate) fn set(&mut self, node: &Node<'_>, field: usize, lists: Lists<'_>, value: Value) {
        self.changed.insert(Self::key(node, field, lists), value);
    }

    /// Changes a `bool`, as the application might.
    pub(crate) fn flip(&mut self, node: &Node<'_>, field: usize, lists: Lists<'_>) {
        let value = Value::of_bool(!self.get(node, field, lists).is_true());
        self.set(node, field, lists, value);
    }
}
