//! The thermostat in two languages.

#![no_std]
#![no_main]

firmware::thermostat! {
    {
        languages Language { En, De = "po/de.po" }
    }
    |lcd, reading| {
        lcd.set_language(reading.either(Language::En, Language::De));
        Ok::<_, core::convert::Infallible>(())
    }
}
