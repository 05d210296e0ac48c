//! A folder to run commands in.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use lcd_sim::{Glass, Rom};
use tempfile::TempDir;

pub const LCD: &str = env!("CARGO_BIN_EXE_lcd");
pub const PANEL: &str = "pub display Panel { size: 16x2, rom: a00 }";

pub struct Folder(TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, content) in files {
            folder.write(name, content);
        }
        folder
    }

    /// A crate whose `src/ui.rs` is one block of these items, which start on line 2.
    pub fn with_block(items: &str) -> Self {
        let manifest = "[package]\nname = \"oven\"\n";
        Self::with(&[("Cargo.toml", manifest), ("src/ui.rs", &block(items))])
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn list(&self, name: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(name)).unwrap();
        let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<_> = names.collect();
        names.sort();
        names
    }

    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(self.0.path());
        for colour_setting in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE"] {
            command.env_remove(colour_setting);
        }
        command
    }

    pub fn output(&self, arguments: &[&str]) -> Output {
        self.command(LCD, arguments).output().unwrap()
    }

    /// The stdout of a program that must succeed.
    #[track_caller]
    pub fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output = self.command(program, arguments).output().unwrap();
        assert!(output.status.success(), "{}", text(&output.stderr));
        text(&output.stdout)
    }

    #[track_caller]
    pub fn lcd(&self, arguments: &[&str]) -> String {
        self.run(LCD, arguments)
    }

    /// The stderr of a run that must fail without a panic and print no data.
    #[track_caller]
    pub fn refusal(&self, arguments: &[&str]) -> String {
        let output = self.output(arguments);
        assert!(matches!(output.status.code(), Some(1 | 2)), "{output:?}");
        assert_eq!(text(&output.stdout), "");
        text(&output.stderr)
    }

    /// What a C program prints, once it has compiled without a warning.
    pub fn run_c(&self, source: &str) -> String {
        self.write("main.c", source);
        let strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"];
        self.run("gcc", &[&strict[..], &["main.c", "-o", "program"]].concat());
        self.run(self.path("program").to_str().unwrap(), &[])
    }

    pub fn run_rust(&self, source: &str) -> String {
        self.write("main.rs", source);
        self.run("rustc", &["-Dwarnings", "main.rs", "-o", "program"]);
        self.run(self.path("program").to_str().unwrap(), &[])
    }

    pub fn run_python(&self, source: &str) -> String {
        self.write("main.py", source);
        self.run("python3", &["-Werror", "main.py"])
    }
}

pub fn block(items: &str) -> String {
    format!("lcd_runtime::screens! {{\n{items}\n}}\n")
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).unwrap()
}

/// How a 16x2 with these ASCII rows is drawn.
pub fn drawing(rows: &[&str]) -> String {
    Glass::new(16, 2, Rom::A00, rows, &[0; 64])
        .unwrap()
        .to_string()
}

/// The line above each drawing.
pub fn headings(preview: &str) -> Vec<&str> {
    let drawings = preview.split("\n\n");
    drawings
        .filter_map(|drawing| drawing.lines().next())
        .collect()
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "expected\n{part}\nin\n{text}");
    }
}
