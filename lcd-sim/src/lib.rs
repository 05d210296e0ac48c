//! A strict simulated HD44780 character LCD behind embedded-hal, for tests and pictures.
