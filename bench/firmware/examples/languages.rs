//! A product's whole interface, in the file that `LCD_INTERFACE` names. `bench/run firmware languages`
//! writes that.

#![no_std]
#![no_main]

use firmware::board::{self, Delay};
use lcd_runtime::menu::Input;

include!(env!("LCD_INTERFACE"));
firmware::entry!(run, no_panic);

/// The word's low byte picks the screen, or the menu if there is none, and its high byte the
/// language. The other register has the button.
fn run() -> ! {
    let mut lcd = lcd_runtime::Lcd::new(Panel, board::gpio4(), Delay).buffered();
    let (mut setup, mut navigator) = (setup(), SetupNavigator::new());
    loop {
        let reading = board::read();
        let [screen, language] = reading.word.to_le_bytes();
        let input = match reading.byte {
            1 => Some(Input::Up),
            2 => Some(Input::Down),
            3 => Some(Input::Select),
            4 => Some(Input::Back),
            _ => None,
        };
        if let Some(event) = input.and_then(|it| navigator.handle(it, &mut setup)) {
            board::send(event as u8);
        }
        choose_language!(lcd, language);
        let Ok(()) = show!(lcd, screen, navigator.view(&setup));
    }
}
