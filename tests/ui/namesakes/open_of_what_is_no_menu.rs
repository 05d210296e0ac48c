struct App;

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    menu Setup for App { "Again" => open App(self) }
}

fn main() {}
