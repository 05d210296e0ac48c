lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    choice Mode { Heat = "Heat", Cool }
    screen Home(mode: Mode) { "{mode}" }
}

const COOL: Home = Home { mode: Mode::Cool };

fn main() {}
