//! The settings that outlast a print.

use super::Language;
use crate::machine::Settings;

lcd_runtime::screens! {
    use crate::ui::Panel;

    choice LanguageName for Language {
        Language::En => "English", Language::De => "Deutsch", Language::Pl => "Polski",
    }

    pub menu Setup for Settings (language: Language, hottest: i16) {
        "Back" => back,
        // With no `draft` the field changes at each step, so the user sees a language before keeping it.
        "Language{_}{language:>|LanguageName}" => edit language cycle,
        "Nozzle limit{_}{hottest:3}°C" => edit hottest in 240..=300 step 5,
    }
}
