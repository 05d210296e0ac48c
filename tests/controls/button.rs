//! Clicks and long presses, of one button and of a knob's.

use lcd_runtime::menu::Input::{Back, Select, Turn};
use lcd_runtime::menu::{Knob, OneButton};
use proptest::prelude::*;

use crate::seeded;
use crate::waveform::{Board, boards};

/// Checks which presses are long ones, on both controls.
#[track_caller]
fn assert_presses(board: &Board, states: &[(bool, u64)], long: &[bool]) {
    let expected =
        |click, hold| Vec::from_iter(long.iter().map(|&long| if long { hold } else { click }));
    let (mut button, mut knob) = (OneButton::new(), Knob::new());
    let of_button = board.inputs(states, |pressed, now| button.update(pressed, now));
    assert_eq!(of_button, expected(Turn(1), Select));
    let of_knob = board.inputs(states, |pressed, now| {
        knob.update(false, false, pressed, now)
    });
    assert_eq!(of_knob, expected(Select, Back));
}

proptest! {
    #![proptest_config(seeded::config(200))]

    #[test]
    fn each_press_is_one_click_or_one_long_press(
        board in boards(),
        presses in prop::collection::vec((prop_oneof![30..580_u64, 625..3000_u64], 30..1500_u64), 1..6),
    ) {
        let mut states = vec![(false, 30)];
        states.extend(presses.iter().flat_map(|&(down, up)| [(true, down), (false, up)]));
        let long = Vec::from_iter(presses.iter().map(|&(down, _)| down > 600));
        assert_presses(&board, &states, &long);
    }

    #[test]
    fn a_press_at_the_limit_gives_one_of_the_two(board in boards(), ms in 580..625_u64) {
        let mut button = OneButton::new();
        let states = [(false, 30), (true, ms), (false, 100)];
        let inputs = board.inputs(&states, |pressed, now| button.update(pressed, now));
        assert!(matches!(inputs[..], [Turn(1) | Select]), "{inputs:?}");
    }

    #[test]
    fn a_long_press_comes_while_it_is_held(board in boards()) {
        let mut button = OneButton::new();
        let states = [(false, 100), (true, 1000)];
        let inputs = board.timed(&states, |pressed, now| button.update(pressed, now));
        assert!(matches!(inputs[..], [(696..=720, Select)]), "{inputs:?}");
    }

    #[test]
    fn a_button_held_at_power_on_gives_nothing(board in boards(), ms in 1..2500_u64) {
        assert_presses(&board, &[(true, ms), (false, 40), (true, 50), (false, 40)], &[false]);
    }

    #[test]
    fn a_spike_is_no_press_and_a_dropout_no_release(board in boards()) {
        assert_presses(&board, &[(false, 50), (true, 2), (false, 50)], &[]);
        assert_presses(&board, &[(false, 50), (true, 90), (false, 2), (true, 700), (false, 50)], &[true]);
    }
}
