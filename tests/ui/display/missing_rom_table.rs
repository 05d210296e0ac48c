lcd_runtime::screens! {
    display Panel { size: 16x2, rom: "roms/mine.txt" }
    screen Home { "Hello" }
}

fn main() {}
