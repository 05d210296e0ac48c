lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    choice Mode {}
    screen Home(mode: Mode) { "{mode}" }
}

fn main() {}
