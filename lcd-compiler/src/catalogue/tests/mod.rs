mod charsets;
mod properties;
mod syntax;

use super::Catalogue;

/// Each entry's translation.
#[track_caller]
fn texts(file: impl AsRef<[u8]>) -> Vec<String> {
    let catalogue = Catalogue::parse(file.as_ref()).unwrap();
    catalogue
        .entries()
        .iter()
        .map(|entry| entry.text.clone())
        .collect()
}

/// Checks that the file has exactly these errors, each given by its line and a part of its message.
#[track_caller]
fn assert_errors(file: impl AsRef<[u8]>, expected: &[(usize, &str)]) {
    let errors = Catalogue::parse(file.as_ref()).unwrap_err();
    assert_eq!(errors.len(), expected.len(), "{errors:#?}");
    for (error, (line, part)) in errors.iter().zip(expected) {
        assert!(
            error.line == *line && error.message.contains(part),
            "expected {part:?} on line {line}: {error:?}"
        );
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_reads_a_printer_firmwares_catalogues() {
    let folder = std::path::PathBuf::from(std::env::var_os("LCD_REFERENCE_DIR").unwrap());
    for (language, cancel) in [("cs", ">Zrušit"), ("de", ">Abbruch"), ("pl", ">Anuluj")] {
        let file =
            std::fs::read(folder.join(format!("samples/po/Firmware_{language}.po"))).unwrap();
        let catalogue = Catalogue::parse(&file).unwrap();
        let translated = catalogue
            .entries()
            .iter()
            .filter(|entry| !entry.fuzzy && !entry.text.is_empty());
        assert_eq!(translated.count(), 436, "{language}");
        let entry = catalogue.get(None, ">Cancel").unwrap();
        assert_eq!(entry.text, cancel);
        assert_eq!(entry.comments, ["MSG_CANCEL c=10"]);
    }
}
