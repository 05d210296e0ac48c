//! What is fixed about a menu and all that it opens.

use std::collections::HashMap;

use lcd_compiler::encoding::MENU_LISTS;
use lcd_compiler::model::{self, ValueKind};
use lcd_runtime::menu::export::{Lists, Report};
use syn::ext::IdentExt;

use crate::field::Field;
use crate::project::Joined;
use crate::view::View;

pub(crate) struct Tree<'a> {
    pub(crate) joined: &'a Joined,
    /// One for each of its members.
    pub(crate) nodes: Vec<Node<'a>>,
}

/// A menu, as one row opens it.
pub(crate) struct Node<'a> {
    pub(crate) view: View<'a>,
    pub(crate) menu: &'a model::Menu,
    /// For each field, a number that it shares with all that name the same place or expression.
    pub(crate) places: Vec<usize>,
    /// The lists whose picks are an `index` in those places, as the whole tree numbers them.
    pub(super) indexing_lists: Vec<usize>,
    /// The lists that were picked from to open it, or a menu above it.
    pub(super) opening_lists: Vec<usize>,
    /// What `self` is here, as the outermost menu would write it.
    subject: String,
}

impl<'a> Tree<'a> {
    pub(super) fn new(joined: &'a Joined) -> Self {
        let (nodes, mut numbers) = (Vec::new(), HashMap::new());
        let mut tree = Self { joined, nodes };
        for member in &joined.members {
            let mut subject = "self".to_owned();
            let (mut indexing_lists, mut opening_lists) = (Vec::new(), Vec::new());
            if let Some((parent, opening)) = member.opener {
                let (opener, first_list) = (&tree.nodes[parent], tree.first(MENU_LISTS, parent));
                let model::Opening { open, list, .. } = &opener.menu.openings[opening];
                let place = open.place.spelling();
                let is_indexed = place
                    .split(|it: char| it != '_' && !it.is_alphanumeric())
                    .any(|word| word == "index");
                let list = list.map(|list| first_list + list);
                opening_lists.extend(opener.opening_lists.iter().chain(&list));
                indexing_lists.extend(
                    opener
                        .indexing_lists
                        .iter()
                        .chain(&list.filter(|_| is_indexed)),
                );
                subject = place.replacen("self", &opener.subject, 1);
            }
            let view = View::of_member(member, joined);
            let number = |field| {
                let next = numbers.len();
                *numbers.entry(place_of(&field, &subject)).or_insert(next)
            };
            let (places, menu) = (view.fields().map(number).collect(), member.menu());
            tree.nodes.push(Node {
                view,
                menu,
                places,
                indexing_lists,
                opening_lists,
                subject,
            });
        }
        tree
    }

    /// The number among all the menus of a node's first row, or of whatever else is `counted`.
    pub(crate) fn first(&self, counted: u8, node: usize) -> usize {
        let earlier = self.nodes[..node].iter();
        earlier.map(|it| it.menu.description.fact(counted)).sum()
    }

    /// The reverse: the node that has a number, and its own for that.
    pub(crate) fn find(&self, counted: u8, mut number: usize) -> Option<(usize, usize)> {
        for (index, node) in self.nodes.iter().enumerate() {
            match number.checked_sub(node.menu.description.fact(counted)) {
                Some(rest) => number = rest,
                None => return Some((index, number)),
            }
        }
        None
    }

    /// An event of a node, as `Debug` prints that of the outermost menu.
    pub(crate) fn event(
        &self,
        mut node: usize,
        Report { event, element }: Report,
        lists: Lists<'_>,
    ) -> String {
        let event = &self.nodes[node].menu.events[event];
        let mut text = event.name.unraw().to_string();
        if event.has_index {
            text += &format!("({element})");
        }
        while let Some((parent, opening)) = self.joined.members[node].opener {
            let menu = self.nodes[parent].menu;
            let model::Opening { event, list, .. } = menu.openings[opening];
            let picked = list.map(|list| lists.picked(self.first(MENU_LISTS, parent) + list));
            let picked = picked.map_or(String::new(), |index| format!("{index}, "));
            (text, node) = (
                format!("{}({picked}{text})", menu.opened_events[event].name.unraw()),
                parent,
            );
        }
        text
    }
}

/// Where a field is, or its expression, with what it is shown as.
fn place_of(field: &Field<'_>, subject: &str) -> (String, String) {
    let expression = field.declared.expression.as_ref();
    let place = expression.map_or_else(|| format!("self.{}", field.name()), |it| it.spelling());
    let kind = match field.value.kind {
        // Each block numbers its choices in its own way.
        ValueKind::Choice(choice) => field.choice(choice).head.name.to_string(),
        kind => format!("{kind:?}"),
    };
    (place.replacen("self", subject, 1), kind)
}
