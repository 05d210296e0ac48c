//! The cells that mark the selected row, and that there are more rows.

use lcd_glyphs::counted;
use syn::LitStr;

use crate::errors::{Errors, Site};
use crate::names::Scope;
use crate::syntax::Menu;
use crate::syntax::template::Template;
use crate::text::{Context, Flow, Folded, Line, Symbol};
use crate::unicode::compose;

pub(super) struct Markers {
    /// In the order of `MENU_MARKER` and those after it. The arrows are blank if there are none.
    pub(super) symbols: [Symbol; 4],
    pub(super) has_arrows: bool,
}

impl Markers {
    pub(super) fn new(menu: &Menu, scope: &Scope, errors: &mut Errors) -> Self {
        let (options, name) = (&menu.options, &menu.head.name);
        let arrows = options.arrows.as_ref().map(|it| &it.value);
        let texts = [
            (options.marker.as_ref().map(|it| &it.value), ">"),
            (options.edit_marker.as_ref().map(|it| &it.value), "="),
            (arrows.map(|[up, _]| up), " "),
            (arrows.map(|[_, down]| down), " "),
        ];
        let symbols = texts.map(|(text, usual)| {
            let text = text
                .cloned()
                .unwrap_or_else(|| LitStr::new(usual, name.span()));
            let site = Site::source(text.span(), format!("menu `{name}`"));
            symbol(&text.value(), &site, scope, errors)
        });
        let has_arrows = arrows.is_some();
        Self {
            symbols,
            has_arrows,
        }
    }
}

fn symbol(text: &str, site: &Site, scope: &Scope, errors: &mut Errors) -> Symbol {
    let (alphabet, mut own) = (&scope.device.alphabet, Errors::default());
    let template = Template::parse(&compose(text));
    let parts = scope.sequence_parts(&template, site, &mut own);
    let line = Line::encode(&parts, Flow::OneRow, alphabet, &Folded::new());
    let refusals = alphabet.explain(&line.refused, Context::Screen);
    for fault in template.faults.iter().chain(&refusals) {
        own.push(site.error(fault));
    }
    let mut symbols = line.visual_symbols();
    if symbols.len() != 1 && own.is_empty() {
        own.push(site.error(format!(
            "a marker is one cell, but {text:?} is {}; write one character or one glyph",
            counted(symbols.len(), "cell")
        )));
    }
    errors.append(own);
    symbols.pop().unwrap_or(Symbol::BLANK)
}
