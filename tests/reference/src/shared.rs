//! Published test data, read from a folder `shared` beside the checkout when there is one.

use std::io::Write;
use std::path::Path;

/// Writes a line past the test harness, which hides the output of a test that passes.
pub fn report(line: &str) {
    writeln!(std::io::stderr(), "{line}").expect("standard error is writable");
}

/// The text of `shared/NAME`. Says so if it is absent.
pub fn read(name: &str) -> Option<String> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared").join(name);
    match std::fs::read_to_string(&path) {
        Ok(text) => Some(text),
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
            report(&format!("note: ../shared/{name} is absent, so its cases are not used"));
            None
        }
        Err(error) => panic!("cannot read {}: {error}", path.display()),
    }
}
