//! The application's values.

use std::collections::HashMap;

use crate::random::menu::Value;

/// A subject is the place that a menu was opened with, such as `self.zones[2]`.
#[derive(Clone)]
pub struct Data {
    /// What each field has in every subject, unless it is `changed` there.
    common: Vec<Value>,
    changed: HashMap<(String, usize), Value>,
}

impl Data {
    pub fn new(common: Vec<Value>) -> Self {
        Self {
            common,
            changed: HashMap::new(),
        }
    }

    pub fn get(&self, subject: &str, field: usize) -> Value {
        let changed = self.changed.get(&(subject.to_owned(), field));
        changed.unwrap_or(&self.common[field]).clone()
    }

    pub fn set(&mut self, subject: &str, field: usize, cell: usize, number: i64) {
        let mut value = self.get(subject, field);
        value[cell] = number;
        self.changed.insert((subject.to_owned(), field), value);
    }

    pub fn set_everywhere(&mut self, field: usize, value: Value) {
        self.changed.retain(|(_, changed), _| *changed != field);
        self.common[field] = value;
    }
}
