//! `lcd preview --watch`

use std::fs::{self, File};
use std::process::Child;
use std::time::{Duration, Instant};

use crate::support::{Folder, LCD, PANEL, block, drawing};

struct Watcher<'a> {
    child: Child,
    folder: &'a Folder,
    seen: usize,
}

impl<'a> Watcher<'a> {
    fn new(folder: &'a Folder) -> Self {
        let log = File::create(folder.path("log")).unwrap();
        let mut command = folder.command(LCD, &["preview", "src/ui.rs", "--watch"]);
        let child = command
            .stdout(log.try_clone().unwrap())
            .stderr(log)
            .spawn()
            .unwrap();
        Self {
            child,
            folder,
            seen: 0,
        }
    }

    #[track_caller]
    fn expect(&mut self, wanted: &str) {
        let start = Instant::now();
        loop {
            let log = fs::read(self.folder.path("log")).unwrap();
            let news = String::from_utf8_lossy(&log[self.seen..]);
            if let Some(offset) = news.find(wanted) {
                self.seen += offset + wanted.len();
                return;
            }
            assert!(
                start.elapsed() < Duration::from_secs(60),
                "no\n{wanted}\nin\n{news}"
            );
            std::thread::sleep(Duration::from_millis(20));
        }
    }
}

impl Drop for Watcher<'_> {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn it_follows_every_file_through_mistakes_and_renames() {
    let screen = |row| format!("use crate::Panel; screen Home {{ \"{row}\" }}");
    let folder = Folder::with_block(&screen("One"));
    let mut watcher = Watcher::new(&folder);
    watcher.expect("declares `display Panel`");

    folder.write("src/lib.rs", block(PANEL));
    watcher.expect(&drawing(&["One"]));

    fs::rename(folder.path("src/ui.rs"), folder.path("src/ui.rs~")).unwrap();
    watcher.expect("no such file");
    folder.write("src/draft", block(&screen("Two")));
    fs::rename(folder.path("src/draft"), folder.path("src/ui.rs")).unwrap();
    watcher.expect(&drawing(&["Two"]));

    folder.write(
        "src/lib.rs",
        block(&format!("{PANEL} pub languages L {{ En, De = \"de.po\" }}")),
    );
    watcher.expect("de.po: no such file");
    for translation in ["Zwei", "Zwo!"] {
        folder.write(
            "de.po",
            format!("msgid \"Two\"\nmsgstr \"{translation}\"\n"),
        );
        watcher.expect(&drawing(&[translation]));
    }
}
