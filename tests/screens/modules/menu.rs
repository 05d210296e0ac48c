//! Screens of a display that another file declares.

lcd_runtime::screens! {
    use crate::modules::front::Panel;

    pub screen Menu(mode: super::front::Mode) { "{bell}Mode {mode}", "ł" }
}

lcd_runtime::screens! {
    use super::front::Panel;

    glyph bell = [3];
    pub(super) choice Mode { Two = "2" }
    pub(super) screen Own(mode: Mode) { "{bell}{mode}" }
}
