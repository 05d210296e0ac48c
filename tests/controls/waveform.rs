//! What a hand does to contacts, and what a loop that polls them sees.

use lcd_runtime::menu::Input;
use proptest::prelude::*;

const MOST_BOUNCE_US: u64 = 5000;

/// The contacts' bounce, the loop's pace and the clock's start.
#[derive(Clone, Debug)]
pub struct Board {
    start_ms: u32,
    /// These three are used in turn, over and over.
    polls_us: Vec<u64>,
    bounces_us: Vec<u64>,
    chatter: Vec<bool>,
}

/// Polls every 0.2 to 5 ms, evenly or not. The clock may wrap round at any point of a test.
pub fn boards() -> impl Strategy<Value = Board> {
    let start_ms = prop_oneof![Just(0), any::<u32>(), u32::MAX - 1500..];
    let polls_us = prop_oneof![
        Just(vec![200]),
        Just(vec![5000]),
        prop::collection::vec(200..=5000_u64, 1..8)
    ];
    let bounce_us = prop_oneof![Just(MOST_BOUNCE_US), 0..=MOST_BOUNCE_US];
    let bounces_us = prop::collection::vec(bounce_us, 1..8);
    let chatter = prop::collection::vec(any::<bool>(), 1..40);
    (start_ms, polls_us, bounces_us, chatter).prop_map(
        |(start_ms, polls_us, bounces_us, chatter)| Board {
            start_ms,
            polls_us,
            bounces_us,
            chatter,
        },
    )
}

impl Board {
    /// Holds each state for its milliseconds. While it bounces, a reading may be of the one before.
    ///
    /// Gives each input with its time from the start.
    pub fn timed<S: Copy>(
        &self,
        states: &[(S, u64)],
        mut update: impl FnMut(S, u32) -> Option<Input>,
    ) -> Vec<(u64, Input)> {
        let (mut polls, mut chatter) = (self.polls_us.iter().cycle(), self.chatter.iter().cycle());
        let (mut now_us, mut changed_us, mut before) = (0, 0, states[0].0);
        let mut inputs = Vec::new();
        for (&(state, ms), bounce_us) in states.iter().zip(self.bounces_us.iter().cycle()) {
            while now_us < changed_us + ms * 1000 {
                let bounces = now_us < changed_us + bounce_us && *chatter.next().unwrap();
                let now_ms = self.start_ms.wrapping_add((now_us / 1000) as u32);
                let input = update(if bounces { before } else { state }, now_ms);
                inputs.extend(input.map(|input| (now_us / 1000, input)));
                now_us += polls.next().unwrap();
            }
            (changed_us, before) = (changed_us + ms * 1000, state);
        }
        inputs
    }

    pub fn inputs<S: Copy>(
        &self,
        states: &[(S, u64)],
        update: impl FnMut(S, u32) -> Option<Input>,
    ) -> Vec<Input> {
        let timed = self.timed(states, update);
        timed.into_iter().map(|(_, input)| input).collect()
    }
}
