//! The application's own values, in `preview` and in `extract`.

use crate::support::{Folder, LCD, PANEL, assert_has, block, drawing, text};

const PREVIEW: [&str; 2] = ["preview", "src/ui.rs"];

fn printer() -> Folder {
    Folder::with_block(&format!(
        r#"{PANEL}
        choice Switch for bool {{ true => "On", false => "Off" }}
        choice Heat for State {{ State::Idle => "Idle", State::On(n) if *n > 9 => "Hot", State::On(_) => "Warm" }}
        choice Footer {{ Layer(n: u8, of: Option<u8>) = "Layer {{n:1}}/{{of:3}}", Ready = "Ready" }}
        screen Home(fan: bool, state: State, key: char, footer: Footer) {{
            "{{fan|Switch}} {{state:5|Heat}} {{key:1}}", "{{footer:14}}",
        }}
        group Page {{ Home }}"#
    ))
}

fn with_setting(setting: &str) -> [&str; 4] {
    ["preview", "src/ui.rs", "--set", setting]
}

#[test]
fn every_kind_has_a_sample() {
    assert_has(
        &printer().lcd(&PREVIEW),
        &[
            &drawing(&["On  Idle  k", "Layer 1/ 12"]),
            "fan = true, state = State::Idle, key = 'k', footer = Layer { n: 1, of: Some(12) }\n",
        ],
    );
}

#[test]
fn an_arm_with_a_guard_is_reached_by_its_label_and_passing_it_by_is_told() {
    let folder = printer();
    let hot = folder.lcd(&with_setting("state=Hot"));
    assert_has(&hot, &[&drawing(&["On  Hot   k", "Layer 1/ 12"])]);
    assert!(!hot.contains("only rustc"), "{hot}");
    assert_has(
        &folder.lcd(&with_setting("state=On(20)")),
        &[
            &drawing(&["On  Warm  k", "Layer 1/ 12"]),
            "`Heat` is taken to give \"Warm\" for On(20)",
        ],
    );
}

#[test]
fn bad_values_are_refused() {
    let folder = printer();
    for (setting, cause) in [
        ("fan=yes", "the arms are `true`, `false`"),
        ("fan=1", "the arms are `true`, `false`"),
        ("fan=", "the arms are `true`, `false`"),
        ("state=Idel", "an arm of `Heat`"),
        ("state=On(", "an arm of `Heat`"),
        ("key=ab", "takes one character"),
        ("footer=Layr", "did you mean `Layer`?"),
        ("footer=Ready(1)", "takes `Ready` with no fields"),
        ("footer=Layer(1", "takes `Layer(n, of)`"),
        ("footer=Layer(1, 2, 3)", "takes `Layer(n, of)`"),
        ("footer=Layer { off: 1 }", "did you mean `of`?"),
        (
            "footer=Layer(1, none)",
            "whose `of` takes `None` or a whole number",
        ),
    ] {
        assert_has(&folder.refusal(&with_setting(setting)), &[cause]);
    }
}

#[test]
fn every_label_is_extracted_with_its_room() {
    assert_has(
        &printer().lcd(&["extract", "src"]),
        &[
            "#. Switch.false: room for 8 cells\n#: src/ui.rs:3\nmsgid \"Off\"",
            "#. Heat.Idle: room for 5 cells\n",
            "#. Footer.Layer: room for 14 cells; fields and glyphs take 4\n",
        ],
    );
}

#[test]
fn text_gets_the_variables_of_its_own_package_and_others_from_the_environment() {
    let items = format!(
        r#"{PANEL}
        text about = concat!(env!("CARGO_PKG_NAME"), " ", env!("CARGO_PKG_VERSION"));
        text more = concat!(env!("CARGO_PKG_VERSION_MINOR"), env!("CARGO_PKG_VERSION_PRE"), env!("SERIAL"));
        screen About {{ "{{about}}", "{{more}}" }}"#
    );
    let folder = Folder::with(&[
        ("Cargo.toml", "workspace.package.version = \"1.2.3-rc\""),
        (
            "oven/Cargo.toml",
            "package = { name = \"oven\", version.workspace = true }",
        ),
        ("oven/src/ui.rs", &block(&items)),
    ]);
    let output = folder
        .command(LCD, &["preview", "oven"])
        .env("SERIAL", "/7")
        .output()
        .unwrap();
    assert_has(
        &text(&output.stdout),
        &[&drawing(&["oven 1.2.3-rc", "2rc/7"])],
    );
    assert_has(&folder.refusal(&["preview", "oven"]), &["`SERIAL`"]);
}

#[test]
fn a_warning_is_shown_once_and_the_screen_is_drawn() {
    let folder = Folder::with_block("display Panel { size: 20x4, rom: a00, addressing: linear }");
    folder.write(
        "src/home.rs",
        block("use crate::ui::Panel; screen Home { \"Home\" }"),
    );
    let output = folder.output(&["preview", "src"]);
    assert!(output.status.success());
    assert_has(&text(&output.stdout), &["Home, src/home.rs:2"]);
    let told = text(&output.stderr);
    assert_has(&told, &["warning: ", "`addressing`", "src/ui.rs:2:"]);
    assert_eq!(told.matches("warning").count(), 1, "{told}");
}

#[test]
fn a_block_that_uses_a_display_is_extracted_without_its_catalogues() {
    let folder = Folder::with_block(&format!(
        "{PANEL} languages Language {{ En, De = \"de.po\" }}"
    ));
    folder.write(
        "src/home.rs",
        block("use crate::ui::Panel; screen Home { \"Home\" }"),
    );
    assert_has(
        &folder.lcd(&["extract", "src/home.rs"]),
        &["msgid \"Home\""],
    );
}
