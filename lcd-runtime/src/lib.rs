//! HD44780 character LCD screens, checked while compiling and sent by a tiny no_std driver.
