//! The display, its languages and one screen.

hd44780::screens! {
    /// The display.
    pub display Panel { size: 16x2, rom: a00 }

    /// The languages that were built in.
    pub languages Language {
        En,
        #[cfg(feature = "german")]
        De = "po/de.po",
    }

    /// The first screen.
    pub screen Splash {
        center "Welcome",
    }
}
