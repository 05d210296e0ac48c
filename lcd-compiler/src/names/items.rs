//! Checks that a block's items go together.

use proc_macro2::{Span, TokenTree};

use crate::errors::Errors;
use crate::syntax::{Block, Effect, Level, Then};

pub(crate) fn check_items(block: &Block, errors: &mut Errors) {
    let has_display = block.display.is_some() || block.import.is_some() || block.incomplete;
    if let (false, Some(span)) = (has_display, first_item(block)) {
        errors.add(
            span,
            "this block has no display; add `display Panel { size: 16x2, rom: a00 }`, or `use \
             path::Panel;` for one declared elsewhere",
        );
    }
    check_groups(block, errors);
    check_languages(block, errors);
    for menu in &block.menus {
        check_openings(&menu.top, block, errors);
    }
}

/// Any other name may be a screen from another block, which only rustc can tell.
fn check_groups(block: &Block, errors: &mut Errors) {
    let members = block.groups.iter().flat_map(|group| &group.members);
    for name in members.filter(|it| it.is_bare()).map(|it| &it.name) {
        let mut others = (block.sequences.iter().map(|sequence| &sequence.head))
            .chain(block.choices.iter().map(|choice| &choice.head))
            .chain(block.languages.iter().map(|languages| &languages.head))
            .chain(block.display.iter().map(|display| &display.head));
        if others.any(|head| head.name == *name) {
            let message = format!("`{name}` is not a screen; remove it from the group");
            errors.add(name.span(), message);
        }
    }
}

/// Any other name may be a menu from another block, which only rustc can tell.
fn check_openings(level: &Level, block: &Block, errors: &mut Errors) {
    for row in &level.rows {
        let open = match &row.then {
            Then::Open(open) => open,
            Then::Level(inner) => {
                check_openings(inner, block, errors);
                continue;
            }
            _ => continue,
        };
        let name = &open.name;
        if open.is_bare() && block.screens.iter().any(|it| it.head.name == *name) {
            let message = format!(
                "`{name}` is a screen, not a menu; write its rows here, as `show {{ rows }}`"
            );
            errors.add(name.span(), message);
        }
        let is_index = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.stream().to_string() == "index");
        let index = open.place.tokens.clone().into_iter().find(is_index);
        if let Some(index) = index.filter(|_| !matches!(row.effect, Effect::Pick(_))) {
            let message = format!(
                "only a pick in this row gives an `index`; write `pick LIST then open {name}(..)`"
            );
            errors.add(index.span(), message);
        }
    }
}

fn check_languages(block: &Block, errors: &mut Errors) {
    let Some(languages) = &block.languages else {
        return;
    };
    let name = &languages.head.name;
    if block.import.is_some() {
        errors.add(
            name.span(),
            "languages belong to the display; move this item to the block that declares it",
        );
    } else if block
        .display
        .as_ref()
        .is_some_and(|display| display.head.is_public())
        && !languages.head.is_public()
    {
        errors.add(
            name.span(),
            format!("a `pub` display shows its languages to all; write `pub languages {name}`"),
        );
    }
}

/// Nothing if `#[cfg]` left all out.
fn first_item(block: &Block) -> Option<Span> {
    let heads = (block.screens.iter().map(|screen| &screen.head))
        .chain(block.menus.iter().map(|menu| &menu.head))
        .chain(block.sequences.iter().map(|sequence| &sequence.head))
        .chain(block.choices.iter().map(|choice| &choice.head))
        .chain(block.groups.iter().map(|group| &group.head))
        .chain(block.languages.iter().map(|languages| &languages.head));
    let glyphs = block.glyphs.iter().map(|_| Span::call_site());
    let texts = block.texts.iter().map(|text| text.name.span());
    heads
        .map(|head| head.name.span())
        .chain(texts)
        .chain(glyphs)
        .next()
}
