//! What only a preview does with menus: it finds those that are opened, makes up their values, and
//! draws every window and page.

use lcd_preview::{Action, Walk};
use lcd_runtime::menu::Input::{self, Back, Down, Select, Up};

use crate::support::{Compiled, settings};

fn press(walk: &mut Walk<'_>, inputs: &[Input]) -> Vec<String> {
    inputs
        .iter()
        .for_each(|input| walk.act(Action::Input(*input)));
    walk.glass(0).unwrap().rows()
}

#[test]
fn pages_titles_and_headings_are_drawn() {
    let compiled = Compiled::items(
        r#"menu Kiln(temp: i16) {
            home: { center "{temp:4}" },
            heading "Firing",
            "Target" => edit temp in 20..=1300 show { "Set {temp:4}" },
            "Stop" => { title: "Sure?", "No" => back, "Yes" => action Stop then close },
            "About" => show { "Kiln 2" },
        }"#,
    );
    let drawings = lcd_preview::draw(&compiled.views("Kiln")[0], &[], 0).unwrap();
    let described = drawings.iter().map(|drawing| {
        let rows = drawing.glass.rows();
        let title = drawing.heading.split_once(": ").unwrap().1;
        format!("{title}: {}/{}", rows[0].trim_end(), rows[1].trim_end())
    });
    assert_eq!(
        Vec::from_iter(described),
        [
            "home:        660/",
            "rows 1 to 2 of 4: Firing/>Target",
            "rows 2 to 3 of 4: >Target/ Stop",
            "rows 3 to 4 of 4: >Stop/ About",
            "the edit of \"Target\": Set  660/",
            "\"Stop\", row 1 of 2: Sure?/>No",
            "\"Stop\", row 2 of 2: Sure?/>Yes",
            "\"About\", page: Kiln 2/",
        ]
    );
    assert_eq!(drawings[0].facts[0], "temp = 660");
}

#[test]
fn a_computed_field_is_its_literal_or_what_is_set() {
    let compiled = Compiled::items(
        r#"menu M for App (amps: u8, most: u8 = self.limit.min(MAX), names: &[&str] = &["Lawn", "Shed"]) {
            "Amps {amps:2}" => edit amps in 6..=most,
            "{names:8}" => pick names,
        }"#,
    );
    let views = compiled.views("M");
    // The middle of 6 to 99, with room to go up.
    let walk = &mut Walk::all(&views, &[]).unwrap()[0];
    assert_eq!(
        press(walk, &[Select, Up]),
        ["=Amps 53        ", " Lawn           "]
    );
    let walk = &mut Walk::all(&views, &settings("most=16;names=Bed")).unwrap()[0];
    assert_eq!(
        press(walk, &[Select, Up]),
        ["=Amps 16        ", " Bed            "]
    );
}

#[test]
fn a_place_has_one_value_in_every_menu_and_one_for_each_index() {
    let compiled = Compiled::items(
        r#"menu Zone for Z (minutes: u8) { "Run {minutes:3}" => edit minutes in 0..=120 }
        menu Main for App (first: u8 = self.lawn.minutes, names: &[&str] = &["a", "b"]) {
            "Lawn {first:3}" as Lawn => open Zone(self.lawn),
            "{names:1}" => pick names then open Zone(self.zones[index]),
        }"#,
    );
    let views = compiled.views("Main");
    let walk = &mut Walk::all(&views, &settings("Zone.minutes=7")).unwrap()[0];
    assert_eq!(
        press(walk, &[Select, Select, Up, Select, Back])[0].trim_end(),
        ">Lawn   8"
    );
    assert_eq!(
        press(walk, &[Down, Select, Select, Down, Select])[0].trim_end(),
        ">Run   6"
    );
    assert_eq!(press(walk, &[Back, Down, Select])[0].trim_end(), ">Run   7");
    assert_eq!(
        walk.events,
        [
            "Lawn(Minutes), minutes = 8",
            "Names(0)",
            "Zone(0, Minutes), minutes = 6",
            "Names(1)"
        ]
    );
}

#[test]
fn a_menu_that_cannot_be_opened_is_a_mistake_on_its_row() {
    let main = r#"screens! { display Panel { size: 16x2, rom: a00 }
        menu Main for App { "Go" => open inner::Inner(self) } }"#;
    for (inner, cause, marked) in [
        ("use super::Panel;", "declares `menu Inner`", "Inner"),
        (
            r#"use super::Panel; menu Inner for App { "Up" => open super::Main(self) }"#,
            "would open itself",
            "Main",
        ),
        (
            r#"display Other { size: 16x2, rom: a00 } menu Inner for App { "Hi" }"#,
            "another display",
            "Inner",
        ),
    ] {
        let source = format!("{main} mod inner {{ screens! {{ {inner} }} }}");
        let mistakes = Compiled::of(&[("ui.rs", &source)]).err().unwrap();
        let found = mistakes
            .iter()
            .any(|it| it.text.contains(cause) && it.excerpt.as_ref().unwrap().marked == marked);
        assert!(found, "{mistakes:?}");
    }
}
