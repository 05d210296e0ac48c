//! Refuses menus of one block that open each other in a circle. Across blocks, rustc finds it.

use std::collections::HashMap;

use proc_macro2::Ident;

use crate::errors::Errors;
use crate::model::Menu;
use crate::syntax;

pub(crate) fn check_circles(declared: &[syntax::Menu], menus: &[Menu], errors: &mut Errors) {
    let indices: HashMap<&Ident, usize> = declared
        .iter()
        .map(|menu| &menu.head.name)
        .zip(0..)
        .collect();
    let mut is_done = vec![false; menus.len()];
    for first in 0..menus.len() {
        // The menus that are open, each with the number of its openings that have been followed.
        let mut path = vec![(first, 0)];
        while let Some((menu, followed)) = path.last_mut() {
            let opening = menus[*menu]
                .openings
                .get(*followed)
                .filter(|_| !is_done[*menu]);
            let Some(open) = opening.map(|opening| &opening.open) else {
                is_done[*menu] = true;
                path.pop();
                continue;
            };
            *followed += 1;
            let Some(&next) = indices.get(&open.name).filter(|_| open.is_bare()) else {
                continue;
            };
            let Some(start) = path.iter().position(|(menu, _)| *menu == next) else {
                path.push((next, 0));
                continue;
            };
            let names = path[start + 1..]
                .iter()
                .map(|(menu, _)| format!(" through `{}`", declared[*menu].head.name));
            let message = format!(
                "`{}` opens itself{}, which would never end; use `back` or `close` to return to it",
                open.name,
                names.collect::<Vec<_>>().join(" and")
            );
            errors.add(open.name.span(), message);
        }
    }
}
