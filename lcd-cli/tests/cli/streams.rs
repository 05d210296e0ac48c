//! Pipes, colour and control characters.

use std::process::Stdio;

use crate::support::{Folder, LCD, PANEL, text};

fn folder() -> Folder {
    Folder::with_block(&format!(
        r#"{PANEL} screen Home(name: &str) {{ "{{name:9}}" }}"#
    ))
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = folder();
    // More than a pipe holds, so the reader is gone before the writer is done.
    let arguments = ["encode", "--rom=a00", "--format=art", &"x".repeat(5000)];
    let mut command = folder.command(LCD, &arguments);
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (output.status.code(), text(&output.stderr)),
        (Some(0), String::new())
    );
}

#[test]
#[cfg(unix)]
fn control_characters_never_come_out_raw() {
    const NASTY: &str = "\x1b[31m\x07\u{9B}\u{202E}";
    let folder = folder();
    let (file, setting) = (format!("{NASTY}.rs"), format!("--set=name={NASTY}"));
    folder.write(&file, folder.read("src/ui.rs"));
    folder.write(
        "bad.rs",
        format!("/*{NASTY}*/ screens! {{ {PANEL} screen A {{ \"{NASTY}\" }} }}"),
    );
    for arguments in [
        &["preview", &file, &setting][..],
        &["preview", "bad.rs"],
        &["preview", NASTY],
        &["preview", &file, "--screen", NASTY],
        &["encode", "--rom", NASTY, "a"],
        &["encode", "--rom=a00", NASTY],
        &["encode", "--format", NASTY],
        &["rom", "--for", NASTY],
        &["glyph", &file],
        &[NASTY],
    ] {
        let output = folder.output(arguments);
        let shown = text(&output.stdout) + &text(&output.stderr);
        let is_raw = |c: char| c != '\n' && (c.is_control() || c == '\u{202E}');
        assert!(
            !shown.is_empty() && !shown.contains(is_raw),
            "{arguments:?}: {shown:?}"
        );
    }
}

#[test]
#[cfg(unix)]
#[ignore = "needs python3"]
fn colour_is_for_terminals_whose_users_want_it() {
    let folder = folder();
    let in_terminal = |no_color, file| {
        let spawn = "import pty, sys; pty.spawn(sys.argv[1:])";
        let mut command = folder.command("python3", &["-c", spawn, LCD, "preview", file]);
        let output = command
            .env("TERM", "xterm")
            .env("NO_COLOR", no_color)
            .output()
            .unwrap();
        assert!(!output.stdout.is_empty());
        output.stdout.contains(&0x1B)
    };
    for file in ["src/ui.rs", "absent.rs"] {
        assert_eq!(
            [in_terminal("", file), in_terminal("1", file)],
            [true, false]
        );
    }
    assert!(!folder.lcd(&["preview", "src/ui.rs"]).contains('\x1b'));
}
