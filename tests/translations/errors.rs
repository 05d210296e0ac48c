//! Changed fields and faulty catalogues, and that each mistake gives exactly one error.

use crate::project::{NO_ENTRIES, OR_SOURCE, Project, catalogue};

const ROW: &str = "{bell} Temp {temp:5.1}";
const HOME: &str = r#"glyph bell = icon(bell);
                      screen Home(temp: i16) { "{bell} Temp {temp:5.1}" }"#;

#[test]
fn fields_and_glyphs_may_only_move() {
    let cases = [
        (
            "{bell} T",
            "the translation drops `{temp:5.1}`; put it back, anywhere in the text",
        ),
        (
            "T {temp:5.1}",
            "the translation drops `{bell}`; put it back, anywhere in the text",
        ),
        (
            "{bell} {temp:4.1}",
            "the translation changes `{temp:5.1}` to `{temp:4.1}`; copy it exactly",
        ),
        (
            "{glocke} {temp:5.1}",
            "the translation changes `{bell}` to `{glocke}`; copy it exactly",
        ),
        (
            "{bell}{bell} {temp:5.1}",
            "the translation has `{bell}` more often than the source text; remove one",
        ),
        (
            "{bell} {temp:5.1} {n:2}",
            "the translation adds `{n:2}`, which the source text does not have; remove it",
        ),
        (
            "{bell} {temp:5.1} {0x01}",
            "the translation adds `{0x01}`, which the source text does not have; remove it",
        ),
        (
            "{bell} {temp:5.1",
            "a `{` is not closed; add its `}`, or write `{{` for a brace",
        ),
    ];
    for (text, cause) in cases {
        let errors = Project::german(catalogue(&[(ROW, text)])).errors(HOME);
        assert_eq!(errors, [format!("de.po:2: screen `Home`: {cause}")]);
    }
}

#[test]
fn spare_columns_and_rom_codes_are_the_translators_to_choose() {
    Project::german(catalogue(&[(ROW, "{temp:5.1}{0xDF}{_}{bell}")]))
        .assert_shows(HOME, &["     °             ▣"]);
}

#[test]
fn a_label_keeps_its_glyph_too() {
    assert_eq!(
        Project::german(catalogue(&[("{bell} Alarm", "Alarm")]))
            .errors(r#"glyph bell = icon(bell); choice Mode { Alarm = "{bell} Alarm" }"#),
        [
            "de.po:2: choice `Mode`: the translation drops `{bell}`; put it back, anywhere in the \
          text"
        ]
    );
}

#[test]
fn a_broken_catalogue_gives_its_own_faults_and_no_missing_entries() {
    let errors = Project::german("msgid \"One\"\nmsgstr \"Eins\n").errors(HOME);
    assert_eq!(errors.len(), 1, "{errors:?}");
    assert!(errors[0].starts_with("de.po:2: "), "{errors:?}");
}

#[test]
fn a_missing_catalogue_is_one_error() {
    let project = Project::new(r#"En, De = "de.pot""#).with("de.po", "");
    assert_eq!(
        project.errors(HOME),
        ["de.pot: no such file; did you mean `de.po`?"]
    );
}

#[test]
fn only_one_language_has_no_catalogue() {
    assert_eq!(
        Project::new("En, De").errors(HOME),
        ["only the source text's language has no catalogue; write `De = \"po/de.po\"`"]
    );
}

#[test]
fn a_firmware_holds_32_languages() {
    let project = |count: usize| {
        let variants = (0..count).map(|n| format!(r#"L{n} = "de.po""#));
        Project::new(&variants.collect::<Vec<_>>().join(","))
            .with("de.po", catalogue(&[(ROW, ROW)]))
    };
    assert_eq!(project(32).compiled(HOME).languages.len(), 32);
    assert_eq!(
        project(34).errors(HOME),
        ["one firmware holds at most 32 languages; leave some out with `#[cfg]`"]
    );
}

fn two_translations(de: &[(&str, &str)], pl: &[(&str, &str)]) -> Project {
    Project::new(r#"En, De = "de.po", Pl = "pl.po""#)
        .with("de.po", catalogue(de))
        .with("pl.po", catalogue(pl))
}

#[test]
fn all_catalogues_and_screens_are_reported_together() {
    let project = two_translations(
        &[("One", "123456789012345678901"), ("Two {n:1}", "Zwei")],
        &[("Off", "Nie"), ("One", "暖"), ("Two {n:1}", "Dwa {n:1}")],
    );
    let errors = project.errors(
        r#"choice Mode { Off = "Off" }
           screen First { "One" }
           screen Second(n: u8, mode: Mode) { "Two {n:1}", "{mode}" }"#,
    );
    let starts = [
        "de.po: choice `Mode`: there is no entry",
        "de.po:2: screen `First`: \"123456789012345678901\" needs 21 cells",
        "pl.po:4: screen `First`: ROM `a00` has no '暖'",
        "de.po:4: screen `Second`: the translation drops",
    ];
    assert_eq!(errors.len(), starts.len(), "{errors:#?}");
    for (error, start) in errors.iter().zip(starts) {
        assert!(error.starts_with(start), "{error}");
    }
}

#[test]
fn a_label_is_reported_once_for_all_the_screens_that_show_it() {
    let errors = Project::german(NO_ENTRIES).errors(
        r#"choice Mode { Off = "Off" }
           screen First(mode: Mode) { "{mode}" }
           screen Second(mode: Mode) { "{mode:3}" }"#,
    );
    let cause = r#"de.po: choice `Mode`: there is no entry for "Off"; add one"#;
    assert_eq!(errors, [format!("{cause}{OR_SOURCE}")]);
}

/// Checks that the items have one mistake, and that translations add nothing to its report.
#[track_caller]
fn assert_reported_once(items: &str, entries: &[(&str, &str)]) {
    let alone = Project::new("En").errors(items);
    assert_eq!(alone.len(), 1, "{alone:#?}");
    assert_eq!(two_translations(entries, entries).errors(items), alone);
}

#[test]
fn a_mistake_in_a_shared_row_is_not_repeated_for_each_language() {
    let hot = [("Hot", "Heiß")];
    assert_reported_once(r#"screen Home { "123456789012345678901" }"#, &hot);
    assert_reported_once(r#"screen Home { "☃" }"#, &hot);
    assert_reported_once(r#"screen Home { "Hot {" }"#, &hot);
    assert_reported_once(r#"screen Home { "1", "2", "3", "4", "Hot" }"#, &hot);
}

#[test]
fn a_misspelt_name_in_a_label_is_not_also_a_missing_entry() {
    let items = r#"glyph bell = icon(bell); choice Mode { Hot = "Hot {bel}" }"#;
    assert_reported_once(items, &[("Hot {bell}", "Heiß {bell}")]);
}

#[test]
fn a_misspelt_name_in_a_row_is_not_also_a_missing_entry() {
    let items = r#"screen Home(temp: u8) { "Hot {tmep:3}" }"#;
    assert_reported_once(items, &[("Hot {temp:3}", "Heiß {temp:3}")]);
}

#[test]
fn a_ninth_named_glyph_is_not_blamed_on_translations() {
    let glyphs: String = (1..=9).map(|n| format!("glyph g{n} = [{n}];")).collect();
    let row: String = (1..=9).map(|n| format!("{{g{n}}}")).collect();
    let (id, text) = (format!("Hot {row}"), format!("Warm {row}"));
    assert_reported_once(
        &format!("{glyphs} screen Home {{ {id:?} }}"),
        &[(&id, &text)],
    );
}

#[test]
fn a_field_that_runs_off_the_bottom_is_not_blamed_on_translations() {
    let items = r#"screen Home(n: u8) { "", "", "", "Hot {n:1|big}" }"#;
    assert_reported_once(items, &[("Hot {n:1|big}", "Heiß {n:1|big}")]);
}
