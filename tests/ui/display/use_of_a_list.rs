lcd_runtime::screens! {
    use crate::ui::{Panel, Mode};
    screen Home { "Hello" }
}

fn main() {}
