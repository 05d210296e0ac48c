lcd_runtime::screens! {
    display Panel { module: acm1602 }
    screen Home { "Hello" }
}

fn main() {}
