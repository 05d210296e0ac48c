//! Character ROM tables.
