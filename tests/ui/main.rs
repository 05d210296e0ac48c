//! Compile errors: one file for each mistake, beside the message that it must give.
//!
//! `TRYBUILD=overwrite cargo test --test ui -- --include-ignored` rewrites the messages.

mod namesakes;

use std::fs;

use trybuild::TestCases;

/// The folders whose messages rustc words. Every other folder is checked on any toolchain.
const WORDED_BY_RUSTC: [&str; 4] = ["types", "constants", "accepted", "namesakes"];

#[test]
fn the_macros_refuse_each_mistake() {
    let cases = TestCases::new();
    for entry in fs::read_dir("tests/ui").unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !WORDED_BY_RUSTC.iter().any(|name| path.ends_with(name)) {
            cases.compile_fail(path.join("*.rs"));
        }
    }
}

#[test]
#[ignore = "the wording is rustc's, so it needs Rust 1.95"]
fn types_refuse_each_mistake() {
    TestCases::new().compile_fail("tests/ui/types/*.rs");
}

#[test]
#[ignore = "the wording is rustc's, so it needs Rust 1.95"]
fn constant_assertions_refuse_each_mistake() {
    let cases = TestCases::new();
    // With a passing case trybuild builds; `cargo check` would not reach these assertions.
    cases.pass("tests/ui/accepted/*.rs");
    cases.compile_fail("tests/ui/constants/*.rs");
}
