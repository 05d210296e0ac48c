//! Labels, and the glyphs that they share.

use lcd_sim::Rom;

use crate::rig::{dots, glyph_rows_sent, rig, shown, slots_shown};

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }

    glyph f0 = [1]; glyph f1 = [2]; glyph f2 = [3]; glyph f3 = [4]; glyph f4 = [5];
    glyph f5 = [6]; glyph f6 = [7]; glyph f7 = [8]; glyph f8 = [9]; glyph f9 = [10];

    choice State { Active = "ACTIVE", Off = "OFF", Blank = "" }
    choice Frame {
        F0 = "{f0}", F1 = "{f1}", F2 = "{f2}", F3 = "{f3}", F4 = "{f4}",
        F5 = "{f5}", F6 = "{f6}", F7 = "{f7}", F8 = "{f8}", F9 = "{f9}",
    }
    choice Group { Low = "{f0}{f1}{f2}{f3}{f0}", High = "{f9}{f8}{f7}{f6}{f5}", Plain = "none" }

    screen Status(state: State) { "[{state}]", "{state:>7}{state:*^9}" }
    screen Spinner(frame: Frame) { "{frame}" }
    screen Crowded(frame: Frame) { "{frame}", "{f0}{f1}{f2}{f3}{f4}{f5}{f6}" }
    screen Pair(left: Frame, right: Frame) { "{left}{right}" }
    screen Groups(group: Group) { "{group}", "{f4}{f9}{f1}" }
}

const FRAMES: [Frame; 10] = {
    use Frame::{F0, F1, F2, F3, F4, F5, F6, F7, F8, F9};
    [F0, F1, F2, F3, F4, F5, F6, F7, F8, F9]
};

fn top_dots(sim: &lcd_sim::Simulator, row: usize, cells: usize) -> Vec<u8> {
    (0..cells).map(|column| dots(sim, column, row)[0]).collect()
}

#[test]
fn off_after_active_does_not_read_offive() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for (state, rows) in [
        (State::Active, ["[ACTIVE]", " ACTIVE*ACTIVE**"]),
        (State::Off, ["[OFF   ]", "    OFF***OFF***"]),
        (State::Blank, ["[      ]", "       *********"]),
    ] {
        lcd.update(&Status { state }).unwrap();
        sim.assert_rows(rows);
    }
}

#[test]
fn ten_frames_take_one_slot() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for (frame, top) in FRAMES.into_iter().zip(1..) {
        lcd.update(&Spinner { frame }).unwrap();
        assert_eq!(dots(&sim, 0, 0), [top, 0, 0, 0, 0, 0, 0, 0]);
        assert_eq!(glyph_rows_sent(&sim), 8);
    }
    sim.assert_no_faults();
}

#[test]
fn an_animation_leaves_seven_other_glyphs_alone() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for (frame, top) in FRAMES.into_iter().zip(1..) {
        lcd.update(&Crowded { frame }).unwrap();
        assert_eq!(top_dots(&sim, 0, 1), [top]);
        assert_eq!(top_dots(&sim, 1, 7), [1, 2, 3, 4, 5, 6, 7]);
    }
}

#[test]
fn two_fields_of_one_choice_move_apart() {
    let sim = shown(
        Panel,
        &Pair {
            left: Frame::F2,
            right: Frame::F9,
        },
    );
    assert_eq!(top_dots(&sim, 0, 2), [3, 10]);
}

#[test]
fn variants_share_slots_with_each_other_and_with_the_rows() {
    let (mut lcd, sim) = rig(Panel, Rom::A00);
    for (group, tops, slots) in [
        (Group::Low, [1, 2, 3, 4, 1], 6),
        (Group::High, [10, 9, 8, 7, 6], 7),
    ] {
        lcd.update(&Groups { group }).unwrap();
        assert_eq!(top_dots(&sim, 0, 5), tops);
        assert_eq!(top_dots(&sim, 1, 3), [5, 10, 2]);
        assert_eq!(slots_shown(&sim), slots);
    }
    lcd.update(&Groups {
        group: Group::Plain,
    })
    .unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "none");
}
