lcd_runtime::screens! {
    display Panel { rom: a00 }
    screen Home { "Hello" }
}

fn main() {}
