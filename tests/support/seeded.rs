//! Makes property tests repeat exactly.

use proptest::test_runner::{Config, RngSeed};

pub(crate) fn config(cases: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(0x44780),
        failure_persistence: None,
        ..Config::with_cases(cases)
    }
}
