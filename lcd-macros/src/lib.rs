//! The macros of lcd-runtime, which re-exports them.
