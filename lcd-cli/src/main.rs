//! The `lcd` command.

fn main() {}
