lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00, fold: [case, accent] }
    screen Home { "Hello" }
}

fn main() {}
