mod ui {}

lcd_runtime::screens! {
    use crate::ui::Panel;
    screen Home { "Hello" }
}

fn main() {}
