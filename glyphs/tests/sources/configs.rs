//! The configurations of ESPHome and Klipper.

use crate::{named, names, options, picture, refused, set};

const DOT: [u8; 8] = [0, 0, 4, 14, 4, 0, 0, 0];
const BOX: [u8; 8] = [31, 17, 17, 17, 17, 17, 31, 0];

pub const ESPHOME: &str = "\
wifi:
  password: !secret wifi
display:
  - platform: lcd_pcf8574
    user_characters:
      - position: 7
        data: [31, 0x11, 17, 17, 17, 17, 0b11111, 0]
      # The first slot.
      - data:
          - 0b00000
          - 0b00000
          - 0b00100  # the tip
          - 0b01110

          - 0b00100
          - 0b00000
          - 0b00000
          - 0b00000
        position: 0
    lambda: |-
      int pins[] = {1, 1, 2, 2, 3, 3, 4, 4};
";

pub const KLIPPER: &str = "\
[display]
lcd_type: hd44780
[display_glyph big]
data:
  ****************
[display_glyph dot]
hd44780_slot: 0
hd44780_data:
  .....
  .....
  ..*.. # the tip
  .***.
# between rows
  ..*..
  .....
  .....
  .....

[display_glyph box]
hd44780_data = 11111
\t10001
\t10001
\t10001
\t10001
\t10001
\t11111
\t00000
hd44780_slot: 1
";

#[test]
fn esphome_characters_are_named_and_ordered_by_position() {
    assert_eq!(names(ESPHOME), ["0", "7"]);
    assert_eq!(set(ESPHOME, &options!()), [DOT, BOX]);
    assert_eq!(named(ESPHOME, "7").unwrap(), [BOX]);
}

#[test]
fn esphome_lists_may_be_in_any_style_of_yaml() {
    let rows = "- 0\n  - 0\n  - 4\n  - 14\n  - 4\n  - 0\n  - 0\n  - 0";
    for list in [
        format!("\n- position: 0\n  data:\n  {rows}\n- position: 1\n  data:\n  {rows}\nid: a"),
        " [{position: 0, data: [0,0,4,14,4,0,0,0]},\n  {position: 1, data: &a [0,0,4,14,4,0,0,0]}]"
            .into(),
    ] {
        assert_eq!(
            set(format!("user_characters:{list}"), &options!()),
            [DOT; 2]
        );
    }
}

#[test]
fn a_slip_in_an_esphome_character_names_its_line() {
    let slips: [(&str, &str, &[&str]); 7] = [
        ("0b01110", "0b101110", &["line 13", "five bits"]),
        ("0b01110", "01110", &["line 13", "octal"]),
        ("- 0b01110", "", &["line 9", "7 rows"]),
        ("position: 7", "position: 8", &["line 6", "0 to 7"]),
        ("position: 7", "position: 0", &["line 9", "line 6"]),
        ("position: 7", "place: 7", &["line 6", "`place`"]),
        ("0b01110", "${row}", &["line 13", "from elsewhere"]),
    ];
    for (right, wrong, words) in slips {
        refused(picture(ESPHOME.replace(right, wrong), &options!()), words);
    }
}

#[test]
fn klipper_glyphs_are_named_by_their_sections() {
    assert_eq!(names(KLIPPER), ["dot", "box"]);
    assert_eq!(set(KLIPPER, &options!()), [DOT, BOX]);
    refused(named(KLIPPER, "big"), &["line 3", "no `hd44780_data`"]);
    // Klipper's own file gives a name one section for each kind of display.
    assert_eq!(named(KLIPPER.replace("big", "dot"), "dot").unwrap(), [DOT]);
}

#[test]
fn a_slip_in_a_klipper_glyph_names_its_line() {
    let slips: [(&str, &str, &[&str]); 4] = [
        ("  .***.", "  .**.", &["line 12", "4 dots"]),
        ("  .***.", "  .*o*.", &["line 12", "'o'"]),
        ("  .***.", ".***.", &["line 8", "3 rows", "indented"]),
        ("glyph box", "glyph dot", &["line 19", "line 6"]),
    ];
    for (right, wrong, words) in slips {
        refused(picture(KLIPPER.replace(right, wrong), &options!()), words);
    }
}

#[test]
fn two_esphome_displays_are_told_apart_by_their_ids() {
    let display = |before: &str, rows: [u8; 8], after: &str| {
        format!(
            "  - {before}\n    user_characters:\n      - position: 0\n        data: {rows:?}\n{after}"
        )
    };
    let file = [
        "display:\n".into(),
        display("id: hall", DOT, ""),
        display("platform: lcd_gpio", BOX, ""),
        display("platform: lcd_gpio", DOT, "    id: 'shed'\n"),
    ];
    let file = file.concat();
    assert_eq!(names(&file), ["hall::0", "display_2::0", "shed::0"]);
    assert_eq!(set(&file, &options!()), [DOT, BOX, DOT]);
    assert_eq!(named(&file, "display_2::0").unwrap(), [BOX]);
    refused(named(&file, "0"), &["hall::0"]);
}
