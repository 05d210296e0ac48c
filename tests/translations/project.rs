//! A folder of catalogues to compile blocks in.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

use lcd_compiler::model::Compiled;

use crate::compiled::{compile, show};

/// Ends the message of every error that the option would silence.
pub(crate) const OR_SOURCE: &str =
    ", or write `{ missing: source }` after the catalogue's path to show the source text";

/// A catalogue that translates nothing.
pub(crate) const NO_ENTRIES: &str = "msgid \"\"\nmsgstr \"Language: de\\n\"\n";

pub(crate) const PANEL: &str = "display Panel { size: 20x4, rom: a00, fallback: builtin }";

pub(crate) struct Project {
    pub(crate) root: PathBuf,
    languages: String,
}

/// A catalogue with no header, so that the nth `msgstr` is on line 2n.
pub(crate) fn catalogue(entries: &[(&str, &str)]) -> String {
    let quoted = |text: &str| text.replace('\n', "\\n");
    let entry = |(id, text): &(&str, &str)| {
        format!("msgid \"{}\"\nmsgstr \"{}\"\n", quoted(id), quoted(text))
    };
    entries.iter().map(entry).collect()
}

/// An entry of three lines.
pub(crate) fn in_context(context: &str, id: &str, text: &str) -> String {
    format!("msgctxt \"{context}\"\n{}", catalogue(&[(id, text)]))
}

impl Project {
    /// Takes the variants of `languages`.
    pub(crate) fn new(languages: &str) -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        let name = format!("translations-{}-{number}", process::id());
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&root).unwrap();
        let languages = format!("languages Language {{ {languages} }}");
        Self { root, languages }
    }

    /// English, and this catalogue as `de.po`.
    pub(crate) fn german(contents: impl AsRef<[u8]>) -> Self {
        Self::new(r#"En, De = "de.po""#).with("de.po", contents)
    }

    pub(crate) fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.root.join(name), contents).unwrap();
        self
    }

    pub(crate) fn block(&self, items: &str) -> String {
        format!("{PANEL} {} {items}", self.languages)
    }

    #[track_caller]
    pub(crate) fn compiled(&self, items: &str) -> Compiled {
        compile(&self.block(items), &self.root).unwrap()
    }

    pub(crate) fn errors(&self, items: &str) -> Vec<String> {
        let errors = compile(&self.block(items), &self.root).err();
        errors.unwrap_or_default()
    }

    /// Checks the top rows of the first screen in the second language, and that the rest is blank.
    #[track_caller]
    pub(crate) fn assert_shows(&self, items: &str, rows: &[&str]) {
        let rows = rows.iter().chain([&""; 4]).take(4);
        show(&self.compiled(items), 0, 1).assert_rows(rows);
    }
}

impl Drop for Project {
    fn drop(&mut self) {
        // What is left does no harm, and a panic here would hide the test's own.
        let _ = fs::remove_dir_all(&self.root);
    }
}
