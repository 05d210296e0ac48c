//! The turns of a knob.

use lcd_runtime::menu::Input::{self, FastTurn, Select, Turn};
use lcd_runtime::menu::Knob;
use proptest::prelude::*;
use proptest::sample::select;

use crate::seeded;
use crate::waveform::{Board, boards};

/// The contacts `a` and `b`, clockwise from a detent.
const CLOCKWISE: [(bool, bool); 4] = [(false, false), (true, false), (true, true), (false, true)];

/// A state that outlasts its bounce and one poll, so that it is always seen.
const STEP_MS: u64 = 11;

/// The shaft's place in steps and the button, each with how long they stay.
struct Hand {
    steps_per_detent: u8,
    place: i32,
    pressed: bool,
    states: Vec<((i32, bool), u64)>,
}

impl Hand {
    fn new(steps_per_detent: u8) -> Self {
        Self {
            steps_per_detent,
            place: 0,
            pressed: false,
            states: vec![((0, false), 50)],
        }
    }

    fn stay(&mut self, ms: u64) -> &mut Self {
        self.states.push(((self.place, self.pressed), ms));
        self
    }

    fn step(&mut self, by: i8, ms: u64) -> &mut Self {
        self.place += i32::from(by);
        self.stay(ms)
    }

    fn detent(&mut self, direction: i8) -> &mut Self {
        for _ in 0..self.steps_per_detent {
            self.step(direction, STEP_MS);
        }
        self.stay(60)
    }

    fn button(&mut self, pressed: bool, ms: u64) -> &mut Self {
        self.pressed = pressed;
        self.stay(ms)
    }

    fn inputs(&self, board: &Board) -> Vec<Input> {
        let mut knob = Knob::new().steps_per_detent(self.steps_per_detent);
        board.inputs(&self.states, |(place, pressed), now| {
            let (a, b) = CLOCKWISE[place.rem_euclid(4) as usize];
            knob.update(a, b, pressed, now)
        })
    }
}

fn directions() -> impl Strategy<Value = Vec<i8>> {
    prop::collection::vec(select(&[1, -1]), 1..12)
}

fn turns(directions: &[i8]) -> Vec<Input> {
    directions.iter().copied().map(Turn).collect()
}

/// With no bounce, one reading a millisecond.
fn clean(knob: &mut Knob, places: impl Iterator<Item = i32>) -> Vec<Input> {
    let update = |(place, now): (i32, u32)| {
        let (a, b) = CLOCKWISE[place.rem_euclid(4) as usize];
        knob.update(a, b, false, now)
    };
    places
        .zip((0..).map(|ms: u32| ms.wrapping_sub(10)))
        .filter_map(update)
        .collect()
}

#[test]
fn a_spin_is_fast_from_its_second_detent_until_it_turns_back() {
    let places = (0..=12).chain((4..12).rev());
    let expected = [Turn(1), FastTurn(1), FastTurn(1), Turn(-1), FastTurn(-1)];
    assert_eq!(clean(&mut Knob::new(), places), expected);
}

#[test]
fn a_knob_of_two_steps_may_start_with_both_contacts_closed() {
    let mut knob = Knob::new().steps_per_detent(2);
    assert_eq!(clean(&mut knob, [2, 2, 3, 4].into_iter()), [Turn(1)]);
}

proptest! {
    #![proptest_config(seeded::config(200))]

    #[test]
    fn each_detent_counts_once_through_every_reversal(
        board in boards(), steps in select(&[1, 2, 4]), directions in directions(), pause in 0..1100_u64,
    ) {
        let mut hand = Hand::new(steps);
        for &direction in &directions {
            hand.detent(direction).stay(pause);
        }
        assert_eq!(hand.inputs(&board), turns(&directions));
    }

    #[test]
    fn a_bouncing_spin_loses_nothing(board in boards(), steps in select(&[2, 4]), direction in select(&[1, -1])) {
        let mut hand = Hand::new(steps);
        for _ in 0..40 * steps {
            hand.step(direction, STEP_MS);
        }
        let inputs = hand.inputs(&board);
        assert_eq!(inputs.len(), 40);
        assert!(inputs.iter().all(|input| [Turn(direction), FastTurn(direction)].contains(input)));
    }

    #[test]
    fn a_turn_that_springs_back_gives_nothing(board in boards(), direction in select(&[1, -1]), far in 1..4) {
        let mut hand = Hand::new(4);
        for by in [direction, -direction] {
            for _ in 0..far {
                hand.step(by, STEP_MS);
            }
        }
        assert_eq!(hand.detent(-direction).inputs(&board), [Turn(-direction)]);
    }

    #[test]
    fn a_missed_state_loses_no_detent(
        board in boards(), direction in select(&[1, -1]), missed in 0..7, after in directions(),
    ) {
        let mut hand = Hand::new(4);
        for step in 0..7 {
            hand.step(if step == missed { 2 * direction } else { direction }, 2 * STEP_MS);
        }
        hand.stay(60);
        for &direction in &after {
            hand.detent(direction);
        }
        // Where the state was the detent's own, both detents come together.
        let first = if missed == 3 { vec![2 * direction] } else { vec![direction; 2] };
        assert_eq!(hand.inputs(&board), turns(&[first, after].concat()));
    }

    #[test]
    fn two_steps_find_the_detent_again(board in boards(), late in any::<bool>(), after in directions()) {
        let mut hand = Hand::new(2);
        if late {
            hand.step(1, STEP_MS).step(2, STEP_MS).step(1, 60);
        } else {
            hand.step(2, 60);
        }
        for &direction in &after {
            hand.detent(direction);
        }
        let inputs = hand.inputs(&board);
        assert_eq!(inputs[usize::from(late)..], turns(&after));
    }

    #[test]
    fn a_turn_while_pressed_cancels_the_press(board in boards(), directions in directions(), held in 0..900_u64) {
        let mut hand = Hand::new(4);
        hand.button(true, 30);
        for &direction in &directions {
            hand.detent(direction);
        }
        hand.stay(held).button(false, 40).button(true, 50).button(false, 40);
        assert_eq!(hand.inputs(&board), [turns(&directions), vec![Select]].concat());
    }
}
