//! Compiles and runs the examples in the README and the manual.

macro_rules! pages {
    ($($name:ident: $path:literal,)+) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!($path)]
            mod $name {}
        )+

        #[test]
        fn every_page_of_the_manual_is_listed() {
            let docs = concat!(env!("CARGO_MANIFEST_DIR"), "/docs");
            for entry in std::fs::read_dir(docs).unwrap() {
                let path = format!("../docs/{}", entry.unwrap().file_name().to_string_lossy());
                // Its listings are the files of one crate, which a test of `lcd-cli` builds.
                let listed = ["../docs/guide.md", $($path),+];
                assert!(!path.ends_with(".md") || listed.contains(&&*path), "{path}");
            }
        }
    };
}

/// rustdoc shows this page too, where a path to another page would lead nowhere.
#[test]
fn the_page_on_menus_links_to_other_pages_by_reference() {
    let (_, shared) = include_str!("../docs/menus.md").split_once("-->").unwrap();
    let module = include_str!("../lcd-runtime/src/menu/mod.rs");
    for line in shared.lines() {
        let mut targets = line.split("](").skip(1);
        assert!(targets.all(|target| target.starts_with('#')), "{line}");
        if let Some((name, _)) = line.split_once("]: ").filter(|_| line.starts_with('[')) {
            let definition = format!("//! {name}]: ");
            assert!(module.contains(&definition), "menu/mod.rs lacks {name}]");
        }
    }
}

pages! {
    readme: "../README.md",
    architecture: "../docs/architecture.md",
    buses: "../docs/buses.md",
    cli: "../docs/cli.md",
    controllers: "../docs/controllers.md",
    controls: "../docs/controls.md",
    driver: "../docs/driver.md",
    glyphs: "../docs/glyphs.md",
    language: "../docs/language.md",
    menus: "../docs/menus.md",
    performance: "../docs/performance.md",
    rom_tables: "../docs/rom-tables.md",
    run_time_text: "../docs/run-time-text.md",
    testing: "../docs/testing.md",
    text: "../docs/text.md",
    translations: "../docs/translations.md",
    troubleshooting: "../docs/troubleshooting.md",
    values: "../docs/values.md",
    web: "../docs/web.md",
    widgets: "../docs/widgets.md",
}
