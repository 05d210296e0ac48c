//! The rustdoc of generated items.

use std::collections::BTreeSet;

use lcd_compiler::model::{Compiled, Menu, RowKind, Screen};
use lcd_compiler::syntax::{self, Attributes, Head};
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

/// The user's attributes, and `text` as a paragraph after any doc comment of theirs.
pub(super) fn attributes(Attributes { tokens, .. }: &Attributes, text: &str) -> TokenStream {
    // Indented like a `///` comment, so that rustdoc strips both alike.
    let text: String = text.lines().map(|line| format!("\n {line}")).collect();
    quote!(#tokens #[doc = ""] #[doc = #text])
}

/// An item's attributes and visibility.
pub(super) fn item_start(head: &Head, text: &str) -> TokenStream {
    let (attributes, visibility) = (attributes(&head.attributes, text), &head.visibility);
    quote!(#attributes #visibility)
}

/// Users' text as it is, whatever Markdown it resembles.
pub(super) fn code_block(lines: &[String]) -> String {
    let backticks = |line: &String| line.split(|character| character != '`').map(str::len).max();
    let fence = "`".repeat(lines.iter().filter_map(backticks).max().unwrap_or(0).max(2) + 1);
    let printable = |character: char| match character {
        '"' | '\'' | '\\' => character.to_string(),
        // Accents and voicing marks are escaped only at the start of a string.
        _ => format!(" {character}").escape_debug().skip(1).collect(),
    };
    let lines: String = lines
        .iter()
        .map(|line| line.chars().map(printable).collect::<String>() + "\n")
        .collect();
    format!("{fence}text\n{lines}{fence}")
}

pub(super) fn display(Compiled { geometry, rom, .. }: &Compiled) -> String {
    let rom = rom.as_ref().map_or(String::new(), |rom| rom.name.clone());
    format!(
        "A {}x{} display, with this ROM:\n\n{}",
        geometry.columns,
        geometry.rows,
        code_block(&[rom])
    )
}

pub(super) fn screen(screen: &Screen, compiled: &Compiled) -> String {
    let mut text = format!("A screen of {} bytes of flash", screen.program.len());
    let shared = screen.pooled_bytes + screen.table_bytes(&compiled.tables);
    if shared > 0 {
        text += &format!(", and {shared} in text, glyphs and tables that screens can share");
    }
    text += ".";
    for (language, page) in screen.pages.iter().enumerate() {
        if let Some(name) = compiled.languages.get(language) {
            text += &format!("\n\nIn `{name}`:");
        }
        text += &format!(
            "\n\n{}\n\nCGRAM slots used: {}.",
            code_block(&page.texts),
            page.slots_used(compiled.geometry)
        );
        let slots: Vec<_> = page
            .slots
            .iter()
            .map(|slot| format!("{}: {}", slot.index, slot.holds.trim_matches('`')))
            .collect();
        if !slots.is_empty() {
            text += &format!("\n\n{}", code_block(&slots));
        }
    }
    text
}

pub(super) fn menu(declared: &syntax::Menu, menu: &Menu) -> String {
    // Each row with the rows that lead to it, so that sorting puts it under the last of those.
    let path = |row| std::iter::successors(Some(row), |row: &usize| menu.rows[*row].parent);
    let listed = |row: &usize| matches!(menu.rows[*row].kind, RowKind::Item | RowKind::Heading);
    let paths = (0..menu.rows.len())
        .filter(listed)
        .map(|row| Vec::from_iter(Vec::from_iter(path(row)).into_iter().rev()));
    let line =
        |path: Vec<usize>| "  ".repeat(path.len() - 1) + &menu.rows[path[path.len() - 1]].texts[0];
    let lines = Vec::from_iter(BTreeSet::from_iter(paths).into_iter().map(line));
    let what = match declared.subject {
        Some(_) => "A menu over the application's own values",
        None => "The values of a menu",
    };
    let name = declared.head.name.unraw();
    format!(
        "{what}, which a [`{name}Navigator`] shows and edits.\n\n{}",
        code_block(&lines)
    )
}

#[cfg(test)]
mod tests {
    use lcd_compiler::syntax::Block;
    use lcd_compiler::{Errors, Files, compile};
    use quote::quote;

    use super::{code_block, screen};

    #[test]
    fn no_text_can_close_its_block() {
        let lines = ["```".to_owned(), "a\n````\u{202E}".to_owned()];
        assert_eq!(
            code_block(&lines),
            "`````text\n```\na\\n````\\u{202e}\n`````"
        );
    }

    #[test]
    fn marks_and_quotes_stay_as_typed() {
        let line = "ｶﾞe\u{301} \"'\\".to_owned();
        assert_eq!(
            code_block(std::slice::from_ref(&line)),
            format!("```text\n{line}\n```")
        );
    }

    #[test]
    fn a_screen_tells_its_rows_flash_and_slots() {
        let errors = &mut Errors::default();
        let items = quote! {
            display Panel { size: 8x1, rom: a00 }
            glyph dot = [1, 2, 3, 4, 5, 6, 7, 8];
            screen Home { "[a]{dot}<b>." }
        };
        let compiled = compile(
            &Block::parse(items, errors),
            None,
            &mut Files::new(""),
            errors,
        );
        // A length, two addresses, two runs of eight bytes with their lengths, and the end.
        let expected = "A screen of 22 bytes of flash.\n\n```text\n[a]{dot}<b>.\n```\n\n\
                        CGRAM slots used: 1 of 8.\n\n```text\n0: {dot}\n```";
        assert_eq!(screen(&compiled.screens[0], &compiled), expected);
    }
}
