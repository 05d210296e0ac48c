use lcd_runtime::text;

const GREETING: &[u8; 5] = text!(a00, "Héllo");

fn main() {
    let length = text!(cyrillic, "コ").len();
    println!("{length} {:?} {}", GREETING, text!(a00, "é")[0]);
}
