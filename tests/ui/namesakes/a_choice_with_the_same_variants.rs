mod ui {
    lcd_runtime::screens! {
        pub display Panel { size: 16x2, rom: a00 }
    }
    lcd_runtime::screens! {
        use self::Panel;
        pub choice State { On = "open", Off = "shut" }
    }
}

lcd_runtime::screens! {
    use crate::ui::Panel;
    choice State { On = "running", Off = "stopped" }
    screen Door(state: crate::ui::State) { "{state}" }
}

fn main() {}
