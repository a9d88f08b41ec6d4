//! Prints how many of the cases on standard input std's methods get wrong.

use std::io::Read;

use halfulp as _;
use halfulp_portable::cases::Case;
use halfulp_portable::forms::FORMS;

fn main() -> std::io::Result<()> {
    let mut file = Vec::new();
    std::io::stdin().read_to_end(&mut file)?;
    let mut wrong = 0;
    for (name, method) in dependency::METHODS {
        let cases = file.as_chunks().0.iter().map(Case::decode);
        let own: Vec<Case> =
            cases.filter(|case| FORMS[usize::from(case.function)].name == *name).collect();
        assert!(!own.is_empty(), "{name} has no case");
        wrong += own
            .iter()
            .filter(|case| !halfulp_portable::same(method(case.x), case.results[0]))
            .count();
    }
    println!("{wrong}");
    Ok(())
}
