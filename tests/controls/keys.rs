//! Keys, on buttons or a ladder.

use lcd_runtime::menu::Input::{self, Back, Down, FastTurn, Select, Turn, Up};
use lcd_runtime::menu::Keys;
use proptest::prelude::*;
use proptest::sample::select;

use crate::seeded;
use crate::waveform::{Board, boards};

const KEYS: [Input; 7] = [Up, Down, Select, Back, Turn(1), Turn(-1), FastTurn(1)];

fn inputs(board: &Board, states: &[(Option<Input>, u64)]) -> Vec<Input> {
    let mut keys = Keys::new();
    board.inputs(states, |held, now| keys.update(held, now))
}

proptest! {
    #![proptest_config(seeded::config(200))]

    #[test]
    fn each_press_gives_its_key_once(
        board in boards(),
        presses in prop::collection::vec((select(&KEYS), 30..480_u64, 30..1500_u64), 1..8),
    ) {
        let mut states = vec![(None, 30)];
        states.extend(presses.iter().flat_map(|&(key, down, up)| [(Some(key), down), (None, up)]));
        assert_eq!(inputs(&board, &states), Vec::from_iter(presses.iter().map(|press| press.0)));
    }

    #[test]
    fn a_key_may_follow_another_with_no_gap(board in boards(), keys in Just(KEYS).prop_shuffle()) {
        let mut states = vec![(None, 30)];
        states.extend(keys.map(|key| (Some(key), 60)));
        assert_eq!(inputs(&board, &states), keys);
    }

    #[test]
    fn only_up_and_down_repeat(board in boards(), key in select(&KEYS[2..])) {
        assert_eq!(inputs(&board, &[(None, 30), (Some(key), 3000), (None, 50)]), [key]);
    }

    #[test]
    fn a_held_arrow_repeats_and_speeds_up(board in boards(), key in select(&KEYS[..2])) {
        let mut keys = Keys::new();
        let states = [(None, 30), (Some(key), 4000), (None, 600)];
        let timed = board.timed(&states, |held, now| keys.update(held, now));
        assert!(timed.iter().all(|&(ms, input)| input == key && ms < 4036));
        let gaps = Vec::from_iter(timed.windows(2).map(|pair| pair[1].0 - pair[0].0));
        assert!(matches!(gaps[..], [496..=506, 196..=206, .., 36..=46]), "{gaps:?}");
        assert!(gaps.windows(2).all(|pair| pair[1] <= pair[0] + 9), "{gaps:?}");
    }

    #[test]
    fn a_key_held_at_power_on_gives_nothing(board in boards(), key in select(&KEYS), ms in 1..2500_u64) {
        assert_eq!(inputs(&board, &[(Some(key), ms), (None, 40), (Some(key), 50)]), [key]);
    }

    #[test]
    fn a_ladder_may_pass_through_other_keys(board in boards()) {
        let (passing, held) = ((Some(Back), 2), (Some(Up), 100));
        assert_eq!(inputs(&board, &[(None, 30), passing, held, passing, held, passing, (None, 50)]), [Up]);
    }
}
