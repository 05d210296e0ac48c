use super::*;

#[track_caller]
fn assert_shows<const N: usize>(script: &[(&[Input], u32)], expected: [[&str; 4]; N]) {
    // The ROM has one cell for `°` and `ﾟ`.
    let plain = |row: &String| row.trim_end().replace('ﾟ', "°");
    let rows = |glass: &Glass| Vec::from_iter(glass.rows().iter().map(plain));
    assert_eq!(
        Vec::from_iter(play(script).unwrap().iter().map(rows)),
        expected
    );
}

#[test]
#[rustfmt::skip]
fn the_script_prints_a_file_changes_settings_and_stops() {
    assert_shows(&SCRIPT, [
        ["▣ 22/off   ▣ 22/off", "Z ----    Speed 100%", "SD ---%      Fan off", "Ready to print"],
        [" Back", " ▣Parts", ">▣Toys", " Benchy.gcode"],
        [" ▣..", " Dice.gcode", ">Turtle.gcode", ""],
        ["▣215/215°  ▣ 60/ 60°", "Z  4.2    Speed 100%", "SD  42%      Fan on", "████████▣"],
        ["       Nozzle", "", "   ▣▣▣ ▣▣▣ ▣▣▣ °C", "   ▣▣▣ ▣▣▣ ▣▣▣"],
        [" Zurück", "=Sprache     Deutsch", " Düse max.     280°C", ""],
        ["Zatrzymać druk? Nie", "da się go wznowić.", " Nie, drukuj dalej", ">Tak, zatrzymaj"],
        ["▣222/wył.  ▣ 57/wył.", "Z ----    Tempo 100%", "SD ---%   Went. wył.", "Gotowa do druku"],
    ]);
}

#[test]
#[rustfmt::skip]
fn a_preset_returns_home_and_an_edit_that_is_left_alone_is_dropped() {
    let script: [(&[Input], u32); 3] = [
        (&[Select, Turn(2), Select, Down], 0),
        (&[Select], 10_000),
        (&[Select, Turn(2), Select, Turn(4), Select, Down, Select, FastTurn(3)], 15_000),
    ];
    let heated = ["▣215/215°  ▣ 60/ 60°", "Z ----    Speed 100%", "SD ---%      Fan off", "Ready to print"];
    assert_shows(&script, [[" Back", "Preheat", ">PLA        215/60°", " PETG       240/85°↓"], heated, heated]);
}

#[test]
#[rustfmt::skip]
fn the_card_is_walked_down_and_up() {
    let script: [(&[Input], u32); 4] = [
        (&[Select, Down, Select, Down, Select], 0),
        (&[Down, Select], 0),
        (&[Select], 0),
        (&[Select], 0),
    ];
    let parts = [">▣..", " ▣Spares", " Spool holder with", ""];
    let root = [">Back", " ▣Parts", " ▣Toys", " Benchy.gcode"];
    assert_shows(&script, [parts, [">▣..", " Fan duct.gcode", "", ""], parts, root]);
}
