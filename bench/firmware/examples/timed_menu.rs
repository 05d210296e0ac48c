//! A 20x4 menu with more drawn letters than slots. Its first window needs seven.

#![no_std]
#![no_main]

use lcd_runtime::menu::Input;

lcd_runtime::screens! {
    display Panel { size: 20x4, rom: a00, fold: [accents, signs], fallback: builtin }

    choice Switch for bool { true => "Tak", false => "Nie" }

    menu Printer(speed: u8, fan: u8, flow: u8, sound: bool, sensor: bool) {
        "Prędkość{_}{speed:3}" => edit speed in 0..=200,
        "Przepływ{_}{flow:3}" => edit flow in 0..=200,
        "Załaduj żyłkę" => action Load,
        "Wyłącz silniki" => action Release,
        "Dźwięk{_}{sound|Switch}" => edit sound,
        "Czujnik żyłki{_}{sensor|Switch}" => edit sensor,
        "Chłodzenie{_}{fan:3}" => edit fan in 0..=200,
        "Kalibracja stołu" => {
            "Wróć" => back,
            "Pierwsza próba" => action Try,
            "Zmień wysokość" => action Height,
            "Zakończ" => action Finish,
        },
        "Příprava tisku" => action Prepare,
        "Předehřát trysku" => action Preheat,
        "Změnit výšku" => action Raise,
        "Arrêter la buse" => action Stop,
    }
}

firmware::timed! {
    {
        let mut printer = Printer { speed: 100, fan: 0, flow: 95, sound: true, sensor: false };
        let mut navigator = PrinterNavigator::new();
    }
    |word| {
        if word != 0 {
            navigator.handle(Input::Turn(word as i8), &mut printer);
        }
        navigator.view(&printer)
    }
}
