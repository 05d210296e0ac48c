//! The Rust side of items: order, attributes, names and where a block may stand.

use std::collections::HashSet;

use lcd_runtime::{Display, screens, text};

use crate::rig::shown;

screens! {
    /// Used before anything that it needs is declared.
    #[derive(Default, Hash)]
    screen Home(
        /// A documented field.
        mode: Mode,
        pub r#type: u8,
    ) {
        /// A comment on a row.
        "{mode}{r#loop}{loop}{type:2}{r#type:2}",
    }

    #[derive(Debug, Default, core::clone::Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    #[repr(u8)]
    choice Mode { First = "1st", #[default] r#Second = "2nd" }

    #[allow(non_camel_case_types)]
    choice r#enum { r#as = "as" }
    #[allow(non_camel_case_types)]
    screen r#struct(r#in: r#enum, größe: u8) { "{in}{größe:2}" }

    screen Borrowing(name: &str, fixed: &'static str, codes: &[u8], owned: [u8; 2]) {
        "{name:4}{fixed:4}{codes:4}{owned:4}",
    }

    /// A comment on a glyph.
    glyph r#loop = [21];

    #[derive(Clone, Debug, Default)]
    display Panel { rom: a00, size: 16x2 }
}

#[test]
fn items_come_in_any_order_and_keep_their_derives() {
    shown(Panel, &Home::default()).assert_rows(["2nd▣▣ 0 0", ""]);
    assert!(Mode::First < Mode::Second);
    assert_eq!(HashSet::from([Home::default(), Home::default()]).len(), 1);
}

#[test]
fn names_may_be_raw_or_foreign() {
    const SCREEN: r#struct = r#struct {
        r#in: r#enum::r#as,
        größe: 9,
    };
    shown(Panel, &SCREEN).assert_rows(["as 9", ""]);
}

#[test]
fn text_fields_borrow_for_any_lifetime() {
    let name = String::from("abcdef");
    let screen = Borrowing {
        name: &name,
        fixed: "x",
        codes: text!(a00, "ガ"),
        owned: *b"ok",
    };
    shown(Panel, &screen).assert_rows(["abcdx   ガ  ok", ""]);
}

#[test]
fn a_block_may_stand_in_a_function() {
    screens! {
        display Inner { module: amc1604a }
        choice Mode { Local = "local" }
    }
    screens! {
        use Inner;
        screen Local(mode: Mode) { "", "", "", "{mode}" }
    }
    shown(Inner, &Local { mode: Mode::Local }).assert_rows(["", "", "", "local"]);
}

macro_rules! gauge {
    ($module:ident, $(#[$meta:meta])* $vis:vis $name:ident, $size:literal, $ty:ty, $row:expr) => {
        mod $module {
            lcd_runtime::screens! {
                pub(super) display Panel { size: $size, rom: a00 }
                $(#[$meta])* $vis screen $name(value: $ty) { $row }
            }
        }
    };
}

gauge!(small, #[doc = "Small."] #[cfg(test)] pub(crate) Gauge, 8x2, u8, "{value:3}");
gauge!(large, pub(crate) Gauge, 20x4, &str, "<{value:3}>");

#[test]
fn a_block_may_come_from_a_macro() {
    shown(small::Panel, &small::Gauge { value: 42 }).assert_rows([" 42", ""]);
    shown(large::Panel, &large::Gauge { value: "a" }).assert_rows(["<a  >", "", "", ""]);
    assert_eq!((small::Panel::COLUMNS, large::Panel::COLUMNS), (8, 20));
}

macro_rules! greeting {
    ($name:ident) => {
        screens! {
            use $crate::items::Panel;
            screen $name { "hello{loop}" }
        }
    };
}

#[test]
fn a_macro_may_import_a_display_by_its_crate() {
    greeting!(Hello);
    shown(Panel, &Hello).assert_rows(["hello▣", ""]);
}
