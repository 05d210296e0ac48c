//! Internal to lcd-runtime: compiles screen declarations to programs.
