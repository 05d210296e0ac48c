//! Generated items under the strictest lints. `cargo clippy --all-targets` checks clippy's.

/// Public all the way, so that the lints on a library's interface apply.
pub mod strict {
    #![no_implicit_prelude]
    #![forbid(unsafe_code)]
    #![deny(
        warnings,
        let_underscore,
        nonstandard_style,
        rust_2018_idioms,
        edition_2024_expr_fragment_specifier,
        unused
    )]
    #![deny(
        missing_copy_implementations,
        missing_debug_implementations,
        missing_docs,
        meta_variable_misuse,
        redundant_lifetimes,
        single_use_lifetimes,
        trivial_casts,
        trivial_numeric_casts,
        unit_bindings,
        unnameable_types,
        unreachable_pub,
        unused_import_braces,
        unused_lifetimes,
        unused_macro_rules,
        unused_qualifications,
        unused_results,
        variant_size_differences
    )]
    #![deny(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
    #![allow(
        clippy::blanket_clippy_restriction_lints,
        reason = "users may turn on any of them"
    )]
    #![allow(
        clippy::arbitrary_source_item_ordering,
        clippy::exhaustive_enums,
        clippy::exhaustive_structs,
        reason = "the order of fields and `#[non_exhaustive]` are the user's to write"
    )]
    #![allow(
        clippy::missing_asserts_for_indexing,
        reason = "with the `defmt` feature, defmt's own derive trips it on any type"
    )]

    ::lcd_runtime::screens! {
        pub display Panel { size: 20x4, rom: a00 }
        pub languages Language { En }
        glyph bell = "examples/art/bell.png";
        pub choice Mode { On = "{bell}", Off = "off" }
        pub screen Plain { "plain" }
        pub screen Numbers(count: i16, ratio: f32, bits: usize) {
            "{count:+06.1}{ratio:<5.1}{bits:02X}",
            "{count:4|bar(-5..=5)}{ratio:4|bar(0.0..=1.0)}{bits:4|bar(0..=9)}",
        }
        pub screen Large(count: u8) { "{count:2|big}" }
        pub screen Texts(name: &str, codes: &[u8], mode: Mode) {
            "{name:^6}{name:4|scroll}{codes:4}{mode}{mode:2|scroll}",
        }
        pub menu Setup(count: u8, size: usize, ratio: f32, mode: Mode, pin: [u8; 2], on: bool, files: &[&str]) {
            "{count:3}" if on => edit count in 0..=255,
            "{size:3}{ratio:3.1}{mode}" => edit size in 0..=9 then ratio in 0..=1 then mode,
            "More" => { "{pin:2}" => edit pin in "01", "{files:9}" => pick files, "Go" => action Go },
        }
        pub menu Bare { "plain" }
        pub sequence Hello { clear, "{bell}", wait 1 ms }
    }

    ::lcd_runtime::screens! {
        use self::Panel;
        pub screen Imported(mode: Mode) { "{mode}" }
        pub menu Modes(mode: Mode) { "{mode}" => edit mode }
    }

    // Never imported, and its field's constant is never used.
    ::lcd_runtime::screens! {
        pub(crate) display Private { size: 8x2, rom: a00 }
        pub(crate) screen Counter(count: u8) { "{count:3}" }
    }

    /// Text.
    pub const TEXT: &[u8; 2] = ::lcd_runtime::text!("examples/roms/custom.txt", "ok");
    /// A glyph.
    pub const BELL: [u8; 8] = ::lcd_runtime::glyph!("examples/art/bell.png");
    /// A set of glyphs.
    pub const SET: [[u8; 8]; 1] = ::lcd_runtime::charset!(icon(bell));
}

#[test]
fn the_strict_module_works() {
    use crate::rig::shown;
    shown(strict::Private, &strict::Counter { count: 5 }).assert_rows(["  5", ""]);
    let screen = strict::Imported {
        mode: strict::Mode::Off,
    };
    shown(strict::Panel, &screen).assert_rows(["off", "", "", ""]);
}
